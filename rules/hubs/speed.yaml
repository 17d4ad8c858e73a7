# The speed must be within the size's limit, which may be lower with iron hubs.

- this_file:
    source: {ref: textbook, at: {en: "section 4.1, choosing the size, step 2", zh: 第 4.1 节，型号的选择，第 2 步}}

- id: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  fallback: true
  unit: r/min
  by: hub_material
  table:
    steel: {formula: size.max_speed}
    iron: {formula: "min(size.max_speed_iron, size.max_speed)"}

- id: speed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  about: [speed]
  covers: overspeed
  fallback: true
  require: speed <= speed_limit
