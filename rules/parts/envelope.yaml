# Limits on the room and mass of a part. Each is checked only where it is stated.
# A component whose parts are larger than their table says defines the three figures for itself.

- this_file:
    source: {ref: policy, at: {en: the limit is the user's own, zh: 限值由用户给定}}

- id: envelope
  topic: true
  title: {en: Limited room or mass, zh: 安装空间或质量受限}

- id: max_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  topic: envelope
  also_typed_as: [upper_bound]
  title: {en: Largest outer diameter allowed, zh: 允许的最大外径}
  question: {en: "How large may its outer diameter be, with any drum or disc?", zh: 外径（含制动轮或制动盘）最大允许多少？}
  definition:
    en: The largest circle that the guard, base and neighbouring parts leave free.
    zh: 护罩、底座和相邻零件所允许的最大外径。
  typical: 250
  sketch: envelope
  aliases: [max outer diameter, maximum outer diameter, maximum diameter, max OD, diameter limit, 最大外径, 外径上限, 外径限制, 允许外径]

- id: max_length
  input: number
  unit: mm
  above: 0
  ask: false
  topic: envelope
  also_typed_as: [upper_bound]
  title: {en: Largest overall length allowed, zh: 允许的最大总长}
  question: {en: "How long may it be overall, along the shaft?", zh: 轴向总长最大允许多少？}
  definition:
    en: The room along the shaft, from one end of the part to the other.
    zh: 沿轴向可供整个零件占用的长度。
  typical: 300
  sketch: envelope
  aliases: [maximum length, max overall length, maximum overall length, length limit, 最大长度, 最大总长, 总长上限, 长度上限, 长度限制, 允许长度]

- id: max_mass
  input: number
  unit: kg
  above: 0
  ask: false
  topic: envelope
  also_typed_as: [upper_bound]
  title: {en: Largest mass allowed, zh: 允许的最大质量}
  question: {en: "How heavy may it be?", zh: 质量最大允许多少？}
  definition:
    en: The most that the whole part may weigh, as where it overhangs a bearing.
    zh: 整个零件允许的最大质量，如悬臂安装时的限制。
  typical: 40
  aliases: [maximum mass, max weight, maximum weight, mass limit, weight limit, 最大质量, 最大重量, 质量上限, 重量上限, 重量限制, 允许重量]

- id: body_or_drum_diameter
  title: {en: "Diameter of the body, drum or disc, whichever is largest", zh: 本体、制动轮和制动盘直径中的最大者}
  source: {ref: mechanics}
  unit: mm
  formula: max(size.outer_diameter, first(size.drum_diameter, 0), first(size.disc_diameter, 0))

- id: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  source: {ref: mechanics}
  fallback: true
  unit: mm
  formula: body_or_drum_diameter

- id: envelope_length
  title: {en: Length of the whole part, zh: 零件全长}
  source: {ref: mechanics}
  fallback: true
  unit: mm
  formula: size.length

- id: envelope_mass
  title: {en: Mass of the whole part, zh: 零件总质量}
  source: {ref: mechanics}
  fallback: true
  unit: kg
  formula: size.mass

- id: excess_diameter
  failure_mode: true
  title: {en: diameter limit, zh: 外径限值}
  when: given(max_diameter)

- id: excess_length
  failure_mode: true
  title: {en: length limit, zh: 总长限值}
  when: given(max_length)

- id: excess_mass
  failure_mode: true
  title: {en: mass limit, zh: 质量限值}
  when: given(max_mass)

- id: envelope.diameter
  covers: excess_diameter
  title: {en: The outer diameter is within the stated limit, zh: 外径不超过给定限值}
  when: given(max_diameter)
  require: envelope_diameter <= max_diameter

- id: envelope.length
  covers: excess_length
  title: {en: The overall length is within the stated limit, zh: 总长不超过给定限值}
  when: given(max_length)
  require: envelope_length <= max_length

- id: envelope.mass
  covers: excess_mass
  title: {en: The mass is within the stated limit, zh: 质量不超过给定限值}
  when: given(max_mass)
  require: envelope_mass <= max_mass
