name: {en: Jaw coupling with integral brake drum, zh: 整体式制动轮梅花形弹性联轴器}
standard: GB 5272-85
edition: 1985
source: {ref: zhang2000, at: table 1-119}
superseded_by: LMZ-II
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  form: brake_drum
common: {temperature_min: -35, temperature_max: 80}
cited:
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-3
  axial_limit: table 1-3
  angular_limit: table 1-3
notes:
  - en: Each size has three spiders, a, b and c, of at least 75, 85 and 94 Shore A, each with its own torque.
    zh: 每个规格有 a、b、c 三种弹性件，邵氏 A 硬度分别不低于 75、85、94，额定转矩各不相同。
  - en: The ratings are for polyurethane spiders. Table 1-121 also lists cast nylon and nitrile, without ratings.
    zh: 额定值适用于聚氨酯弹性件。表 1-121 另列有铸型尼龙和丁腈橡胶，但无额定值。
  - en: Mass is for the smallest bore in its longest hub, the heaviest case.
    zh: 质量按最小轴孔、最大轴孔长度计，即最大值。
  - {en: The outer diameter is that of the drum., zh: 外径取制动轮直径。}
  - en: The table has one speed and one bore list, although the plain half may be of iron.
    zh: 普通半联轴器可用铸铁，但表中只有一组转速和轴孔。
errata:
  - field: size
    status: corrected
    printed: {MLL4-II-160-a: MLL II-160, MLL4-II-160-b: MLL II-160, MLL4-II-160-c: MLL II-160}
    evidence:
      en: The size number is missing; the torques and the 100 mm spider are those of size 4.
      zh: 规格号缺失；转矩及 100 mm 弹性件均属 4 号。
  - field: rated_torque
    status: corrected
    printed: {MLL5-II-200-c: 800}
    evidence:
      en: The same spider carries 710 in ML, MLZ and MLS. Both drum tables print 800, so the lower value is a precaution.
      zh: 同一弹性件在 ML、MLZ、MLS 中为 710。两张制动轮表均印作 800，为安全取较小值。
  - field: length
    status: lost
    sizes: all
    evidence:
      en: The lengths slid with the bore rows and cannot be matched to the largest bore.
      zh: 总长随轴孔行错位，无法与最大轴孔对应。
  - field: rated_torque
    status: corrected
    printed: {MLL6-II-200-c: 11200, MLL6-II-250-c: 11200}
    evidence:
      en: ML6 and MLL6-I-200 have 1120 with the same spider.
      zh: 弹性件相同的 ML6、MLL6-I-200 均为 1120。
  - field: rated_torque
    status: corrected
    printed: {MLL9-II-500-c: 1500}
    evidence:
      en: The cell repeats the speed. MLL9-II-400 and MLL9-I-500 have 5600.
      zh: 该单元格重复了转速。MLL9-II-400、MLL9-I-500 均为 5600。
  - field: bores
    status: corrected
    printed:
      MLL4-II-160-a: 25 28
      MLL4-II-160-b: 25 28
      MLL4-II-160-c: 25 28
      MLL4-II-200-a: 25 28
      MLL4-II-200-b: 25 28
      MLL4-II-200-c: 25 28
      MLL5-II-200-a: 30 32 35 38
      MLL5-II-200-b: 30 32 35 38
      MLL5-II-200-c: 30 32 35 38
      MLL6-II-200-a: 40 42 45 48
      MLL6-II-200-b: 40 42 45 48
      MLL6-II-200-c: 40 42 45 48
      MLL6-II-250-a: 35 38
      MLL6-II-250-b: 35 38
      MLL6-II-250-c: 35 38
      MLL7-II-250-a: 40 42 45 48 50 55
      MLL7-II-250-b: 40 42 45 48 50 55
      MLL7-II-250-c: 40 42 45 48 50 55
      MLL7-II-315-a: 45 48 50 55
      MLL7-II-315-b: 45 48 50 55
      MLL7-II-315-c: 45 48 50 55
      MLL8-II-315-a: 50 55
      MLL8-II-315-b: 50 55
      MLL8-II-315-c: 50 55
      MLL8-II-400-a: 50 55
      MLL8-II-400-b: 50 55
      MLL8-II-400-c: 50 55
      MLL9-II-400-a: 60 63 65 70 71 75
      MLL9-II-400-b: 60 63 65 70 71 75
      MLL9-II-400-c: 60 63 65 70 71 75
      MLL9-II-500-a: 60 63 65 70 71 75
      MLL9-II-500-b: 60 63 65 70 71 75
      MLL9-II-500-c: 60 63 65 70 71 75
      MLL10-II-500-a: 70 71 75
      MLL10-II-500-b: 70 71 75
      MLL10-II-500-c: 70 71 75
      MLL11-II-630-a: 80 85 90 95
      MLL11-II-630-b: 80 85 90 95
      MLL11-II-630-c: 80 85 90 95
      MLL12-II-710-a: 90 95
      MLL12-II-710-b: 90 95
      MLL12-II-710-c: 90 95
      MLL13-II-800-a: 100 110 120 125
      MLL13-II-800-b: 100 110 120 125
      MLL13-II-800-c: 100 110 120 125
    evidence:
      en: Bore rows slid or dropped out. The five forms share their hub sizes, so the lists are pieced together from tables 1-115 to
        1-119 and checked against the printed lengths by the steps of table 1-16.
      zh: 轴孔行错位或缺失。五种型式的轮毂规格相同，故由表 1-115～1-119 互相补全，并按表 1-16 的长度分档与所印长度核对。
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
