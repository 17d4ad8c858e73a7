name: {en: "Diaphragm coupling, type I", zh: JMⅠ 型膜片联轴器}
standard: JB/T 9147-1999
edition: 1999
source: {ref: electronic-handbook, at: {en: "JB/T 9147-1999, type JMI", zh: JB/T 9147-1999，JMI 型}}
status: secondary
traits: {family: diaphragm, flexibility: metal_elastic, axial_limit_unsigned: true}
common: {temperature_min: -20, temperature_max: 250}
notes:
  - en: It has one disc pack, and no radial offset is printed.
    zh: 只有一组膜片，资料未给出许用径向补偿量。
  - en: The gap falls at sizes 10 and 19, as printed.
    zh: 间隙在规格 10 和 19 处减小，按原表照录。
errata:
  - field: mass
    status: lost
    sizes: [JMI2]
    evidence: {en: The copy repeats the figure of the next size., zh: 转引资料重复了下一规格的数值。}
  - field: inertia
    status: lost
    sizes: [JMI4]
    evidence: {en: The copy repeats the figure of the size before., zh: 转引资料重复了上一规格的数值。}
  - field: torsional_stiffness
    status: lost
    sizes: [JMI10, JMI11, JMI12, JMI13, JMI14, JMI15, JMI16, JMI17, JMI18, JMI19]
    evidence: {en: From size 10 the figures are below those of the smaller sizes., zh: 自规格 10 起，数值小于较小的规格。}
  - field: hub_gap
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meaning of t is inferred from the letter.
      zh: 转引资料的图已缺失，t 的含义系按字母推断。
exceptions:
  - rule: peak_above_rated
    sizes: [JMI17, JMI18, JMI19]
    reason:
      en: The ratio falls steadily with size, from 3.2 to 1.25; a lower peak rating can only reject a duty.
      zh: 该比值随规格增大由 3.2 逐步降至 1.25；最大转矩偏低只会偏于安全。
