name:
  en: Tyre coupling (2002 edition)
  zh: 轮胎式联轴器（2002 年版）
standard: GB/T 5844-2002
edition: 2002
source:
  ref: electronic-handbook
  at: {en: 'GB/T 5844-2002, type UL', zh: GB/T 5844-2002，UL 型}
status: secondary
added_later: true
traits:
  family: tyre
  flexibility: elastomer
  elastomers: [other_rubber]
common: {temperature_min: -20, temperature_max: 80}
cited:
  radial_limit: {ref: zhang2000, at: 'table 1-106, note 5'}
  axial_limit: {ref: zhang2000, at: 'table 1-106, note 5'}
  angular_limit: {ref: zhang2000, at: 'table 1-106, note 5'}
  max_speed_iron: {ref: zhang2000, at: table 1-106}
  bores_iron: {ref: zhang2000, at: table 1-106}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: 'Three figures are stricter than in 1986: UL3 runs to 4500 r/min and UL4 to 4300, against 4800 and 4500, and the lowest temperature
      is -20 °C, against -30.'
    zh: 有三处比 1986 年版更严：UL3、UL4 的许用转速为 4500 和 4300 r/min（旧版 4800 和 4500），最低温度为 -20 °C（旧版 -30）。
  - en: The tyre material is that of the 1986 edition. The tyre puts an axial load on the shafts.
    zh: 轮胎材料沿用 1986 年版。轮胎对两轴产生附加轴向载荷。
  - en: The copy has lost its drawing, so the hub diameter and the gap cannot be told from its letters.
    zh: 转引资料的图已缺失，无法由字母确定轮毂外径和间隙。
errata:
  - field: peak_torque
    status: lost
    printed: {UL18: 59000}
    evidence:
      en: It is the only peak that is not a preferred number, and may stand for 50000.
      zh: 这是唯一不属于优先数的瞬时最大转矩，可能是 50000 之误。
  - field: [radial_limit, max_speed_iron, bores_iron]
    status: secondary
    sizes: all
    evidence:
      en: Those of the 1986 edition, whose sizes have the same torques, diameters and masses.
      zh: 沿用 1986 年版；两版各规格的转矩、外径和质量均相同。
  - field: [axial_limit, angular_limit]
    status: lost
    sizes: all
    evidence:
      en: The copy gives none. The bounds are those held for the 1986 edition.
      zh: 转引资料未给出；所列界限沿用 1986 年版。
exceptions:
  - rule: twin_speed
    sizes: [UL3, UL4]
    reason:
      en: The later edition prints lower speeds for these two.
      zh: 较新版本中这两个规格的转速较低。
