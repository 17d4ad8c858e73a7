name: {en: Jaw coupling with two flanges, zh: 双法兰梅花形弹性联轴器}
standard: GB 5272-85
edition: 1985
source: {ref: zhang2000, at: table 1-117}
superseded_by: LMS
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  vertical_shaft: suited
common: {temperature_min: -35, temperature_max: 80}
cited:
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-3
  axial_limit: table 1-3
  angular_limit: table 1-3
notes:
  - en: Both ends are bored hubs. The flange in its name joins the coupling's own parts, and is not for bolting to a machine.
    zh: 两端均为带轴孔的半联轴器。名称中的法兰用于联接自身零件，不用于与机器联接。
  - en: Each size has three spiders, a, b and c, of at least 75, 85 and 94 Shore A, each with its own torque.
    zh: 每个规格有 a、b、c 三种弹性件，邵氏 A 硬度分别不低于 75、85、94，额定转矩各不相同。
  - en: The ratings are for polyurethane spiders. Table 1-121 also lists cast nylon and nitrile, without ratings.
    zh: 额定值适用于聚氨酯弹性件。表 1-121 另列有铸型尼龙和丁腈橡胶，但无额定值。
  - en: Mass is for the smallest bore in its longest hub, the heaviest case.
    zh: 质量按最小轴孔、最大轴孔长度计，即最大值。
  - {en: Length is for the largest bore in a long (Y) hub., zh: 总长按最大轴孔的 Y 型长度计。}
errata:
  - field: rated_torque
    status: corrected
    printed: {MLS1-c: ''}
    evidence: {en: ML1 and MLZ1 have 45 with the same spider., zh: 弹性件相同的 ML1、MLZ1 均为 45。}
  - field: bores
    status: corrected
    printed:
      MLS2-a: 20 22 24
      MLS2-b: 20 22 24
      MLS2-c: 20 22 24
      MLS3-a: 22 24
      MLS3-b: 22 24
      MLS3-c: 22 24
      MLS4-a: 25 28 35 38
      MLS4-b: 25 28 35 38
      MLS4-c: 25 28 35 38
      MLS5-a: 30 32 35 38
      MLS5-b: 30 32 35 38
      MLS5-c: 30 32 35 38
      MLS6-a: 35 38
      MLS6-b: 35 38
      MLS6-c: 35 38
      MLS7-a: 40 42 45 48 50 55
      MLS7-b: 40 42 45 48 50 55
      MLS7-c: 40 42 45 48 50 55
      MLS8-a: 50 55
      MLS8-b: 50 55
      MLS8-c: 50 55
      MLS9-a: 60 63 65 70 71 75
      MLS9-b: 60 63 65 70 71 75
      MLS9-c: 60 63 65 70 71 75
      MLS10-a: 70 71 75
      MLS10-b: 70 71 75
      MLS10-c: 70 71 75
      MLS11-a: 80 85 90 95
      MLS11-b: 80 85 90 95
      MLS11-c: 80 85 90 95
      MLS12-a: 90 95
      MLS12-b: 90 95
      MLS12-c: 90 95
      MLS13-a: 100 110 120 125
      MLS13-b: 100 110 120 125
      MLS13-c: 100 110 120 125
    evidence:
      en: Bore rows slid or dropped out. The five forms share their hub sizes, so the lists are pieced together from tables 1-115 to
        1-119 and checked against the printed lengths by the steps of table 1-16.
      zh: 轴孔行错位或缺失。五种型式的轮毂规格相同，故由表 1-115～1-119 互相补全，并按表 1-16 的长度分档与所印长度核对。
  - field: [outer_diameter, mass]
    status: lost
    sizes: [MLS1-a, MLS1-b, MLS1-c]
    evidence: {en: The row lost its last cells., zh: 该行末尾单元格缺失。}
  - field: length
    status: lost
    sizes: [MLS11-a, MLS11-b, MLS11-c]
    evidence: {en: The printed 532 and 599 mm do not fit its hub lengths., zh: 所印 532 和 599 mm 与轮毂长度不符。}
  - field: [radial_limit, axial_limit, angular_limit]
    status: lost
    sizes: all
    evidence:
      en: 'Only ranges for the whole standard are printed: radial 0.5-1.8 mm, axial 1.2-5 mm, angular 2° to 1°. The axial figure has no ± and may
        be the whole travel, so the bound each way is half of its lower end.'
      zh: 只给出该标准的总范围：径向 0.5～1.8 mm，轴向 1.2～5 mm，角向 2°～1°。轴向值未标注 ±，可能是总行程，故单向界限取其下限的一半。
  - field: inertia
    status: lost
    sizes: all
    evidence:
      en: The printed column lies far above mass x diameter² / 4; its scale factor is missing.
      zh: 印刷值远大于 质量×直径²/4，缺少比例因子。
