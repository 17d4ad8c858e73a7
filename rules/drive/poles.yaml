# The speed of an induction motor from its poles. The part must pass at both ends: torque governs at the low one, the speed limit at the high.

- this_file:
    source: {ref: mechanics}

- id: poles
  input: whole
  from: 2
  up_to: 48
  ask: false
  title: {en: Poles, zh: 极数}
  question: {en: "How many poles does the motor have?", zh: 电动机是几极的？}
  definition:
    en: The number after the dash in the motor's type. It sets the speed.
    zh: 电动机型号中短横线后的数字，它决定转速。
  typical: {value: 4, en: for nearly 1500 r/min at 50 Hz, zh: "50 Hz 时接近 1500 r/min"}
  aliases: [pole, number of poles, motor poles, 电机极数, 电动机极数]

- id: supply_frequency
  input: number
  unit: Hz
  from: 50
  up_to: 60
  default: 50
  ask: false
  title: {en: Supply frequency, zh: 电源频率}
  question: {en: "What is the frequency of the mains?", zh: 电源频率是多少？}
  definition:
    en: With the number of poles, it sets the motor's speed.
    zh: 它与极数共同决定电动机的转速。
  typical: {value: 50, en: in China and Europe, zh: 中国和欧洲}
  aliases: [mains frequency, line frequency, 电网频率, 供电频率]

- id: poles_come_in_pairs
  title: {en: "A motor has an even number of poles. Give the poles, not the pairs.", zh: 电动机的极数应为偶数。请填写极数，而不是极对数。}
  about: [poles]
  refuse: given(poles) and poles != 2 * floor(poles / 2)

- id: motor_poles
  title: {en: Poles of the motor, zh: 电动机极数}
  formula: first(poles, motor.poles)

- id: motor_frequency
  title: {en: Frequency at the motor, zh: 电动机的供电频率}
  source: {ref: policy, at: {en: "a motor is taken to run on the frequency that it is rated for", zh: 电动机按在其额定频率下运行计}}
  unit: Hz
  cases:
    - {when: known(motor.frequency) and not stated(supply_frequency), formula: motor.frequency}
    - {formula: supply_frequency}

- id: synchronous_speed
  title: {en: Synchronous speed, zh: 同步转速}
  source: {ref: mechanics, at: {en: one turn in a cycle for each pair of poles, zh: 电源频率除以极对数}}
  unit: r/min
  formula: motor_frequency * 1 [r] / (motor_poles / 2)

- id: loaded_speed_share
  title: {en: Loaded speed over synchronous speed, zh: 负载转速与同步转速之比}
  source:
    ref: policy
    at:
      en: "the lowest share among the tabled Y, Y2, YZR and NEMA motors of that many poles, from 4 kW or of any power; above 10 poles, the lowest of all"
      zh: 取表列 Y、Y2、YZR 和 NEMA 电动机中同极数者的最低比值，分 4 kW 及以上和不限功率两档；超过 10 极时取全部电动机中的最低值
  cases:
    - when: stated(power) and power >= 4 [kW]
      by: motor_poles
      table: {2: 0.96, 4: 0.96, 6: 0.93, 8: 0.93, 10: 0.93}
      otherwise: 0.84
    - by: motor_poles
      table: {2: 0.94, 4: 0.92, 6: 0.86}
      otherwise: 0.84

- id: loaded_speed
  title: {en: Lowest loaded speed, zh: 最低负载转速}
  unit: r/min
  formula: loaded_speed_share * synchronous_speed

- id: speed_is_from_poles
  title: {en: Only the poles give the speed, zh: 转速只能由极数确定}
  source: {ref: policy, at: {en: "a tabled speed, or a power stated with its torque, comes before the poles", zh: 表列转速，或同时给出的功率和转矩，优先于极数}}
  formula: at_motor_speed and not known(motor_speed) and not (stated(power) and stated(torque))

- id: loaded_speed_from_poles
  assumes: speed
  title: {en: "the lowest under load for these poles, with no reducer before the part", zh: 该极数的最低负载转速，按该部件之前无减速器计}
  about: [poles, motor]
  when: speed_is_from_poles
  formula: loaded_speed

- id: synchronous_speed_from_poles
  assumes: speed
  title: {en: the synchronous speed of these poles, zh: 该极数的同步转速}
  about: [poles, motor]
  when: speed_is_from_poles
  formula: synchronous_speed

- id: speed_differs_from_poles
  title:
    en: "The stated {speed} r/min is used, but a motor with {poles} poles turns just under {synchronous_speed} r/min on the mains."
    zh: "已按所给的 {speed} r/min 计算，但 {poles} 极电动机的工频转速略低于 {synchronous_speed} r/min。"
  when: given(poles) and not given(motor) and not apart_from_motor
  warn: speed_is_not_motors
