# A stated load torque, times the temperature factor, must be within the rated torque.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-4"}

- id: dynamics_design_load
  title: {en: Design load torque, zh: 负载计算转矩}
  symbol: TLc
  unit: N·m
  formula: load_torque * temperature_factor

- id: dynamics_load_torque
  reported_as: load_torque
  covers: running_torque
  title: {en: Rated torque covers the load torque, zh: 负载转矩不超过额定转矩}
  note:
    en: The equation is printed for the driver's torque. Both examples use it to choose the coupling's rated torque.
    zh: 原式写作动力机的转矩；两个算例均用它来选取联轴器的额定转矩。
  when: given(load_torque)
  require: dynamics_design_load <= size.rated_torque

- id: dynamics_load_above_driver
  title:
    en: "The load, {load_torque} N·m, is above the driver's {nominal_torque} N·m, and is used in its place. Check both."
    zh: "负载转矩 {load_torque} N·m 大于动力机转矩 {nominal_torque} N·m，已按负载转矩计算，请核对。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  warn: given(load_torque) and load_torque > 1.02 * nominal_torque
