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
  definition:
    en: The moment of inertia J of rotor, coupling and gearing. Behind a gearbox, divide by the square of the ratio.
    zh: 转子、联轴器和传动件的转动惯量 J；位于减速器之后的部分除以传动比的平方。
  typical: 0.8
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
  definition:
    en: The longest time allowed from the brake closing to standstill.
    zh: 从上闸到停止所允许的最长时间。
  typical: 3
  aliases: [braking time, 停车时间, stop time, brake time, deceleration time, 停止时间, 刹车时间, 减速时间, 停机时间]

- id: min_stopping_time
  input: number
  unit: s
  above: 0
  topic: stopping
  must_check: true
  title: {en: Shortest permitted stop, zh: 允许的最短制动时间}
  question: {en: "What is the shortest stop that the machine tolerates?", zh: 机构允许的最短制动时间是多少？}
  definition:
    en: A quicker stop would jolt the load or skid the wheels.
    zh: 短于此时间会使载荷受冲击或车轮打滑。
  typical: 1
  aliases: [最短制动时间, minimum stopping time, shortest stop, 最小制动时间]

- id: moving_mass
  input: number
  unit: kg
  above: 0
  must_check: true
  symbol: m2
  title: {en: Travelling mass, zh: 平移质量}
  question: {en: "What is the whole travelling mass, with its load?", zh: 平移部分的总质量（含载荷）是多少？}
  definition:
    en: The crane, trolley or car itself, plus the heaviest load on it.
    zh: 起重机、小车或台车的自重加上最大载荷。
  typical: {value: 20000, en: or type 20 t, zh: 也可填 20 t}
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
  definition:
    en: The full speed along the track, or of the material.
    zh: 沿轨道运行或材料行进的最高速度。
  typical: {value: 1, en: or type 60 m/min, zh: 也可填 60 m/min}
  aliases: [travel speed, line speed, 运行速度, travelling speed, belt speed, web speed, trolley speed, 带速, 行走速度, 大车速度, 小车速度, 大车运行速度, 小车运行速度]

- id: running_resistance
  input: number
  unit: N
  from: 0
  topic: stopping
  symbol: Fx
  title: {en: Running resistance, zh: 运行阻力}
  question: {en: "What is the least frictional resistance to that travel?", zh: 运行摩擦阻力最小为多少？}
  definition:
    en: The force of wheel and bearing friction. It helps the brake, so give the least.
    zh: 车轮和轴承的摩擦阻力；它有助于制动，应填最小值。
  typical: 1200
  aliases: [摩擦阻力, rolling resistance, travel resistance, 运行静阻力, 行走阻力]

- id: friction_torque
  input: number
  unit: N·m
  from: 0
  topic: stopping
  instead_of: running_resistance
  title: {en: Friction torque, zh: 摩擦阻转矩}
  question: {en: "What is the least friction torque of the travel drive, at the brake's shaft?", zh: 运行机构折算到制动轴上的摩擦阻转矩最小为多少？}
  definition:
    en: The running resistance as a torque at the brake. It helps the brake, so give the least.
    zh: 折算到制动轴上的运行阻力矩；它有助于制动，应填最小值。
  typical: 10
  aliases: [摩擦转矩, 摩擦力矩, 摩擦阻力矩]
