# What the two-mass method of JB/T 7511 needs to know.

- id: dynamics
  topic: true
  title: {en: "Known shock torques, inertias or torsional vibration", zh: 已知冲击转矩、转动惯量或有扭转振动}

- id: load_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: TL
  title: {en: Load torque, zh: 负载转矩}
  question: {en: "What mean torque does the driven machine take?", zh: 工作机的平均转矩是多少？}
  aliases: [mean load torque, 负载平均转矩, 负载扭矩]

- id: driver_inertia
  input: number
  unit: kg·m²
  above: 0
  topic: dynamics
  must_check: true
  symbol: JA
  title: {en: Inertia of the driver, zh: 动力机转动惯量}
  question:
    en: What is the inertia of the driver, referred to this shaft and without the coupling?
    zh: 动力机折算到本轴的转动惯量是多少（不含联轴器）？
  aliases: [JA, 主动端转动惯量, 电机转动惯量]

- id: driven_inertia
  input: shared
  above: 0
  topic: dynamics
  symbol: JL
  title: {en: Inertia of the driven machine, zh: 工作机转动惯量}
  question:
    en: What is the inertia of the driven machine, referred to this shaft and without the coupling?
    zh: 工作机折算到本轴的转动惯量是多少（不含联轴器）？
  aliases: [JL, 从动端转动惯量]

- id: <end>_hub_inertia
  each: &ends
    - {end: driver, En: Driver, zh: 主动端, machine: driver, machine_zh: 动力机, also_zh: 电机转动惯量, s: A, n: 1}
    - {end: driven, En: Driven, zh: 从动端, machine: driven machine, machine_zh: 工作机, also_zh: 负载转动惯量, s: L, n: 2}
  input: number
  unit: kg·m²
  from: 0
  ask: false
  topic: dynamics
  title: {en: <En> hub inertia, zh: <zh>半联轴器转动惯量}
  question: {en: "What is the inertia of the coupling's <end> half?", zh: <zh>半联轴器的转动惯量是多少？}
  aliases: [J<n>, <zh>半联轴器惯量]

- id: <end>_shock_torque
  each: *ends
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: T<s>S
  title: {en: <En> shock torque, zh: <zh>冲击转矩}
  question: {en: "What is the highest sudden torque from the <machine>?", zh: <machine_zh>产生的最大冲击转矩是多少？}
  aliases: [<zh>冲击扭矩, <machine_zh>冲击转矩]

- id: dynamics_shock_factor
  input: number
  from: 1
  up_to: 10
  default: 1.8
  ask: false
  topic: dynamics
  symbol: KS
  title: {en: Shock factor, zh: 冲击系数}
  question: {en: "What shock factor applies?", zh: 冲击系数取多少？}
  note: {en: 1.8 is the usual value given under equation 1-7 of Zhang 2000., zh: 1.8 是张展 2000 式 1-7 下给出的常用值。}
  aliases: [两质量系统冲击系数]

- id: <end>_excitation_torque
  each: *ends
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: T<s>i
  title: {en: <En> excitation torque, zh: <zh>激振转矩}
  question: {en: "What is the amplitude of the periodic torque from the <machine>?", zh: <machine_zh>周期性交变转矩的幅值是多少？}
  aliases: [<zh>激振扭矩, <machine_zh>激振转矩]

- id: excitation_order
  input: number
  above: 0
  up_to: 1000
  topic: dynamics
  symbol: i
  title: {en: Excitation order, zh: 激振谐次}
  question: {en: "How many times does that torque pulse in one turn of this shaft?", zh: 本轴每转一周，该转矩波动几次？}
  aliases: [harmonic order, 谐次, 每转振动次数]

- id: torsional_stiffness
  input: number
  unit: N·m/rad
  above: 0
  topic: dynamics
  title: {en: Stated torsional stiffness, zh: 所填扭转刚度}
  question: {en: "What dynamic torsional stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器动态扭转刚度是多少？}
  aliases: [dynamic stiffness, 扭转刚度, 动态扭转刚度]

- id: resonance_factor
  input: number
  from: 1
  up_to: 1000
  topic: dynamics
  title: {en: Stated resonance factor, zh: 所填共振系数}
  question:
    en: What resonance factor does the coupling's maker give (2π over the relative damping)?
    zh: 制造厂给出的共振系数（2π 除以相对阻尼）是多少？
  aliases: [KVR, 共振系数]

- id: fatigue_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  title: {en: Stated permitted alternating torque, zh: 所填许用交变转矩}
  question: {en: "What alternating torque does the coupling's maker permit?", zh: 制造厂给出的许用交变转矩是多少？}
  aliases: [交变疲劳转矩, 许用交变转矩, 许用振动转矩]
