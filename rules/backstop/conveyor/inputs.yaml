# The conveyor's load and layout, from which the run-back torque is found.

- id: conveyor
  topic: true
  title: {en: The load and layout of the conveyor or elevator are known, zh: 已知输送机或提升机的运量和布置}

- id: backstop_method
  input: choice
  default: auto
  topic: conveyor
  ask: false
  title: {en: Backstop sizing method, zh: 逆止器选型方法}
  question: {en: "What should the backstop be sized on?", zh: 按什么计算逆止力矩？}
  definition:
    en: The torque may be found from the drive, or from the load that would run back.
    zh: 逆止力矩可按驱动装置计算，也可按引起倒转的载荷计算。
  typical: auto
  aliases: [逆止力矩计算方法]
  choices:
    auto: {en: "the larger of drive and load, as far as given", zh: 在已给出的驱动与载荷中取较大者}
    power_balance: {en: conveyor power balance, zh: 按逆止功率, aliases: [逆止功率, 功率平衡]}
    slope_load: {en: load on the slope, zh: 按输送机承载能力, aliases: [承载能力]}
    drive_power: {en: drive power, zh: 按驱动功率, aliases: [驱动功率]}
    breakdown_torque: {en: motor breakdown torque, zh: 按电动机最大转矩, aliases: [motor stall, stall torque, Tsubaki, 最大转矩, 电机堵转]}

- id: conveyor_capacity
  input: number
  unit: t/h
  above: 0
  topic: conveyor
  must_check: true
  symbol: Q
  title: {en: Conveying capacity, zh: 最大输送量}
  question: {en: "What is the greatest mass conveyed in an hour?", zh: 每小时的最大输送量是多少？}
  definition:
    en: The peak flow of material with the belt or buckets full, not the daily mean.
    zh: 输送带或料斗满载时的峰值输送量，而非日平均值。
  typical: 500
  aliases: [throughput, Qt, 输送量, 运输量, 运量, 输送能力,
    capacity, tonnage, tph, Q, 产量, 生产率, 小时输送量, 额定输送量]

- id: lift_height
  input: number
  unit: m
  above: 0
  up_to: 30000
  topic: conveyor
  must_check: true
  symbol: H
  title: {en: Height of lift, zh: 提升高度}
  question: {en: "How high is the material raised in all?", zh: 物料的总提升高度是多少？}
  definition:
    en: The vertical rise from the loading point to the discharge.
    zh: 从受料点到卸料点的垂直高度。
  typical: 25
  sketch: conveyor
  aliases: [总提升高度, lift, vertical lift, 提升高差]

- id: slope_length
  input: number
  unit: m
  above: 0
  up_to: 30000
  topic: conveyor
  must_check: true
  symbol: Ls
  title: {en: Length of the slope, zh: 坡长}
  question: {en: "How long is the rising part, along the belt?", zh: 上运段沿输送带的长度是多少？}
  definition:
    en: The length of the loaded belt on the slope alone.
    zh: 仅指倾斜段上承载输送带的长度。
  typical: 104
  sketch: conveyor
  aliases: [斜长, inclined length, incline length, 倾斜长度]

- id: horizontal_length
  input: number
  unit: m
  from: 0
  up_to: 30000
  topic: conveyor
  must_check: true
  symbol: L
  title: {en: Horizontal length, zh: 水平机长}
  question: {en: "What is the horizontal distance between head and tail pulleys?", zh: 头、尾滚筒之间的水平距离是多少？}
  definition:
    en: The length of the whole conveyor in plan, level parts included.
    zh: 整条输送机的水平投影长度，含水平段。
  typical: 120
  sketch: conveyor
  aliases: [水平距离, horizontal distance, horizontal centres, 水平长度]

- id: incline
  input: number
  unit: °
  above: 0
  up_to: 90
  topic: conveyor
  must_check: true
  symbol: α
  title: {en: Incline, zh: 倾角}
  question: {en: "At what angle does the conveyor rise?", zh: 输送机的上运倾角是多少？}
  definition:
    en: The angle of the rising part above the horizontal.
    zh: 上运段与水平面的夹角。
  typical: 14
  sketch: conveyor
  aliases: [slope angle, 输送机倾角, 坡度,
    inclination, slope, angle, incline angle, 倾斜角, 倾斜角度, 输送倾角, 上运倾角]

- id: belt_speed
  input: number
  unit: m/s
  above: 0
  up_to: 12
  topic: conveyor
  must_check: true
  symbol: v
  title: {en: Belt speed, zh: 带速}
  question: {en: "How fast does the belt or chain run?", zh: 输送带或链条的速度是多少？}
  definition:
    en: The speed of the belt or chain in normal running.
    zh: 正常运行时输送带或链条的线速度。
  typical: 2
  sketch: conveyor
  aliases: [输送速度, 输送机速度, 链速,
    conveyor speed, chain speed, v, 皮带速度, 胶带速度, 输送带速度, 斗速]

- id: pulley_diameter
  input: number
  unit: mm
  from: 50
  up_to: 5000
  topic: conveyor
  must_check: true
  symbol: D
  title: {en: Pulley diameter, zh: 滚筒直径}
  question: {en: "What is the diameter of the drive pulley or sprocket?", zh: 传动滚筒或链轮的直径是多少？}
  definition:
    en: The diameter on which the belt runs, with the lagging; for a sprocket, the pitch diameter.
    zh: 输送带绕行处的直径（含包胶）；链轮取分度圆直径。
  typical: 800
  sketch: conveyor
  aliases: [传动滚筒直径, 头轮直径,
    head pulley diameter, drive pulley diameter, drum diameter, pulley dia, sprocket diameter, 驱动滚筒直径, 链轮直径]

- id: belt_width
  input: number
  unit: mm
  from: 100
  up_to: 5000
  topic: conveyor
  symbol: B
  title: {en: Belt width, zh: 带宽}
  question: {en: "How wide is the belt?", zh: 输送带的宽度是多少？}
  definition:
    en: The full width of the belt. It gives the mass of the moving parts.
    zh: 输送带的全宽，据此查取运动部分的质量。
  typical: 1000
  sketch: belt_section
  aliases: [输送带宽度,
    皮带宽度, 胶带宽度]

- id: belt_and_idler_mass
  input: number
  unit: kg/m
  from: 0
  up_to: 2000
  topic: conveyor
  ask: false
  symbol: W
  title: {en: Mass of belt and idlers per metre, zh: 每米运动部分质量}
  question:
    en: What do both runs of the belt and the turning parts of their idlers weigh, per metre of conveyor?
    zh: 每米机长上，上下分支输送带和托辊旋转部分的质量共是多少？
  definition:
    en: Twice the belt's mass per metre, plus the rollers of both runs per metre.
    zh: 每米输送带质量的两倍，加上每米上、下托辊旋转部分的质量。
  typical: 60
  aliases: [运动部分质量, 运动部分重量]

- id: resistance_coefficient
  input: number
  from: 0.012
  up_to: 0.03
  ask: false
  symbol: f
  title: {en: Running resistance coefficient, zh: 模拟运行阻力系数}
  question: {en: "What is the conveyor's running resistance coefficient?", zh: 输送机的模拟运行阻力系数是多少？}
  definition:
    en: The running resistance divided by the weight that moves, from the conveyor's calculation.
    zh: 运行阻力与运动部分重力之比，见输送机计算书。
  typical: 0.02
  aliases: [运行阻力系数, 模拟摩擦系数]

- id: resistance_credit
  input: number
  from: 0.4
  up_to: 1
  ask: false
  symbol: K0
  title: {en: Share of the resistance relied on, zh: 阻力系数修正值}
  question: {en: "What share of the running resistance can be relied on to hold the belt?", zh: 运行阻力中可用于阻止倒转的比例是多少？}
  definition:
    en: Friction helps to hold the belt, but only this fraction of it is counted.
    zh: 摩擦阻力有助于阻止倒转，但只按此比例计入。
  typical: 0.5
  aliases: [K0, 阻力修正系数]
