# Brakes from makers' own tables, which are held second-hand and print less than the handbook does.

- this_file:
    source: {ref: electronic-handbook, at: {en: table of the YPZ2 brakes, zh: YPZ2 盘式制动器参数表}}

- id: centre_height
  field: number
  unit: mm
  title: {en: Height of the axis above the base, zh: 中心高}

- id: shoe_gap
  field: number
  unit: mm
  title: {en: Gap at each shoe or pad when released, zh: 退距}

- id: mass_without_thruster
  field: number
  unit: kg
  safe: higher
  title: {en: Mass without the thruster, zh: 质量（不含推动器）}

- id: makers_lining
  trait: flag
  default: false
  title: {en: Rated with a lining whose friction coefficient is not held, zh: 额定值所依据的衬垫摩擦系数未收录}

- id: second_hand_table
  title: {en: Its table is held second-hand, zh: 其数据为转引资料}
  source: {ref: policy, at: {en: of two brakes that suit equally well the one read from print comes first, zh: 同样适用的两种制动器，优先选用数据取自原始印刷资料的}}
  for: series.secondary
  prefer: -1

- id: presumed_friction
  title: {en: Friction coefficient that the rating presumes, zh: 额定值所依据的摩擦系数}
  source:
    ref: policy
    at:
      en: a rating whose friction coefficient is not held is taken to presume no more than 0.45, where the handbook takes 0.35
      zh: 额定值所依据的摩擦系数未收录时，制造厂自配衬垫按不超过 0.45 计（手册取 0.35）
  for: series.makers_lining
  value: 0.45

- id: torque_with_stated_lining
  title: {en: Least torque with the stated lining, zh: 采用所给衬垫时转矩的下限}
  source: {ref: mechanics, at: {en: torque is in proportion to the friction coefficient, zh: 转矩与摩擦系数成正比}}
  for: series.makers_lining
  unit: N·m
  formula: brake_rating * min(friction / presumed_friction, 1)

- id: other_lining
  covers: too_little_torque
  title: {en: Its rating holds with the stated lining, zh: 额定值适用于所给衬垫}
  source: {ref: mechanics, at: {en: torque is in proportion to the friction coefficient, zh: 转矩与摩擦系数成正比}}
  for: series.makers_lining
  when: given(lining) or given(friction_coefficient)
  undetermined: wanted_torque * grip > torque_with_stated_lining
  refer:
    en: it is rated with its maker's lining, which may grip better; ask the maker what torque remains with a friction coefficient of {friction}
    zh: 其额定值按制造厂自配的衬垫给出，摩擦系数可能更高；摩擦系数为 {friction} 时的制动转矩请咨询制造厂

- id: rated_pad_area
  input: number
  unit: cm²
  above: 0
  states: size.pad_area
  tolerance: 0.01
  title: {en: Stated area of one pad, zh: 所填单块衬垫面积}
  question: {en: "What friction area does the maker give for one pad?", zh: 制造厂给出的单块衬垫摩擦面积是多少？}
  aliases: [衬垫面积]

- id: least_pad_area
  title: {en: Least area of a pad, zh: 衬垫面积的下限}
  source:
    ref: policy
    at:
      en: a thruster disc brake that prints no pad area is taken to have at least 66 cm², the smallest pad of JB/T 7020-93
      zh: 未给出衬垫面积的推动器盘式制动器，按不小于 JB/T 7020-93 中最小的衬垫（66 cm²）计
  unit: cm²
  value: 66
  assume: {en: none is printed, zh: 资料未给出}

- id: thruster_for_frost
  title:
    en: Below -20 °C, order its thruster with YH-10 aviation hydraulic oil or with a heater.
    zh: 低于 -20 °C 时，订货须注明推动器改用 YH-10 航空液压油或带加热器。
  for: series.code == 'YPZ2'
  warn: temperature < -20 [°C]

- id: thruster_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: policy, at: {en: a brake that is named by no standard is ordered by its maker's name and its own, zh: 不按标准命名的制动器，以制造厂名称和型号订货}}
  for: series.code in ['YPZ2', 'SIBRE-TE', 'GALVI-N']
  by: series.code
  table:
    YPZ2: {text: {en: "Jiaozuo {size.name}", zh: "焦作 {size.name} 制动器"}}
    SIBRE-TE: {text: {en: "SIBRE {size.name}", zh: "西伯瑞 {size.name} 制动器"}}
    GALVI-N: {text: {en: "Galvi {size.name}", zh: "Galvi {size.name} 制动器"}}
