# The machine, and the loads that it puts on the part.
# A component takes one of these inputs with an entry `input: shared`.

- id: machine
  input: term
  title: {en: Driven machine, zh: 工作机}
  question: {en: "What machine is driven?", zh: 被驱动的是什么机械？}
  aliases: [工作机名称, 工作机械, 从动机]

- id: service_factor
  input: number
  from: 1
  up_to: 20
  title: {en: Service factor, zh: 工况系数}
  question: {en: "What service factor applies?", zh: 工况系数取多少？}
  aliases: [K, KA, SF, 工作情况系数, 使用系数, 服务系数]

- id: ka_class
  input: choice
  title: {en: KA class, zh: KA 分类}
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
  aliases: [峰值扭矩, 最大转矩, 最大扭矩]

- id: max_working_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  title: {en: Highest working torque, zh: 最大工作转矩}
  aliases: [maximum working torque, 最大工作扭矩]

- id: vibratory_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  title: {en: Alternating torque, zh: 交变转矩}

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
  aliases: [braking torque, 制动力矩]

- id: slip_torque
  input: number
  unit: N·m
  above: 0
  must_check: true
  symbol: Ts
  title: {en: Required slip torque, zh: 要求的滑动转矩}
  aliases: [release torque, overload torque, trip torque, torque setting, 脱开转矩, 滑动转矩, 打滑转矩, 打滑扭矩, 设定扭矩]

- id: driven_inertia
  input: number
  unit: kg·m²
  must_check: true
  symbol: J
  title: {en: Driven inertia, zh: 从动侧转动惯量}
  aliases: [负载转动惯量]
