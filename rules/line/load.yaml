# Back from the load: the power that each shaft needs, and a motor that gives it.

- this_file:
    source: {ref: mechanics}

- id: drum_is_a_pulley
  withholds: [rope_drum_diameter]
  title: {en: The stated drum is a belt's pulley, zh: 所给卷筒是输送带的滚筒}
  note: {en: Chinese uses one word for both., zh: 输送带的滚筒也常称为卷筒。}
  formula: >-
    (given(belt_pull) or given(belt_speed)) and given(rope_drum_diameter)
    and not (given(pulley_diameter) or given(load_mass) or given(lifting_speed))

- id: belt_pulley
  feeds: [backstop.pulley_diameter]
  title: {en: Pulley diameter, zh: 滚筒直径}
  unit: mm
  formula: rope_drum_diameter if drum_is_a_pulley else pulley_diameter

- id: machine_speed
  title: {en: Speed that the machine needs, zh: 工作机所需转速}
  unit: r/min
  cases:
    - {when: given(load_speed), formula: load_speed}
    - {when: given(belt_speed) and given(belt_pulley), formula: "belt_speed * 1 [r] / (pi * belt_pulley)"}
    - {when: given(lifting_speed) and given(rope_drum_diameter), formula: "lifting_speed * reeving * 1 [r] / (pi * rope_drum_diameter)"}
    - {when: given(linear_speed) and given(travel_wheel_diameter), formula: "linear_speed * 1 [r] / (pi * travel_wheel_diameter)"}
    - {formula: load_speed}

- id: drum_efficiency
  title: {en: Efficiency of the drum or pulley, zh: 卷筒或滚筒效率}
  source: {ref: electronic-handbook, at: {en: "approximate efficiencies of drives, winch drum", zh: 机械传动效率的概略值，卷筒}}
  range: [0.94, 0.97]
  safe: lower

- id: working_efficiency
  title: {en: Efficiency of the machine, zh: 工作机效率}
  source:
    ref: policy
    at:
      en: a belt pulley is taken to lose as much as a winch drum, and each further fall of rope as much as a roller bearing, 2 %
      zh: 输送带滚筒的损失按卷筒计；滑轮组倍率每增加 1，按一对滚子轴承的损失 2% 计
  cases:
    - {when: given(machine_efficiency), formula: machine_efficiency}
    - when: given(load_mass)
      formula: drum_efficiency * 0.98 ** (reeving - 1)
      assume: {en: drum and sheaves; `machine_efficiency` replaces it, zh: 卷筒和滑轮组；可用 `machine_efficiency` 代替}
    - {when: given(belt_pull), formula: drum_efficiency}
    - {value: 1}

- id: rope_load_is_described
  title: {en: The lifted load is described, zh: 已给出起升载荷}
  formula: given(load_mass) and given(rope_drum_diameter)

- id: machine_torque
  title: {en: Torque that the machine needs, zh: 工作机所需转矩}
  note: {en: "Where the load is described in several ways, the highest counts.", zh: 负载有多种给法时，取最大者。}
  unit: N·m
  when: given(load_torque) or given(belt_pull) or rope_load_is_described or given(load_power)
  formula: >-
    max(first(load_torque, 0),
    belt_pull * belt_pulley / 2 if given(belt_pull) else 0,
    load_mass * 9.81 [m/s^2] * rope_drum_diameter / (2 * reeving) if rope_load_is_described else 0,
    load_power * 1 [rad] / first(machine_speed, machine_end.speed_out) if given(load_power) else 0)
    / working_efficiency

- id: machine_power
  carried: number
  title: {en: Power that the machine needs, zh: 工作机所需功率}
  unit: kW
  when: given(machine_torque) and given(machine_speed)
  formula: machine_torque * machine_speed / 1 [rad]

- id: power_needed_out
  title: {en: Power that is needed, zh: 所需功率}
  unit: kW
  when: given(motor_end.machine_power)
  formula: after.power_needed_in

- id: power_needed_in
  carried: number
  title: {en: Power that must enter it, zh: 所需输入功率}
  unit: kW
  formula: machine_power if is_machine else after.power_needed_in / efficiency_low

- id: motor_power_needed
  title: {en: Power that the motor must give, zh: 电动机所需功率}
  unit: kW
  when: given(machine_power)
  formula: after.power_needed_in

- id: torque_needed_in
  carried: number
  title: {en: Torque that the load asks here, zh: 负载在此处所需的转矩}
  unit: N·m
  formula: machine_torque if is_machine else after.torque_needed_in * speed_kept / (ratio * efficiency_low)

- id: belt_pull_needs_a_pulley
  title: {en: "a belt pull needs `pulley_diameter`.", zh: 给出输送带拉力时须同时给出 `pulley_diameter`。}
  about: [belt_pull]
  refuse: given(belt_pull) and not given(belt_pulley)

- id: lifting_speed_needs_a_drum
  title: {en: "a lifting speed needs `rope_drum_diameter`.", zh: 给出起升速度时须同时给出 `rope_drum_diameter`。}
  about: [lifting_speed]
  refuse: given(lifting_speed) and not given(rope_drum_diameter)

- id: load_is_on_the_last_shaft
  title: {en: The line reaches the load, zh: 传动链一直列到负载}
  note: {en: "With no stage listed, a brake's load may lie behind gears that are left out.", zh: 未列传动级时，制动器的负载可能位于未列出的减速器之后。}
  formula: >-
    machine_end.has_stage or given(machine_speed) or given(load_power)
    or (given(load_torque) and not machine_end.braked_so_far)

- id: motor_moves_load
  title: {en: The motor's torque moves the load, zh: 电动机转矩足以驱动负载}
  when: is_motor and given(machine_torque) and given(torque_out) and load_is_on_the_last_shaft
  require: after.torque_needed_in <= torque_out

- id: machine_runs_off_speed
  title:
    en: "The machine turns at {speed_out} r/min, and should turn at {machine_speed} r/min."
    zh: "工作机的实际转速为 {speed_out} r/min，而所需转速为 {machine_speed} r/min。"
  source: {ref: policy, at: {en: a machine's speed may be 5 % off, zh: 工作机转速允许有 5% 的误差}}
  when: is_machine and known(machine_speed) and known(speed_out) and not first(speed_varies, false)
  warn: abs(speed_out / machine_speed - 1) > 0.05

- id: machine_gets_its_speed
  title: {en: The machine turns near the speed that it needs, zh: 工作机的实际转速接近所需转速}
  source:
    ref: policy
    at:
      en: more than 15 % off a machine's speed, the ratio or the motor is the wrong one, and the stated load no longer holds
      zh: 工作机转速偏差超过 15% 时，传动比或电动机有误，所给负载也不再成立
  when: is_machine and (has_stage or given(load_speed)) and known(machine_speed) and known(speed_out) and not first(speed_varies, false)
  require: machine_speed * 0.85 <= speed_out <= machine_speed * 1.15

- id: slip_is_not_counted
  title:
    en: A fluid coupling loses 2 to 5 %, which the motor's power does not allow for. Give its `efficiency`.
    zh: 液力偶合器有 2%～5% 的损失，电动机功率中未计入。请给出其 `efficiency`。
  source: {ref: electronic-handbook, at: {en: approximate efficiencies of drives, zh: 机械传动效率的概略值}}
  warn: is_fluid_coupling and not given(element.efficiency) and given(motor_end.machine_power)
