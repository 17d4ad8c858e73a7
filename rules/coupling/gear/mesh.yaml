# Gear couplings of JB/ZQ 4381. Radial and angular offsets both tilt the teeth, and together must be within the angle of one mesh.

- this_file:
    source: {ref: zhang2000, at: "section 2.2, tables 1-9 to 1-12"}

- id: gear_offset_stated
  title: {en: A radial or angular offset is stated, zh: 已给出径向或角向位移}
  formula: (given(radial_offset) and radial_offset > 0) or (given(angular_offset) and angular_offset > 0)

- id: gear_shaft_angle_limit
  defines: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  symbol: "[Δα]"
  source: {ref: zhang2000, at: table 1-9}
  note:
    en: The two meshes of a close-coupled size share the angle. On a floating shaft one mesh may take it all, so the limit stays that of one.
    zh: 两侧啮合的联轴器由两处啮合分担角位移；接中间轴时可能全由一处啮合承担，故仍取单侧的许用值。
  for: series.own_method == 'gear' and not series.half_geared
  formula: 2 * size.angular_limit

- id: gear_radial_angle
  title: {en: Mesh angle from the radial offset, zh: 径向位移引起的啮合偏角}
  symbol: Δαy
  source: {ref: mechanics}
  note:
    en: The permitted radial offset is the span between the teeth times the tangent of the permitted angle, so the two are used up in proportion.
    zh: 许用径向补偿量等于齿中心距乘以许用角的正切，故二者按比例折算。
  for: series.own_method in ['gear', 'wg']
  unit: °
  cases:
    - {when: not given(radial_offset) or radial_offset == 0, value: 0}
    - {when: known(permitted_radial_offset), formula: size.angular_limit * radial_offset / permitted_radial_offset}
    - when: given(size.wg_ring_length) and given(spacer_length)
      formula: size.angular_limit * radial_offset / (0.0262 * spacer_length)
      assume: {en: "the ring's length is lost, so the spacer alone is the span", zh: 内齿圈长度已缺损，齿中心距仅按中间套长度计}
    - formula: max(size.angular_limit * radial_offset / permitted_radial_offset, 0)

- id: gear_mesh_angle
  title: {en: Angle in one tooth mesh, zh: 单侧啮合偏角}
  symbol: Δαm
  source: {ref: mechanics}
  note:
    en: In the worse mesh, the two offsets add. The radial offset is measured midway between the meshes.
    zh: 在较不利的一侧啮合中两种位移相叠加；径向位移在两处啮合的中点量取。
  for: series.own_method == 'gear'
  unit: °
  cases:
    - {when: not given(angular_offset), formula: gear_radial_angle}
    - {when: series.half_geared, formula: gear_radial_angle + angular_offset}
    - formula: gear_radial_angle + angular_offset / 2

- id: gear_combined_offsets
  reported_as: misalignment.combined
  covers: misalignment
  title: {en: Both offsets together are within the angle of one mesh, zh: 两种位移合计不超过单侧啮合的许用角}
  for: series.own_method == 'gear'
  when: given(radial_offset) and given(angular_offset)
  require: gear_mesh_angle <= size.angular_limit
