# How the drive is run.
# A component takes one of these inputs with an entry `input: shared`.

- id: reversing
  input: flag
  default: false
  title: {en: Reversing, zh: 正反转}
  definition:
    en: Yes if the torque changes direction in normal work, as in a reversing drive.
    zh: 正常工作中转矩方向会改变（如正反转传动）时选“是”。
  typical: {value: false, en: for a pump or fan, zh: 泵或风机}
  aliases: [reversible]

- id: starts_per_hour
  input: number
  unit: 1/h
  from: 0
  title: {en: Starts per hour, zh: 每小时启动次数}
  question: {en: "How often does it start in an hour?", zh: 每小时启动多少次？}
  definition:
    en: Starts from rest in the busiest hour, with each jog counted.
    zh: 最繁忙的一小时内从静止启动的次数，点动也计入。
  typical: 6
  aliases: [starts, 启动次数, 起动次数]

- id: variable_speed
  input: flag
  default: false
  title: {en: Varying speed, zh: 变速运转}
  definition:
    en: Yes if an inverter or the like runs it at more than one speed for long.
    zh: 由变频器等调速、长期在不同转速下运转时选“是”。
  typical: false

- id: frequent_overloads
  input: flag
  default: false
  title: {en: Frequent overloads, zh: 经常过载}
  definition:
    en: Yes if overloads are part of the work, so that replacing a pin each time will not do.
    zh: 过载经常发生、不便每次更换安全销等零件时选“是”。
  typical: false
  aliases: [频繁过载]

- id: cooling
  input: choice
  default: natural
  for_order: true
  title: {en: Cooling, zh: 冷却方式}
  definition:
    en: Forced air or water lets a unit of the same size slip with more power.
    zh: 强迫风冷或液冷可提高同一规格的许用滑差功率。
  typical: natural
  aliases: [冷却]
  choices:
    natural: {en: natural, zh: 自冷, aliases: [self, 自然冷却]}
    forced_air: {en: forced air, zh: 风冷, aliases: [air, F, 强迫通风]}
    liquid: {en: water or oil, zh: 液冷, aliases: [water, oil, Y, 水冷, 油冷]}
    fan: {en: electric fan, zh: 扇冷, aliases: [S]}
