name: {en: Jaw coupling with separate brake drum, zh: 分体式制动轮梅花形弹性联轴器}
standard: GB 5272-85
edition: 1985
source: {ref: zhang2000, at: table 1-118}
superseded_by: LMZ-I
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
  - en: 'Two rows seem to have merged into their neighbours: size 7 with a 250 mm drum and size 8 with a 315 mm drum, both of which
      MLL-II has. They are not listed.'
    zh: 有两行似已并入相邻行：7 号配 250 mm 制动轮、8 号配 315 mm 制动轮（MLL-II 均有）。此处未列入。
  - en: Note 1 of table 1-118 calls the spider polyamide; the sibling tables and table 1-120 say polyurethane.
    zh: 表 1-118 注 1 将弹性件印作聚酰胺；同系列各表及表 1-120 均为聚氨酯。
  - en: Length is for the largest bore in a long (Y) hub.
    zh: 总长按最大轴孔的 Y 型长度计。
errata:
  - field: size
    status: corrected
    printed: {MLL4-I-160-a: MLL I-160, MLL4-I-160-b: MLL I-160, MLL4-I-160-c: MLL I-160}
    evidence:
      en: The size number is missing; the torques and the 100 mm spider are those of size 4.
      zh: 规格号缺失；转矩及 100 mm 弹性件均属 4 号。
  - field: rated_torque
    status: corrected
    printed: {MLL5-I-200-c: 800}
    evidence:
      en: The same spider carries 710 in ML, MLZ and MLS. Both drum tables print 800, so the lower value is a precaution.
      zh: 同一弹性件在 ML、MLZ、MLS 中为 710。两张制动轮表均印作 800，为安全取较小值。
  - field: rated_torque
    status: corrected
    printed: {MLL4-I-160-c: ''}
    evidence:
      en: MLL4-I-200 and MLL4-II-160 have 400 with the same spider.
      zh: 弹性件相同的 MLL4-I-200、MLL4-II-160 均为 400。
  - field: rated_torque
    status: corrected
    printed: {MLL6-I-250-a: 710, MLL6-I-250-b: 1120, MLL6-I-250-c: 2240}
    evidence:
      en: These are the torques of size 7, from a merged row. Size 6 has 400, 630 and 1120 in ML and MLL6-I-200.
      zh: 所印为并行带入的 7 号转矩。6 号在 ML 及 MLL6-I-200 中为 400、630、1120。
  - field: bores
    status: corrected
    printed:
      MLL4-I-160-a: 25 28
      MLL4-I-160-b: 25 28
      MLL4-I-160-c: 25 28
      MLL4-I-200-a: 25 28
      MLL4-I-200-b: 25 28
      MLL4-I-200-c: 25 28
      MLL5-I-200-a: 30 32 35 38
      MLL5-I-200-b: 30 32 35 38
      MLL5-I-200-c: 30 32 35 38
      MLL6-I-200-a: 40 42 45 48
      MLL6-I-200-b: 40 42 45 48
      MLL6-I-200-c: 40 42 45 48
      MLL6-I-250-a: 40 42 45 48 50 55
      MLL6-I-250-b: 40 42 45 48 50 55
      MLL6-I-250-c: 40 42 45 48 50 55
      MLL7-I-315-a: 45 48 50 55
      MLL7-I-315-b: 45 48 50 55
      MLL7-I-315-c: 45 48 50 55
      MLL8-I-400-a: 50 55
      MLL8-I-400-b: 50 55
      MLL8-I-400-c: 50 55
      MLL9-I-400-a: 60 63 65 70 71 75
      MLL9-I-400-b: 60 63 65 70 71 75
      MLL9-I-400-c: 60 63 65 70 71 75
      MLL9-I-500-a: 60 63 65 70 71 75
      MLL9-I-500-b: 60 63 65 70 71 75
      MLL9-I-500-c: 60 63 65 70 71 75
      MLL10-I-500-a: 80 85 90 95
      MLL10-I-500-b: 80 85 90 95
      MLL10-I-500-c: 80 85 90 95
      MLL11-I-630-a: 70 71 75
      MLL11-I-630-b: 70 71 75
      MLL11-I-630-c: 70 71 75
      MLL12-I-710-a: 80 85 90 95
      MLL12-I-710-b: 80 85 90 95
      MLL12-I-710-c: 80 85 90 95
      MLL13-I-800-a: 100 110 120
      MLL13-I-800-b: 100 110 120
      MLL13-I-800-c: 100 110 120
    evidence:
      en: Bore rows slid or dropped out. The five forms share their hub sizes, so the lists are pieced together from tables 1-115 to
        1-119 and checked against the printed lengths by the steps of table 1-16.
      zh: 轴孔行错位或缺失。五种型式的轮毂规格相同，故由表 1-115～1-119 互相补全，并按表 1-16 的长度分档与所印长度核对。
  - field: mass
    status: lost
    printed: {MLL7-I-315-a: 47.3, MLL7-I-315-b: 47.3, MLL7-I-315-c: 47.3}
    evidence:
      en: The figure stands beside the spider diameter of size 8, so it probably belongs to the merged row.
      zh: 该值与 8 号的弹性件直径同行，可能属于被并入的一行。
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
  - field: length
    status: corrected
    printed: {MLL4-I-160-a: in a neighbouring row, MLL4-I-160-b: in a neighbouring row, MLL4-I-160-c: in a neighbouring row, MLL4-I-200-a: in
        a neighbouring row, MLL4-I-200-b: in a neighbouring row, MLL4-I-200-c: in a neighbouring row, MLL5-I-200-a: 197, MLL5-I-200-b: 197,
      MLL5-I-200-c: 197, MLL6-I-200-a: in a neighbouring row, MLL6-I-200-b: in a neighbouring row, MLL6-I-200-c: in a neighbouring row, MLL6-I-250-a: in
        a neighbouring row, MLL6-I-250-b: in a neighbouring row, MLL6-I-250-c: in a neighbouring row, MLL7-I-315-a: in a neighbouring row,
      MLL7-I-315-b: in a neighbouring row, MLL7-I-315-c: in a neighbouring row, MLL8-I-400-a: in a neighbouring row, MLL8-I-400-b: in a neighbouring
        row, MLL8-I-400-c: in a neighbouring row, MLL9-I-400-a: in a neighbouring row, MLL9-I-400-b: in a neighbouring row, MLL9-I-400-c: in
        a neighbouring row, MLL9-I-500-a: in a neighbouring row, MLL9-I-500-b: in a neighbouring row, MLL9-I-500-c: in a neighbouring row,
      MLL10-I-500-a: in a neighbouring row, MLL10-I-500-b: in a neighbouring row, MLL10-I-500-c: in a neighbouring row, MLL11-I-630-a: 411,
      MLL11-I-630-b: 411, MLL11-I-630-c: 411, MLL12-I-710-a: in a neighbouring row, MLL12-I-710-b: in a neighbouring row, MLL12-I-710-c: in
        a neighbouring row, MLL13-I-800-a: in a neighbouring row, MLL13-I-800-b: in a neighbouring row, MLL13-I-800-c: in a neighbouring
        row}
    evidence:
      en: The lengths slid with the bore rows. Each is two hubs plus the gap of the ML size of the same number, so that of ML is taken. It
        is printed here too, except for sizes 5 and 11, where only that with shorter hubs survives.
      zh: 总长随轴孔各行错位。各值均等于两个轮毂长度加同号 ML 的间隙，故取 ML 的总长。除规格 5 和 11 仅存较短轮毂的总长外，该值在本表中也有印出。
