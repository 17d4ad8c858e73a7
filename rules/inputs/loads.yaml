# The machine, and the loads that it puts on the part.
# A component takes one of these inputs with an entry `input: shared`.

- id: machine
  input: term
  title: {en: Driven machine, zh: 工作机类型}
  question: {en: "What machine is driven?", zh: 被驱动的是什么机械？}
  definition:
    en: The machine at the end of the drive, in your own words. It sets the allowance for shocks.
    zh: 传动链末端的工作机，按习惯名称填写即可；据此确定冲击载荷的系数。
  typical: {value: centrifugal_pump, en: "centrifugal pump, belt conveyor or ball mill", zh: 离心泵、带式输送机、球磨机}
  aliases: [工作机, 工作机名称, 工作机械, 从动机]

- id: service_factor
  input: number
  from: 1
  up_to: 20
  title: {en: Service factor, zh: 工况系数}
  question: {en: "What service factor applies?", zh: 工况系数取多少？}
  definition:
    en: The multiplier on the running torque that allows for shocks, from your specification or the machine's maker.
    zh: 考虑冲击而乘在工作转矩上的系数，取自技术要求或工作机制造厂。
  typical: 1.5
  aliases: [K, KA, SF, 工作情况系数, 使用系数, 服务系数]

- id: ka_class
  input: choice
  title: {en: KA class, zh: 工作机载荷分类}
  aliases: [KA 分类]
  definition:
    en: The textbook's class of the driven machine, from I for steady torque to VI for the heaviest shocks.
    zh: 教材对工作机的分类，从转矩平稳的 I 类到冲击最强的 VI 类。
  typical: II
  choices:
    I: {en: very small torque variation, zh: 转矩变化很小, aliases: ["1"]}
    II: {en: small torque variation, zh: 转矩变化小, aliases: ["2"]}
    III: {en: moderate torque variation, zh: 转矩变化中等, aliases: ["3"]}
    IV: {en: moderate variation and shock, zh: 转矩变化和冲击载荷中等, aliases: ["4"]}
    V: {en: large variation and shock, zh: 转矩变化和冲击载荷大, aliases: ["5"]}
    VI: {en: large variation and extreme shock, zh: 转矩变化大并有极强烈冲击, aliases: ["6"]}

- id: peak_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  symbol: Tp
  title: {en: Peak torque, zh: 峰值转矩}
  question: {en: "What is the highest torque that can occur?", zh: 可能出现的最大转矩是多少？}
  definition:
    en: The highest momentary torque at this shaft, in starting, braking or a jam.
    zh: 启动、制动或卡阻时该轴上的最大瞬时转矩。
  typical: 180
  aliases: [峰值扭矩, 最大转矩, 最大扭矩]

- id: max_working_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  title: {en: Highest working torque, zh: 最大工作转矩}
  definition:
    en: The top of the normal load cycle, without faults or jams.
    zh: 正常载荷循环中的最大转矩，不含故障和卡阻。
  typical: 110
  aliases: [maximum working torque, 最大工作扭矩]

- id: vibratory_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  title: {en: Alternating torque, zh: 交变转矩}
  definition:
    en: Half the swing of the torque about its mean, from a torsional analysis or a measurement.
    zh: 转矩围绕平均值波动范围的一半，由扭振计算或实测得出。
  typical: 20

- id: load_torque
  input: number
  unit: N·m
  from: 0
  must_check: true
  symbol: TL
  title: {en: Load torque, zh: 负载转矩}
  aliases: [负载扭矩]

- id: brake_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  symbol: Tb
  title: {en: Brake torque, zh: 制动转矩}
  definition:
    en: The torque to which the brake is set, from its nameplate or its calculation.
    zh: 制动器的整定转矩，见其铭牌或计算书。
  typical: 200
  aliases: [braking torque, 制动力矩]

- id: slip_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  symbol: Ts
  title: {en: Required slip torque, zh: 要求的滑动转矩}
  definition:
    en: The setting, if your specification gives one. Otherwise it is worked out from the load.
    zh: 技术要求规定的整定转矩；不填则按载荷计算。
  typical: 150
  aliases: [release torque, overload torque, trip torque, torque setting, 脱开转矩, 滑动转矩, 打滑转矩, 打滑扭矩, 设定扭矩]

- id: driven_inertia
  input: number
  unit: kg·m²
  must_check: true
  symbol: J
  title: {en: Driven inertia, zh: 从动侧转动惯量}
  definition:
    en: The moment of inertia J of all that is driven. Behind a gearbox, divide by the square of the ratio.
    zh: 全部从动部分的转动惯量 J；位于减速器之后的部分除以传动比的平方。
  typical: 0.5
  aliases: [负载转动惯量]
