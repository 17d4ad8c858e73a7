# A maker's gear coupling has two meshes. Radial and angular offsets both tilt the teeth, so they share one limit.

- this_file:
    source: {ref: mechanics}
    for: series.family == 'gear' and series.maker != ''

- id: two_mesh_angle_limit
  defines: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  symbol: "[Δα]"
  note: {en: The two meshes share the angle., zh: 角位移由两处啮合分担。}
  when: not angular_limit_borrowed
  formula: 2 * size.angular_limit

- id: makers_mesh_angle
  title: {en: Angle in one tooth mesh, zh: 单侧啮合偏角}
  unit: °
  formula: size.angular_limit * (radial_offset_share + angular_offset_share)

- id: makers_mesh_offsets
  reported_as: misalignment.combined
  covers: misalignment
  title: {en: Both offsets together are within the angle of one mesh, zh: 径向与角向位移合成后不超过单侧啮合的许用偏角}
  when: given(radial_offset) and given(angular_offset)
  require: makers_mesh_angle <= size.angular_limit
