# The start: the coupling must break the load away, and the slip of the run-up turns into heat.

- id: least_overload_ratio
  title: {en: Least overload ratio, zh: 过载系数的最小值}
  symbol: λmin
  source:
    ref: policy
    at:
      en: where no lower end of the overload ratio is printed, it is taken as 1.5, the lowest in the catalogue
      zh: 未给出过载系数下限时，取目录中的最低值 1.5
  cases:
    - {when: given(size.overload_factor_min), formula: size.overload_factor_min}
    - {when: given(size.overload_factor_max), formula: "min(size.overload_factor_max, 1.5)"}
    - value: 1.5

- id: least_start_torque
  title: {en: Least torque during the start, zh: 启动过程中的最小传递转矩}
  symbol: Ts
  source: {ref: zhang2000, at: {en: "section 8, definition of the overload ratio", zh: 第 8 节，过载系数的定义}}
  unit: N·m
  formula: least_overload_ratio * nominal_torque

- id: makers_start_torque
  title: {en: The maker's starting torque, zh: 制造厂给出的启动转矩}
  source: {ref: zhang2000, at: {en: figure 1-40, zh: 图 1-40}}
  unit: N·m
  refer:
    en: only {least_start_torque} N·m is certain at the start; ask the maker for the torque at this fill
    zh: 启动时只能保证 {least_start_torque} N·m；此充液量下的转矩请咨询制造厂

- id: breakaway_limit
  title: {en: Torque that it can start against, zh: 可克服的启动阻力矩}
  source: {ref: mechanics}
  unit: N·m
  cases:
    - {when: known(stall_torque), formula: "min(max(makers_start_torque, least_start_torque), stall_torque)"}
    - formula: max(makers_start_torque, least_start_torque)

- id: breakaway
  covers: stalled_start
  title: {en: It passes enough torque to start the load, zh: 传递的转矩足以启动负载}
  source: {ref: zhang2000, at: tables 1-234 to 1-238}
  about: [load_torque]
  when: given(size.overload_factor_min)
  require: load_torque < breakaway_limit

- id: breakaway_by_policy
  reported_as: breakaway
  covers: stalled_start
  title: {en: It passes enough torque to start the load, zh: 传递的转矩足以启动负载}
  source:
    ref: policy
    at:
      en: where no lower end of the overload ratio is printed, it is taken as 1.5, the lowest in the catalogue
      zh: 未给出过载系数下限时，取目录中的最低值 1.5
  about: [load_torque]
  when: not given(size.overload_factor_min)
  require: load_torque < breakaway_limit

- id: resisting_torque
  title: {en: Mean resisting torque during the start, zh: 启动过程中的平均阻力矩}
  source:
    ref: policy
    at:
      en: a machine is taken to start under its full running torque, and a fan or centrifugal pump under a third of it, the mean of a square law
      zh: 工作机按满载启动计；风机和离心泵的阻力矩与转速的平方成正比，按其平均值即工作转矩的 1/3 计
  unit: N·m
  cases:
    - {when: torque_falls_with_speed and given(load_torque), formula: "max(load_torque, nominal_torque / 3)"}
    - {when: given(load_torque), formula: load_torque}
    - when: torque_falls_with_speed
      formula: nominal_torque / 3
      assume: {en: "a third of the running torque, since it rises with the square of speed", zh: 阻力矩与转速的平方成正比，取工作转矩的 1/3}
    - formula: nominal_torque
      assume: {en: "it starts under full load; `load_torque` replaces this", zh: 按满载启动计，可用 `load_torque` 代替}

- id: kinetic_energy
  title: {en: Kinetic energy of the driven side, zh: 从动端的动能}
  symbol: Ek
  source: {ref: mechanics}
  unit: kJ
  formula: driven_inertia * (speed / 1 [rad]) ** 2 / 2

- id: start_prolongation
  title: {en: Factor by which the load prolongs the start, zh: 阻力矩使启动时间延长的倍数}
  symbol: kt
  source: {ref: mechanics}
  cases:
    - {when: resisting_torque < least_start_torque, formula: least_start_torque / (least_start_torque - resisting_torque)}
    - refer: {en: the least starting torque does not exceed the load; ask the maker for the starting time, zh: 最小启动转矩不大于阻力矩，启动时间请咨询制造厂}
      at_least: 1

- id: start_heat
  title: {en: Heat of one start, zh: 单次启动的发热量}
  symbol: E
  source: {ref: mechanics}
  note:
    en: With constant torques and the motor at speed, the slip takes the kinetic energy times Ts / (Ts − TL).
    zh: 转矩恒定且电动机已达额定转速时，转差损失等于动能乘以 Ts / (Ts − TL)。
  unit: kJ
  formula: kinetic_energy * start_prolongation

- id: heavy_start
  title:
    en: Machines of this kind have a large inertia, and a long start can melt the plug. Give `driven_inertia` to have that checked.
    zh: 此类工作机转动惯量大，启动时间过长会使易熔塞熔化。给出 `driven_inertia` 即可校核。
  source:
    ref: policy
    at:
      en: fans, crushers, mills, centrifuges and machines with a flywheel are taken to have enough inertia for the heat of a start to matter
      zh: 风机、破碎机、磨机、离心机和带飞轮机械的转动惯量较大，启动发热不可忽视
  for: series.fluid_function == 'torque_limiting'
  when: given(machine) and not given(driven_inertia)
  warn: >-
    machine.group in ['fan', 'crusher', 'rotary_mill']
    or machine in ['centrifuge_light', 'centrifuge_heavy', 'punch_press_geared', 'forging_press',
    'heavy_press', 'compressor_with_flywheel']
