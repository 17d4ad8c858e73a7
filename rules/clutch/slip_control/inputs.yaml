# What a magnetic powder or hydroviscous clutch needs to know of its slip and its cooling.

- id: slipping
  topic: true
  title: {en: "Continuous slip, to control speed or tension", zh: 连续滑差（调速或张力控制）}

- id: slip_speed
  input: number
  unit: r/min
  from: 0
  topic: slipping
  must_check: true
  title: {en: Slip speed, zh: 滑差转速}
  question: {en: "What is the largest lasting difference between input and output speed?", zh: 输入与输出之间持续的最大转速差是多少？}
  definition:
    en: Input speed less output speed while it slips on purpose. With the torque, it gives the heat.
    zh: 有意打滑时输入与输出的转速差；它与转矩共同决定发热量。
  typical: 200
  aliases: [slip, slip rpm, 滑差, 转差]

- id: cooling
  input: shared
  topic: slipping
  question: {en: "What cooling can be supplied?", zh: 可提供哪种冷却？}

- id: fast_acting
  input: flag
  default: false
  topic: slipping
  for_order: true
  title: {en: Fast action, zh: 快速离合}
  question: {en: "Must a magnetic powder clutch act fast?", zh: 磁粉离合器是否用于快速离合？}
  definition:
    en: Yes for rapid indexing or on-off control, as against steady slipping.
    zh: 用于快速分度或频繁通断、而非持续滑差时选“是”。
  typical: false
  aliases: [快速动作]

- id: oil_temperature
  input: number
  unit: °C
  above: -60
  up_to: 200
  topic: slipping
  must_check: true
  title: {en: Oil inlet temperature, zh: 进口油温}
  question: {en: "How hot is the oil at the inlet?", zh: 进口油温是多少？}
  definition:
    en: The temperature of the oil as it is fed to the clutch.
    zh: 供入离合器时的油温。
  typical: 40
  aliases: [油温]
