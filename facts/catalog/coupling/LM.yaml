name: {en: Jaw coupling, zh: 梅花形弹性联轴器}
standard: GB/T 5272-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: A reprint of its scope gives 28 to 14000 N·m, against 25 to 25000 in 2002, so its ratings differ.
    zh: 据转载的适用范围，其公称转矩为 28～14000 N·m，而 2002 年版为 25～25000，可见额定值不同。
source: {ref: electronic-handbook, at: {en: LM table of GB/T 5272-2002, zh: GB/T 5272-2002 的 LM 型参数表}}
status: secondary
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  vertical_shaft: suited
common: {temperature_min: -35, temperature_max: 80}
cited:
  axial_limit: {ref: zhang2000, at: "table 1-3"}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard. The standard was revised again in 2017;
      that edition is not bundled.
    zh: 数据转引自二手资料，未与标准核对。该标准 2017 年再次修订，新版未收录。
  - en: The element material and the other traits are those of the predecessor, ML.
    zh: 弹性元件材料及其他特性沿用前身 ML。
  - en: The radial and angular limits are those for running. At installation keep within about half of them.
    zh: 径向和角向补偿量为运转时的许用值；安装误差应控制在其一半左右。
  - en: 'Numbers and letters do not carry over from ML: from LM3 on, a size has the speed of the ML size one lower, and spiders a and
      b match its b and c.'
    zh: 规格号和硬度代号与 ML 不对应：自 LM3 起，转速同小一号的 ML，弹性件 a、b 相当于其 b、c。
  - en: A summary of the standard's scope starts at 16 N·m, as ML does; the table starts at 25 N·m, which matches ML1-b.
    zh: 该标准适用范围的摘要同 ML 一样从 16 N·m 起；本表从 25 N·m 起，与 ML1-b 一致。
  - en: Length is the longest, with long (Y) hubs on the largest bore. With hubs of the recommended length it is much shorter, and the mass
      is for those.
    zh: 总长取最大值，即最大轴孔采用 Y 型长轴孔时的值；采用推荐长度的轮毂时总长小得多，表列质量对应后者。
errata:
  - field: axial_limit
    status: lost
    sizes: all
    evidence:
      en: The copy gives an axial clearance, not a permitted movement. The bound is the least that any size of ML takes.
      zh: 该资料给出的是轴向间隙，而非许用位移；所列界限为 ML 各规格中的最小值。
  - field: rated_torque
    status: corrected
    printed: {LM5-a: 350, LM13-b: 2000}
    evidence:
      en: LMZ5 and LMZ13, which have the same spiders, are printed with 250 and 20000 N·m in the same handbook.
      zh: 同一手册中，弹性件相同的 LMZ5 和 LMZ13 分别为 250 和 20000 N·m。
  - field: length
    status: corrected
    printed: {LM1-a: 86, LM1-b: 86, LM2-a: 95, LM2-b: 95, LM3-a: 103, LM3-b: 103, LM4-a: 114, LM4-b: 114, LM5-a: 127, LM5-b: 127, LM6-a: 143,
      LM6-b: 143, LM7-a: 159, LM7-b: 159, LM8-a: 181, LM8-b: 181, LM9-a: 208, LM9-b: 208, LM10-a: 230, LM10-b: 230, LM11-a: 260, LM11-b: 260,
      LM12-a: 297, LM12-b: 297, LM13-a: 323, LM13-b: 323, LM14-a: 333, LM14-b: 333}
    evidence:
      en: The printed length is for hubs of the recommended length. The one held has both hubs lengthened to the long (Y) bore of the largest
        shaft.
      zh: 印刷的总长对应推荐长度的轮毂；此处按两端均为最大轴孔的 Y 型长轴孔换算。
