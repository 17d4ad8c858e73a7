# These find damaged rows of the clutch tables.

- id: static_above_dynamic
  title: {en: The static torque is 1 to 2.1 times the dynamic, zh: 静转矩为动转矩的 1～2.1 倍}
  source: {ref: mechanics}
  plausible: size.rated_torque <= size.static_torque <= 2.1 * size.rated_torque

- id: rated_share_of_dynamic
  title: {en: The rated torque is about 60 % of the full dynamic torque, zh: 额定转矩约为动态转矩的 60 %}
  source: {ref: zhang2000, at: table 2-24}
  plausible: 0.58 < size.rated_torque / size.dynamic_torque < 0.62

- id: flexible_ratios
  title: {en: The peak rating is 2.5 times the rated torque and the alternating rating a quarter, zh: 瞬时最大转矩为额定转矩的 2.5 倍，变动转矩为其四分之一}
  source: {ref: zhang2000, at: table 2-22}
  plausible: size.peak_torque == 2.5 * size.rated_torque and size.fatigue_torque == size.rated_torque / 4

- id: tooth_torque_by_size
  title: {en: The torque of an electromagnetic tooth clutch suits its diameter, zh: 牙嵌式电磁离合器的转矩与其直径相称}
  source: {ref: policy, at: {en: "torque over diameter cubed is 0.04 to 0.17 MPa in tables 2-28 and 2-34", zh: 表 2-28、2-34 中转矩与直径三次方之比为 0.04～0.17 MPa}}
  for: series.family == 'tooth'
  plausible: 0.04 [MPa] < size.rated_torque / size.outer_diameter ** 3 < 0.2 [MPa]

- id: power_follows_cube
  title: {en: The listed powers follow the cube of speed from the reference power, zh: 表列功率符合基准功率的三次方规律}
  source: {ref: zhang2000, at: {en: note to table 2-44, zh: 表 2-44 的注}}
  note: {en: Rows that slide by a column break it., zh: 整行错位一列即违反此规律。}
  for: series.shoe_springs
  plausible: >-
    0.85
    < at(size.power_by_speed, 700 [r/min]) / (size.reference_power * (700 [r/min] / size.reference_speed) ** 3)
    < 1.15

- id: power_step_follows_cube
  title: {en: The power at 1600 r/min follows the cube from 1000 r/min, zh: 1600 r/min 下的功率符合由 1000 r/min 起的三次方规律}
  source: {ref: zhang2000, at: {en: note to table 2-44, zh: 表 2-44 的注}}
  for: series.shoe_springs
  plausible: 0.9 < at(size.power_by_speed, 1600 [r/min]) / at(size.power_by_speed, 1000 [r/min]) / 1.6 ** 3 < 1.1

- id: shoe_inside_drum
  title: {en: The centre of a shoe lies inside its drum, zh: 闸块质心在鼓轮之内}
  source: {ref: mechanics}
  plausible: size.shoe_radius < size.drum_diameter / 2

# Each of z shoes presses with m r ω², so the coefficient is P / (ω³ m r z D / 2).
- id: shoe_friction
  title: {en: The rating needs a friction coefficient of 0.15 to 0.35, zh: 额定值对应的摩擦系数在 0.15～0.35 之间}
  source: {ref: zhang2000, at: table 2-10}
  plausible: >-
    0.15
    < size.reference_power
    / ((size.reference_speed / 1 [rad]) ** 3 * size.shoe_mass * size.shoe_radius * size.shoe_count * size.drum_diameter / 2)
    < 0.35

- id: pin_shear_stress
  title: {en: The pin shears at 380 to 440 MPa, zh: 安全销的剪断应力为 380～440 MPa}
  source: {ref: zhang2000, at: {en: "section 3.8, part 1", zh: 第 3.8 节第 1 部分}}
  plausible: 380 [MPa] < 4 * size.pin_shear_force / (pi * size.pin_diameter ** 2) < 440 [MPa]

- id: balls_inside
  title: {en: The balls lie inside the outer diameter, zh: 钢球位于外径之内}
  source: {ref: mechanics}
  plausible: size.ball_circle_diameter + size.ball_diameter < size.outer_diameter

- id: faces_inside
  title: {en: The friction faces lie inside the outer diameter, zh: 摩擦面位于外径之内}
  source: {ref: mechanics}
  plausible: size.friction_inner_diameter < size.friction_outer_diameter < size.outer_diameter

- id: cooling_helps
  title: {en: Forced air allows 1.5 to 3.5 times the self-cooled slip power, zh: 风冷式的许用滑差功率为自冷式的 1.5～3.5 倍}
  source: {ref: policy, at: {en: the range of the other sizes of table 2-52, zh: 表 2-52 中其他规格的取值范围}}
  plausible: 1.5 < size.slip_power_air / size.slip_power < 3.5
