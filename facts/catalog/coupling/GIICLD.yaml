name:
  en: Crowned gear coupling for motor shaft ends
  zh: GⅡCLD 型电动机轴伸鼓形齿式联轴器
standard: ZBJ 19012-89
edition: 1989
source: {ref: zhang2000, at: table 1-32}
superseded_by: GCLD
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  own_method: gear
  torque_derated_by_angle: true
  vertical_shaft: unsuited
common:
  angular_limit: 1.5
cited:
  angular_limit: table 1-9
notes:
  - en: The angular limit is that of one tooth mesh; the two meshes together take twice as much.
    zh: 角向补偿量为单侧啮合的值，两侧合计为其两倍。
  - en: Table 1-9 prints 1°30' once for all the crowned series.
    zh: 表 1-9 中 1°30′ 为各鼓形齿系列共用的一格。
  - en: No radial limit is printed. Bore types pair as Y/Z1 or Y/J1.
    zh: 未给出径向补偿量；轴孔组合为 Y/Z1、Y/J1。
  - en: The ratings are about a quarter above those of GIICL of the same diameter; no second table confirms them.
    zh: 额定转矩比同外径的 GⅡCL 高约四分之一，且无其他表可供核对。
  - en: 'Mass varies with bore: the largest figure that survives is taken.'
    zh: 质量随轴孔而变，取表中尚存的最大值。
  - en: Its successor GCLD is rated about 10% lower in every size. Check which of the two a supplier offers.
    zh: 其替代型号 GCLD 各规格的额定转矩低约 10%；应核实供应商提供的是哪一种。
errata:
  - field: size
    status: corrected
    printed:
      GIICLD1: GIICLDI
    evidence:
      en: The next size is GIICLD2. The title has GICLD, but the rows and section 2.2 have GIICLD.
      zh: 下一规格为 GⅡCLD2；表题印作 GⅠCLD，但各行及 2.2 节均为 GⅡCLD。
  - field: bore_min
    status: lost
    sizes: [GIICLD5]
    evidence:
      en: The row starts with a bore length of 112 mm, which belongs to bores below 60 mm that are missing.
      zh: 该行首个轴孔长度为 112 mm，对应的 60 mm 以下轴孔已缺失。
  - field: bore_max
    status: lost
    sizes: [GIICLD6]
    evidence:
      en: The list stops at 75 mm, between sizes that reach 105 and 135.
      zh: 轴孔止于 75 mm，而相邻规格可达 105 和 135。
  - field: mass
    status: lost
    sizes: [GIICLD3, GIICLD4, GIICLD5, GIICLD6, GIICLD7, GIICLD8, GIICLD9]
    evidence:
      en: The masses slid between sizes and some fell out.
      zh: 质量在规格之间错位且有脱落。
  - field: inertia
    status: lost
    sizes: all
    evidence:
      en: The rows slid, and the first sizes exceed mass x diameter² / 4.
      zh: 各行错位，且前几个规格的数值大于质量×外径²/4。
