# What a motor's type gives. Each component's motor.yaml says whether its part turns with the motor, and takes the shaft if it does.

- this_file:
    source: {ref: electronic-handbook, at: {en: the tables of motors, zh: 电动机参数表}}

- id: motor
  input: term
  ask: false
  if_unknown: ignore
  or_else: [power, speed, poles, supply_frequency]
  title: {en: Motor, zh: 电动机型号}
  question: {en: "What is the motor's type or frame?", zh: 电动机的型号或机座号是什么？}
  definition:
    en: The type or frame on the nameplate. Its table supplies what you do not state, and the result lists that as assumed.
    zh: 铭牌上的型号或机座号。未填的参数按电动机参数表取值，并在结果中列为假定。
  typical: {value: Y160M-4, en: "Y160M-4, or a frame such as IEC 160M", zh: Y160M-4，或机座号 IEC 160M}
  aliases: [motor type, motor model, motor frame, frame size, 电机型号, 配套电机, 配用电机, 机座号, 电机机座号]

- id: motor_rating_applies
  title: {en: "The motor's table is for these poles", zh: 电动机参数表与极数相符}
  source: {ref: policy, at: {en: "what the user states comes before a motor's table", zh: 用户给出的数值优先于电动机参数表}}
  formula: known(motor.speed) and motor_poles == motor.poles

- id: motor_speed
  title: {en: "Rated speed of the motor", zh: 电动机额定转速}
  source: {ref: mechanics, at: {en: "a motor's speed follows the supply frequency", zh: 电动机转速与电源频率成正比}}
  unit: r/min
  when: motor_rating_applies
  formula: motor.speed * motor_frequency / motor.frequency

- id: motor_power
  title: {en: "Rated power of the motor", zh: 电动机额定功率}
  source: {ref: policy, at: {en: "a motor on a higher frequency is taken to keep its torque, so its power rises", zh: 电源频率提高时按电动机转矩不变计，功率随之增大}}
  unit: kW
  when: known(motor.power)
  formula: motor.power * motor_frequency / motor.frequency

- id: motor_rated_torque
  title: {en: "Rated torque of the motor", zh: 电动机额定转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}
  unit: N·m
  when: known(motor.power)
  formula: 9550 [N·m·rpm/kW] * motor.power / motor.speed

- id: motor_starting_torque
  title: {en: "Starting torque of the motor", zh: 电动机堵转转矩}
  unit: N·m
  formula: motor.starting_ratio * motor_rated_torque

- id: motor_breakdown_torque
  title: {en: "Breakdown torque of the motor", zh: 电动机最大转矩}
  unit: N·m
  formula: motor.breakdown_ratio * motor_rated_torque

- id: motor_highest_torque
  title: {en: "Highest catalogue torque of the motor", zh: 电动机样本所列的最高转矩}
  unit: N·m
  formula: max(motor_starting_torque, motor_breakdown_torque)

- id: motor_shaft_diameter
  title: {en: "Shaft end of the motor", zh: 电动机轴伸直径}
  source: {ref: electronic-handbook, at: {en: mounting dimensions of motors, zh: 电动机安装尺寸}}
  note:
    en: No motor with 4 poles or more turns faster than 1800 r/min on the mains. With no poles and no speed, the larger shaft is taken.
    zh: 4 极及以上的电动机在工频下不超过 1800 r/min。极数和转速均未给出时，取较大的轴伸。
  unit: mm
  cases:
    - {when: not known(motor.two_pole_shaft), formula: motor.shaft}
    - {when: known(motor_poles) and motor_poles == 2, formula: motor.two_pole_shaft}
    - {when: "not known(motor_poles) and stated(speed) and speed > 1800 [r/min]", formula: motor.two_pole_shaft}
    - {formula: motor.shaft}

- id: takes_motor_power
  title: {en: "The part is sized on the motor's power", zh: 按电动机功率选型}
  source: {ref: policy, at: {en: "a stated torque comes before the power of the motor's type", zh: 所给转矩优先于电动机型号对应的功率}}
  fallback: true
  formula: not stated(torque)

- id: power_from_motor
  assumes: power
  title: {en: "from the motor's type", zh: 取自电动机型号}
  about: [motor]
  when: takes_motor_power
  formula: motor_power

- id: speed_from_motor
  assumes: speed
  title: {en: "from the motor's type, with no reducer before the part", zh: 取自电动机型号，按该部件之前无减速器计}
  about: [motor]
  when: at_motor_speed and not motor_speed_clashes
  formula: motor_speed
