# A pack's own method may leave out something that the user states. The general factor for it is then laid on top.
# That may count a load twice, so it can hold a pass back but cannot fail a part.

- this_file:
    source:
      ref: policy
      at:
        en: what a method leaves out is allowed for with the factors of JB/T 7511
        zh: 选型方法未计入的因素，按 JB/T 7511 的系数计入
    for: series.sized_by_pack

- id: omitted_load_ratio
  title: {en: Allowance for loads that its method leaves out, zh: 其方法未计入的载荷之比}
  cases:
    - {when: "'sizing_torque' in series.own_method_ignores", formula: sizing_torque / nominal_torque}
    - value: 1.0

- id: omitted_service_factor
  title: {en: Stated service factor that its method leaves out, zh: 其方法未计入的所填工况系数}
  cases:
    - {when: "given(service_factor) and 'service_factor' in series.own_method_ignores", formula: service_factor}
    - value: 1.0

- id: omitted_driver_factor
  title: {en: Driver factor that its method leaves out, zh: 其方法未计入的动力机系数}
  cases:
    - {when: "stated(driver) and 'driver' in series.own_method_ignores", formula: driver_factor}
    - value: 1.0

- id: omitted_start_factor
  title: {en: Start factor that its method leaves out, zh: 其方法未计入的启动系数}
  cases:
    - {when: "given(starts_per_hour) and 'starts_per_hour' in series.own_method_ignores", formula: start_factor}
    - {when: "given(maker_start_factor) and 'maker_start_factor' in series.own_method_ignores", formula: maker_start_factor}
    - value: 1.0

- id: omitted_temperature_factor
  title: {en: Temperature factor that its method leaves out, zh: 其方法未计入的温度系数}
  cases:
    - {when: "stated(temperature) and 'temperature' in series.own_method_ignores", formula: temperature_factor}
    - value: 1.0

- id: omitted_machine_torque
  title: {en: Torque with the factor of the named machine, zh: 按所填工作机的系数计算的转矩}
  note:
    en: A method that does not read the machine has its own account of shock, so the larger of the two counts.
    zh: 不读取工作机的方法自有其冲击计算，故取两者中的较大值。
  unit: N·m
  cases:
    - when: "given(machine) and not given(service_factor) and 'machine' in series.own_method_ignores"
      formula: max(design_torque, nominal_torque * machine_factor)
    - formula: design_torque

- id: torque_with_omissions
  title: {en: Design torque with all that its method leaves out, zh: 计入其方法所略各项后的计算转矩}
  unit: N·m
  formula: >-
    omitted_machine_torque * omitted_load_ratio * omitted_service_factor
    * omitted_driver_factor * omitted_start_factor * omitted_temperature_factor

- id: method_omits_a_load
  covers: running_torque
  title: {en: Its method accounts for every stated load, zh: 其选型方法计入了所填的全部载荷}
  when: method == 'auto'
  undetermined: torque_with_omissions > design_torque and torque_with_omissions > size.rated_torque
  refer:
    en: its own method leaves out some of what was stated; with the general factors for that it needs {torque_with_omissions} N·m, so ask the maker
    zh: 其自有方法未计入部分所填条件；按通用系数计入后需 {torque_with_omissions} N·m，请咨询制造厂
