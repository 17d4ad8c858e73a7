# Whether the duty calls for a variable-speed or a torque-limiting coupling, and the warning that neither holds a load.

- this_file:
    source: {ref: zhang2000, at: {en: "section 8, types of fluid coupling; table 1-227", zh: 第 8 节，液力偶合器的类型；表 1-227}}

- id: machine_is_turbo_pump_or_compressor
  title: {en: The machine is a centrifugal or axial pump or compressor, zh: 工作机为离心式或轴流式的泵或压缩机}
  formula: >-
    machine in ['centrifugal_pump', 'boiler_feed_pump', 'slurry_pump', 'dredge_pump',
    'centrifugal_compressor', 'axial_compressor']

- id: torque_falls_with_speed
  title: {en: The machine's torque falls with its speed, zh: 工作机的转矩随转速下降而减小}
  formula: given(machine) and (machine.group == 'fan' or machine_is_turbo_pump_or_compressor)

- id: offers_speed_control
  title: {en: Variable-speed couplings are offered, zh: 列出调速型偶合器}
  source: {ref: zhang2000, at: table 1-227}
  cases:
    - {when: given(variable_speed), formula: variable_speed}
    - {when: given(lowest_output_speed), value: true}
    - when: torque_falls_with_speed
      value: true
      assume: {en: "usual for this machine; for a soft start alone, set `variable_speed` to no", zh: 此类工作机通常需要调速；如只需软启动，请将 `variable_speed` 设为否}
    - {value: false, assume: {en: "`variable_speed` is not stated", zh: 未给出 `variable_speed`}}

- id: must_vary_speed
  title: {en: The coupling must vary the speed, zh: 须由偶合器调速}
  source: {ref: zhang2000, at: table 1-227}
  formula: (given(variable_speed) and variable_speed) or given(lowest_output_speed)

- id: cannot_vary_speed
  title: {en: Its fill is fixed and it cannot vary the speed, zh: 充液量固定，不能调速}
  for: series.fluid_function == 'torque_limiting' and not series.stand_in
  rule_out: must_vary_speed

- id: speed_control_not_wanted
  title: {en: "It is for speed control, and none is asked for", zh: 用于调速，而工况未要求}
  for: series.fluid_function == 'variable_speed'
  only_when: offers_speed_control

- id: vertical_shaft
  covers: wrong_form
  title: {en: It suits a vertical shaft, zh: 适用于垂直安装}
  source: {ref: zhang2000, at: tables 1-230 to 1-242}
  undetermined: vertical_shaft
  refer: {en: the source does not say that it suits a vertical shaft; ask the maker, zh: 资料未说明其可用于垂直轴，请咨询制造厂}

- id: holds_no_load
  title:
    en: A fluid coupling holds nothing at rest, or once its plug has melted; a raised load needs a brake or backstop on the output side.
    zh: 液力偶合器在停机或易熔塞熔化后不能支持载荷，提升的载荷须由输出侧的制动器或逆止器支持。
  source: {ref: mechanics}
  warn: >-
    given(machine) and machine.group in ['crane', 'elevator']
    and machine not in ['crane_travel', 'crane_slewing']

- id: holds_no_slope
  title:
    en: On a slope, up or down, fit the brake or backstop on its output side. It holds nothing at rest, or once its plug has melted.
    zh: 倾斜输送（上运或下运）时，制动器或逆止器须装在其输出侧；偶合器在停机或易熔塞熔化后不能支持载荷。
  source: {ref: mechanics}
  warn: given(machine) and machine in ['belt_conveyor_uniform', 'belt_conveyor_uneven']
