# What the rules of a line read of the keys that hold for all of it. A part that takes one of these keys gets it too.

# The load, at the machine's own shaft.

- id: belt_pull
  input: number
  unit: N
  above: 0
  title: {en: Belt pull, zh: 输送带拉力}
  aliases: [belt force, effective tension, 运输带工作拉力, 输送带工作拉力, 圆周力, 牵引力, 带拉力, 运输带拉力, 带的有效拉力, 输送带有效拉力,
    运输带有效拉力, 有效圆周力, 滚筒圆周力, 卷筒圆周力, 输送带牵引力, 运输带牵引力]

- id: belt_speed
  input: number
  unit: m/s
  above: 0
  title: {en: Belt speed, zh: 带速}
  aliases: [输送带速度, 运输带工作速度, 运输带速度, 输送带工作速度, 输送带带速]

- id: pulley_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Pulley diameter, zh: 滚筒直径}
  aliases: [传动滚筒直径]

- id: load_mass
  input: number
  unit: kg
  above: 0
  title: {en: Lifted mass, zh: 起升质量}
  aliases: [起重量, 额定起重量]

- id: lifting_speed
  input: number
  unit: m/min
  above: 0
  title: {en: Lifting speed, zh: 起升速度}
  aliases: [hoisting speed, 提升速度]

- id: reeving
  input: number
  from: 1
  default: 1
  title: {en: Reeving ratio, zh: 滑轮组倍率}
  aliases: [倍率]

- id: rope_drum_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Rope drum diameter, zh: 卷筒直径}

- id: linear_speed
  input: number
  unit: m/s
  above: 0
  up_to: 50
  title: {en: Travel speed, zh: 运行速度}

- id: travel_wheel_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Travel wheel diameter, zh: 车轮直径}

- id: load_torque
  input: number
  unit: N·m
  from: 0
  title: {en: Load torque, zh: 负载转矩}
  aliases: [负载扭矩]

- id: load_power
  input: number
  unit: kW
  above: 0
  title: {en: Load power, zh: 负载功率}
  aliases: [工作机功率]

- id: load_speed
  input: number
  unit: r/min
  above: 0
  title: {en: Speed of the machine's shaft, zh: 工作机转速}
  aliases: [output speed, machine speed, 输出转速, 负载转速]

- id: machine_efficiency
  input: number
  from: 0.05
  up_to: 1
  title: {en: Efficiency of the machine, zh: 工作机效率}
  aliases: [滚筒效率, 卷筒效率]

- id: driven_inertia
  input: number
  unit: kg·m²
  above: 0
  title: {en: Inertia of the driven machine, zh: 工作机转动惯量}
  aliases: [load inertia]

# Figures at the motor's shaft.

- id: driver_shaft
  input: number
  unit: mm
  above: 0
  title: {en: Driver shaft, zh: 主动轴直径}
  aliases: [d1, driver shaft diameter, 主动轴径, 主动端轴径, 主动轴, motor shaft, 电机轴径]

- id: driver_inertia
  input: number
  unit: kg·m²
  above: 0
  title: {en: Inertia of the driver, zh: 动力机转动惯量}

- id: peak_torque
  input: number
  unit: N·m
  above: 0
  title: {en: Peak torque, zh: 峰值转矩}

- id: peak_torque_ratio
  input: number
  from: 1
  up_to: 20
  title: {en: Peak torque over running torque, zh: 峰值转矩与工作转矩之比}

- id: starting_torque
  input: number
  unit: N·m
  above: 0
  title: {en: Starting torque, zh: 启动转矩}

- id: stall_torque
  input: number
  unit: N·m
  above: 0
  title: {en: Stall torque, zh: 电动机最大转矩}
  aliases: [失速转矩]

- id: brake_torque
  input: number
  unit: N·m
  above: 0
  title: {en: Brake torque, zh: 制动转矩}

- id: motor_rotation
  input: choice
  choices:
    clockwise: {en: clockwise, zh: 顺时针, aliases: [cw]}
    anticlockwise: {en: anticlockwise, zh: 逆时针, aliases: [ccw, counterclockwise]}
  title: {en: Direction of the motor, zh: 电动机转向}
  aliases: [电机转向]

# What tells that the load can run back.

- id: incline
  input: number
  unit: °
  from: -90
  up_to: 90
  title: {en: Incline, zh: 倾角}

- id: lift_height
  input: number
  unit: m
  title: {en: Height of lift, zh: 提升高度}

- id: overhauling
  input: flag
  title: {en: The load can drive the machine, zh: 负载可反拖机械}

- id: downhill
  input: flag
  title: {en: The load drives it forwards, zh: 负载拖动其正向运转}
  aliases: [decline, regenerative, 下运, 下运工况, 发电工况]

- id: on_a_slope
  input: flag
  title: {en: The machine carries its load up a slope, zh: 工作机沿斜坡向上输送}
