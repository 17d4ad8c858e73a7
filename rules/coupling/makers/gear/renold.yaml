# Renold's Gearflex follows its general method. Its rating also depends on the angle, and its hubs need a wall.

- this_file:
    source: {ref: renold, at: {en: Gearflex selection notes, zh: Gearflex 选型说明}}
    for: series.code == 'GEARFLEX'
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: gearflex_angle_factor
  title: {en: Factor on the rating at this mesh angle, zh: 该啮合偏角下额定转矩的修正系数}
  note:
    en: An angle between two printed ones takes the lower factor. That for 0° needs shafts that stay exactly aligned.
    zh: 偏角介于两个表列值之间时取较小的系数；0° 的系数仅用于两轴始终严格对中的场合。
  cases:
    - {when: exact_alignment and makers_mesh_angle == 0, value: 2.0}
    - by: makers_mesh_angle
      bands:
        - {up_to: 0.5, value: 1.55}
        - {up_to: 0.75, value: 1.3}
        - {up_to: 1.0, value: 1.15}
        - {above: 1.0, value: 1.0}

- id: gearflex_rating
  title: {en: Rated torque at this mesh angle, zh: 该啮合偏角下的额定转矩}
  unit: N·m
  formula: gearflex_angle_factor * size.rated_torque

# With either offset unstated the angle is not known, and the rating at the full angle holds.
- id: gearflex_torque
  reported_as: torque
  covers: running_torque
  title: {en: The rating at this mesh angle covers the design torque, zh: 该啮合偏角下的额定转矩不小于计算转矩}
  when: method == 'auto' and given(radial_offset) and given(angular_offset)
  require: design_torque <= gearflex_rating

- id: gearflex_usual_bore
  title: {en: Largest bore that Renold normally allows, zh: 雷诺德通常允许的最大孔径}
  unit: mm
  formula: size.hub_diameter / 1.5

- id: gearflex_<end>_largest_bore
  defines: <end>_largest_bore
  title: {en: Largest bore of the <end> hub, zh: <end>轮毂的最大孔径}
  source: {ref: policy, at: {en: a selection keeps to the bore that Renold normally allows; an audit warns up to the absolute limit, zh: 选型时不超过雷诺德通常允许的孔径；审核时在极限孔径以内只给出警告}}
  unit: mm
  formula: size.bore_max if duty.audited else gearflex_usual_bore

- id: gearflex_<end>_wall_is_thin
  title:
    en: The <end> bore is above the {gearflex_usual_bore} mm that Renold normally allows in this hub; confirm it with Renold.
    zh: <end>孔径超过雷诺德对该轮毂通常允许的 {gearflex_usual_bore} mm，请向其确认。
  warn: given(<end>_shaft) and gearflex_usual_bore < <end>_shaft <= size.bore_max
