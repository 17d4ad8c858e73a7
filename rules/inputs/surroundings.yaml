# The place where the part works.
# A component takes one of these inputs with an entry `input: shared`.

- id: humidity
  input: number
  unit: "%"
  up_to: 100
  must_check: true
  title: {en: Relative humidity, zh: 相对湿度}
  definition:
    en: That of the air around the part in the dampest season.
    zh: 最潮湿季节零件周围空气的相对湿度。
  typical: 80
  aliases: [湿度, RH]

- id: damp_or_dusty
  input: flag
  default: false
  title: {en: Damp or dusty, zh: 潮湿或多尘}
  question: {en: "Is the place damp or dusty?", zh: 环境是否潮湿或多尘？}
  definition:
    en: Yes for wash-down, weather or heavy dust that reaches the part.
    zh: 零件会受到冲洗、雨淋或大量粉尘时选“是”。
  typical: {value: false, en: "in a clean, dry room", zh: 清洁干燥的室内}
  aliases: [dusty, damp, 多尘, 潮湿]

- id: corrosive_atmosphere
  input: flag
  default: false
  title: {en: Corrosive surroundings, zh: 腐蚀性环境}
  definition:
    en: Yes where acid fumes, salt spray or the like reach the part.
    zh: 零件会接触酸雾、盐雾等时选“是”。
  typical: false
  aliases: [corrosive]

- id: explosive_atmosphere
  input: flag
  default: false
  must_check: true
  title: {en: Risk of explosion, zh: 防爆要求}
  definition:
    en: Yes in a zone classed for flammable gas or dust, such as a coal mine.
    zh: 属于可燃气体或粉尘危险区域（如煤矿）时选“是”。
  typical: false
  aliases: [防爆]
