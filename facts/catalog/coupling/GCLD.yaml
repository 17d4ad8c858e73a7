name:
  en: Crowned gear coupling for motor shaft ends
  zh: GCLD 型电动机轴伸鼓形齿式联轴器
standard: JB/T 8854.1-2001
edition: 2001
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8854.1-2001, type GCLD', zh: JB/T 8854.1-2001，GCLD 型}
status: secondary
added_later: true
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  own_method: gear
  torque_derated_by_angle: true
  vertical_shaft: unsuited
common: {angular_limit: 1.5}
cited:
  taper_hub_bores: {ref: zhang2000, at: table 1-32}
  radial_limit: {ref: zhang2000, at: table 1-12}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: Each size is rated about 10% below the GIICLD size of the same number, and equals the GIICL of 2001 that has its diameter.
    zh: 各规格的额定转矩比同号 GⅡCLD 低约 10%，与外径相同的 2001 年版 GⅡCL 一致。
  - en: The sizing method and the pairs of bore types are those of GIICLD. Bracketed bores are left out.
    zh: 选型方法和轴孔型式的组合沿用 GⅡCLD。带括号的轴孔未收录。
  - en: The angular limit is that of one tooth mesh.
    zh: 角向补偿量为单侧啮合的值。
  - en: Mass and inertia depend on the bore; the greatest of each is listed.
    zh: 质量和转动惯量随轴孔而变，表中均取最大值。
errata:
  - field: radial_limit
    status: lost
    sizes: all
    evidence:
      en: The copy gives none. The bound is that of the smallest GIICL.
      zh: 转引资料未给出；所列界限为最小的 GⅡCL 规格的数值。
  - field: taper_hub_bores
    status: secondary
    sizes: [GCLD1, GCLD2, GCLD3, GCLD4, GCLD5, GCLD6, GCLD7, GCLD8, GCLD9]
    evidence:
      en: Those of the GIICLD size of the same number and diameter.
      zh: 沿用同号、同外径的 GⅡCLD 规格的数值。
