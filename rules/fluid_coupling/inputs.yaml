# What a fluid coupling needs to know beyond the drive: its arrangement, the start and the fluid.

- id: variable_speed
  input: flag
  title: {en: Speed control, zh: 调速}
  question: {en: "Must the coupling vary the speed of the machine?", zh: 是否需要用偶合器调节工作机的转速？}
  definition:
    en: Yes if the coupling itself is to control the speed. No if it only softens starts and limits torque.
    zh: 由偶合器本身调速选“是”；只用于软启动和限矩选“否”。
  typical: {value: false, en: for a conveyor or crusher, zh: 输送机或破碎机}
  aliases: [调速型, 是否调速, adjustable speed, speed regulation, scoop control, 需要调速, 无级调速]

- id: shaft
  input: shared
  ask: false
  title: {en: Diameter of both shafts, zh: 轴径}
  aliases: [shaft diameter, 轴孔直径, 孔径, shaft size, shaft dia, bore diameter, 轴孔, 轴伸直径]

- id: driver_shaft
  input: shared
  aliases: [motor shaft diameter, 电动机轴径, input bore, 输入端轴径, 输入端孔径]

- id: driven_shaft
  input: shared
  aliases: [gearbox shaft, 减速机轴径, output bore, 输出端轴径, 输出端孔径]

- id: arrangement
  topic: true
  title: {en: "A pulley, brake drum, spline, lock-up, gearing, vertical shaft or lowest speed", zh: 带轮、制动轮、花键、闭锁、齿轮、垂直轴或调速范围}

- id: output_form
  input: choice
  topic: arrangement
  title: {en: Form of the output, zh: 输出端型式}
  question: {en: "What does the output side carry?", zh: 输出端采用什么型式？}
  definition:
    en: What is built on to the side that drives the machine.
    zh: 偶合器驱动工作机的一侧所带的结构。
  typical: plain
  aliases: [输出型式, output, output type, 输出形式, 输出方式, 输出端形式]
  choices:
    plain: {en: a plain shaft connection, zh: 直接联轴, aliases: [bore, shaft, direct, inline, in-line, 轴孔, 直联, 直连]}
    brake_drum: {en: a brake drum, zh: 制动轮, aliases: [drum, brake wheel, brake, 带制动轮, 制动轮式, 刹车轮, 抱闸轮]}
    pulley: {en: a belt pulley, zh: 带轮, aliases: [sheave, belt pulley, V-belt, belt, 皮带轮, 皮带轮式, 带轮式, 三角带轮]}
    spline: {en: a splined bore, zh: 花键孔, aliases: [splined, 花键, 内花键]}

- id: drum_diameter
  symbol: Db
  input: shared
  topic: arrangement
  must_check: true
  question: {en: "What drum diameter is needed?", zh: 所需的制动轮直径是多少？}
  aliases: [制动轮外径, brake wheel diameter, 刹车轮直径]

- id: belt_pulley_diameter
  input: number
  unit: mm
  above: 0
  topic: arrangement
  must_check: true
  title: {en: Belt pulley diameter, zh: 带轮直径}
  question: {en: "What pulley diameter is needed?", zh: 所需的带轮直径是多少？}
  definition:
    en: The datum diameter of the V-belt pulley on the coupling.
    zh: 偶合器所带 V 带轮的基准直径。
  typical: 250
  sketch: pitch_circle
  aliases: [带轮外径, sheave diameter, 皮带轮直径]

- id: lock_up
  input: flag
  default: false
  topic: arrangement
  title: {en: Lock-up, zh: 闭锁}
  question: {en: "Must it run without slip once up to speed?", zh: 达到额定转速后是否要求无转差运行？}
  definition:
    en: A plain fluid coupling always slips a little. A lock-up type closes a clutch at speed.
    zh: 普通偶合器总有少量滑差；闭锁型达到转速后由离合器锁止。
  typical: false
  aliases: [闭锁式, lockup, 锁止]

- id: geared_output
  input: flag
  default: false
  topic: arrangement
  title: {en: Gearing after the coupling, zh: 后置齿轮}
  question: {en: "Should the unit have gearing after the coupling?", zh: 是否需要带后置齿轮的传动装置？}
  definition:
    en: Yes for a unit with a gear stage built into the same housing.
    zh: 需要在同一箱体内带一级齿轮时选“是”。
  typical: false
  aliases: [后置齿轮式]

- id: vertical_shaft
  input: shared
  topic: arrangement
  must_check: true
  aliases: [vertical mounting, 立式安装, 垂直安装]

- id: starting
  topic: true
  title: {en: "A heavy or repeated start, or a limit on the stall torque", zh: 重载启动、反复启动或限制过载系数}

- id: permitted_overload_ratio
  input: number
  above: 1
  up_to: 20
  topic: starting
  must_check: true
  title: {en: Permitted overload ratio, zh: 允许的过载系数}
  symbol: "[λ]"
  question: {en: "How many times the running torque may pass at stall?", zh: 制动工况的转矩最多允许为额定转矩的几倍？}
  definition:
    en: The torque that the belt or machine can stand, divided by the running torque.
    zh: 输送带或工作机能承受的转矩与工作转矩之比。
  typical: 2.5
  aliases: [允许过载系数, 最大过载系数, overload ratio, overload factor, torque limit ratio, 过载系数, 过载倍数, 限矩倍数]

- id: starts_per_hour
  input: shared
  also_typed_as: [range, upper_bound]
  topic: starting
  must_check: true
  symbol: Z
  aliases: [启动频率, starts/h, starts an hour, starting frequency, 每小时起动次数, 起动频率]

- id: driven_inertia
  input: shared
  from: 0
  topic: starting
  title: {en: Inertia of the driven side, zh: 从动端转动惯量}
  question:
    en: What inertia does the coupling bring up to speed, referred to its own shaft? (J = GD²/4)
    zh: 折算到偶合器轴上的从动端转动惯量是多少？（J = GD²/4）
  aliases: [J, inertia, load inertia, moment of inertia, machine inertia, 转动惯量, 工作机转动惯量, 惯量]

- id: load_torque
  input: shared
  topic: starting
  title: {en: Resisting torque during the start, zh: 启动阻力矩}
  question:
    en: What torque does the machine resist with as it starts, referred to the coupling's shaft?
    zh: 启动时工作机折算到偶合器轴上的阻力矩是多少？
  definition:
    en: The torque needed to keep the machine moving while it runs up, apart from accelerating it.
    zh: 启动过程中维持工作机运动所需的转矩，不含加速转矩。
  typical: 200
  aliases: [breakaway torque, resisting torque, 负载转矩, 阻力矩, 起动阻力矩, 静阻力矩]

- id: heat_capacity
  input: number
  unit: kJ/K
  above: 0
  audit_only: true
  title: {en: Stated heat capacity, zh: 所填热容量}
  question: {en: "What heat capacity does the maker give for the filled coupling?", zh: 制造厂给出的偶合器（含工作液体）热容量是多少？}
  aliases: [thermal capacity, 热容量, 热容]

- id: fusible_plug
  input: number
  unit: °C
  from: 60
  up_to: 200
  ask: false
  title: {en: Melting point of the fusible plug, zh: 易熔塞熔化温度}
  question: {en: "At what temperature does the fusible plug melt?", zh: 易熔塞的熔化温度是多少？}
  definition:
    en: The plug melts and lets the fluid out if the coupling overheats.
    zh: 偶合器过热时易熔塞熔化，放出工作液。
  typical: 125
  aliases: [plug temperature, fusible plug temperature, 易熔塞, 易熔塞温度, 易熔塞熔点]

- id: lowest_output_speed
  input: number
  unit: r/min
  above: 0
  topic: arrangement
  must_check: true
  title: {en: Lowest output speed, zh: 最低输出转速}
  question: {en: "Under speed control, what is the lowest speed at which the machine runs for long?", zh: 调速时工作机长期运行的最低转速是多少？}
  definition:
    en: The bottom of the control range. The slip there makes heat.
    zh: 调速范围的下限；此时的滑差会产生热量。
  typical: 600
  aliases: [lowest speed, min speed, minimum speed, min output speed, 最低转速, 调速下限]

- id: brake_torque
  input: shared
  topic: arrangement
  question: {en: "What torque does the brake apply to the drum?", zh: 制动器作用在制动轮上的制动转矩是多少？}

- id: misalignment
  topic: true
  title: {en: Misaligned shafts, zh: 两轴有偏移}

- id: radial_offset
  input: shared
  topic: misalignment

- id: angular_offset
  input: shared
  topic: misalignment

- id: working_fluid
  input: choice
  topic: surroundings
  title: {en: Working fluid, zh: 工作介质}
  question: {en: "What fluid must it run on?", zh: 要求用什么工作介质？}
  definition:
    en: Oil is usual. Water is used where fire is a risk, as in coal mines.
    zh: 一般用油；有防火要求的场合（如煤矿井下）用水。
  typical: oil
  aliases: [fluid, 介质, 工作液体, medium, operating fluid, 传动介质]
  choices:
    oil: {en: oil, zh: 油, aliases: [mineral oil, hydraulic oil, turbine oil, 油介质, 液压油, 透平油, 汽轮机油, 液力传动油, 矿物油]}
    water: {en: water, zh: 水, aliases: [水介质, 清水]}

- id: explosive_atmosphere
  input: shared
  topic: surroundings
  question: {en: "Is there a risk of explosion, as in a coal mine?", zh: 是否有防爆要求（如煤矿井下）？}
  aliases: [explosion proof, flameproof, hazardous area, ATEX, 隔爆, 易燃易爆, 煤矿井下]

- id: engine_model
  input: choice
  topic: engine
  title: {en: Diesel engine model, zh: 柴油机型号}
  question: {en: "Which diesel engine drives it?", zh: 由哪种柴油机驱动？}
  definition:
    en: Some couplings are built to bolt on to one model of engine.
    zh: 有些偶合器专为某一型号的柴油机配套。
  typical: other
  aliases: [发动机型号]
  choices:
    diesel_4135: {en: 4135 diesel, zh: 4135 型柴油机, aliases: ["4135"]}
    diesel_6135: {en: 6135 diesel, zh: 6135 型柴油机, aliases: ["6135"]}
    other: {en: another, zh: 其他}

- id: sizing_table
  input: flag
  default: false
  ask: false
  title: {en: Circuit size from the sizing table, zh: 按选用表查规格}
  question: {en: "Should the sizing table be read as well as the product ranges?", zh: 除产品系列外，是否还要查规格选用表？}
  definition:
    en: The table gives a circuit diameter for each power and speed.
    zh: 选用表按功率和转速给出工作腔有效直径。
  typical: false
  aliases: [规格选用表]
