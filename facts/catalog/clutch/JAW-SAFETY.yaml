name: {en: Jaw safety clutch, zh: 牙嵌式安全离合器}
source: {ref: zhang2000, at: table 2-47}
traits:
  family: jaw
  engagement: positive
  actuation: automatic
  purpose: overload
  has_order_code: false
notes:
  - en: Sizes are named by limiting torque; that column is misheaded as a speed, in N·m.
    zh: 规格按极限转矩命名；该列表头误作转速，单位为 N·m。
  - en: The bores are those of form I. Forms II and III have other bores, whose shape is lost with the drawing.
    zh: 轴孔为 I 型的数值。II、III 型孔径不同，孔形因图缺失而不明。
  - en: It resets itself, but ratchets with shocks; for low speeds and small driven inertia.
    zh: 能自动复位，但打滑时有冲击，适于转速不高、从动惯量不大的场合。
errata:
  - field: bore_max
    status: lost
    sizes: [JAW-SAFETY-250, JAW-SAFETY-400]
    evidence:
      en: The last block is repeated many times over; its first line may belong to size 250, and any larger bores are gone.
      zh: 末段多次重复；其首行可能属于 250 规格，更大的孔径已缺失。
