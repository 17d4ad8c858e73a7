# The driven machine and what drives it, from which a service factor is found.

- id: machine
  input: shared
  aliases: [工作机, 从动设备, 被驱动设备, 被驱动机械, 驱动设备名称, driven equipment]

- id: service_factor
  symbol: K
  input: shared
  instead_of: machine
  note: {en: It replaces the machine's factor. The method's other factors still apply., zh: 用于代替工作机的系数；方法中的其他系数仍然计入。}
  aliases: [载荷系数, 工作系数, application factor]

- id: engine
  topic: true
  title: {en: "Not driven by an electric motor", zh: 动力机不是电动机}

- id: driver
  input: choice
  topic: engine
  default: electric_motor
  title: {en: Driver, zh: 动力机}
  question: {en: "What drives it?", zh: 动力机是什么？}
  definition:
    en: The prime mover. An engine's torque pulses, and more so with fewer cylinders.
    zh: 即原动机。内燃机的转矩有脉动，缸数越少脉动越大。
  typical: electric_motor
  aliases: [prime mover, 原动机, 驱动机, driven by]
  choices:
    electric_motor: {en: electric motor, zh: 电动机, aliases: [motor, 电机]}
    turbine: {en: turbine, zh: 透平, aliases: [汽轮机, 涡轮机]}
    engine_4_plus: {en: engine with 4 or more cylinders, zh: 四缸及以上内燃机, aliases: [四缸内燃机, 六缸内燃机]}
    engine_2: {en: engine with 2 or 3 cylinders, zh: 二缸或三缸内燃机, aliases: [二缸内燃机, 双缸内燃机]}
    engine_1: {en: engine with 1 cylinder, zh: 单缸内燃机}

- id: engine_driven
  title: {en: Driven by a piston engine, zh: 由内燃机驱动}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-4"}
  formula: driver not in ['electric_motor', 'turbine']
