# What the drive transmits, and how fast it turns.

- id: power
  input: number
  unit: kW
  above: 0
  symbol: P
  also_typed_as: [range, upper_bound]
  title: {en: Power, zh: 功率}
  question: {en: "What power is transmitted?", zh: 传递的功率是多少？}
  definition:
    en: The rated output on the motor's nameplate, not the power that the machine absorbs.
    zh: 取电动机铭牌上的额定功率，而非工作机的实际消耗功率。
  typical: 11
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
  definition:
    en: The steady running torque at this shaft, before any factor.
    zh: 该轴正常运转时的转矩，不乘任何系数。
  typical: {value: 72, en: which is 11 kW at 1460 r/min, zh: 相当于 11 kW、1460 r/min}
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
  definition:
    en: The running speed of the shaft that carries the part. A varying speed may be a range, such as 300~1500.
    zh: 零件所在轴的工作转速；调速时可填范围，如 300～1500。
  typical: {value: 1460, en: for a four-pole motor on 50 Hz mains, zh: 四极电动机，50 Hz}
  aliases: [n, rpm, motor speed, shaft speed, 工作转速, 电机转速, 电动机转速, 额定转速, 满载转速, 转数, 轴转速, 电机额定转速,
    rated speed, running speed, operating speed, full load speed, motor rpm]

- id: speed_varies
  input: flag
  ask: false
  title: {en: The speed varies, zh: 转速可变}
  question: {en: "Does the speed vary in service?", zh: 工作中是否调速？}
  definition:
    en: Yes if an inverter or the like runs it at more than one speed for long.
    zh: 由变频器等调速、长期在不同转速下运转时选“是”。
  typical: false
  note:
    en: A speed typed as a range, such as 300~1500, sets it. The part is then judged at both ends.
    zh: 转速填作范围（如 300～1500）时即视为调速运行，零件按范围两端分别校核。
  aliases: [VFD, 变频, 变频调速]
