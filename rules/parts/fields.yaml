# Catalogue columns that every component shares.

- id: rated_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Rated torque, zh: 额定转矩}
  symbol: Tn

- id: max_speed
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"

- id: bores
  field: list
  unit: mm
  title: {en: Listed bores, zh: 轴孔直径系列}

- id: bore_min
  field: number
  unit: mm
  safe: higher
  least_of: bores
  title: {en: Smallest bore, zh: 最小轴孔}
  symbol: dmin

- id: bore_max
  field: number
  unit: mm
  safe: lower
  greatest_of: bores
  title: {en: Largest bore, zh: 最大轴孔}
  symbol: dmax

- id: outer_diameter
  field: number
  unit: mm
  safe: higher
  title: {en: Outer diameter, zh: 外径}
  symbol: D

- id: length
  field: number
  unit: mm
  safe: higher
  title: {en: Overall length, zh: 总长}
  symbol: L0

- id: mass
  field: number
  unit: kg
  safe: higher
  title: {en: Mass, zh: 质量}
  symbol: m

- id: inertia
  field: number
  unit: kg·m²
  title: {en: Moment of inertia, zh: 转动惯量}
  symbol: Jc

- id: temperature_min
  field: number
  unit: °C
  safe: higher
  title: {en: Lowest rated temperature, zh: 最低额定温度}
  symbol: θmin

- id: temperature_max
  field: number
  unit: °C
  safe: lower
  title: {en: Highest rated temperature, zh: 最高额定温度}
  symbol: θmax

- id: drum_diameter
  field: number
  unit: mm
  title: {en: Brake drum diameter, zh: 制动轮直径}
  symbol: D

- id: drum_width
  field: number
  unit: mm
  title: {en: Brake drum width, zh: 制动轮宽度}

- id: disc_diameter
  field: number
  unit: mm
  title: {en: Brake disc diameter, zh: 制动盘直径}

- id: mark
  field: text
  title: {en: "Name in an order, where it differs from the size", zh: 订货标记中的型号}

- id: mark_suffix
  field: text
  title: {en: Code that follows the bores in an order, zh: 订货标记中轴孔之后的代号}
