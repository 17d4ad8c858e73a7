name:
  en: Crowned gear coupling, narrow, for a floating shaft (2001 edition)
  zh: GⅡCLZ 型接中间轴鼓形齿式联轴器（2001 年版）
standard: JB/T 8854.2-2001
edition: 2001
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8854.2-2001, type GIICLZ', zh: JB/T 8854.2-2001，GIICLZ 型}
status: secondary
added_later: true
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  form: floating_shaft
  half_geared: true
  own_method: gear
  torque_derated_by_angle: true
  vertical_shaft: unsuited
common: {angular_limit: 1.5, radial_limit_per_tooth_span: 0.0262}
cited:
  radial_limit_per_tooth_span: {ref: zhang2000, at: section 2.2}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: 'The sizes keep the names of the 1999 edition and are mostly rated about 12% higher: GIICLZ2 is 710 N·m here and 630 there.'
    zh: 规格名称与 1999 年版相同，额定转矩多数高约 12%：GⅡCLZ2 在此为 710 N·m，1999 年版为 630。
  - en: Two couplings carry a floating shaft on their toothed hubs. The listed bores are taken as those of the flanged half, on the machine's
      shaft. Bracketed bores are left out.
    zh: 两个联轴器以外齿轴套支承中间轴。所列轴孔视为装在机器轴上的凸缘半联轴器的轴孔；带括号的轴孔未收录。
  - en: The sizing method and the radial limit are carried over from the 1999 edition.
    zh: 选型方法和径向补偿量沿用 1999 年版。
  - en: The angular limit is that of one tooth mesh.
    zh: 角向补偿量为单侧啮合的值。
  - en: Mass and inertia depend on the bore; the greatest of each is listed.
    zh: 质量和转动惯量随轴孔而变，表中均取最大值。
  - en: GIICLZ25 is printed with the same mass and inertia as GIICL25.
    zh: GⅡCLZ25 的质量和转动惯量与 GⅡCL25 印得相同。
errata:
  - field: floating_shaft_bore_max
    status: secondary
    sizes: all
    evidence:
      en: The toothed hub is taken to be that of the GIICL size of the same number.
      zh: 外齿轴套视为与同号 GⅡCL 规格相同。
