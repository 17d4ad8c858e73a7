# The teeth carry the floating shaft, whose weight may be 2 % of the tooth force at the rated torque.

- this_file:
    source: {ref: zhang2000, at: section 2.2}
    for: series.form == 'floating_shaft' and series.own_method == 'gear'

- id: floating_shaft_mass
  input: number
  unit: kg
  above: 0
  ask: false
  topic: arrangement
  of_part: true
  title: {en: Stated mass of the floating shaft, zh: 所填中间轴质量}
  question: {en: "What does the floating shaft weigh?", zh: 中间轴的质量是多少？}
  definition:
    en: The mass of the shaft that hangs between the two halves.
    zh: 支承在两半联轴器之间的中间轴的质量。
  typical: 45
  aliases: [中间轴质量, 中间轴重量]

- id: gear_pitch_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  topic: arrangement
  of_part: true
  title: {en: Pitch diameter of the coupling's teeth, zh: 联轴器齿的节圆直径}
  question: {en: "What is the pitch diameter of the coupling's teeth?", zh: 联轴器齿的节圆直径是多少？}
  definition:
    en: The module times the number of teeth, from the coupling's drawing.
    zh: 模数乘以齿数，见联轴器图样。
  typical: 150
  sketch: pitch_circle
  aliases: [齿节圆直径]

- id: floating_shaft_design_mass
  title: {en: Mass of the floating shaft, zh: 中间轴质量}
  symbol: ms
  source: {ref: mechanics}
  unit: kg
  cases:
    - {when: given(floating_shaft_mass), formula: floating_shaft_mass}
    - formula: gear_steel_density * pi * floating_shaft_thickest ** 2 / 4 * spacer_length

- id: gear_likely_pitch_diameter
  title: {en: Pitch diameter of the teeth, zh: 齿的节圆直径}
  unit: mm
  formula: min(max(gear_pitch_diameter, floating_shaft_largest_bore), size.outer_diameter)

- id: floating_shaft_mass_limit
  title: {en: Permitted mass of the floating shaft, zh: 中间轴许用质量}
  symbol: "[ms]"
  note:
    en: 2 % of the tooth force at rated torque. No pitch diameter is printed; it lies between the hub's largest bore and the outer diameter.
    zh: 为额定转矩下节圆圆周力的 2%。节圆直径未给出，其值介于外齿轴套最大轴孔与外径之间。
  unit: kg
  formula: 0.02 * 2 * size.rated_torque / gear_likely_pitch_diameter / 9.80665 [m/s²]

# With neither mass nor diameter stated, `when` is unknown: the assumed shaft can then pass, and cannot fail.
- id: floating_shaft_weight
  covers: arrangement_fit
  title: {en: The teeth can carry the floating shaft's weight, zh: 中间轴的重量不超过齿的承载限度}
  when: given(floating_shaft_mass) or (given(spacer_length) and floating_shaft_diameter > 0)
  require: floating_shaft_design_mass <= floating_shaft_mass_limit
