# Where the band is lost or the speed is not stated, these bounds still fail the sizes that no figure could save.

- this_file:
    source: {ref: zhang2000, at: tables 1-229 and 1-234 to 1-242}

- id: highest_listed_speed
  title: {en: Highest listed speed, zh: 表列最高转速}
  symbol: nmax
  unit: r/min
  formula: point_below(size.power_max, 100000 [r/min])

- id: band_is_lost
  title: {en: The band of this size is lost, zh: 该规格的功率范围已缺失}
  formula: not known(at(size.power_max, highest_listed_speed))

- id: fluid_chamber_count
  title: {en: Number of working chambers, zh: 工作腔数}
  source: {ref: mechanics}
  formula: 2 if series.twin_chamber else 1

- id: most_that_one_chamber_carries
  title: {en: Most that one chamber of this diameter carries, zh: 此有效直径的单个工作腔可能传递的最大功率}
  source:
    ref: policy
    at:
      en: no band in the catalogue ends higher than the diameter formula gives with a coefficient of 13, so a lost band cannot either
      zh: 目录中没有任何功率上限高于直径公式取系数 13 时的结果，缺失的功率上限也不会更高
  unit: kW
  formula: 1 [kW] * (speed / 1 [r/min]) ** 3 * (size.circuit_diameter / 13 [m]) ** 5

- id: most_that_circuit_carries
  title: {en: Most that a circuit of this diameter carries, zh: 此有效直径可能传递的最大功率}
  source:
    ref: policy
    at:
      en: no band in the catalogue ends higher than the diameter formula gives with a coefficient of 13, so a lost band cannot either
      zh: 目录中没有任何功率上限高于直径公式取系数 13 时的结果，缺失的功率上限也不会更高
  unit: kW
  formula: fluid_chamber_count * most_that_one_chamber_carries

- id: least_that_circuit_carries
  title: {en: Least that a circuit of this diameter carries, zh: 此有效直径可能传递的最小功率}
  source:
    ref: policy
    at:
      en: no band in the catalogue starts lower than a fifth of what the diameter formula gives with a coefficient of 19.5, so a lost band cannot either
      zh: 目录中没有任何功率下限低于直径公式取系数 19.5 时结果的 1/5，缺失的功率下限也不会更低
  unit: kW
  formula: 0.2 [kW] * (speed / 1 [r/min]) ** 3 * (size.circuit_diameter / 19.5 [m]) ** 5

- id: top_at_any_speed
  title: {en: Top of the band at the highest listed speed, zh: 表列最高转速下的功率上限}
  unit: kW
  cases:
    - when: band_is_lost
      formula: fluid_chamber_count * 1 [kW] * (highest_listed_speed / 1 [r/min]) ** 3 * (size.circuit_diameter / 13 [m]) ** 5
    - formula: at(size.power_max, highest_listed_speed)

- id: torque_at_any_speed
  reported_as: power
  covers: too_little_power
  title: {en: The torque is within the band at some listed speed, zh: 转矩在某一表列转速下不超过传递功率上限}
  source: {ref: mechanics}
  for: not series.stand_in
  when: given(torque) and not given(speed)
  require: torque <= 9550 [N·m·rpm/kW] * fluid_factor * top_at_any_speed / highest_listed_speed
