# The ambient temperature must lie within the part's range: the printed one, or else one that is trusted.

- this_file:
    source: {ref: zhang2000, at: {en: the conditions of use of each series, zh: 各系列的使用条件}}

- id: lowest_temperature
  title: {en: Lowest permitted temperature, zh: 最低许用温度}
  fallback: true
  unit: °C
  cases:
    - {when: given(size.temperature_min), formula: size.temperature_min}
    - when: series.stand_in and stated(temperature) and unknown_part_suits_ordinary_climate
      formula: min(makers_lowest_temperature, unknown_part_lowest_temperature)
    - {when: series.stand_in and stated(temperature), formula: makers_lowest_temperature}
    - formula: min(size.temperature_min, ordinary_lowest_temperature)

- id: highest_temperature
  title: {en: Highest permitted temperature, zh: 最高许用温度}
  fallback: true
  unit: °C
  cases:
    - {when: given(size.temperature_max), formula: size.temperature_max}
    - when: series.stand_in and stated(temperature) and unknown_part_suits_ordinary_climate
      formula: max(makers_highest_temperature, unknown_part_highest_temperature)
    - {when: series.stand_in and stated(temperature), formula: makers_highest_temperature}
    - formula: max(size.temperature_max, ordinary_highest_temperature)

# One check, which cites whoever set its limits.

- id: printed_range_decides
  title: {en: Printed limits decide the temperature check, zh: 温度校核以资料给出的限值为准}
  cases:
    - {when: given(size.temperature_min) and given(size.temperature_max), formula: "true"}
    - {when: known(size.temperature_min), formula: temperature < size.temperature_min}
    - {when: known(size.temperature_max), formula: temperature > size.temperature_max}
    - formula: "false"

- id: temperature
  covers: surroundings
  title: {en: The temperature is within the permitted range, zh: 环境温度在许用范围内}
  about: [temperature]
  fallback: true
  when: printed_range_decides
  require: lowest_temperature <= temperature <= highest_temperature

- id: temperature_by_policy
  reported_as: temperature
  covers: surroundings
  title: {en: The temperature is within the permitted range, zh: 环境温度在许用范围内}
  source:
    ref: policy
    at:
      en: where a series prints no range of temperature, it passes within the range that is trusted for parts of its kind, and is undetermined beyond
      zh: 未给出温度范围的系列，在同类零件默认适用的温度范围内判为合格，超出则无法判定
  about: [temperature]
  fallback: true
  when: not printed_range_decides
  require: lowest_temperature <= temperature <= highest_temperature
