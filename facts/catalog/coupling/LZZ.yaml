name: {en: Elastic pin gear coupling with brake drum, zh: 带制动轮弹性柱销齿式联轴器}
standard: GB/T 5015-2003
edition: 2003
same_in: [2017]
source:
  ref: electronic-handbook
  at: {en: 'GB/T 5015-2003, type LZZ', zh: GB/T 5015-2003，LZZ 型}
status: secondary
added_later: true
traits:
  family: pin_gear
  flexibility: elastomer
  elastomers: [nylon]
  overload_ratio: 2
  form: brake_drum
common: {temperature_min: -20, temperature_max: 70}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The outer diameter is that of the drum.
    zh: 外径取制动轮直径。
  - en: The two hubs have their own bore lists, and the copy does not show which hub carries the drum. The listed bores are those that both
      take.
    zh: 两个半联轴器各有轴孔系列，转引资料未表明哪一个带制动轮。“轴孔直径系列”为两者共有的轴孔。
  - en: Mass and inertia depend on the bore; the greatest of each is listed.
    zh: 质量和转动惯量随轴孔而变，表中均取最大值。
  - en: LZZ3 to LZZ7 are rated above the ZLL sizes of the same numbers. Every torque equals that of the LZ size one number higher.
    zh: LZZ3～LZZ7 的额定转矩高于同号 ZLL。各规格的转矩均与大一号的 LZ 相同。
  - en: The offsets are shuffled in the copy, and are left out. The element material is that of ZLL.
    zh: 转引资料中的补偿量次序错乱，未予收录。弹性元件材料沿用 ZLL。
  - en: The foreword of the 2017 edition lists no change of rating, and drops the J1 bore.
    zh: 2017 年版前言未列出额定值的变化，但取消了 J1 型轴孔。
errata:
  - field: [hub_diameter, hub_gap]
    status: secondary
    sizes: all
    evidence:
      en: The letters are read as in the LZ table. The diameter is that of the larger hub.
      zh: 字母的含义按 LZ 型参数表类推。轮毂外径取两者中的较大值。
exceptions:
  - rule: twin_speed
    sizes: [LZZ1, LZZ2, LZZ3, LZZ4, LZZ5, LZZ6, LZZ7, LZZ8, LZZ9]
    reason:
      en: The drum or flange sets a speed limit of its own; the torque is shared.
      zh: 制动轮或法兰另有转速限制，转矩则相同。
