# The dimensions of a roller backstop of the user's own design, for an audit.

- id: roller_count
  field: number
  title: {en: Number of rollers, zh: 滚柱数}

- id: race_diameter
  field: number
  unit: mm
  title: {en: Bore of the outer ring, zh: 外圈内径}

- id: roller_diameter
  field: number
  unit: mm
  title: {en: Roller diameter, zh: 滚柱直径}

- id: roller_length
  field: number
  unit: mm
  title: {en: Roller length, zh: 滚柱长度}

- id: roller_count
  input: whole
  from: 2
  up_to: 60
  states: size.roller_count
  must_check: true
  symbol: Z
  title: {en: Number of rollers, zh: 滚柱数}
  question: {en: "How many rollers has it?", zh: 有几个滚柱？}
  aliases: [rollers, 滚柱数量, 滚柱个数]

- id: race_diameter
  input: number
  unit: mm
  above: 0
  up_to: 3000
  states: size.race_diameter
  must_check: true
  symbol: D
  title: {en: Bore of the outer ring, zh: 外圈内径}
  question: {en: "What is the bore of the outer ring?", zh: 外圈内径是多少？}
  aliases: [停止器外圈内径]

- id: roller_diameter
  input: number
  unit: mm
  above: 0
  up_to: 3000
  states: size.roller_diameter
  must_check: true
  symbol: d
  title: {en: Roller diameter, zh: 滚柱直径}
  question: {en: "What is the roller diameter?", zh: 滚柱直径是多少？}
  aliases: [停止器滚柱直径]

- id: roller_length
  input: number
  unit: mm
  above: 0
  up_to: 3000
  states: size.roller_length
  must_check: true
  symbol: l
  title: {en: Roller length, zh: 滚柱长度}
  question: {en: "What is the roller length?", zh: 滚柱长度是多少？}
  aliases: [停止器滚柱长度]

- id: wedge_angle
  input: number
  unit: °
  above: 0
  below: 45
  audit_only: true
  must_check: true
  symbol: α
  title: {en: Wedge angle, zh: 楔角}
  question: {en: "What is the angle between ramp and ring at the roller?", zh: 滚柱处斜楔平面与外圈之间的楔角是多少？}
  aliases: [楔紧角]

- id: ramp_distance
  input: number
  unit: mm
  above: 0
  audit_only: true
  instead_of: wedge_angle
  must_check: true
  symbol: a
  title: {en: Distance of the ramp from the axis, zh: 斜楔平面至中心的距离}
  question: {en: "How far is each ramp from the axis?", zh: 斜楔平面距中心多远？}
  aliases: [楔面距离]

- id: roller_load_factor
  input: number
  from: 1.2
  up_to: 3
  audit_only: true
  symbol: K
  title: {en: Stated uneven loading of the rollers, zh: 所填滚柱受载不均匀系数}
  question: {en: "What factor allows for uneven loading of the rollers?", zh: 滚柱受载的不均匀系数取多少？}
  aliases: [滚柱不均匀系数]

- id: permitted_contact_stress
  input: number
  unit: MPa
  above: 0
  up_to: 4000
  audit_only: true
  symbol: "[σH]"
  title: {en: Stated permitted contact stress, zh: 所填许用接触应力}
  question: {en: "What contact stress may the rollers and races carry?", zh: 滚柱和滚道的许用接触应力是多少？}
  aliases: [许用接触应力]
