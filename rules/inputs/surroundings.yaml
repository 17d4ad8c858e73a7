# The place where the part works.
# A component takes one of these inputs with an entry `input: shared`.

- id: humidity
  input: number
  unit: "%"
  up_to: 100
  must_check: true
  title: {en: Relative humidity, zh: 相对湿度}
  aliases: [湿度, RH]

- id: damp_or_dusty
  input: flag
  default: false
  title: {en: Damp or dusty, zh: 潮湿或多尘}
  question: {en: "Is the place damp or dusty?", zh: 环境是否潮湿或多尘？}
  aliases: [dusty, damp, 多尘, 潮湿]

- id: corrosive_atmosphere
  input: flag
  default: false
  title: {en: Corrosive surroundings, zh: 腐蚀性环境}
  aliases: [corrosive]

- id: explosive_atmosphere
  input: flag
  default: false
  must_check: true
  title: {en: Risk of explosion, zh: 防爆要求}
  aliases: [防爆]
