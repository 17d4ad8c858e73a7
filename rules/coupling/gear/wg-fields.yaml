# Catalogue columns of the WGP, WGC, WGZ and WGT crowned gear couplings.

- id: wg_form
  field: text
  title: {en: "Form, I or II", zh: 型式（I 型或 II 型）}

- id: wg_speed_factor
  field: curve
  by_unit: °
  safe: lower
  title: {en: "Speed factor f, by equivalent angle", zh: 许用转速修正系数 f（按当量角向偏移）}

- id: wg_ring_length
  field: number
  unit: mm
  title: {en: "Length of the gear ring: B in form I, B1 in form II", zh: 内齿圈长度（I 型为 B，II 型为 B1）}
  symbol: B

- id: wg_tube_mass_per_10mm
  field: number
  unit: kg
  safe: higher
  title: {en: "Mass of 10 mm of spacer tube", zh: 中间套每加长 10 mm 的质量}
  symbol: m10

- id: wg_tube_inertia_per_10mm
  field: number
  unit: kg·m²
  title: {en: "Moment of inertia of 10 mm of spacer tube", zh: 中间套每加长 10 mm 的转动惯量}
  symbol: J10
