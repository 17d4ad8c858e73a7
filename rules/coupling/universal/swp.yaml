# SWP: the design torque is the torque times the factors for speed, life, angle and load. It covers both strength and bearing life.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.2, selection, item 1", zh: 第 5.7.2 节，选用，第 1 项}}

- id: swp_load_factor
  title: {en: Load factor of SWP, zh: SWP 的负荷性质系数}
  symbol: Ka
  source: {ref: zhang2000, at: table 1-55}
  safe: higher
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {when: not known(load_class), formula: "max(machine_factor, 1)"}
    - when: load_class == 4
      refer: {en: for very heavy shock the factor is only given as above 1.5; give `service_factor`, zh: 特大冲击时系数仅给出大于 1.5；请给出 `service_factor`}
      at_least: 1.5
    - {when: load_class == 3 or cardan_reverses, range: [1.3, 1.5]}
    - {when: load_class == 2 or (given(machine.service_factor) and machine.service_factor >= 1.5), range: [1.1, 1.3]}
    - value: 1.0

- id: swp_equivalent_torque
  title: {en: Torque at the rating conditions, zh: 折算到额定条件的转矩}
  note:
    en: Printed with Kp and Ks, which the list below it calls Kβ and Ka. The method has no factor for the driver, so an engine adds Kw.
    zh: 原式印作 Kp、Ks，其下的说明为 Kβ、Ka。该方法不含动力机系数，故内燃机另计 Kw。
  for: series.own_method == 'swp'
  unit: N·m
  formula: own_method_torque * swp_speed_allowance * swp_life_allowance * swp_angle_allowance * swp_load_factor * driver_factor

- id: swp_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  for: series.own_method == 'swp'
  when: method == 'auto'
  formula: swp_equivalent_torque

- id: swp_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: "Rated torque covers this speed, life and angle", zh: 额定转矩满足此转速、寿命和折角}
  for: series.own_method == 'swp'
  when: method != 'auto'
  require: swp_equivalent_torque <= size.rated_torque

- id: swp_torque
  reported_as: torque
  covers: [running_torque, joint_wear]
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  for: series.own_method == 'swp'
  when: method == 'auto' and known(design_torque)
  require: design_torque <= size.rated_torque

- id: swp_bounded_torque
  reported_as: torque
  covers: [running_torque, joint_wear]
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  source: {ref: policy, at: {en: "with its life charts lost, SWP passes on the highest likely factors, and is undetermined between those and 1", zh: SWP 型的寿命线图已缺失，按各系数的上限判为合格；介于上限与 1 之间时无法判定}}
  for: series.own_method == 'swp'
  when: method == 'auto' and not known(design_torque)
  require: design_torque <= size.rated_torque
