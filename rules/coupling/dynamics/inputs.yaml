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
  definition:
    en: The torque that the machine really takes on average, which may be below the motor's rating.
    zh: 工作机实际所需的平均转矩，可小于电动机的额定转矩。
  typical: 60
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
  definition:
    en: The moment of inertia J of the rotor or the engine with its flywheel. J is GD²/4.
    zh: 电动机转子或内燃机连同飞轮的转动惯量 J，J = GD²/4。
  typical: 0.075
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

- id: driver_hub_inertia
  input: number
  unit: kg·m²
  from: 0
  ask: false
  topic: dynamics
  of_part: true
  title: {en: Driver hub inertia, zh: 主动端半联轴器转动惯量}
  question: {en: "What is the inertia of the coupling's driver half?", zh: 主动端半联轴器的转动惯量是多少？}
  definition:
    en: From the coupling maker's table, for the half on the driver shaft.
    zh: 主动轴上半联轴器的转动惯量，查联轴器样本。
  typical: 0.01
  aliases: [J1, 主动端半联轴器惯量]

- id: driven_hub_inertia
  input: number
  unit: kg·m²
  from: 0
  ask: false
  topic: dynamics
  of_part: true
  title: {en: Driven hub inertia, zh: 从动端半联轴器转动惯量}
  question: {en: "What is the inertia of the coupling's driven half?", zh: 从动端半联轴器的转动惯量是多少？}
  definition:
    en: From the coupling maker's table, for the half on the driven shaft.
    zh: 从动轴上半联轴器的转动惯量，查联轴器样本。
  typical: 0.01
  aliases: [J2, 从动端半联轴器惯量]

- id: driver_shock_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: TAS
  title: {en: Driver shock torque, zh: 主动端冲击转矩}
  question: {en: "What is the highest sudden torque from the driver?", zh: 动力机产生的最大冲击转矩是多少？}
  definition:
    en: The peak that the driver puts in, as when a motor is switched straight on to the mains.
    zh: 动力机产生的转矩峰值，如电动机直接启动时。
  typical: 160
  aliases: [主动端冲击扭矩, 动力机冲击转矩]

- id: driven_shock_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: TLS
  title: {en: Driven shock torque, zh: 从动端冲击转矩}
  question: {en: "What is the highest sudden torque from the driven machine?", zh: 工作机产生的最大冲击转矩是多少？}
  definition:
    en: The peak that the machine puts in, as in a jam or a sudden stop.
    zh: 工作机产生的转矩峰值，如卡阻或急停时。
  typical: 200
  aliases: [从动端冲击扭矩, 工作机冲击转矩]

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
  definition:
    en: How much a sudden torque is magnified as the coupling winds up.
    zh: 突加转矩使联轴器扭转时的动力放大倍数。
  typical: {value: 1.8, source: {ref: zhang2000, at: equation 1-7}}
  note: {en: 1.8 is the usual value given under equation 1-7 of Zhang 2000., zh: 1.8 是张展 2000 式 1-7 下给出的常用值。}
  aliases: [两质量系统冲击系数]

- id: driver_excitation_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: TAi
  title: {en: Driver excitation torque, zh: 主动端激振转矩}
  question: {en: "What is the amplitude of the periodic torque from the driver?", zh: 动力机周期性交变转矩的幅值是多少？}
  definition:
    en: Half the swing of the driver's pulsing torque, from the engine's maker.
    zh: 动力机脉动转矩波动范围的一半，由内燃机制造厂提供。
  typical: 50
  aliases: [主动端激振扭矩, 动力机激振转矩]

- id: driven_excitation_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  must_check: true
  symbol: TLi
  title: {en: Driven excitation torque, zh: 从动端激振转矩}
  question: {en: "What is the amplitude of the periodic torque from the driven machine?", zh: 工作机周期性交变转矩的幅值是多少？}
  definition:
    en: Half the swing of the machine's pulsing torque, as of a piston compressor.
    zh: 工作机脉动转矩波动范围的一半，如活塞式压缩机。
  typical: 30
  aliases: [从动端激振扭矩, 工作机激振转矩]

- id: excitation_order
  input: number
  above: 0
  up_to: 1000
  topic: dynamics
  symbol: i
  title: {en: Excitation order, zh: 激振谐次}
  question: {en: "How many times does that torque pulse in one turn of this shaft?", zh: 本轴每转一周，该转矩波动几次？}
  definition:
    en: The number of torque pulses in one turn. For a four-stroke engine it is half the cylinders.
    zh: 每转的转矩脉动次数；四冲程内燃机为缸数的一半。
  typical: {value: 2, en: for a four-stroke engine of four cylinders, zh: 四缸四冲程内燃机}
  aliases: [harmonic order, 谐次, 每转振动次数]

- id: torsional_stiffness
  input: number
  unit: N·m/rad
  above: 0
  topic: dynamics
  of_part: true
  title: {en: Stated torsional stiffness, zh: 所填扭转刚度}
  question: {en: "What dynamic torsional stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器动态扭转刚度是多少？}
  definition:
    en: Torque per radian of twist under vibration, from the maker's table for the size.
    zh: 振动时每弧度扭转角所需的转矩，按规格查样本。
  typical: 20000
  aliases: [dynamic stiffness, 扭转刚度, 动态扭转刚度]

- id: resonance_factor
  input: number
  from: 1
  up_to: 1000
  topic: dynamics
  of_part: true
  title: {en: Stated resonance factor, zh: 所填共振系数}
  question:
    en: What resonance factor does the coupling's maker give (2π over the relative damping)?
    zh: 制造厂给出的共振系数（2π 除以相对阻尼）是多少？
  definition:
    en: How many times a vibration grows at resonance, from the maker's table.
    zh: 共振时振幅的放大倍数，查样本。
  typical: 8
  aliases: [KVR, 共振系数]

- id: fatigue_torque
  input: number
  unit: N·m
  above: 0
  topic: dynamics
  of_part: true
  title: {en: Stated permitted alternating torque, zh: 所填许用交变转矩}
  symbol: "[Tv]"
  question: {en: "What alternating torque does the coupling's maker permit?", zh: 制造厂给出的许用交变转矩是多少？}
  definition:
    en: The amplitude that the size can bear without end, from the maker's table.
    zh: 该规格可长期承受的交变转矩幅值，查样本。
  typical: 80
  aliases: [交变疲劳转矩, 许用交变转矩, 许用振动转矩]
