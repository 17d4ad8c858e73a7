# The angle at which each joint works. It is the stated angle plus the angle that a radial offset causes, and must be within the limit.

- id: cardan_centres
  title: {en: Distance between the joint centres, zh: 两万向节中心距}
  symbol: a
  source: {ref: mechanics}
  note:
    en: Each joint centre lies a tabulated distance inside its flange face. A gap too short for both joints is taken to leave 1 mm.
    zh: 万向节中心位于法兰端面以内，距离见参数表。间距容不下两个万向节时按 1 mm 计。
  for: series.family == 'universal'
  unit: mm
  cases:
    - when: given(spacer_length) and given(size.cardan_joint_length)
      formula: max(spacer_length - 2 * size.cardan_joint_length, 1 [mm])
    - {when: given(cardan_joint_distance), formula: cardan_joint_distance}
    - when: given(size.cardan_joint_length)
      refer: {en: "give `spacer_length`, the gap between the flanges, from which the joint angle follows", zh: 请给出两法兰间的距离 `spacer_length`，以求出折角}
      at_least: 0
    - refer: {en: "the joint centres are not tabulated; give `cardan_joint_distance`", zh: 参数表未列万向节中心位置；请给出 `cardan_joint_distance`}
      at_least: 0

- id: cardan_offset_angle
  title: {en: Joint angle due to the radial offset, zh: 径向位移引起的折角}
  source: {ref: mechanics}
  note:
    en: The middle shaft crosses the offset between the joint centres, which are no further apart than the gap.
    zh: 中间轴在两万向节中心之间跨过径向位移，而该中心距不大于两轴间距。
  for: series.family == 'universal'
  unit: °
  cases:
    - {when: radial_offset <= 0, value: 0}
    - when: given(spacer_length) and not known(cardan_centres)
      formula: max(atan(radial_offset / cardan_centres), atan(radial_offset / spacer_length))
    - formula: max(atan(radial_offset / cardan_centres), 0)

- id: cardan_shaft_angle
  title: {en: Compound angle, zh: 合成折角}
  source: {ref: zhang2000, at: {en: "section 5.7.3, item 5; section 5.7.4, item 10", zh: 第 5.7.3 节第 5 项；第 5.7.4 节第 10 项}}
  for: series.family == 'universal'
  unit: °
  cases:
    - when: given(cardan_cross_angle) and angular_offset < 90 [°]
      formula: atan(sqrt(tan(angular_offset) ** 2 + tan(cardan_cross_angle) ** 2))
    - formula: angular_offset

- id: cardan_has_angle
  title: {en: An angle is stated, zh: 已给出折角}
  source: {ref: mechanics}
  formula: given(angular_offset) or given(cardan_cross_angle)

- id: cardan_angle
  title: {en: Joint angle, zh: 万向节折角}
  symbol: β
  source: {ref: zhang2000, at: figures 1-13 and 1-25}
  for: series.family == 'universal'
  unit: °
  cases:
    - when: shaft_layout == 'intersecting' and not cardan_has_angle
      refer: {en: "give `angular_offset`, the angle between the shafts", zh: 请给出两轴夹角 `angular_offset`}
      at_least: 0
    - when: shaft_layout == 'offset' and not given(radial_offset) and not (cardan_has_angle and cardan_shaft_angle > 0)
      refer:
        en: give `radial_offset`, from which the joint angle follows
        zh: 请给出 `radial_offset`，以求出万向节折角
      at_least: 0
    - when: given(radial_offset) and radial_offset > 0 and cardan_has_angle
      formula: cardan_shaft_angle + cardan_offset_angle
      assume: {en: the angular offset adds to the angle that the radial offset causes, zh: 角向位移与径向位移引起的折角相加}
    - {when: given(radial_offset) and not cardan_has_angle, formula: cardan_offset_angle}
    - when: not cardan_has_angle
      value: 0
      assume: {en: the shafts are in line, zh: 两轴同轴线}
    - {when: "series.code == 'WSD'", formula: cardan_shaft_angle}
    - when: shaft_layout != 'offset' and given(series.universal_joints) and cardan_angle_shared
      formula: cardan_shaft_angle / 2
    - formula: cardan_shaft_angle
      assume: {en: each joint may take the whole of the stated angle, zh: 每个万向节均按承受所给的全部角度计}

- id: cardan_rating_angle
  title: {en: Angle for life and speed, zh: 计算寿命和转速所用的折角}
  symbol: β
  source: {ref: policy, at: {en: "the formulas grow without limit towards 0°, so no credit is taken below the 3° at which shafts are rated", zh: 折角趋于 0° 时公式的结果无限增大，故小于额定条件的 3° 时仍按 3° 计}}
  for: series.family == 'universal'
  unit: °
  formula: max(cardan_angle, 3 [°])

- id: cardan_angle_limit
  covers: misalignment
  title: {en: The joint angle is within the limit, zh: 万向节折角不超过许用值}
  reported_as: misalignment.angular
  source: {ref: zhang2000, at: {en: the tables of section 5.7, zh: 第 5.7 节各表}}
  for: series.family == 'universal'
  when: shaft_layout != 'in_line' or cardan_has_angle or given(radial_offset)
  require: cardan_angle <= permitted_angular_offset

- id: cardan_permitted_radial
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  symbol: "[ΔY]"
  source: {ref: mechanics}
  for: series.family == 'universal' and series.code != 'WSD'
  formula: cardan_centres * tan(permitted_angular_offset)

- id: cardan_rest_limit
  title: {en: Permitted angle at rest, zh: 静止时的许用折角}
  source: {ref: zhang2000, at: table 1-91}
  note: {en: "Where none is printed, it is still no less than the working limit.", zh: 未给出时，其值也不会小于工作时的许用折角。}
  for: series.family == 'universal'
  unit: °
  formula: max(size.qwl_static_angle, permitted_angular_offset)

- id: cardan_angle_at_rest
  covers: misalignment
  title: {en: The angle at rest is within the limit, zh: 静止时的折角不超过许用值}
  source: {ref: zhang2000, at: table 1-91}
  for: series.family == 'universal'
  when: given(cardan_rest_angle)
  require: cardan_rest_angle <= cardan_rest_limit

- id: cardan_phasing
  title:
    en: The output turns evenly only if both joints work at the same angle, the middle yokes are in phase and the three shafts lie in one plane.
    zh: 只有两端折角相等、中间轴两叉头同相位且三轴共面时，从动轴转速才均匀。
  source: {ref: zhang2000, at: {en: "section 5.7.3, item 5; section 5.7.4, item 10", zh: 第 5.7.3 节第 5 项；第 5.7.4 节第 10 项}}
  for: series.code in ['WS', 'SWP', 'SWP-2005', 'SWP-G', 'SWZ', 'SWC']
  warn: cardan_angle > 0
