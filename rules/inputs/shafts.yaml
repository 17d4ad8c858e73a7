# The shafts and the hub, and how they lie.
# A component takes one of these inputs with an entry `input: shared`.

- id: shaft
  input: number
  unit: mm
  above: 0
  title: {en: Shaft diameter, zh: 轴径}
  definition:
    en: The diameter of the shaft where the part sits, not at the bearing.
    zh: 零件安装处的轴径，而非轴承处的轴径。
  typical: 60
  sketch: shaft_seat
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
  definition:
    en: The diameter of the shaft end on the side that the power comes from, usually the motor's.
    zh: 动力输入一侧的轴伸直径，通常是电动机轴伸。
  typical: {value: 42, en: for a motor of frame 160, zh: "160 机座的电动机"}
  sketch: shaft_ends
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
  definition:
    en: The diameter of the shaft end on the side of the machine or gearbox.
    zh: 工作机或减速器一侧的轴伸直径。
  typical: 38
  sketch: shaft_ends
  aliases: [d2, driven shaft diameter, 从动轴径, 从动端轴径, 从动轴, machine shaft, 工作机轴径]

- id: driven_bore_type
  input: choice
  default: Y
  title: {en: Driven bore type, zh: 从动端轴孔型式}
  definition:
    en: "The form of the bore by GB/T 3852: Y long, J short with a recess, J1 short, Z and Z1 tapered."
    zh: GB/T 3852 的轴孔型式：Y 长圆柱形，J 有沉孔的短圆柱形，J1 短圆柱形，Z、Z1 圆锥形。
  typical: "Y"
  sketch: bores
  choices:
    Y: {en: long cylindrical, zh: 长圆柱形}
    J: {en: "short cylindrical, counterbored", zh: 有沉孔的短圆柱形}
    J1: {en: short cylindrical, zh: 无沉孔的短圆柱形}
    Z: {en: "long tapered, counterbored", zh: 有沉孔的长圆锥形}
    Z1: {en: long tapered, zh: 无沉孔的长圆锥形}

- id: shaft_yield
  input: number
  unit: MPa
  title: {en: Yield strength of the shaft, zh: 轴的屈服强度}
  definition:
    en: The yield or proof stress of the shaft's steel at this diameter.
    zh: 轴的材料在该直径下的屈服强度。
  typical: 355
  aliases: [轴的屈服极限, 轴屈服强度]

- id: hub_diameter
  input: number
  unit: mm
  above: 0
  must_check: true
  title: {en: Outer diameter of the hub, zh: 轮毂外径}
  definition:
    en: The least outer diameter of the hub over the clamped length.
    zh: 胀紧长度范围内轮毂的最小外径。
  typical: 160
  sketch: clamped_hub

- id: hub_yield
  input: number
  unit: MPa
  title: {en: Yield strength of the hub, zh: 轮毂的屈服强度}
  definition:
    en: The yield or proof stress of the hub's material, from its standard or certificate.
    zh: 轮毂材料的屈服强度，见材料标准或质保书。
  typical: 300
  aliases: [轮毂的屈服极限, 轮毂屈服强度]

- id: vertical_shaft
  input: flag
  default: false
  title: {en: Vertical shaft, zh: 垂直安装}
  question: {en: "Are the shafts vertical?", zh: 两轴是否垂直安装？}
  definition:
    en: Yes if the axis stands upright, as on a vertical pump or an agitator.
    zh: 轴线竖直时选“是”，如立式泵、搅拌器。
  typical: false
  aliases: [垂直轴, vertical, 立式]

- id: radial_offset
  input: number
  unit: mm
  from: 0
  must_check: true
  symbol: ΔY
  title: {en: Radial offset, zh: 径向位移}
  question: {en: "What is the largest radial offset between the shafts?", zh: 两轴之间最大的径向位移是多少？}
  definition:
    en: How far apart the two axes lie in service, with heat, wear and settling allowed for.
    zh: 运转中两轴线平行错开的距离，应计入热变形、磨损和基础沉降。
  typical: 0.2
  sketch: offsets
  aliases: [radial misalignment, 径向偏移, 径向偏差]

- id: axial_offset
  input: number
  unit: mm
  from: 0
  must_check: true
  symbol: ΔX
  title: {en: Axial offset, zh: 轴向位移}
  question: {en: "What is the largest axial offset between the shafts?", zh: 两轴之间最大的轴向位移是多少？}
  definition:
    en: How far the shaft ends move together or apart in service.
    zh: 运转中两轴端相互靠近或远离的距离。
  typical: 1
  sketch: offsets
  aliases: [axial misalignment, 轴向偏移, 轴向偏差]

- id: angular_offset
  input: number
  unit: °
  from: 0
  must_check: true
  symbol: Δα
  title: {en: Angular offset, zh: 角向位移}
  question: {en: "What is the largest angular offset between the shafts?", zh: 两轴之间最大的角向位移是多少？}
  definition:
    en: The angle between the two axes in service. For a universal joint it is the working angle.
    zh: 运转中两轴线的夹角；对万向联轴器即工作折角。
  typical: 0.2
  sketch: offsets
  aliases: [angular misalignment, 角向偏移, 角向偏差]
