name: {en: Roller overrunning clutch, zh: 滚柱式超越离合器}
source: {ref: zhang2000, at: table 2-37}
traits:
  family: roller
  engagement: other
  actuation: automatic
  purpose: overrunning
  one_way: true
  has_order_code: false
common:
  engagement_life: 5000000
  light_duty_torque_factor: 1.2
cited:
  engagement_life: table 2-37, note 3
  light_duty_torque_factor: table 2-37, note 4
notes:
  - en: Sizes are named by race diameter. The rating holds at the limits of speed and engagement rate; below both it may rise by 20%.
    zh: 规格按滚道直径命名。额定转矩对应极限转速和最高接合次数；两者均低于极限时可提高 20%。
  - en: Rows for three and five rollers have run together. ROLLER-100 keeps the printed 55 N·m, which may belong to size 80 with five rollers;
      table 2-38 gives 70.
    zh: 三滚柱与五滚柱各行已混在一起。ROLLER-100 保留原印的 55 N·m，该值可能属于五滚柱的 80 规格；表 2-38 为 70。
  - {en: Engagement rates are printed per minute., zh: 接合次数原表按每分钟给出。}
errata:
  - field: [bore_min, bore_max]
    status: lost
    sizes: [ROLLER-40, ROLLER-125]
    evidence:
      en: The printed bores (14 16 18; 30 35 40) and keyway depths are one step apart. Only bores that both support are listed.
      zh: 所印孔径（14、16、18；30、35、40）与键槽深度相差一档，只列两者都支持的孔径。
  - field: bores
    status: lost
    sizes: [ROLLER-160, ROLLER-200]
    evidence:
      en: Bores of 40 to 50 are printed, but the last two keyway depths fit 70 and 90, so the bores have probably slid down from smaller sizes.
      zh: 所印孔径为 40～50，而最后两个键槽深度对应 70 和 90，孔径很可能由较小规格下移而来。
