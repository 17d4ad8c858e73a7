# The shafts and the hub, and how they lie.
# A component takes one of these inputs with an entry `input: shared`.

- id: shaft
  input: number
  unit: mm
  above: 0
  title: {en: Shaft diameter, zh: 轴径}
  aliases: [bore, d, 轴直径]

- id: driver_shaft
  input: number
  unit: mm
  above: 0
  default_from: shaft
  must_check: true
  symbol: d1
  title: {en: Driver shaft, zh: 主动轴直径}
  question: {en: "What is the diameter of the driver shaft?", zh: 主动轴的直径是多少？}
  aliases: [d1, driver shaft diameter, 主动轴径, 主动端轴径, 主动轴, motor shaft, 电机轴径]

- id: driven_shaft
  input: number
  unit: mm
  above: 0
  default_from: shaft
  must_check: true
  symbol: d2
  title: {en: Driven shaft, zh: 从动轴直径}
  question: {en: "What is the diameter of the driven shaft?", zh: 从动轴的直径是多少？}
  aliases: [d2, driven shaft diameter, 从动轴径, 从动端轴径, 从动轴, machine shaft, 工作机轴径]

- id: driven_bore_type
  input: choice
  default: Y
  title: {en: Driven bore type, zh: 从动端轴孔型式}
  choices:
    Y: {en: long cylindrical, zh: 长圆柱形}
    J: {en: "short cylindrical, counterbored", zh: 有沉孔的短圆柱形}
    J1: {en: short cylindrical, zh: 无沉孔的短圆柱形}
    Z: {en: "long tapered, counterbored", zh: 有沉孔的长圆锥形}
    Z1: {en: long tapered, zh: 无沉孔的长圆锥形}

- id: shaft_yield
  input: number
  unit: MPa
  title: {en: Yield strength of the shaft, zh: 轴的屈服极限}
  aliases: [轴屈服强度]

- id: hub_diameter
  input: number
  unit: mm
  above: 0
  must_check: true
  title: {en: Outer diameter of the hub, zh: 轮毂外径}

- id: hub_yield
  input: number
  unit: MPa
  title: {en: Yield strength of the hub, zh: 轮毂的屈服极限}
  aliases: [轮毂屈服强度]

- id: vertical_shaft
  input: flag
  default: false
  title: {en: Vertical shaft, zh: 垂直轴}
  question: {en: "Are the shafts vertical?", zh: 两轴是否垂直安装？}
  aliases: [vertical, 立式]

- id: radial_offset
  input: number
  unit: mm
  from: 0
  must_check: true
  symbol: ΔY
  title: {en: Radial offset, zh: 径向位移}
  question: {en: "What is the largest radial offset between the shafts?", zh: 两轴之间最大的径向位移是多少？}
  aliases: [radial misalignment, 径向偏移, 径向偏差]

- id: axial_offset
  input: number
  unit: mm
  from: 0
  must_check: true
  symbol: ΔX
  title: {en: Axial offset, zh: 轴向位移}
  question: {en: "What is the largest axial offset between the shafts?", zh: 两轴之间最大的轴向位移是多少？}
  aliases: [axial misalignment, 轴向偏移, 轴向偏差]

- id: angular_offset
  input: number
  unit: °
  from: 0
  must_check: true
  symbol: Δα
  title: {en: Angular offset, zh: 角向位移}
  question: {en: "What is the largest angular offset between the shafts?", zh: 两轴之间最大的角向位移是多少？}
  aliases: [angular misalignment, 角向偏移, 角向偏差]
