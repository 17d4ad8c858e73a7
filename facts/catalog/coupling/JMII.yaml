name: {en: "Diaphragm coupling, type II", zh: JMⅡ 型膜片联轴器}
standard: JB/T 9147-1999
edition: 1999
source: {ref: electronic-handbook, at: {en: "JB/T 9147-1999, type JMII", zh: JB/T 9147-1999，JMII 型}}
status: secondary
traits: {family: diaphragm, flexibility: metal_elastic, axial_limit_unsigned: true}
common: {temperature_min: -20, temperature_max: 250}
notes:
  - en: It has one disc pack, and no radial offset is printed.
    zh: 只有一组膜片，资料未给出许用径向补偿量。
errata:
  - field: inertia
    status: lost
    sizes: [JMII24]
    evidence: {en: The figure is too low for the mass and diameter., zh: 相对于质量和外径，该数值过小。}
  - field: [hub_diameter, hub_gap]
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meanings of D1 and t are inferred from the letters.
      zh: 转引资料的图已缺失，D1 和 t 的含义系按字母推断。
