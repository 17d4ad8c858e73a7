# Whether the operating rate, temperature, humidity, altitude and tilt are within the printed conditions of use.

- this_file:
    source: {ref: zhang2000, at: {en: the conditions of use of each series, zh: 各系列的使用条件}}

- id: operations_per_hour
  title: {en: The operating rate is within the limit, zh: 操作频率不超过许用值}
  when: given(size.max_operations_per_hour)
  about: [operations_per_hour]
  covers: too_many_operations
  require: operations_per_hour <= size.max_operations_per_hour

- id: thruster_lowest_temperature
  defines: lowest_temperature
  title: {en: Lowest permitted temperature, zh: 最低许用温度}
  source: {ref: zhang2000, at: section 4.1.9}
  for: series.code == 'YWZ4'
  when: temperature < size.temperature_min
  unit: °C
  refer: {en: below -20 °C the thruster needs HY-10 oil or a heater; ask the maker, zh: 低于 -20 °C 时推动器须改用 HY-10 油或带加热器，请咨询制造厂}
  at_most: -20

- id: humidity
  title: {en: The humidity is within the limit, zh: 相对湿度不超过许用值}
  when: given(size.humidity_max)
  about: [humidity]
  covers: surroundings
  require: humidity <= size.humidity_max

- id: altitude
  title: {en: The altitude is within the limit, zh: 海拔不超过许用值}
  when: given(size.altitude_max)
  about: [altitude]
  covers: surroundings
  require: altitude <= size.altitude_max

- id: tilt_limit
  title: {en: Permitted tilt, zh: 许用倾斜度}
  source: {ref: zhang2000, at: sections 4.1.6 and 4.1.8; table 3-45}
  note:
    en: ZWZ400 to 800 are mounted level. YWZ3 only generally is, so a tilt is the maker's to allow.
    zh: ZWZ400～800 规定水平安装；YWZ3 为“一般”水平安装，倾斜安装须经制造厂同意。
  unit: °
  cases:
    - {when: given(size.tilt_max), formula: size.tilt_max}
    - {when: series.code == 'ZWZ', value: 0}
    - {formula: "max(size.tilt_max, 0)"}

- id: tilt
  title: {en: The tilt is within the limit, zh: 倾斜度不超过许用值}
  when: given(size.tilt_max) or series.level_base
  about: [tilt]
  covers: surroundings
  require: tilt <= tilt_limit
