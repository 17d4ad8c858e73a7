# What the drive transmits, and how fast it turns.

- id: power
  input: number
  unit: kW
  above: 0
  symbol: P
  also_typed_as: [range, upper_bound]
  title: {en: Power, zh: 功率}
  question: {en: "What power is transmitted?", zh: 传递的功率是多少？}
  aliases: [P, motor power, rated power, 电机功率, 电动机功率, 驱动功率, 额定功率, 传递功率, 装机功率, 装机容量, 配用功率, 配套功率, 输入功率,
    电机额定功率, 电动机额定功率, 电机容量, installed power, input power, drive power, motor rating, nameplate power, rated output]

- id: torque
  input: number
  unit: N·m
  above: 0
  instead_of: power
  also_typed_as: [range, upper_bound]
  title: {en: Torque, zh: 转矩}
  question: {en: "What torque is transmitted?", zh: 传递的转矩是多少？}
  aliases: [扭矩, 工作转矩, 工作扭矩, 理论转矩, 名义转矩, 传递转矩, 传递扭矩, running torque, operating torque, working torque]

- id: speed
  input: number
  unit: r/min
  above: 0
  symbol: n
  also_typed_as: [range]
  range_sets: speed_varies
  title: {en: Speed, zh: 转速}
  question: {en: "How fast does the shaft turn?", zh: 轴的转速是多少？}
  aliases: [n, rpm, motor speed, shaft speed, 工作转速, 电机转速, 电动机转速, 额定转速, 满载转速, 转数, 轴转速, 电机额定转速,
    rated speed, running speed, operating speed, full load speed, motor rpm]

- id: speed_varies
  input: flag
  ask: false
  title: {en: The speed varies, zh: 转速可变}
  question: {en: "Does the speed vary in service?", zh: 工作中是否调速？}
  note:
    en: A speed typed as a range, such as 300~1500, sets it. The part is then judged at both ends.
    zh: 转速填作范围（如 300～1500）时即视为调速运行，零件按范围两端分别校核。
  aliases: [VFD, 变频, 变频调速]
