# What is to be stopped, and in what time.

- id: stopping
  topic: true
  title: {en: "A travel drive, a conveyor or a given stopping time", zh: 运行机构、输送机，或对制动时间有要求}

- id: inertia
  input: number
  unit: kg·m²
  from: 0
  topic: stopping
  must_check: true
  symbol: J
  title: {en: Inertia at the brake, zh: 制动轴上的转动惯量}
  question:
    en: What inertia does the brake stop, referred to its own shaft? Leave out a mass that you state separately. (J = GD²/4)
    zh: 折算到制动轴上的转动惯量是多少？另行给出的质量不必计入。（J = GD²/4）
  aliases: [J, moment of inertia, 转动惯量, total inertia, reflected inertia, load inertia, WR2, WK2, 惯量, 总转动惯量, 折算转动惯量, 等效转动惯量, 负载惯量]

- id: stopping_time
  input: number
  unit: s
  above: 0
  topic: stopping
  must_check: true
  symbol: t
  title: {en: Stopping time, zh: 制动时间}
  question: {en: "Within what time must it stop?", zh: 须在多长时间内停止？}
  aliases: [braking time, 停车时间, stop time, brake time, deceleration time, 停止时间, 刹车时间, 减速时间, 停机时间]

- id: min_stopping_time
  input: number
  unit: s
  above: 0
  topic: stopping
  must_check: true
  title: {en: Shortest permitted stop, zh: 允许的最短制动时间}
  question: {en: "What is the shortest stop that the machine tolerates?", zh: 机构允许的最短制动时间是多少？}
  aliases: [最短制动时间, minimum stopping time, shortest stop, 最小制动时间]

- id: moving_mass
  input: number
  unit: kg
  above: 0
  must_check: true
  symbol: m2
  title: {en: Travelling mass, zh: 平移质量}
  question: {en: "What is the whole travelling mass, with its load?", zh: 平移部分的总质量（含载荷）是多少？}
  note: {en: It is shared among the brakes of `brake_count`., zh: 由 `brake_count` 台制动器分担。}
  aliases: [运行质量, 直线运动质量, traveling mass, moving weight, travelling weight, 移动质量, 运行总质量, 行走质量, 运行重量]

- id: linear_speed
  input: number
  unit: m/s
  above: 0
  up_to: 50
  ask: false
  symbol: v
  title: {en: Linear speed, zh: 线速度}
  question: {en: "How fast does the mass or the web travel?", zh: 平移质量或卷材的线速度是多少？}
  aliases: [travel speed, line speed, 运行速度, travelling speed, belt speed, web speed, trolley speed, 带速, 行走速度, 大车速度, 小车速度, 大车运行速度, 小车运行速度]

- id: running_resistance
  input: number
  unit: N
  from: 0
  topic: stopping
  symbol: Fx
  title: {en: Running resistance, zh: 运行阻力}
  question: {en: "What is the least frictional resistance to that travel?", zh: 运行摩擦阻力最小为多少？}
  aliases: [摩擦阻力, rolling resistance, travel resistance, 运行静阻力, 行走阻力]

- id: friction_torque
  input: number
  unit: N·m
  from: 0
  topic: stopping
  instead_of: running_resistance
  title: {en: Friction torque, zh: 摩擦阻转矩}
  question: {en: "What is the least friction torque of the travel drive, at the brake's shaft?", zh: 运行机构折算到制动轴上的摩擦阻转矩最小为多少？}
  aliases: [摩擦转矩, 摩擦力矩, 摩擦阻力矩]
