# Catalogue columns and traits that only a few coupling series have.

- id: axial_limit_one_way
  field: flag
  title: {en: The axial limit holds in one direction only, zh: 轴向补偿量仅适用于一个方向}

- id: offsets_one_at_a_time
  field: flag
  title: {en: Each misalignment limit holds only on its own, zh: 各许用补偿量仅在单独出现时适用}

- id: full_speed_angle
  field: number
  unit: °
  safe: lower
  title: {en: Largest angle at which the speed limit holds, zh: 许用转速所适用的最大角向偏移}

- id: offset_speed_fraction
  field: number
  safe: lower
  title: {en: Share of the speed limit below which the misalignment limits hold, zh: 许用补偿量所适用的转速与许用转速之比}

- id: radial_limit_peak
  field: number
  unit: mm
  safe: lower
  title: {en: Extreme radial offset, zh: 极限径向偏移量}

- id: angular_limit_peak
  field: number
  unit: °
  safe: lower
  title: {en: Permitted momentary angular offset, zh: 瞬时许用角向补偿量}

- id: max_speed_nodular_iron
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit in nodular iron, zh: 球墨铸铁件许用转速}

- id: bores_without_j_z
  field: list
  unit: mm
  title: {en: Bores not offered as J or Z holes, zh: 不适用于 J 型、Z 型轴孔的孔径}

- id: inner_member_inertia
  field: number
  unit: kg·m²
  title: {en: Inertia of the inner member, zh: 内部构件转动惯量}

- id: outer_member_inertia
  field: number
  unit: kg·m²
  title: {en: Inertia of the outer member, zh: 外部构件转动惯量}

- id: stiffness_by_torque
  field: curve
  unit: N·m/rad
  by_unit: N·m
  title: {en: Dynamic torsional stiffness by mean torque, zh: 不同平均转矩下的动态扭转刚度}

- id: cup_relative_damping
  field: number
  safe: lower
  title: {en: Relative damping of the rubber cup, zh: 橡胶皮碗的相对阻尼}

- id: cup_resonance_factor
  field: number
  safe: higher
  title: {en: Resonance factor of the rubber cup, zh: 橡胶皮碗的共振系数}

- id: leaf_frequency
  field: number
  unit: rad/s
  title: {en: Characteristic frequency of the leaf springs, zh: 簧片联轴器特征频率}

- id: leaf_damping_torque
  field: number
  unit: kN·m/MPa
  safe: lower
  title: {en: Permitted damping torque per unit of pressure, zh: 单位压力下的许用阻尼振动转矩}

- id: leaf_heat_limit
  field: number
  unit: kW
  safe: lower
  title: {en: Permitted heat load, zh: 许用热负荷}

- id: barrel_radial_load
  field: number
  unit: kN
  safe: lower
  title: {en: Permitted radial load from the rope drum, zh: 卷筒许用径向力}

- id: pl_capacity
  field: number
  safe: lower
  title: {en: Performance factor Q, zh: 性能系数 Q}

- id: parallel_offset_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest offset between the parallel shafts, zh: 两平行轴最大偏移量}
  symbol: Smax

- id: link_axial_arm
  field: number
  unit: mm
  safe: lower
  title: {en: Length i that turns axial shift into angle, zh: 轴向位移折算为角度的参数 i}
  symbol: i

- id: link_pivot_offset
  field: number
  unit: mm
  safe: higher
  title: {en: Length k taken off each end of the span, zh: 跨距两端各扣除的参数 k}
  symbol: k

- id: link_radial_factor
  field: number
  safe: lower
  title: {en: "Radial load factor B, for N from N·m", zh: 径向载荷系数 B（转矩按 N·m，载荷按 N）}

- id: one_direction_only
  trait: flag
  default: false
  title: {en: Not for reversing drives, zh: 不可逆转}
