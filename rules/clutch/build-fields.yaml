# Catalogue columns for how a clutch is built and worked.

# Overload elements
- id: pin_diameter
  field: number
  unit: mm
  title: {en: Shear pin diameter, zh: 安全销直径}

- id: pin_shear_force
  field: number
  unit: N
  title: {en: Least force that shears one pin, zh: 单销最小剪断力}

- id: flank_angle
  field: number
  unit: °
  title: {en: Angle of the working flanks, zh: 工作面牙形角}

- id: ball_diameter
  field: number
  unit: mm
  title: {en: Ball diameter, zh: 钢球直径}

- id: ball_circle_diameter
  field: number
  unit: mm
  title: {en: Diameter of the ball circle, zh: 钢球分布圆直径}

# Actuation

- id: actuating_force
  field: number
  unit: N
  safe: higher
  title: {en: Force needed to engage, zh: 接合力}

- id: clamping_force
  field: number
  unit: N
  title: {en: Force on the friction faces, zh: 压紧力}

- id: actuating_pressure
  field: number
  unit: MPa
  safe: higher
  title: {en: Air or oil pressure at which the rating holds, zh: 额定转矩对应的工作压力}

- id: coil_voltage
  field: number
  unit: V
  title: {en: 'Coil voltage, DC', zh: 线圈电压（直流）}

- id: coil_power
  field: number
  unit: W
  safe: higher
  title: {en: Coil power, zh: 线圈功率}

# Connections, misalignment and dynamics

- id: spline_diameter
  field: number
  unit: mm
  title: {en: Major diameter of the splined bore, zh: 花键孔大径}

- id: shaft_end_diameter
  field: number
  unit: mm
  title: {en: Diameter of the clutch's own shaft end, zh: 离合器轴伸直径}

- id: hollow_shaft_bore
  field: number
  unit: mm
  title: {en: Bore of the hollow-shaft form, zh: 空心轴型式的孔径}

- id: radial_limit
  field: number
  unit: mm
  safe: lower
  title: {en: Permitted radial offset, zh: 许用径向补偿量}

- id: axial_limit
  field: number
  unit: mm
  safe: lower
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}

- id: angular_limit
  field: number
  unit: °
  safe: lower
  title: {en: Permitted angular offset, zh: 许用角向补偿量}

- id: torsional_stiffness
  field: number
  unit: N·m/rad
  title: {en: Dynamic torsional stiffness, zh: 动态扭转刚度}

- id: inertia_inner
  field: number
  unit: kg·m²
  title: {en: Inertia of the inner parts, zh: 内转动件转动惯量}

- id: inertia_outer
  field: number
  unit: kg·m²
  title: {en: Inertia of the outer parts, zh: 外转动件转动惯量}

- id: inertia_driving_side
  field: number
  unit: kg·m²
  title: {en: Inertia of the driving side, zh: 主动侧转动惯量}
