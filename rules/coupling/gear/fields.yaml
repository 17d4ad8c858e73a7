# Catalogue columns and traits of gear, slider and rigid couplings.

- id: radial_limit_per_tooth_span
  field: number
  safe: lower
  title: {en: Permitted radial offset per mm between the tooth centres, zh: 每毫米齿中心距的许用径向补偿量}

- id: floating_shaft_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the hub on the floating shaft, zh: 中间轴端外齿轴套最大轴孔}

- id: discouraged_bores
  field: list
  unit: mm
  title: {en: Listed bores to avoid in new designs, zh: 新设计中不宜选用的轴孔直径}

- id: taper_hub_bores
  field: list
  unit: mm
  title: {en: Bores that are also made tapered, zh: 可制成圆锥形的轴孔直径}

- id: taper_hub_bore_min
  field: number
  unit: mm
  safe: higher
  least_of: taper_hub_bores
  title: {en: Smallest taper bore, zh: 最小圆锥形轴孔}

- id: taper_hub_bore_max
  field: number
  unit: mm
  safe: lower
  greatest_of: taper_hub_bores
  title: {en: Largest taper bore, zh: 最大圆锥形轴孔}

- id: max_speed_upper_end
  field: number
  unit: r/min
  safe: lower
  title: {en: Upper end of a speed limit printed as a range, zh: 以范围给出的许用转速的上端}
  symbol: nmax

- id: half_geared
  trait: flag
  default: false
  title: {en: "Has one tooth mesh, and works in pairs on a floating shaft", zh: 仅一侧有齿啮合，须成对接中间轴使用}

- id: torque_derated_by_angle
  trait: flag
  default: false
  title: {en: Rated torque falls with speed and angular offset, zh: 额定转矩须按转速和角向位移修正}
