# Rathi's method for its curved jaw couplings. Its factors go against the momentary rating, and not the rated torque.

- this_file:
    source: {ref: rathi-sheets, at: {en: RRJ selection procedure, zh: RRJ 选型步骤}}
    for: series.own_method == 'rathi_jaw'

- id: rathi_jaw_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  cases:
    - when: not engine_driven
      by: shock_grade
      table: {uniform: 1.5, light: 2.0, medium: 2.5, heavy: 3.0}
    - when: driver == 'engine_4_plus'
      by: shock_grade
      table: {uniform: 2.0, light: 2.5, medium: 3.0, heavy: 3.5}
    - by: shock_grade
      table: {uniform: 2.5, light: 3.0, medium: 3.5, heavy: 4.0}

- id: rathi_jaw_temperature_factor
  defines: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  symbol: SF2
  when: method == 'auto'
  by: temperature
  bands:
    - {below: 30, value: 1.0}
    - {up_to: 70, value: 1.5}
    - {above: 70, value: 2.0}

- id: rathi_jaw_table_start_factor
  title: {en: Start factor from the table, zh: 表列启动系数}
  by: starts_per_hour
  bands:
    - {below: 100, value: 1.0}
    - {up_to: 500, value: 1.5}
    - {above: 500, value: 2.0}

- id: rathi_jaw_start_factor
  defines: start_factor
  title: {en: Start factor, zh: 启动系数}
  symbol: SF3
  when: method == 'auto'
  cases:
    - when: given(starts_per_hour)
      formula: max(rathi_jaw_table_start_factor, first(maker_start_factor, 1))
    - formula: first(maker_start_factor, 1)
      assume: {en: fewer than 100 starts an hour, zh: 每小时启动少于 100 次}

- id: rathi_jaw_factored_torque
  title: {en: Torque with all three factors, zh: 计入三个系数后的转矩}
  unit: N·m
  formula: sizing_torque * makers_service_factor * temperature_factor * start_factor

- id: rathi_jaw_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note:
    en: >-
      The rated torque must carry the running torque, and the momentary rating the factored torque.
      A stated service factor is not on the scale of Rathi's table, so it goes against the rated torque.
    zh: 额定转矩须不小于工作转矩，许用最大转矩须不小于计入系数后的转矩。所填工况系数与 Rathi 系数表的尺度不同，故与额定转矩比较。
  when: method == 'auto'
  unit: N·m
  cases:
    - when: given(service_factor)
      formula: rathi_jaw_factored_torque
    - formula: max(sizing_torque, rathi_jaw_factored_torque / series.overload_ratio)
