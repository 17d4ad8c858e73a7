# What the backstop holds, how often it locks, and which way its shaft turns.

- id: stops_per_day
  input: number
  unit: 1/d
  from: 0
  must_check: true
  title: {en: Stops per day, zh: 每日逆止次数}
  question: {en: "How often in a day does the backstop take the load?", zh: 逆止器每天逆止多少次？}
  definition:
    en: The number of times a day that the machine stops with its load on.
    zh: 机器每天带载停机的次数。
  typical: 3
  aliases: [stops, 逆止次数, 每天逆止次数, 每日停机次数, 每天停机次数,
    stops a day, daily stops, starts per day, 停机次数, 每日停车次数, 每天停车次数, 每天启停次数]

- id: service_factor
  input: shared
  instead_of: stops_per_day
  note:
    en: It replaces the catalogue's St, and never goes below the lowest for the duty.
    zh: 用于代替样本的工况系数 St，但不低于该工况的最小值。
  aliases: [St, 逆止器工况系数, safety factor, 安全系数]

- id: shaft
  input: shared
  must_check: true
  symbol: d
  question: {en: "What is the diameter of the shaft that carries the backstop?", zh: 安装逆止器的轴直径是多少？}
  definition:
    en: The diameter of the shaft end that the backstop slides on to. It is the bore in the order.
    zh: 安装逆止器处的轴伸直径，即订货时的孔径。
  typical: 140
  sketch: shaft_seat
  aliases: [安装轴径, 轴孔直径, 孔径, shaft dia, shaft size, bore size, head shaft diameter, 轴伸直径, 滚筒轴径, 内孔直径, 安装孔径]

- id: rotation
  input: choice
  for_order: true
  title: {en: Free direction, zh: 自由旋向}
  question: {en: "Seen from its end, which way does the shaft turn in normal running?", zh: 面对轴端看，轴正常运转时向哪个方向旋转？}
  definition:
    en: "Stand facing the shaft end that takes the backstop. The order must state this: the wrong hand locks the drive."
    zh: 面对安装逆止器的轴端观察。订货时必须注明，旋向装反会使传动卡死。
  typical: {value: clockwise, en: but the other end of the same shaft is then anticlockwise, zh: 但从同一根轴的另一端看则为逆时针}
  sketch: free_direction
  aliases: [direction, direction of rotation, 旋向, 旋转方向, 转向,
    shaft rotation, running direction, 运转方向, 轴旋向]
  choices:
    clockwise: {en: clockwise, zh: 顺时针, aliases: [S, CW, 顺, 顺时针方向, 顺时针旋转]}
    anticlockwise: {en: anticlockwise, zh: 逆时针, aliases: ["N", CCW, counterclockwise, counter-clockwise, anti-clockwise, ACW, 逆, 逆时针方向, 逆时针旋转]}

- id: marked_rotation
  input: choice
  audit_only: true
  carries_over_as: rotation
  must_check: true
  title: {en: Direction marked on the part, zh: 逆止器上标记的旋向}
  question: {en: "Which free direction is marked on the backstop, S or N?", zh: 逆止器上标记的自由旋向是 S 还是 N？}
  aliases: [旋向代号, 标记旋向]
  choices:
    clockwise: {en: clockwise, zh: 顺时针, aliases: [S, CW, 顺, 顺时针方向, 顺时针旋转]}
    anticlockwise: {en: anticlockwise, zh: 逆时针, aliases: ["N", CCW, counterclockwise, counter-clockwise, anti-clockwise, ACW, 逆, 逆时针方向, 逆时针旋转]}

- id: machine
  input: shared
  topic: conveyor
  must_check: true
  question: {en: "What machine does the backstop hold?", zh: 逆止器用于什么机械？}
  definition:
    en: The machine whose load would run back when the drive stops.
    zh: 停机后会被载荷拖动倒转的机器。
  typical: {value: belt_conveyor_uniform, en: belt conveyor or bucket elevator, zh: 带式输送机、斗式提升机}
  aliases: [equipment, application, 设备名称, 主机]

- id: underground
  input: flag
  default: false
  topic: surroundings
  must_check: true
  title: {en: Underground or severe service, zh: 井下或恶劣环境}
  question: {en: "Does it work underground, or in equally severe surroundings?", zh: 是否用于井下或同样恶劣的环境？}
  definition:
    en: Yes in a mine, or wherever dirt and water are as bad.
    zh: 用于矿井，或粉尘、淋水同样严重的场合时选“是”。
  typical: false
  aliases: [mine, 井下, 井下使用, 矿用,
    underground mine, 煤矿井下]

- id: running
  topic: true
  title: {en: "Slow running, reversing, torque peaks, or no run-back allowed", zh: 低速运行、正反转、有峰值转矩或不允许倒转}

- id: lowest_speed
  input: number
  unit: r/min
  above: 0
  topic: running
  must_check: true
  title: {en: Lowest sustained speed, zh: 最低持续转速}
  symbol: nmin
  question: {en: "What is the lowest speed at which that shaft runs for long?", zh: 该轴长时间运行的最低转速是多少？}
  definition:
    en: A creep or inspection speed. Some backstops wear if they run too slowly to lift off.
    zh: 如爬行或验带速度；非接触式逆止器转速过低时楔块不能脱开，会磨损。
  typical: 20
  aliases: [creep speed, 最低转速, 最低工作转速,
    minimum speed, min speed, inching speed, 最小转速, 验带转速]

- id: reversing
  input: shared
  topic: running
  must_check: true
  question: {en: "Is the machine ever driven backwards?", zh: 设备是否需要反向运转？}
  definition:
    en: Yes even if it is only run back to clear a jam. A backstop would prevent that.
    zh: 即使只在排除卡阻时反转也选“是”，因为逆止器会阻止反转。
  typical: false
  aliases: [可逆运行, 可逆, 双向运行]

- id: peak_torque
  input: shared
  topic: running
  question:
    en: What is the highest reverse torque on that shaft, as after a stall against a jam?
    zh: 该轴上可能出现的最大反向转矩（如卡阻堵转后）是多少？
  definition:
    en: The highest momentary torque on the backstop, as when a stretched belt springs back.
    zh: 逆止器承受的最大瞬时转矩，如被拉伸的输送带回弹时。
  typical: 15000
  aliases: [stall torque, 堵转转矩, maximum torque, max torque, 最大反向转矩]

- id: no_runback
  input: flag
  default: false
  topic: running
  must_check: true
  title: {en: No run-back allowed, zh: 不允许倒转}
  question: {en: "Must it hold before the load has run back any distance?", zh: 是否要求停机后不得先倒转一段？}
  definition:
    en: Yes if even a short run back would spill the load or do harm.
    zh: 即使少量倒转也会撒料或造成危险时选“是”。
  typical: false
  aliases: [禁止倒转]

- id: lowest_speed_above_speed
  title:
    en: "{lowest_speed} r/min is above the speed, {shaft_speed} r/min."
    zh: "{lowest_speed} r/min 高于转速 {shaft_speed} r/min。"
  source: {ref: mechanics}
  about: [lowest_speed]
  refuse: given(lowest_speed) and lowest_speed > shaft_speed
