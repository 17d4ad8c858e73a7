# Brake tables run by diameter and then by actuator, so torque rises only within a frame.

- id: torque_rises
  overrides: A larger drum with a weaker actuator rightly has less torque than the row before it.
  title: {en: Rated torque does not fall on the same drum or disc, zh: 制动轮或制动盘直径相同时，额定转矩不下降}
  source: {ref: mechanics}
  when: >-
    first(size.drum_diameter, size.disc_diameter, 0)
    == first(previous.drum_diameter, previous.disc_diameter, 0)
    and (not given(size.lever_ratio) or size.thruster_force == previous.thruster_force)
  plausible: size.rated_torque >= previous.rated_torque

- id: torque_follows_diameter
  title: {en: "With the same thrust, torque rises with the disc", zh: 推力相同时，转矩随制动盘直径增大}
  source: {ref: mechanics}
  when: size.thruster_force == previous.thruster_force and size.disc_diameter > previous.disc_diameter
  plausible: size.rated_torque > previous.rated_torque

- id: torque_follows_lever
  title: {en: Torque is within 13 % of proportion to the lever ratio, zh: 转矩与杠杆比成正比，偏差在 13% 以内}
  source: {ref: policy, at: {en: rounding to preferred numbers accounts for one step of 12 %, zh: 按优先数圆整可造成一级（12%）的偏差}}
  when: size.drum_diameter == previous.drum_diameter and size.thruster_force == previous.thruster_force
  plausible: 1 / 1.13 < size.rated_torque / size.lever_ratio / (previous.rated_torque / previous.lever_ratio) < 1.13

# The first line moves the decimal point, so that 315 N·m becomes 3.15.
- id: preferred_torque
  title: {en: Rated torque is a preferred number, zh: 额定转矩为优先数}
  source: {ref: policy, at: {en: these standards step by the R20 series; 225 is their rounding of 224, zh: 这些标准按 R20 系列分级；225 是其对 224 的圆整值}}
  for: series.code in ['YW', 'YWZ-GB', 'YWZ3', 'MW', 'ZWZ-A', 'ZWZ-C']
  plausible: >-
    size.rated_torque / 1 [N·m] / 10 ** floor(ln(size.rated_torque / 1 [N·m]) / ln(10))
    in [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.25, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9]

# The pressure is T / (μ D A), with μ = 0.35 and the area of one shoe, A = π D B × 70 / 360.
- id: shoe_pressure
  title: {en: "At the rated torque, 70° shoes bear 0.02 to 0.7 MPa", zh: 额定转矩下 70° 制动瓦的比压在 0.02～0.7 MPa 之间}
  source: {ref: policy, at: {en: table 3-4 allows 0.6 MPa; a torque left in N·cm shows at once, zh: 表 3-4 的许用值为 0.6 MPa；转矩若仍以 N·cm 为单位，即可发现}}
  plausible: >-
    0.02 [MPa]
    < size.rated_torque / (0.35 * size.drum_diameter ** 2 * size.shoe_width * pi * 70 / 360)
    < 0.7 [MPa]

- id: setting_band
  title: {en: The lowest setting is between a quarter of the rated torque and all of it, zh: 最小制动转矩在额定转矩的四分之一至全值之间}
  source: {ref: policy, at: {en: a lost digit shows as a wider band, zh: 数字漏位表现为范围偏宽}}
  plausible: size.rated_torque / 4 < size.lowest_torque < size.rated_torque

- id: top_code_is_rated
  title: {en: Torque code 3 is the rated torque and code 1 the lowest, zh: 转矩代号 3 为额定转矩，代号 1 为最小转矩}
  source: {ref: zhang2000, at: table 3-11}
  plausible: at(size.torque_codes, size.rated_torque) == 3 and at(size.torque_codes, size.lowest_torque) == 1

- id: rated_at_lowest_duty
  title: {en: The rated torque is that of the lowest duty factor, zh: 额定转矩等于最低通电持续率下的转矩}
  source: {ref: mechanics}
  plausible: size.rated_torque == at(size.torque_by_duty_factor, point_above(size.torque_by_duty_factor, 0))

- id: continuous_share
  title: {en: Continuous torque is 25 to 60 % of the highest, zh: 连续通电时的转矩为最大值的 25%～60%}
  source: {ref: policy, at: {en: the whole tables keep 30 to 50 %, zh: 数据完整的各表均为 30%～50%}}
  plausible: >-
    0.25
    < at(size.torque_by_duty_factor, 100 [%])
    / (at(size.series_coil_torque_60, 25 [%]) if given(size.series_coil_torque_60) else size.rated_torque)
    < 0.6

- id: thruster_matches_motor
  title: {en: An Ed121 thruster has a 330 W motor and an Ed201 a 450 W one, zh: Ed121 推动器配 330 W 电机，Ed201 配 450 W}
  source: {ref: zhang2000, at: table 3-30}
  when: size.thruster in ['Ed121/6', 'Ed201/6']
  plausible: size.thruster_power == (330 [W] if size.thruster == 'Ed121/6' else 450 [W])

- id: thrust_possible
  title: {en: Thrust is 100 to 5000 N, zh: 推力在 100～5000 N 之间}
  source: {ref: policy, at: {en: size names count thrust in tens of newtons; tables 3-13 and 3-24 span 180 to 3200 N, zh: 型号中的推力以 10 N 为单位；表 3-13、3-24 的范围为 180～3200 N}}
  plausible: 100 [N] < size.thruster_force < 5000 [N]

- id: mass_rises
  title: {en: Mass does not fall on the same drum, zh: 制动轮直径相同时，质量不下降}
  source: {ref: mechanics}
  when: size.drum_diameter == previous.drum_diameter
  plausible: size.mass >= previous.mass

- id: powder_sizes_rise
  title: {en: "Inertia, slip power and coil power rise with the size", zh: 转动惯量、滑差功率和线圈功率随规格增大}
  source: {ref: mechanics}
  for: series.family == 'magnetic_powder'
  plausible: >-
    size.inertia > previous.inertia
    and size.slip_power_self_cooled > previous.slip_power_self_cooled
    and size.coil_voltage * size.coil_current > previous.coil_voltage * previous.coil_current

- id: cooling_helps
  title: {en: "Liquid cools better than forced air, and forced air than still air", zh: 液冷优于风冷，风冷优于自冷}
  source: {ref: mechanics}
  plausible: size.slip_power_self_cooled < size.slip_power_air_cooled < size.slip_power_liquid_cooled
