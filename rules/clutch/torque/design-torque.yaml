# Whether the clutch is strong enough: the design torque Tc = K T against its rated torque.
# Friction clutches divide Tc further, in friction/design-torque.yaml.

- this_file:
    source: {ref: zhang2000, at: section 1.3}

- id: only_working_torque_is_stated
  title: {en: "The highest working torque is stated, and no power or running torque", zh: 给出了最大工作转矩，而未给出功率或转矩}
  formula: given(max_working_torque) and not (given(power) or given(torque))

- id: sizing_torque
  title: {en: Torque to size on, zh: 选型所依据的转矩}
  symbol: T
  unit: N·m
  cases:
    - when: only_working_torque_is_stated
      formula: max(max_working_torque, first(load_torque, 0))
    - when: given(max_working_torque) or given(load_torque)
      formula: max(nominal_torque, first(max_working_torque, 0), first(load_torque, 0))
    - {formula: nominal_torque}

- id: factored_torque
  title: {en: Torque with the service factor, zh: 计入工况系数的转矩}
  symbol: TK
  unit: N·m
  formula: duty_factor * sizing_torque

- id: design_torque
  title: {en: Design torque, zh: 计算转矩}
  symbol: Tc
  note:
    en: Printed as K times the rated torque; the torque transmitted is meant, as in the other formulas. It also serves the kinds with no formula of their own.
    zh: 原式印作 K 乘额定转矩，按其余各式应为所传递的转矩。没有专用公式的类型也按此式计算。
  fallback: true
  unit: N·m
  formula: duty_factor * sizing_torque

- id: torque_capacity
  title: {en: Rated torque, zh: 额定转矩}
  symbol: Tn
  source: {ref: zhang2000, at: section 1.2}
  fallback: true
  unit: N·m
  formula: size.rated_torque

- id: torque
  covers: too_little_torque
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  fallback: true
  require: design_torque <= torque_capacity
