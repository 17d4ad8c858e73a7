# JSZ and JSP are rated by the brake that they may carry. The brake is judged on that figure, and the drive on a bound drawn from it.

- this_file:
    source: {ref: electronic-handbook, at: {en: "JB/T 8869-2000, types JSZ and JSP", zh: JB/T 8869-2000，JSZ 型和 JSP 型}}
    for: series.own_method == 'js_brake'

- id: rated_brake_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Rated braking torque, zh: 额定制动转矩}

- id: js_brake_torque
  title: {en: Brake torque, zh: 制动转矩}
  symbol: Tb
  unit: N·m
  cases:
    - {when: given(brake_torque), formula: brake_torque}
    - formula: assumed_brake_torque

- id: braking_rating
  covers: running_torque
  title: {en: The brake is within the rated braking torque, zh: 制动转矩不超过额定制动转矩}
  require: js_brake_torque <= size.rated_brake_torque

- id: js_brake_driving_torque
  title: {en: Driving torque, zh: 驱动转矩}
  symbol: T
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-7"}
  unit: N·m
  cases:
    - {when: given(maker_start_factor), formula: steady_torque * start_factor}
    - formula: steady_torque

- id: js_brake_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source:
    ref: policy
    at:
      en: a coupling that is rated by its braking torque takes the brake with no factor, and the drive with the factors of JS
      zh: 以制动转矩标定的联轴器，制动转矩不乘系数，驱动转矩乘以 JS 型的系数
  when: method == 'auto'
  formula: js_service_factor * js_driver_factor * js_brake_driving_torque

- id: jsp_hubs_differ
  title:
    en: "One hub is {size.hub_length} mm long and the other {size.bore_length} mm. The order code and both keys use the shorter; confirm which end has the longer."
    zh: "一个轮毂长 {size.hub_length} mm，另一个长 {size.bore_length} mm。订货标记和两端的键均按较短者计；请确认较长的轮毂在哪一端。"
  warn: size.hub_length > size.bore_length
