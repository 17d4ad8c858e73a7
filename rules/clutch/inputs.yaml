# What the clutch is for, and how it is worked. Inputs of one subject stand beside its rules.

- id: purpose
  input: choice
  must_check: true
  title: {en: Purpose, zh: 用途}
  question: {en: "What is the clutch for?", zh: 离合器的用途是什么？}
  definition:
    en: The clutch's task decides which kinds are offered, and what is asked next.
    zh: 用途决定可选的离合器类型和后续的问题。
  typical: switching
  aliases: [function, clutch type, 离合器用途, 功能, 离合器类型]
  choices:
    switching: {en: engaging and releasing on command, zh: 按需接合与分离, aliases: [on-off, engage and disengage, friction clutch, 操纵, 离合, 摩擦离合器]}
    overrunning: {en: driving one way and overrunning, zh: 单向传动与超越, aliases: [freewheel, one-way, one-way clutch, sprag, indexing, 超越, 单向, 超越离合器, 单向离合器]}
    overload: {en: releasing on overload, zh: 过载保护, aliases: [safety, safety clutch, overload protection, torque limiter, torque limiting, 安全, 过载, 安全离合器, 扭矩限制, 扭力限制器]}
    soft_start: {en: starting softly, zh: 平稳启动, aliases: [centrifugal, centrifugal clutch, starting, 软启动, 软起动, 空载启动, 离心, 离心离合器]}
    slip_control: {en: controlling speed or tension by slip, zh: 靠滑差调速或控制张力, aliases: [tension control, tension, speed control, continuous slip, 调速, 张力控制, 张力, 收卷]}

- id: engagement
  input: choice
  default: running
  title: {en: Engagement, zh: 接合状态}
  question: {en: "Is it engaged while the driver runs, or with both shafts at rest?", zh: 在主动轴运转时接合，还是两轴静止时接合？}
  definition:
    en: Engaging at speed needs friction faces. At rest, teeth or jaws will do.
    zh: 运转中接合须用摩擦式；静止时接合可用牙嵌式或齿式。
  typical: running
  aliases: [接合时机]
  choices:
    running: {en: while running, zh: 运转中接合, aliases: [at speed, under load, dynamic, 运转, 运转中, 运行中, 带载接合]}
    at_rest: {en: at rest, zh: 静止时接合, aliases: [stationary, standstill, stopped, static, 静止, 停车, 停机, 停车时接合]}

- id: actuation
  input: choice
  title: {en: Actuation, zh: 操纵方式}
  question: {en: "How must it be operated?", zh: 要求用什么方式操纵？}
  definition:
    en: "What works the clutch: a lever, air, oil or a coil. Leave it out to compare them all."
    zh: 用手柄、压缩空气、液压油还是线圈操纵；不填则比较所有方式。
  typical: electromagnetic
  aliases: [operation, operated by, 离合器操纵方式, 控制方式]
  choices:
    mechanical: {en: by lever, zh: 机械操纵, aliases: [manual, lever, hand, hand lever, 手动, 机械, 机械式, 杠杆]}
    pneumatic: {en: by compressed air, zh: 气动, aliases: [air, compressed air, air-operated, 气压, 气动式]}
    hydraulic: {en: by oil pressure, zh: 液压, aliases: [oil, 油压, 液压式]}
    electromagnetic: {en: by electromagnet, zh: 电磁, aliases: [electric, electrical, magnetic, solenoid, 电磁式, 电磁离合器, 电控]}

- id: severe_running
  topic: true
  title: {en: "Frequent engagement, reversing or torque peaks", zh: 频繁接合、正反转或有峰值转矩}

- id: engagements_per_hour
  input: number
  unit: 1/h
  from: 0
  topic: severe_running
  must_check: true
  title: {en: Engagements per hour, zh: 每小时接合次数}
  symbol: Z
  question: {en: "How often does it engage in an hour?", zh: 每小时接合多少次？}
  definition:
    en: The number of times that it engages in the busiest hour.
    zh: 最繁忙的一小时内的接合次数。
  typical: 60
  aliases: [engagements, cycles per hour, operations per hour, starts per hour, starts, 接合次数, 接合频率, 离合次数, 每小时离合次数, 每小时启动次数, 启动次数]

- id: reversing
  input: shared
  topic: severe_running
  must_check: true
  question: {en: "Must it drive in both directions?", zh: 是否需要双向传递转矩？}
  aliases: [bidirectional, 双向传动, 双向]

- id: max_working_torque
  input: shared
  topic: severe_running
  question: {en: "What is the highest torque in normal work?", zh: 正常工作中的最大转矩是多少？}

- id: peak_torque
  input: shared
  topic: severe_running
  question: {en: "What momentary torque must it carry without slipping or releasing?", zh: 须在不打滑、不脱开的情况下承受多大的瞬时转矩？}
  aliases: [max torque, maximum torque, shock torque, 冲击转矩]

- id: vibratory_torque
  input: shared
  topic: severe_running
  question: {en: "What is the amplitude of the alternating torque?", zh: 交变转矩的幅值是多少？}
  aliases: [交变扭矩, 变动转矩]

- id: engaging
  topic: true
  title: {en: "A known speed difference, rubbing speed or inertia at engagement", zh: 已知接合时的转速差、滑动速度或转动惯量}

- id: speed_difference
  input: number
  unit: r/min
  from: 0
  topic: engaging
  must_check: true
  title: {en: Speed difference, zh: 接合转速差}
  question: {en: "By how much do the two shafts differ in speed when it engages?", zh: 接合时两轴的转速差是多少？}
  definition:
    en: The driver's speed less the driven shaft's. With the machine at rest, it is the whole speed.
    zh: 主动轴与从动轴的转速之差；工作机静止时即为全部转速。
  typical: 1460
  aliases: [engagement speed, 转速差]

- id: at_rest_with_difference
  title:
    en: "Shafts at rest cannot differ by {speed_difference} r/min. Leave out one of the two."
    zh: "两轴静止时不会有 {speed_difference} r/min 的转速差，请去掉其中一项。"
  source: {ref: mechanics}
  about: [speed_difference]
  refuse: engagement == 'at_rest' and given(speed_difference) and speed_difference > 0

- id: peak_below_nominal
  title:
    en: "{peak_torque} N·m is below the running torque, {nominal_torque} N·m. Check its unit."
    zh: "{peak_torque} N·m 小于工作转矩 {nominal_torque} N·m，请检查单位。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  about: [peak_torque]
  refuse: given(peak_torque) and peak_torque < 0.98 * nominal_torque

- id: positive_engagement
  input: flag
  default: false
  audit_only: true
  title: {en: Jaws or teeth in a part outside the catalogue, zh: 目录之外的牙嵌式或齿式离合器}
  question: {en: "Does it engage by jaws or teeth, not by friction?", zh: 是否靠牙或齿（而非摩擦）接合？}
  aliases: [牙嵌式]
