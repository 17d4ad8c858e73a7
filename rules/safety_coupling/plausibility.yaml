# Tests that find damaged catalogue rows. They never judge a duty.

- this_file:
    source: {ref: mechanics}

- id: rated_is_top_of_range
  title: {en: The rated torque is the top of the setting range, zh: 额定转矩等于调整范围的上限}
  source: {ref: policy, at: {en: how a setting range is entered, zh: 调整范围的录入方式}}
  plausible: size.slip_min < size.slip_max and size.rated_torque == size.slip_max

- id: hydraulic_range
  title: {en: The setting range of a hydraulic coupling spans about two to one, zh: 液压安全联轴器的调整范围约为 1:2}
  source: {ref: jbt7355-1994, at: tables 2 to 8}
  for: series.family == 'hydraulic'
  plausible: 1.9 * size.slip_min <= size.slip_max <= 2.6 * size.slip_min

- id: slip_surface_fits
  title: {en: The slipping surface lies between the bore and the outside of the sleeve, zh: 滑动面直径介于轴孔与联接套外径之间}
  plausible: size.bore_max <= size.slip_diameter <= size.sleeve_diameter

- id: cube_law_600
  title: {en: "From 600 to 750 r/min the power follows the cube of the speed, within 10 %", zh: 600～750 r/min 间功率与转速的三次方成正比，偏差在 10% 以内}
  for: series.family == 'steel_ball'
  plausible: 0.9 < at(size.rated_power, 750 [r/min]) / at(size.rated_power, 600 [r/min]) / (750 / 600) ** 3 < 1.1

- id: cube_law_750
  title: {en: "From 750 to 1000 r/min the power follows the cube of the speed, within 10 %", zh: 750～1000 r/min 间功率与转速的三次方成正比，偏差在 10% 以内}
  for: series.family == 'steel_ball'
  plausible: 0.9 < at(size.rated_power, 1000 [r/min]) / at(size.rated_power, 750 [r/min]) / (1000 / 750) ** 3 < 1.1

- id: cube_law_1000
  title: {en: "From 1000 to 1500 r/min the power follows the cube of the speed, within 10 %", zh: 1000～1500 r/min 间功率与转速的三次方成正比，偏差在 10% 以内}
  for: series.family == 'steel_ball'
  plausible: 0.9 < at(size.rated_power, 1500 [r/min]) / at(size.rated_power, 1000 [r/min]) / (1500 / 1000) ** 3 < 1.1

- id: cube_law_1500
  title: {en: "From 1500 to 3000 r/min the power follows the cube of the speed, within 10 %", zh: 1500～3000 r/min 间功率与转速的三次方成正比，偏差在 10% 以内}
  for: series.family == 'steel_ball'
  plausible: 0.9 < at(size.rated_power, 3000 [r/min]) / at(size.rated_power, 1500 [r/min]) / (3000 / 1500) ** 3 < 1.1

- id: shot_power_600
  title: {en: "From 600 to 750 r/min the torque rises, and not much faster than the square of the speed", zh: 600～750 r/min 间转矩上升，且不明显快于转速的平方}
  for: series.family == 'steel_shot'
  plausible: 750 / 600 <= at(size.rated_power, 750 [r/min]) / at(size.rated_power, 600 [r/min]) < 1.15 * (750 / 600) ** 3

- id: shot_power_750
  title: {en: "From 750 to 1000 r/min the torque rises, and not much faster than the square of the speed", zh: 750～1000 r/min 间转矩上升，且不明显快于转速的平方}
  for: series.family == 'steel_shot'
  plausible: 1000 / 750 <= at(size.rated_power, 1000 [r/min]) / at(size.rated_power, 750 [r/min]) < 1.15 * (1000 / 750) ** 3

- id: shot_power_1000
  title: {en: "From 1000 to 1500 r/min the torque rises, and not much faster than the square of the speed", zh: 1000～1500 r/min 间转矩上升，且不明显快于转速的平方}
  for: series.family == 'steel_shot'
  plausible: 1500 / 1000 <= at(size.rated_power, 1500 [r/min]) / at(size.rated_power, 1000 [r/min]) < 1.15 * (1500 / 1000) ** 3

- id: shot_power_1500
  title: {en: "From 1500 to 3000 r/min the torque rises, and not much faster than the square of the speed", zh: 1500～3000 r/min 间转矩上升，且不明显快于转速的平方}
  for: series.family == 'steel_shot'
  plausible: 3000 / 1500 <= at(size.rated_power, 3000 [r/min]) / at(size.rated_power, 1500 [r/min]) < 1.15 * (3000 / 1500) ** 3

- id: power_rises
  title: {en: The power at 1000 r/min rises with the size, zh: 1000 r/min 时的功率随规格增大}
  plausible: at(size.rated_power, 1000 [r/min]) > at(previous.rated_power, 1000 [r/min])

- id: drum_speed_steel
  title: {en: A drum of steel runs at 40 m/s at its speed limit, zh: 铸钢制动轮在许用转速下的线速度为 40 m/s}
  source: {ref: zhang2000, at: table 1-178}
  plausible: abs(pi * size.drum_diameter * size.max_speed / 1 [r] - 40 [m/s]) < 1 [m/s]

- id: drum_speed_iron
  title: {en: A drum of iron runs at 30 m/s at its speed limit, zh: 铸铁制动轮在许用转速下的线速度为 30 m/s}
  source: {ref: zhang2000, at: table 1-178}
  plausible: abs(pi * size.drum_diameter * size.max_speed_iron / 1 [r] - 30 [m/s]) < 1 [m/s]

- id: steel_and_iron_speeds
  title: {en: The speed limit in steel is about four thirds of that in iron, zh: 铸钢的许用转速约为铸铁的 4/3}
  source: {ref: zhang2000, at: "tables 1-177 to 1-179, 1-183 and 1-184"}
  plausible: 1.2 < size.max_speed / size.max_speed_iron < 1.37
