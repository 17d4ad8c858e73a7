# The ambient temperature, and the range that a maker states for an audited part.

- id: surroundings
  topic: true
  title: {en: "Hot, cold or harsh surroundings", zh: 高温、低温或恶劣环境}

- id: temperature
  input: number
  unit: °C
  above: -273
  default: 20
  also_typed_as: [range, upper_bound]
  column: true
  topic: surroundings
  title: {en: Ambient temperature, zh: 环境温度}
  symbol: θa
  question: {en: "What is the ambient temperature?", zh: 环境温度是多少？}
  definition:
    en: The temperature of the air right around the part. Give the extreme, hot or cold.
    zh: 紧邻零件处的空气温度，填最不利的高温或低温。
  typical: {value: 35, en: in a warm workshop, zh: 较热的车间}
  aliases: [温度, 工作温度, 最高温度, 最高环境温度, temp, ambient, ambient temp, operating temperature, max temperature]

- id: rated_temperature_min
  input: number
  unit: °C
  above: -273
  states: size.temperature_min
  tolerance: 0.001
  title: {en: Stated lowest rated temperature, zh: 所填最低许用温度}
  question: {en: "What is the lowest ambient temperature that the maker permits?", zh: 制造厂允许的最低环境温度是多少？}
  aliases: [最低许用温度]

- id: rated_temperature_max
  input: number
  unit: °C
  above: -273
  states: size.temperature_max
  tolerance: 0.001
  title: {en: Stated highest rated temperature, zh: 所填最高许用温度}
  question: {en: "What is the highest ambient temperature that the maker permits?", zh: 制造厂允许的最高环境温度是多少？}
  aliases: [最高许用温度]
