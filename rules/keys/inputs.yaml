# What the user may state about the keys.

- id: keyway
  input: choice
  topic: shaft_and_key
  title: {en: Keyway, zh: 键槽型式}
  question: {en: "How are the hubs fixed to their shafts, if that is already settled?", zh: 如已确定，轮毂与轴采用哪种联接？}
  definition:
    en: The keys, or the interference fit, that pass the torque between shaft and hub.
    zh: 轴与轮毂之间传递转矩所用的键或过盈配合。
  typical: A
  sketch: keyways
  aliases: [keys, hub fit, 键槽, 键槽形式, 键联接, 键连接]
  choices:
    A: {en: one key, zh: 平键单键槽, aliases: [single key, 单键, 平键]}
    B: {en: two keys at 120°, zh: 120° 平键双键槽, aliases: [two keys, double key, 双键]}
    B1: {en: two keys at 180°, zh: 180° 平键双键槽}
    D: {en: tangential keys, zh: 切向键键槽, aliases: [切向键]}
    U: {en: interference fit, zh: 过盈配合, aliases: [keyless, shrink fit, 过盈, 无键]}

- id: key_ends
  input: choice
  default: round
  ask: false
  title: {en: Ends of the key, zh: 平键型式}
  question: {en: "Are the ends of the key round or square?", zh: 平键是圆头、平头还是单圆头？}
  definition:
    en: Round ends bear no load, so they shorten the working length of the key.
    zh: 圆头部分不承载，键的工作长度相应缩短。
  typical: round
  sketch: key
  aliases: [key type, key form, 键型, 键的型式]
  choices:
    round: {en: both round, zh: 圆头（A 型）, aliases: [A, A型, 圆头]}
    square: {en: both square, zh: 平头（B 型）, aliases: [B, B型, 平头, 方头]}
    one_round: {en: one round, zh: 单圆头（C 型）, aliases: [C, C型, 单圆头]}

- id: keyed_length
  input: number
  unit: mm
  above: 0
  ask: false
  title: {en: Length of the key within the hub, zh: 轮毂内的键长}
  question: {en: "How long is the key within the hub?", zh: 键在轮毂内的长度是多少？}
  definition:
    en: The overall length of the part of the key that lies inside the hub.
    zh: 键位于轮毂之内部分的总长。
  typical: 100
  sketch: key
  aliases: [key length, 键长, 键的长度]

- id: key_load
  input: choice
  ask: false
  title: {en: Kind of load on the keys, zh: 键联接的载荷性质}
  question: {en: "Is the load on the keys steady, or has it light or heavy shocks?", zh: 键联接承受的是静载荷、轻微冲击还是冲击？}
  definition:
    en: It sets the pressure that the flanks of the key may bear.
    zh: 据此确定键侧面的许用挤压应力。
  typical: light_shock
  aliases: [键的载荷性质]
  choices:
    steady: {en: steady, zh: 静载荷, aliases: [uniform, 平稳]}
    light_shock: {en: light shock, zh: 轻微冲击}
    shock: {en: shock, zh: 冲击, aliases: [heavy shock]}

- id: permitted_key_pressure
  input: number
  unit: MPa
  above: 0
  up_to: 600
  topic: shaft_and_key
  symbol: "[σp]"
  title: {en: Permitted pressure on the keys, zh: 键联接的许用挤压应力}
  question: {en: "What pressure may the weakest of key, shaft and hub bear?", zh: 键、轴、轮毂中最弱者的许用挤压应力是多少？}
  definition:
    en: Your own limit for the pressure on the key's flank. It replaces the table's.
    zh: 自行规定的键侧面许用挤压应力，用以代替表值。
  typical: 100
  aliases: [allowable key pressure, 许用挤压应力]

- id: joint_torque
  input: number
  unit: N·m
  above: 0
  ask: false
  title: {en: Torque that the interference fit or tangential keys carry, zh: 过盈配合或切向键可传递的转矩}
  question: {en: "What torque is the interference fit, or the pair of tangential keys, designed to carry?", zh: 过盈配合或切向键按多大的转矩设计？}
  definition:
    en: The torque that the calculation of the joint gives before it slips.
    zh: 按联接计算得出的、不发生滑动时可传递的转矩。
  typical: 5000
  aliases: [过盈配合转矩]
