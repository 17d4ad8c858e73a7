# Bores, masses and inertias. These find damaged rows, and never judge a duty.

- id: bores_overlap
  title: {en: The bores of a size overlap or adjoin those of the size before, zh: 相邻规格的轴孔范围相互重叠或衔接}
  source: {ref: policy, at: {en: a gap shows that bores slid into another size, zh: 出现间断，说明轴孔数据错位到了另一规格}}
  when: size.bore_min < size.bore_max
  plausible: size.bore_min <= 1.15 * previous.bore_max

- id: largest_bore_rises
  title: {en: The largest bore does not fall as the torque rises, zh: 最大轴孔不随额定转矩增大而减小}
  source: {ref: policy, at: {en: a fall shows that bores slid into another size, zh: 数值减小，说明轴孔数据错位到了另一规格}}
  when: size.rated_torque > previous.rated_torque
  plausible: size.bore_max >= previous.bore_max

- id: twin_bore
  title: {en: The largest bore equals that of the twin series, zh: 最大轴孔与对应系列一致}
  source: {ref: policy, at: {en: the diaphragm couplings with and without a spacer share their hubs, zh: 带与不带中间段的膜片联轴器采用相同的半联轴器}}
  for: series.family == 'diaphragm'
  plausible: size.bore_max == twin.bore_max

- id: hub_has_a_wall
  title: {en: The largest bore is under 0.8 of the outer diameter, zh: 最大轴孔小于外径的 0.8}
  source: {ref: mechanics}
  plausible: size.bore_max < 0.8 * size.outer_diameter

- id: iron_bore_not_larger
  title: {en: Iron hubs take no larger bore than steel hubs, zh: 铸铁半联轴器的最大轴孔不大于钢制的}
  source: {ref: mechanics}
  plausible: size.bore_max_iron <= size.bore_max

- id: inertia_large_enough
  title: {en: Inertia is above a third of that of a solid disc of the same mass and diameter, zh: 转动惯量大于同质量、同直径实心圆盘的 1/3}
  source: {ref: policy, at: {en: hubs are narrower than the rim; the slimmest series reaches 0.37, zh: 轮毂比外缘细；最细长的系列为 0.37}}
  plausible: size.inertia > size.mass * size.outer_diameter ** 2 / 24

- id: mass_fits_envelope
  title: {en: The mass is 0.1 to 1 times that of a steel cylinder of its diameter and length, zh: 质量为同直径、同长度实心钢柱的 0.1～1 倍}
  source: {ref: mechanics}
  plausible: 0.1 < size.mass / (7850 [kg/m^3] * pi / 4 * size.outer_diameter ** 2 * size.length) < 1

- id: mass_step
  title: {en: The mass is 0.6 to 4.5 times that of the size before, zh: 质量为上一规格的 0.6～4.5 倍}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  plausible: 0.6 < size.mass / previous.mass < 4.5

- id: working_angle_below_static
  title: {en: The working angle is not above the angle at rest, zh: 工作轴倾角不大于静止时的轴倾角}
  source: {ref: mechanics}
  plausible: size.angular_limit <= size.qwl_static_angle
