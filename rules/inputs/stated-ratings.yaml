# The user's own figures for a part that is audited.
# A component takes one of these inputs with an entry `input: shared`.

- id: rated_torque
  input: number
  unit: N·m
  above: 0
  states: size.rated_torque
  or_else: [power_rating, power_rating_per_speed]
  tolerance: 0.01
  title: {en: Stated rated torque, zh: 所填额定转矩}
  aliases: [额定转矩, 公称转矩, 许用转矩, 额定扭矩, 公称扭矩, Tn, torque rating]

- id: rated_peak_torque
  input: number
  unit: N·m
  above: 0
  states: size.peak_torque
  tolerance: 0.01
  title: {en: Stated momentary rating, zh: 所填许用最大转矩}
  question: {en: "What momentary torque does the maker permit?", zh: 制造厂允许的瞬时最大转矩是多少？}
  aliases: [peak torque rating, peak rating, momentary rating, rated peak, 许用最大转矩, 许用峰值转矩, 额定峰值转矩, 许用最大扭矩]

- id: max_speed
  input: number
  unit: r/min
  above: 0
  states: size.max_speed
  tolerance: 0.01
  title: {en: Stated speed limit, zh: 所填许用转速}
  aliases: [许用转速, 最高转速, speed limit, maximum speed]

- id: bore_max
  input: number
  unit: mm
  above: 0
  states: size.bore_max
  tolerance: 0.001
  title: {en: Stated largest bore, zh: 所填最大轴孔}
  aliases: [最大轴孔, 最大孔径, max bore, largest bore]

- id: slip_min
  input: number
  unit: N·m
  above: 0
  states: size.slip_min
  tolerance: 0.01
  title: {en: Stated lowest slip torque, zh: 所填滑动转矩下限}
  aliases: [滑动转矩下限, 最小滑动转矩]

- id: rated_slip_power
  input: number
  unit: W
  above: 0
  title: {en: Maker's slip power, zh: 制造厂给出的许用滑差功率}
  aliases: [heat dissipation, 许用滑差功率, 许用热功率]
