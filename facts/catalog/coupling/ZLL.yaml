name: {en: Elastic pin gear coupling with brake drum, zh: 带制动轮弹性柱销齿式联轴器}
standard: GB 5015-85
edition: 1985
source: {ref: zhang2000, at: table 1-105}
superseded_by: LZZ
traits:
  family: pin_gear
  flexibility: elastomer
  elastomers: [nylon]
  overload_ratio: 2
  form: brake_drum
common: {temperature_min: -20, temperature_max: 70}
cited: {temperature_min: table 1-3, temperature_max: table 1-3}
notes:
  - en: A brief overload may reach twice the rated torque (table 1-105, note 3).
    zh: 短时过载可达额定转矩的 2 倍（表 1-105 注 3）。
  - en: The offset limits under table 1-102 name only ZL and ZLD; none are printed for this form.
    zh: 表 1-102 的补偿量只针对 ZL 和 ZLD，本型式未给出。
  - en: Column d1 is the driver half and d2 the driven half, as in the ordering example.
    zh: 按标记示例，d1 为主动端，d2 为从动端。
  - {en: The outer diameter is that of the drum., zh: 外径取制动轮直径。}
  - en: Mass is for the smallest bore in its longest hub, the heaviest case.
    zh: 质量按最小轴孔、最大轴孔长度计，即最大值。
errata:
  - field: [bores, driven_bores]
    status: corrected
    printed:
      ZLL7: 80 85 90 95 100 110 120 125
      ZLL8: 130 90 95 100 110 120 125 130 140 150
      ZLL9: 160 170 180 100 110 120 125 130 140 150
    evidence:
      en: The rows slid. The lists are those of ZL8 to ZL10 (table 1-102), of the same torques.
      zh: 轴孔行错位。按转矩相同的 ZL8～ZL10（表 1-102）恢复。
  - field: [bore_max, driven_bore_max]
    status: lost
    sizes: [ZLL3]
    evidence:
      en: A bore length of 142 mm is printed, so bores of 60 mm or more have dropped out.
      zh: 表中有 142 mm 轴孔长度，可见 60 mm 及以上的轴孔已缺失。
  - field: bore_max
    status: lost
    sizes: [ZLL8, ZLL9]
    evidence:
      en: The row of 160-180 mm stands between the two sizes and may belong to either.
      zh: 160～180 mm 一行位于两规格之间，归属不明。
  - field: driven_bore_max
    status: lost
    sizes: [ZLL9]
    evidence:
      en: The slid row goes to 180 mm, but ZL10 ends at 170 mm.
      zh: 错位的一行列至 180 mm，而 ZL10 止于 170 mm。
