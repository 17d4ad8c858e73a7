# SWP: the rating holds at 33⅓ r/min, 5000 h, 3° and a steady load. The charts for other conditions are lost.

- id: swp_<what>_factor
  each: &charts
    - {what: speed, zh: 转速, K: Kn, figure: 1-9, within: "speed <= 100 [r/min] / 3", limit: 33⅓ r/min, ratio: "3 * speed / 100 [r/min]"}
    - {what: life, zh: 寿命, K: Kh, figure: 1-10, within: "cardan_life <= 5000 [h]", limit: 5000 h, ratio: "cardan_life / 5000 [h]"}
    - {what: angle, zh: 折角, K: Kβ, figure: 1-11, within: "cardan_angle <= 3 [°]", limit: 3°, ratio: "cardan_angle / 3 [°]"}
  input: number
  above: 0
  up_to: 20
  ask: false
  title: {en: SWP <what> factor, zh: SWP <zh>系数}
  question: {en: "What <what> factor <K> does the chart of JB 3241-91 give?", zh: 由 JB 3241-91 的线图查得的<zh>系数 <K> 是多少？}
  aliases: [SWP<zh>修正系数]

- id: swp_<what>_allowance
  each: *charts
  title: {en: Allowance for <what>, zh: <zh>系数}
  symbol: <K>
  source: {ref: zhang2000, at: figure <figure>}
  note:
    en: It is 1 at <limit> and rises beyond. Less than 1 is not used, since the rating also bounds the shaft's strength.
    zh: <limit> 时为 1，超过则增大。额定转矩同时限定强度，故不取小于 1 的值。
  for: &swp series.own_method == 'swp'
  cases:
    - {when: given(swp_<what>_factor), formula: "max(swp_<what>_factor, 1)"}
    - {when: known(<within>) and <within>, value: 1}
    - {when: known(<within>), formula: "min(swp_<what>_chart, swp_<what>_bound)"}
    - formula: swp_<what>_chart

- id: swp_<what>_chart
  each: *charts
  title: {en: Factor for <what> from the chart, zh: 由线图查得的<zh>系数}
  source: {ref: zhang2000, at: figure <figure>}
  refer:
    en: beyond <limit> the factor <K> comes from figure <figure>, which is lost; give `swp_<what>_factor`
    zh: 超过 <limit> 时 <K> 须查图 <figure>，该图已缺失；请给出 `swp_<what>_factor`
  at_least: 1

- id: swp_<what>_bound
  each: *charts
  title: {en: Highest likely factor for <what>, zh: <zh>系数的上限}
  source:
    ref: policy
    at:
      en: the life charts of SWP are lost, so each factor is taken to rise no faster than the 0.4th power of speed, life or angle, where the formulas of SWC and SWZ have 0.3 to 0.344
      zh: SWP 型的寿命线图已缺失，各系数按至多随转速、寿命或折角的 0.4 次方增大计；SWC 型和 SWZ 型公式中的指数为 0.3～0.344
  for: *swp
  formula: (<ratio>) ** 0.4
  assume: {en: "its chart is lost, so it is bounded by the law of bearing life", zh: 线图已缺失，按轴承寿命规律取其上限}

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
  source: &method {ref: zhang2000, at: {en: "section 5.7.2, selection, item 1", zh: 第 5.7.2 节，选用，第 1 项}}
  note:
    en: Printed with Kp and Ks, which the list below it calls Kβ and Ka. The method has no factor for the driver, so an engine adds Kw.
    zh: 原式印作 Kp、Ks，其下的说明为 Kβ、Ka。该方法不含动力机系数，故内燃机另计 Kw。
  for: *swp
  unit: N·m
  formula: own_method_torque * swp_speed_allowance * swp_life_allowance * swp_angle_allowance * swp_load_factor * driver_factor

- id: swp_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: *method
  for: *swp
  when: method == 'auto'
  formula: swp_equivalent_torque

- id: swp_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: "Rated torque covers this speed, life and angle", zh: 额定转矩满足此转速、寿命和折角}
  source: *method
  for: *swp
  when: method != 'auto'
  require: swp_equivalent_torque <= size.rated_torque

- id: swp_torque
  reported_as: torque
  covers: [running_torque, joint_wear]
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  source: *method
  for: *swp
  when: method == 'auto' and known(design_torque)
  require: design_torque <= size.rated_torque

- id: swp_bounded_torque
  reported_as: torque
  covers: [running_torque, joint_wear]
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  source: {ref: policy, at: {en: "with its life charts lost, SWP passes on the highest likely factors, and is undetermined between those and 1", zh: SWP 型的寿命线图已缺失，按各系数的上限判为合格；介于上限与 1 之间时无法判定}}
  for: *swp
  when: method == 'auto' and not known(design_torque)
  require: design_torque <= size.rated_torque
