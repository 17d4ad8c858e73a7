name: {en: Jaw coupling with two flanges, zh: 双法兰梅花形弹性联轴器}
standard: GB/T 5272-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: A reprint of its scope gives 28 to 14000 N·m, against 25 to 25000 in 2002, so its ratings differ.
    zh: 据转载的适用范围，其公称转矩为 28～14000 N·m，而 2002 年版为 25～25000，可见额定值不同。
source:
  ref: electronic-handbook
  at: {en: 'GB/T 5272-2002, type LMS', zh: GB/T 5272-2002，LMS 型}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  vertical_shaft: suited
common: {temperature_min: -35, temperature_max: 80}
cited:
  axial_limit: {ref: zhang2000, at: table 1-3}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: Both ends are bored hubs; the flanges join the coupling's own parts.
    zh: 两端均为带轴孔的半联轴器；法兰用于联接联轴器自身的零件。
  - en: 'The numbers have moved by one: LMS5 takes the place of MLS4.'
    zh: 规格号错开一位：LMS5 对应 MLS4。
  - en: The element material and the other traits are those of the 1985 edition. Spiders a and b match its b and c.
    zh: 弹性元件材料及其他特性沿用 1985 年版；弹性件 a、b 相当于该版的 b、c。
  - en: The radial and angular limits are those of the LM size of the same number, for running. At installation keep within about half of
      them.
    zh: 径向和角向补偿量为同号 LM 规格运转时的许用值；安装误差应控制在其一半左右。
  - en: Length is the longest, with long (Y) hubs on the largest bore. With hubs of the recommended length it is much shorter, and the mass
      is for those.
    zh: 总长取最大值，即最大轴孔采用 Y 型长轴孔时的值；采用推荐长度的轮毂时总长小得多，表列质量对应后者。
errata:
  - field: rated_torque
    status: corrected
    printed: {LMS5-a: 350, LMS13-b: 2000}
    evidence:
      en: LMZ5 and LMZ13, which have the same spiders, are printed with 250 and 20000 N·m in the same handbook.
      zh: 同一手册中，弹性件相同的 LMZ5 和 LMZ13 分别为 250 和 20000 N·m。
  - field: axial_limit
    status: lost
    sizes: all
    evidence:
      en: The copy gives an axial clearance, not a permitted movement. The bound is the least that any size of ML takes.
      zh: 该资料给出的是轴向间隙，而非许用位移；所列界限为 ML 各规格中的最小值。
  - field: length
    status: corrected
    printed: {LMS1-a: 98, LMS1-b: 98, LMS2-a: 108, LMS2-b: 108, LMS3-a: 117, LMS3-b: 117, LMS4-a: 130, LMS4-b: 130, LMS5-a: 150, LMS5-b: 150,
      LMS6-a: 167, LMS6-b: 167, LMS7-a: 185, LMS7-b: 185, LMS8-a: 209, LMS8-b: 209, LMS9-a: 240, LMS9-b: 240, LMS10-a: 268, LMS10-b: 268,
      LMS11-a: 308, LMS11-b: 308, LMS12-a: 345, LMS12-b: 345, LMS13-a: 373, LMS13-b: 373, LMS14-a: 383, LMS14-b: 383}
    evidence:
      en: The printed length is for hubs of the recommended length. The one held has both hubs lengthened to the long (Y) bore of the largest
        shaft.
      zh: 印刷的总长对应推荐长度的轮毂；此处按两端均为最大轴孔的 Y 型长轴孔换算。
exceptions:
  - rule: twin_speed
    sizes: [LMS1-a, LMS1-b, LMS2-a, LMS2-b, LMS3-a, LMS3-b, LMS4-a, LMS4-b, LMS5-a, LMS5-b, LMS6-a, LMS6-b, LMS7-a, LMS7-b, LMS8-a, LMS8-b,
      LMS9-a, LMS9-b, LMS10-a, LMS10-b, LMS11-a, LMS11-b, LMS12-a, LMS12-b, LMS13-a, LMS13-b, LMS14-a, LMS14-b]
    reason:
      en: The drum or flange sets a speed limit of its own; the torque is shared.
      zh: 制动轮或法兰另有转速限制，转矩则相同。
