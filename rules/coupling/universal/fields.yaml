# Catalogue columns and traits of universal joints and shafts. Their angular limit is that of one joint.

- id: universal_joints
  trait: number
  title: {en: "Number of joints", zh: 万向节个数}

- id: cardan_swing_diameter
  field: number
  unit: mm
  title: {en: "Swing diameter of the joint", zh: 回转直径}
  symbol: D

- id: cardan_tube_diameter
  field: number
  unit: mm
  safe: lower
  title: {en: "Outer diameter of the tube", zh: 中间管外径}

- id: cardan_tube_mass_per_100mm
  field: number
  unit: kg
  safe: higher
  title: {en: "Mass of 100 mm of added length", zh: 每加长 100 mm 的质量}
  symbol: m100

- id: cardan_tube_inertia_per_100mm
  field: number
  unit: kg·m²
  title: {en: "Moment of inertia of 100 mm of added length", zh: 每加长 100 mm 的转动惯量}
  symbol: J100

- id: cardan_joint_length
  field: number
  unit: mm
  safe: lower
  title: {en: "Distance from the flange face to the joint centre", zh: 法兰端面至万向节中心的距离}
  symbol: Lm

- id: cardan_length_min
  field: number
  unit: mm
  safe: higher
  title: {en: "Shortest length of the telescopic form", zh: 可伸缩型的最小长度}

- id: cardan_stroke
  field: number
  unit: mm
  safe: lower
  title: {en: "Whole stroke of the telescopic form", zh: 可伸缩型的总伸缩量}

- id: swc_life_constant
  field: number
  safe: lower
  title: {en: "Bearing capacity constant KL, for torque in kN·m", zh: 轴承容量系数 KL（转矩以 kN·m 计）}

- id: qwl_static_angle
  field: number
  unit: °
  safe: lower
  title: {en: "Largest angle at rest", zh: 静止时的许用最大轴倾角}
