# What the makers' methods share. Each method defines `makers_table_factor` from its own table.

- this_file:
    source: {ref: policy, at: {en: "a stated service factor takes the place of the maker's table, as for any other series", zh: 与其他系列相同，所填工况系数取代厂家的系数表}}
    for: series.maker != ''

- id: makers_service_factor
  fallback: true
  title: {en: Service factor for the machine and driver, zh: 工作机与动力机的工况系数}
  symbol: Ks
  cases:
    - when: given(service_factor) or not known(makers_load_class)
      formula: machine_factor * driver_factor
    - formula: makers_table_factor

- id: jbt7511_table_factor
  defines: makers_table_factor
  fallback: true
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  source: {ref: policy, at: {en: "where a maker's table of factors was not seen, that of JB/T 7511 stands for it", zh: 未见制造厂系数表时，按 JB/T 7511 取值}}
  formula: machine_factor * driver_factor

- id: makers_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  for: series.own_method in ['rathi_gear', 'rathi_hrc', 'rathi_tyre', 'renold', 'renoldflex', 'thomas', 'service_factor']
  when: method == 'auto'
  unit: N·m
  formula: sizing_torque * makers_service_factor * start_factor * temperature_factor

- id: unfactored_brake_torque
  covers: running_torque
  title: {en: The brake torque is within the rated torque, zh: 制动转矩不超过额定转矩}
  source: {ref: policy, at: {en: a factor below 1 is not applied to the torque of a brake, zh: 小于 1 的系数不用于制动转矩}}
  for: series.own_method in ['rathi_tyre', 'renold']
  when: given(brake_torque)
  require: brake_torque <= size.rated_torque

- id: rated_across_temperatures
  trait: flag
  default: false
  title: {en: Its rating holds over its whole temperature range, zh: 额定值在整个温度范围内有效}

- id: no_temperature_factor
  defines: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  source: {ref: policy, at: {en: a maker's method that has a temperature range and no factor is followed as printed, zh: 厂家方法只给温度范围而无温度系数时，按原方法执行}}
  for: series.rated_across_temperatures
  when: method == 'auto' and (not given(elastomer) or made_with_stated_elastomer)
  value: 1
