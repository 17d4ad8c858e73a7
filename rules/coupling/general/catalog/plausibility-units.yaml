# A wrong unit in a heading leaves a table true to itself, so these set its columns against each other.
# Each limit is two to three times the most that any bundled coupling of the kind has.

- this_file:
    source: {ref: policy, at: {en: two to three times the most in the bundled tables, zh: 内置各表最大值的 2～3 倍}}

- id: soft_element_by_bore
  title: {en: A coupling with rubber elements loads a shaft of its largest bore to under 55 MPa of shear, zh: 橡胶弹性件联轴器最大轴孔对应的轴切应力低于 55 MPa}
  note: {en: Torques in N·m under a heading of kgf·m or kN·m break it., zh: N·m 的数值误标为 kgf·m 或 kN·m 时即违反此条。}
  for: series.family in ['core', 'h_block', 'pin_bush', 'polygon_ring', 'rubber_cup', 'saddle_block', 'tyre']
  plausible: 16 * size.rated_torque / (pi * size.bore_max ** 3) < 55 [MPa]

- id: flexible_element_by_bore
  title: {en: A jaw or diaphragm coupling loads a shaft of its largest bore to under 100 MPa of shear, zh: 梅花形或膜片联轴器最大轴孔对应的轴切应力低于 100 MPa}
  for: series.family in ['jaw', 'diaphragm']
  plausible: 16 * size.rated_torque / (pi * size.bore_max ** 3) < 100 [MPa]

- id: elastomer_by_diameter
  title: {en: An elastomer coupling carries less than 2 MPa times the cube of its outer diameter, zh: 非金属弹性件联轴器的额定转矩小于外径立方的 2 MPa 倍}
  for: series.flexibility == 'elastomer'
  plausible: size.rated_torque / size.outer_diameter ** 3 < 2 [MPa]

- id: elastomer_by_mass
  title: {en: An elastomer coupling carries less than 700 N·m for each kilogram, zh: 非金属弹性件联轴器每千克质量的额定转矩低于 700 N·m}
  for: series.flexibility == 'elastomer'
  plausible: size.rated_torque / size.mass < 700 [N·m/kg]

- id: elastomer_bore_speed
  title: {en: The largest bore of an elastomer coupling runs below 50 m/s at the speed limit, zh: 非金属弹性件联轴器最大轴孔处的线速度低于 50 m/s}
  for: series.flexibility == 'elastomer'
  plausible: pi * size.bore_max * size.max_speed / 1 [r] < 50 [m/s]

- id: elastomer_heat
  title: {en: An elastomer is rated for 160 °C at most, zh: 非金属弹性件的最高额定温度不超过 160 °C}
  source: {ref: policy, at: {en: "the bundled tables reach 125 °C, and a figure in °F reads higher", zh: 内置各表最高为 125 °C，华氏度数值则更大}}
  for: series.flexibility == 'elastomer'
  plausible: size.temperature_max <= 160 [°C]

- id: angle_possible
  title: {en: A coupling without joints takes less than 10° of misalignment, zh: 非万向联轴器的许用角向位移小于 10°}
  note: {en: Minutes of arc under a heading of degrees break it., zh: 角分误标为度时即违反此条。}
  for: series.family != 'universal'
  plausible: size.angular_limit < 10 [°]

- id: offsets_possible
  title: {en: The permitted offsets are below a quarter of the largest bore, zh: 许用径向和轴向位移小于最大轴孔的四分之一}
  plausible: size.radial_limit < size.bore_max / 4 and size.axial_limit < size.bore_max / 4
