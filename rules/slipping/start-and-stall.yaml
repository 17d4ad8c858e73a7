# What the motor can put through a clutch or safety coupling.

- this_file:
    source: {ref: mechanics}

- id: starting_torque
  input: number
  unit: N·m
  above: 0
  topic: start_and_stall
  must_check: true
  title: {en: Starting torque, zh: 启动转矩}
  question: {en: "What torque passes through it while the drive starts?", zh: 启动时它传递多大的转矩？}
  definition:
    en: The highest torque during a normal start, which must not release it.
    zh: 正常启动过程中的最大转矩，此时不应打滑或脱开。
  typical: 130
  aliases: [start torque, start-up torque, breakaway torque, locked rotor torque, 起动转矩, 启动扭矩, 起动扭矩, 堵转转矩]

- id: stall_torque
  input: number
  unit: N·m
  above: 0
  topic: start_and_stall
  title: {en: Stall torque, zh: 电动机最大转矩}
  question: {en: "What torque at this shaft stalls the driver?", zh: 此轴上多大的转矩会使动力机停转？}
  definition:
    en: The motor's greatest torque, referred to this shaft. A higher setting would never slip.
    zh: 折算到该轴的电动机最大转矩；整定值高于它就不会打滑。
  typical: 165
  aliases: [breakdown torque, pull-out torque, 电机最大转矩, 颠覆转矩, 失速转矩]

- id: start_and_stall
  topic: true
  title: {en: A known starting or stall torque, zh: 已知启动转矩或电动机最大转矩}

- id: stall_below_running
  title:
    en: "{stall_torque} N·m is below the running torque, {nominal_torque} N·m. Check its unit; it is a torque, not a ratio."
    zh: "{stall_torque} N·m 小于工作转矩 {nominal_torque} N·m。请检查单位；此项为转矩而非倍数。"
  about: [stall_torque]
  refuse: given(stall_torque) and stall_torque < nominal_torque

- id: start_is_a_ratio
  title:
    en: "{starting_torque} N·m is under a fifth of the running torque, {nominal_torque} N·m. Check its unit; it is a torque, not a ratio."
    zh: "{starting_torque} N·m 不到工作转矩 {nominal_torque} N·m 的五分之一。请检查单位；此项为转矩而非倍数。"
  source: {ref: policy, at: {en: a starting torque under a fifth of the running torque is taken to be mistyped, zh: 启动转矩不到工作转矩的五分之一时，视为填写有误}}
  about: [starting_torque]
  refuse: given(starting_torque) and starting_torque < nominal_torque / 5

- id: motor_type_is_known
  title: {en: The motor's type gives its torque at this shaft, zh: 由电动机型号可得本轴上的转矩}
  formula: given(motor) and given(speed) and known(motor_torque_here)

- id: electric_motor_at_one_speed
  title: {en: It is driven by an electric motor at one speed, zh: 由恒速电动机驱动}
  formula: driver == 'electric_motor' and not (variable_speed or first(speed_varies, false))

- id: motor_is_known
  title: {en: The torque of the electric motor is known, zh: 电动机的额定转矩已知}
  note:
    en: A converter sets the torques of a motor whose speed is varied, so none are assumed for it.
    zh: 调速电动机的转矩由变频器决定，故不作假定。
  formula: electric_motor_at_one_speed and (motor_type_is_known or (given(power) and given(speed)))

- id: full_load_torque
  title: {en: The motor's rated torque at this shaft, zh: 折算到本轴的电动机额定转矩}
  unit: N·m
  cases:
    - {when: motor_type_is_known and not stated(power), formula: motor_torque_here}
    - {when: motor_type_is_known, formula: "max(motor_torque_here, nominal_torque)"}
    - {formula: nominal_torque}

- id: start_load
  title: {en: Starting torque, zh: 启动转矩}
  symbol: Tst
  source:
    ref: policy
    at:
      en: a motor of no stated type starts direct on line with 2.2 times its rated torque, which few Y and Y2 motors exceed
      zh: 未指明型号的电动机按直接启动、启动转矩为额定转矩的 2.2 倍计；Y 和 Y2 系列中很少有超过此值的
  when: given(starting_torque) or motor_is_known
  unit: N·m
  cases:
    - {when: given(starting_torque), formula: starting_torque}
    - when: known(motor.starting_ratio)
      formula: motor.starting_ratio * full_load_torque
      assume: {en: a direct start of this motor; `starting_torque` replaces it, zh: 按该电动机直接启动计，可用 `starting_torque` 代替}
    - formula: 2.2 * full_load_torque
      assume: {en: a direct start of an ordinary motor; `starting_torque` replaces it, zh: 按普通电动机直接启动计，可用 `starting_torque` 代替}

- id: stall_load
  title: {en: Stall torque, zh: 电动机最大转矩}
  symbol: Tb
  source:
    ref: policy
    at:
      en: a motor of no stated type stalls at 2.3 times its rated torque, the highest figure listed for Y and Y2 motors
      zh: 未指明型号的电动机，最大转矩按额定转矩的 2.3 倍计，即 Y 和 Y2 系列所列的最高值
  when: given(stall_torque) or motor_is_known
  unit: N·m
  cases:
    - {when: given(stall_torque), formula: stall_torque}
    - {when: known(motor.breakdown_ratio), formula: motor.breakdown_ratio * full_load_torque}
    - formula: 2.3 * full_load_torque
      assume: {en: an ordinary motor; `stall_torque` replaces it, zh: 按普通电动机计，可用 `stall_torque` 代替}
