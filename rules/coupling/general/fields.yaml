# Catalogue columns that many coupling series have.

- id: peak_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Largest momentary torque, zh: 瞬时最大转矩}

- id: fatigue_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  symbol: "[Tv]"

- id: spacer_min
  field: number
  unit: mm
  safe: higher
  title: {en: Shortest spacer or shaft length, zh: 最小中间段长度}

- id: spacer_max
  field: number
  unit: mm
  safe: lower
  title: {en: Longest spacer or shaft length, zh: 最大中间段长度}

- id: torsional_stiffness
  field: number
  unit: N·m/rad
  title: {en: Dynamic torsional stiffness, zh: 动态扭转刚度}

- id: static_stiffness
  field: number
  unit: N·m/rad
  title: {en: Static torsional stiffness, zh: 静态扭转刚度}

- id: radial_stiffness
  field: number
  unit: N/mm
  title: {en: Radial stiffness, zh: 径向刚度}

- id: axial_stiffness
  field: number
  unit: N/mm
  title: {en: Axial stiffness, zh: 轴向刚度}

- id: angular_stiffness
  field: number
  unit: N·m/rad
  title: {en: Angular stiffness, zh: 角向刚度}
