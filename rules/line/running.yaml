# Which keys of the whole line reach a part, and the power and speed that take their place further on.

- this_file:
    source: {ref: mechanics}

- id: runs_as_motor
  carried: flag
  title: {en: The motor's own power and speed leave it, zh: 其输出仍为电动机的功率和转速}
  formula: is_motor or (before.runs_as_motor and not is_stage and efficiency_high == 1)

- id: is_motor_shaft
  carried: flag
  title: {en: The motor's own shaft leaves it, zh: 其后仍是电动机轴}
  formula: is_motor or (before.is_motor_shaft and not begins_a_shaft)

- id: is_alone
  title: {en: It is the only element, zh: 它是唯一的元件}
  formula: before.is_motor and after.is_machine

- id: away_from_motor
  withholds: [motor, poles, supply_frequency, power, torque, speed, driver_shaft]
  title: {en: It is not on the motor's shaft, zh: 它不在电动机轴上}
  note: {en: "A brake takes no shaft from the motor, and must stop its rotor.", zh: 制动器不采用电动机的轴伸，但须制动其转子。}
  formula: not (before.is_motor_shaft or (element.kind == 'brake' and before.runs_as_motor))

- id: has_own_load
  withholds: [power, torque]
  title: {en: It states its own power or torque, zh: 已单独给出其功率或转矩}
  formula: given(own.power) or given(own.torque)

- id: away_from_machine
  withholds: [driven_shaft]
  title: {en: It is not on the machine's shaft, zh: 它不在工作机轴上}
  formula: not after.is_machine_shaft

- id: is_machine_shaft
  carried: flag
  title: {en: The machine's own shaft enters it, zh: 其前已是工作机轴}
  formula: is_machine or (after.is_machine_shaft and not (is_stage or joins_shafts))

- id: line_has_several_speeds
  title: {en: "The line has several speeds, so a figure of one shaft cannot hold for all", zh: 传动链有多种转速，某一根轴的数值不能通用}
  withholds: [shaft, gear_ratio, gearbox_side, efficiency, joint_torque, claimed_design_torque, driver_shock_torque, driven_shock_torque,
    driver_excitation_torque, driven_excitation_torque, excitation_order, vibratory_torque, momentary_vibratory_torque, lowest_running_speed,
    lowest_speed, lowest_output_speed, closing_speed, overrun_speed, slip_speed, speed_difference, max_working_torque, slip_torque,
    damage_torque, protected_torque, least_torque]
  formula: machine_end.has_stage

- id: power_in
  feeds: [power]
  title: {en: Power, zh: 功率}
  unit: kW
  when: away_from_motor and not has_own_load and given(power)
  formula: before.power_out

- id: torque_in
  feeds: [torque]
  title: {en: Torque, zh: 转矩}
  unit: N·m
  when: away_from_motor and not has_own_load and not given(power)
  formula: before.torque_out

- id: speed_in
  feeds: [speed]
  title: {en: Speed, zh: 转速}
  note: {en: "Alone, a backstop or a locking assembly is not taken to turn with the motor.", zh: 单独选型时，逆止器和胀套不按与电动机同速计。}
  unit: r/min
  when: away_from_motor or element.kind in ['backstop', 'locking_assembly']
  formula: before.speed_out

- id: speed_in_varies
  feeds: [speed_varies]
  title: {en: The speed varies, zh: 转速可变}
  when: away_from_motor
  formula: speed_varies

- id: geared_to_machine
  withholds: [coupling.load_torque, clutch.load_torque, fluid_coupling.load_torque]
  title: {en: A stage lies between it and the machine, zh: 它与工作机之间有传动级}
  formula: after.ratio_to_machine != 1

- id: load_torque_in
  feeds: [coupling.load_torque, clutch.load_torque, fluid_coupling.load_torque]
  title: {en: Load torque, zh: 负载转矩}
  unit: N·m
  when: given(load_torque)
  formula: torque_needed_in
