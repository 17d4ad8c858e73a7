# How the drive is run.
# A component takes one of these inputs with an entry `input: shared`.

- id: reversing
  input: flag
  default: false
  title: {en: Reversing, zh: 正反转}
  aliases: [reversible]

- id: starts_per_hour
  input: number
  unit: 1/h
  from: 0
  title: {en: Starts per hour, zh: 每小时启动次数}
  question: {en: "How often does it start in an hour?", zh: 每小时启动多少次？}
  aliases: [starts, 启动次数, 起动次数]

- id: variable_speed
  input: flag
  default: false
  title: {en: Varying speed, zh: 变速运转}

- id: frequent_overloads
  input: flag
  default: false
  title: {en: Frequent overloads, zh: 经常过载}
  aliases: [频繁过载]

- id: cooling
  input: choice
  default: natural
  title: {en: Cooling, zh: 冷却方式}
  aliases: [冷却]
  choices:
    natural: {en: natural, zh: 自冷, aliases: [self, 自然冷却]}
    forced_air: {en: forced air, zh: 风冷, aliases: [air, F, 强迫通风]}
    liquid: {en: water or oil, zh: 液冷, aliases: [water, oil, Y, 水冷, 油冷]}
    fan: {en: electric fan, zh: 扇冷, aliases: [S]}
