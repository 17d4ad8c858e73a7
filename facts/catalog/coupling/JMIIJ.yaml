name: {en: "Diaphragm coupling with spacer, type II", zh: JMⅡJ 型接中间轴膜片联轴器}
standard: JB/T 9147-1999
edition: 1999
source: {ref: electronic-handbook, at: {en: "JB/T 9147-1999, type JMIIJ", zh: JB/T 9147-1999，JMIIJ 型}}
status: secondary
traits: {family: diaphragm, flexibility: metal_elastic, form: spacer, axial_limit_unsigned: true}
common: {temperature_min: -20, temperature_max: 250}
written_as:
  - "{size}×{spacer_length}"
notes:
  - en: It has two disc packs, which share the angular limit. Mass and inertia are for the shortest spacer; no longest one is printed.
    zh: 有两组膜片，许用角向补偿量由二者分担。质量和转动惯量对应最短的中间段；资料未给出最大长度。
  - en: Sizes 30 to 42 are left out, since no second table confirms them.
    zh: 规格 30～42 没有其他表格可供核对，未予收录。
errata:
  - field: rated_torque
    status: corrected
    printed: {JMIIJ6: 1250, JMIIJ7: 2000}
    evidence:
      en: JMII7 and JMII8, with the same diameters and peak torques, are rated 1000 and 1600. The lower is used.
      zh: 外径和最大转矩相同的 JMII7、JMII8 分别为 1000 和 1600，取较小值。
  - field: hub_diameter
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meaning of D1 is inferred from the letter.
      zh: 转引资料的图已缺失，D1 的含义系按字母推断。
