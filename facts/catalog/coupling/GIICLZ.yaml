name:
  en: Crowned gear coupling, narrow, for a floating shaft
  zh: GⅡCLZ 型接中间轴鼓形齿式联轴器
standard: JB/T 8854.3-1999
edition: 1999
source: {ref: zhang2000, at: table 1-29}
superseded_by: GIICLZ-2001
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  form: floating_shaft
  half_geared: true
  own_method: gear
  torque_derated_by_angle: true
  vertical_shaft: unsuited
common:
  angular_limit: 1.5
  radial_limit_per_tooth_span: 0.0262
cited:
  angular_limit: table 1-9
  radial_limit_per_tooth_span: section 2.2
notes:
  - en: Two couplings carry a floating shaft on their toothed hubs. The listed bores are those of the flanged half, on the machine's shaft.
    zh: 成对使用，外齿轴套装在中间轴上；所列轴孔为装在机器轴上的半联轴器的轴孔。
  - en: The radial limit grows with the span between the tooth centres, which is about the floating shaft's length less 1.5 bore lengths.
    zh: 径向补偿量与两端齿中心距成正比，该距离约为中间轴长度减去 1.5 倍轴孔长度。
  - en: The largest bores are for one half only. It is taken to be the flanged half, because they exceed what the toothed hub of GIICL takes.
    zh: 最大的几个轴孔仅适用于一端；因其超过 GⅡCL 外齿轴套的轴孔，按半联轴器端取用。
  - en: The angular limit is that of one tooth mesh; the two meshes together take twice as much.
    zh: 角向补偿量为单侧啮合的值，两侧合计为其两倍。
  - en: Table 1-9 prints 1°30' once for all the crowned series.
    zh: 表 1-9 中 1°30′ 为各鼓形齿系列共用的一格。
  - en: 'Mass includes the shaft ends and varies with bore: the largest figure that survives is taken.'
    zh: 质量含轴伸且随轴孔而变，取表中尚存的最大值。
  - en: Short (J1) bores are advised. From 670 mm the bore lengths are the series' own.
    zh: 推荐 J1 型轴孔；670 mm 及以上轴孔的长度按本系列规定。
errata:
  - field: max_speed
    status: corrected
    printed:
      GIICLZ12: 1850
      GIICLZ14: 3300
    evidence:
      en: GIICL has 2100 and 1650. Size 12 repeats the speed of size 13, and size 14 lies between 1850 and 1500.
      zh: GⅡCL 为 2100 和 1650；12 号误重 13 号的转速，14 号应介于 1850 与 1500 之间。
  - field: [bores, floating_shaft_bore_max]
    status: corrected
    printed:
      GIICLZ1: 16 18 19
      GIICLZ2: 20 22 24
      GIICLZ10: 65 70 71 75
      GIICLZ11: 100 110 120 125
      GIICLZ12: 130 140 150
      GIICLZ13: 160 170 180 175
      GIICLZ14: 190 200 220
      GIICLZ15: 170 180 185
      GIICLZ16: 190 200 220
      GIICLZ17: 280 285
      GIICLZ18: 250 260
      GIICLZ19: 280-470, in repeated rows
    evidence:
      en: Only stray rows survive. The bores are those of GIICL, which has the same toothed hub; sizes 11 and 12 start where their own rows do.
      zh: 仅存零散的行，改用外齿轴套相同的 GⅡCL 的轴孔；11、12 号从各自尚存的行起算。
  - field: bores
    status: corrected
    printed:
      GIICLZ3: 22-56
      GIICLZ4: 60 63 65 70 38-75
      GIICLZ5: 80 40-90
      GIICLZ21: 400-600 450-500
      GIICLZ22: 530-680 530-770
      GIICLZ23: 560-770 560-750
      GIICLZ24: 800 850 670-850
      GIICLZ25: 800-1040
    evidence:
      en: Rows slid into a neighbouring size. They are put back in rising order, and then agree with GIICL apart from the bores for one half only.
      zh: 部分行错位到相邻规格，按递增顺序复位后，除仅用于一端的轴孔外与 GⅡCL 一致。
  - field: bore_max
    status: lost
    sizes: [GIICLZ1, GIICLZ2, GIICLZ10, GIICLZ11, GIICLZ12, GIICLZ13, GIICLZ14, GIICLZ15, GIICLZ16, GIICLZ17, GIICLZ18, GIICLZ19]
    evidence:
      en: Any larger bores for the flanged half alone are lost.
      zh: 仅适用于半联轴器的更大轴孔（如有）已缺失。
  - field: bore_min
    status: lost
    sizes: [GIICLZ11, GIICLZ12, GIICLZ13, GIICLZ14, GIICLZ15, GIICLZ16, GIICLZ17, GIICLZ18, GIICLZ19]
    evidence:
      en: The first row of bores cannot be placed with certainty.
      zh: 无法确定首行轴孔的归属。
  - field: mass
    status: lost
    sizes: [GIICLZ3, GIICLZ16, GIICLZ18]
    evidence:
      en: The printed 3.8, 740 and 1465 kg are far below the trend and GIICL; the last two seem to belong to the size before.
      zh: 所印 3.8、740、1465 kg 远低于趋势及 GⅡCL，后两者似属前一规格。
  - field: inertia
    status: lost
    sizes: all
    evidence:
      en: The rows slid, and most values exceed mass x diameter² / 4.
      zh: 各行错位，且多数数值大于质量×外径²/4。
