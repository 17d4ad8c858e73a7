# The circle, number and strength of the shear pins.

- id: pin_circle_diameter
  input: number
  unit: mm
  above: 0
  topic: overload
  symbol: D0
  title: {en: Diameter of the pin circle, zh: 销分布圆直径}
  question: {en: "On what diameter would shear pins stand?", zh: 若用安全销，其分布圆直径是多少？}
  definition:
    en: The diameter of the circle through the centres of the pins.
    zh: 通过各安全销中心的圆的直径。
  typical: 120
  sketch: pin_circle
  aliases: [安全销分布圆直径]

- id: pin_count
  input: whole
  from: 1
  up_to: 12
  default: 1
  ask: false
  symbol: z
  title: {en: Number of shear pins, zh: 安全销数}
  question: {en: "How many shear pins are there?", zh: 有几个安全销？}
  definition:
    en: The pins that must all shear to release it.
    zh: 脱开时须同时剪断的销数。
  typical: 2
  sketch: pin_circle
  aliases: [销数]

- id: pin_strength
  input: number
  unit: MPa
  from: 600
  up_to: 2500
  ask: false
  symbol: σb
  title: {en: Tensile strength of the pins, zh: 安全销的抗拉强度}
  question: {en: "What is the tensile strength of the pins as heat-treated?", zh: 安全销热处理后的抗拉强度是多少？}
  definition:
    en: From a test of the batch, or the steel's certificate.
    zh: 取该批销的试验值或材料质保书上的值。
  typical: 1000
  aliases: [销抗拉强度]

- id: pin_shear_strength
  title: {en: Shear strength of the pins, zh: 安全销的剪切强度极限}
  symbol: τb
  source: {ref: zhang2000, at: {en: "section 3.8, part 1", zh: 第 3.8 节第 1 部分}}
  note:
    en: The low end of 0.68 to 0.80 σb, which is what the forces of table 2-46 rest on.
    zh: 取 (0.68～0.80) σb 的下限，表 2-46 的剪断力即与此相符。
  unit: MPa
  cases:
    - {when: given(pin_strength), formula: 0.68 * pin_strength}
    - formula: 0.68 * 600 [MPa]
      assume: {en: "pins of 600 MPa, the weakest allowed", zh: 安全销按允许的最低强度 600 MPa 计}
