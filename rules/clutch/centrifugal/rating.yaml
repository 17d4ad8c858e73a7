# The rating of a centrifugal clutch at the working speed.
# Shoe force rises with the square of speed, so torque does too, and power with the cube.

- this_file:
    source: {ref: zhang2000, at: tables 2-42 and 2-44}

- id: cube_power
  title: {en: Power by the cube of speed, zh: 按转速三次方换算的功率}
  symbol: P3
  source: {ref: zhang2000, at: {en: notes to tables 2-44 and 2-45, zh: 表 2-44、2-45 的注}}
  unit: kW
  formula: size.reference_power * (speed / size.reference_speed) ** 3

- id: listed_speed_below
  title: {en: Nearest listed speed below, zh: 相邻较低的表列转速}
  unit: r/min
  formula: point_below(size.power_by_speed, speed)

- id: listed_speed_above
  title: {en: Nearest listed speed above, zh: 相邻较高的表列转速}
  symbol: nhi
  unit: r/min
  formula: point_above(size.power_by_speed, speed)

- id: power_from_below
  title: {en: Power by the cube from the listed speed below, zh: 由相邻较低转速按三次方换算的功率}
  unit: kW
  formula: at(size.power_by_speed, listed_speed_below) * (speed / listed_speed_below) ** 3

- id: power_from_above
  title: {en: Power at the torque of the listed speed above, zh: 按相邻较高转速下的转矩算得的功率}
  symbol: Phi
  note: {en: At the top speed of some frames the torque stops rising., zh: 部分机座在最高转速附近转矩不再增大。}
  unit: kW
  formula: at(size.power_by_speed, listed_speed_above) * speed / listed_speed_above

- id: highest_free_power
  title: {en: Most that a springless size carries, zh: 无弹簧规格可能传递的最大功率}
  source:
    ref: policy
    at:
      en: a springless centrifugal clutch whose power is lost carries no more than the 62 kW at 1000 r/min of the strongest in its table
      zh: 功率数据缺损的无弹簧离心离合器，其功率不超过表中最大规格在 1000 r/min 时的 62 kW
  unit: kW
  formula: 62 [kW] * (speed / 1000 [r/min]) ** 3

- id: centrifugal_power
  title: {en: Power carried at this speed, zh: 此转速下可传递的功率}
  symbol: "[P]"
  source: {ref: zhang2000, at: {en: notes to tables 2-44 and 2-45, zh: 表 2-44、2-45 的注}}
  note:
    en: Below its listed speeds a springless clutch still follows the cube. One with springs may not engage there.
    zh: 低于表列转速时，无弹簧的离合器仍符合三次方规律；带弹簧的则可能不接合。
  unit: kW
  cases:
    - {when: not series.shoe_springs and not known(size.reference_power), formula: "min(cube_power, highest_free_power)"}
    - {when: not given(size.power_by_speed), formula: cube_power}
    - {when: not series.shoe_springs and speed < size.reference_speed, formula: cube_power}
    - {when: known(size.reference_power), formula: "min(cube_power, power_from_below, power_from_above)"}
    - {formula: "min(power_from_below, power_from_above)"}

- id: centrifugal_capacity
  defines: torque_capacity
  title: {en: Torque carried at this speed, zh: 此转速下可传递的转矩}
  source: {ref: zhang2000, at: {en: notes to tables 2-44 and 2-45, zh: 表 2-44、2-45 的注}}
  for: series.torque_basis == 'power_at_speed'
  formula: 9550 [N·m·rpm/kW] * centrifugal_power / speed
