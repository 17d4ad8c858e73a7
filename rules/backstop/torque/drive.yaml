# Unlike a coupling's, the power is that of every drive, and the speed is that of the backstop's shaft, which is seldom the motor's.

- id: power
  overrides: It is the power of every drive together.
  input: number
  unit: kW
  above: 0
  must_check: true
  symbol: P
  title: {en: Power, zh: 功率}
  question: {en: "What is the power of all the drives together?", zh: 各驱动装置的总功率是多少？}
  definition:
    en: The sum of the nameplate powers of all the motors that drive this machine.
    zh: 驱动这台机器的全部电动机的铭牌功率之和。
  typical: 55
  aliases: [P, motor power, rated power, 电机功率, 电动机功率, 驱动功率, 额定功率, 传递功率,
    installed power, drive power, motor rating, 装机容量, 配用功率, 电动机额定功率, total power, total motor power, 装机功率, 总功率, 总装机功率, 电机总功率, 电机额定功率]

- id: torque
  overrides: It is the torque to be held.
  input: number
  unit: N·m
  above: 0
  instead_of: power
  must_check: true
  title: {en: Torque, zh: 转矩}
  question: {en: "What torque must be held at the backstop's shaft, before any factor?", zh: 逆止器安装轴上须逆止的转矩（未计系数）是多少？}
  definition:
    en: The torque with which the stopped, fully loaded machine tries to run back.
    zh: 满载停机后，载荷使该轴倒转的转矩。
  typical: 8000
  aliases: [扭矩, 工作转矩, 工作扭矩, 理论转矩, 名义转矩,
    load_torque, 负载转矩, holding torque, backstop torque, backstopping torque, reverse torque, runback torque, 逆止力矩, 逆止转矩, 逆止扭矩, 所需逆止力矩, 倒转力矩]

- id: speed
  overrides: It is the speed of the backstop's shaft, so a motor speed is not taken for it.
  input: number
  unit: r/min
  above: 0
  must_check: true
  range_sets: speed_varies
  symbol: n
  title: {en: Speed, zh: 转速}
  question: {en: "How fast does the shaft that carries the backstop turn?", zh: 安装逆止器的轴转速是多少？}
  definition:
    en: The forward running speed of that shaft. After a gearbox it is the motor's speed divided by the ratio.
    zh: 该轴正向运转的转速；在减速器之后时，为电动机转速除以传动比。
  typical: {value: 48, en: for a conveyor's head pulley, zh: 输送机传动滚筒轴}
  aliases: [n, rpm, shaft speed, 工作转速, 安装轴转速, 逆止器轴转速,
    pulley speed, head shaft speed, head pulley speed, drum speed, overrunning speed, 轴转速, 滚筒转速, 滚筒轴转速, 头轮转速, 低速轴转速]

- id: nominal_torque
  overrides: The speed may follow from that of the belt.
  title: {en: Torque of the drive, zh: 驱动力矩}
  symbol: Td
  source: {ref: jieke, at: {en: "backstops, sizing on the drive power", zh: "逆止器，按驱动功率选型"}}
  unit: N·m
  cases:
    - when: given(torque) and given(power) and given(speed)
      formula: max(torque, torque_from_power)
    - when: given(torque) and given(power) and known(shaft_speed)
      formula: max(torque, 9550 [N·m·rpm/kW] * power / shaft_speed)
    - when: given(torque)
      formula: torque
    - when: given(speed) or not known(shaft_speed)
      formula: 9550 [N·m·rpm/kW] * power / speed
    - formula: 9550 [N·m·rpm/kW] * power / shaft_speed
