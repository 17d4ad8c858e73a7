# Tests that find damaged catalogue rows. They never judge a duty.

- this_file:
    source: {ref: mechanics}

- id: torque_rises
  overrides: The frames of a shrink disc overlap, so only the rows of one frame rise in order.
  title: {en: Rated torque does not fall as the shaft grows, zh: 额定转矩不随轴径增大而下降}
  when: series.locking_form != 'shrink_disc' or size.clamped_hub_diameter == previous.clamped_hub_diameter
  plausible: size.rated_torque >= previous.rated_torque

- id: torque_is_force_times_radius
  title: {en: Rated torque is within 4 % of the rated force times the shaft radius, zh: 额定转矩与额定轴向力乘轴半径相差不超过 4%}
  note: {en: A rating that slid by one row is further off., zh: 错位一行的额定值偏差更大。}
  when: series.code != 'Z10' or size.bore_max > 50 [mm]
  plausible: 0.96 < 2 * size.rated_torque / (size.rated_axial_force * size.bore_max) < 1.04

- id: small_disc_torque
  title: {en: Rated torque is within 8 % of the rated force times the shaft radius, zh: 额定转矩与额定轴向力乘轴半径相差不超过 8%}
  source: {ref: policy, at: {en: the small frames of table 1-223 print their forces to one or two figures, zh: 表 1-223 中小规格的轴向力只给出一至两位有效数字}}
  when: series.code == 'Z10' and size.bore_max <= 50 [mm]
  plausible: 0.92 < 2 * size.rated_torque / (size.rated_axial_force * size.bore_max) < 1.08

- id: friction_possible
  title: {en: "Force, pressure and contact area imply a friction coefficient of 0.07 to 0.16", zh: 由轴向力、压力和接触面积反算的摩擦系数在 0.07～0.16 之间}
  plausible: 0.07 < size.rated_axial_force / (size.shaft_pressure * pi * size.bore_max * size.contact_width) < 0.16

- id: mass_possible
  title: {en: The mass is at most 1.3 times that of a solid steel ring of its size, zh: 质量不超过同尺寸实心钢环的 1.3 倍}
  note: {en: Masses are printed to 0.01 kg., zh: 质量的印刷精度为 0.01 kg。}
  when: size.mass > 0.01 [kg]
  plausible: >-
    size.mass < 1.3 * 7850 [kg/m^3] * pi / 4
    * (size.outer_diameter ** 2 - first(size.clamped_hub_diameter, size.bore_max) ** 2) * size.length
