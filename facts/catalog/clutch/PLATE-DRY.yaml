name: {en: Dry multi-plate clutch, zh: 干式多片摩擦离合器}
source: {ref: zhang2000, at: table 2-19}
traits:
  family: multi_plate
  engagement: friction
  actuation: mechanical
  purpose: switching
  lubrication: dry
  one_bore: true
  has_order_code: false
notes:
  - en: Sizes are named by bore. The rating is for four outer plates at 0.25 MPa and a friction coefficient of 0.3; fewer plates carry less.
    zh: 规格按孔径命名。转矩按 4 片外片、比压 0.25 MPa、摩擦系数 0.3 给出，片数减少则降低。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
errata:
  - field: outer_diameter
    status: lost
    sizes: [PLATE-DRY-45]
    evidence:
      en: D4 is the largest diameter of the other sizes, but here it is 245, below D3 at 260.
      zh: 其余规格以 D4 为最大直径，而此处 D4 为 245，小于 D3 的 260。
