name: {en: Jaw coupling with integral brake drum, zh: 整体式制动轮梅花形弹性联轴器}
standard: GB/T 5272-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: A reprint of its scope gives 28 to 14000 N·m, against 25 to 25000 in 2002, so its ratings differ.
    zh: 据转载的适用范围，其公称转矩为 28～14000 N·m，而 2002 年版为 25～25000，可见额定值不同。
source:
  ref: electronic-handbook
  at: {en: 'GB/T 5272-2002, type LMZ-II', zh: GB/T 5272-2002，LMZ-II 型}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  form: brake_drum
common: {temperature_min: -35, temperature_max: 80}
cited:
  axial_limit: {ref: zhang2000, at: table 1-3}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The outer diameter is that of the drum.
    zh: 外径取制动轮直径。
  - en: 'A size is listed once for each drum. The numbers have moved by one: LMZ5 takes the place of MLL4.'
    zh: 同一规格按制动轮直径分别列出。规格号错开一位：LMZ5 对应 MLL4。
  - en: The element material and the other traits are those of the 1985 edition. Spiders a and b match its b and c.
    zh: 弹性元件材料及其他特性沿用 1985 年版；弹性件 a、b 相当于该版的 b、c。
  - en: The radial and angular limits are those of the LM size of the same number, for running. At installation keep within about half of
      them.
    zh: 径向和角向补偿量为同号 LM 规格运转时的许用值；安装误差应控制在其一半左右。
  - en: Length is the longest, with long (Y) hubs on the largest bore. With hubs of the recommended length it is much shorter, and the mass
      is for those.
    zh: 总长取最大值，即最大轴孔采用 Y 型长轴孔时的值；采用推荐长度的轮毂时总长小得多，表列质量对应后者。
  - en: LMZ7 lists a 56 mm bore that LM7 lacks; confirm it before ordering.
    zh: LMZ7 列有 56 mm 轴孔，而 LM7 没有；订货前请核实。
errata:
  - field: temperature_max
    status: corrected
    printed: {LMZ5-II-160-a: 85, LMZ5-II-160-b: 85, LMZ5-II-200-a: 85, LMZ5-II-200-b: 85, LMZ6-II-200-a: 85, LMZ6-II-200-b: 85, LMZ7-II-200-a: 85,
      LMZ7-II-200-b: 85, LMZ7-II-250-a: 85, LMZ7-II-250-b: 85, LMZ8-II-250-a: 85, LMZ8-II-250-b: 85, LMZ8-II-315-a: 85, LMZ8-II-315-b: 85,
      LMZ9-II-315-a: 85, LMZ9-II-315-b: 85, LMZ9-II-400-a: 85, LMZ9-II-400-b: 85, LMZ10-II-400-a: 85, LMZ10-II-400-b: 85, LMZ10-II-500-a: 85,
      LMZ10-II-500-b: 85, LMZ11-II-500-a: 85, LMZ11-II-500-b: 85, LMZ12-II-630-a: 85, LMZ12-II-630-b: 85, LMZ13-II-710-a: 85, LMZ13-II-710-b: 85,
      LMZ14-II-800-a: 85, LMZ14-II-800-b: 85}
    evidence:
      en: A summary of the standard's scope gives 80 °C for all its types, as the copy does for LM.
      zh: 该标准适用范围的摘要对各型式均为 80 °C，转引资料中的 LM 型亦然。
  - field: axial_limit
    status: lost
    sizes: all
    evidence:
      en: The copy gives an axial clearance, not a permitted movement. The bound is the least that any size of ML takes.
      zh: 该资料给出的是轴向间隙，而非许用位移；所列界限为 ML 各规格中的最小值。
  - field: length
    status: corrected
    printed: {LMZ5-II-160-a: 188.5, LMZ5-II-160-b: 188.5, LMZ5-II-200-a: 203.5, LMZ5-II-200-b: 203.5, LMZ6-II-200-a: 215, LMZ6-II-200-b: 215,
      LMZ7-II-200-a: 227, LMZ7-II-200-b: 227, LMZ7-II-250-a: 257, LMZ7-II-250-b: 257, LMZ8-II-250-a: 270, LMZ8-II-250-b: 270, LMZ8-II-315-a: 300,
      LMZ8-II-315-b: 300, LMZ9-II-315-a: 319, LMZ9-II-315-b: 319, LMZ9-II-400-a: 354, LMZ9-II-400-b: 354, LMZ10-II-400-a: 369, LMZ10-II-400-b: 369,
      LMZ10-II-500-a: 423, LMZ10-II-500-b: 423, LMZ11-II-500-a: 448, LMZ11-II-500-b: 448, LMZ12-II-630-a: 523, LMZ12-II-630-b: 523, LMZ13-II-710-a: 583,
      LMZ13-II-710-b: 583, LMZ14-II-800-a: 633, LMZ14-II-800-b: 633}
    evidence:
      en: The printed length is for hubs of the recommended length. The one held has both hubs lengthened to the long (Y) bore of the largest
        shaft.
      zh: 印刷的总长对应推荐长度的轮毂；此处按两端均为最大轴孔的 Y 型长轴孔换算。
exceptions:
  - rule: twin_speed
    sizes: [LMZ5-II-160-a, LMZ5-II-160-b, LMZ5-II-200-a, LMZ5-II-200-b, LMZ6-II-200-a, LMZ6-II-200-b, LMZ7-II-200-a, LMZ7-II-200-b, LMZ7-II-250-a,
      LMZ7-II-250-b, LMZ8-II-250-a, LMZ8-II-250-b, LMZ8-II-315-a, LMZ8-II-315-b, LMZ9-II-315-a, LMZ9-II-315-b, LMZ9-II-400-a, LMZ9-II-400-b,
      LMZ10-II-400-a, LMZ10-II-400-b, LMZ10-II-500-a, LMZ10-II-500-b, LMZ11-II-500-a, LMZ11-II-500-b, LMZ12-II-630-a, LMZ12-II-630-b, LMZ13-II-710-a,
      LMZ13-II-710-b, LMZ14-II-800-a, LMZ14-II-800-b]
    reason:
      en: The drum or flange sets a speed limit of its own; the torque is shared.
      zh: 制动轮或法兰另有转速限制，转矩则相同。
  - rule: mass_fits_envelope
    sizes: [LMZ5-II-200-a, LMZ5-II-200-b, LMZ8-II-315-a, LMZ8-II-315-b, LMZ9-II-400-a, LMZ9-II-400-b, LMZ10-II-400-a, LMZ10-II-400-b, LMZ10-II-500-a,
      LMZ10-II-500-b, LMZ11-II-500-a, LMZ11-II-500-b, LMZ12-II-630-a, LMZ12-II-630-b, LMZ13-II-710-a, LMZ13-II-710-b, LMZ14-II-800-a, LMZ14-II-800-b]
    reason:
      en: The diameter is that of a hollow drum, and the length is for the longest hubs while the mass is for short ones.
      zh: 外径为空心制动轮的直径；总长按最长的轮毂计，而质量按短轮毂计。
