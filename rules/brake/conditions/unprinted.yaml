# Conditions of use that a series does not print. Up to these bounds a brake passes; beyond them it waits for its maker's figure.

- id: rated_operations_per_hour
  input: number
  unit: 1/h
  above: 0
  states: size.max_operations_per_hour
  tolerance: 0.01
  title: {en: Stated limit of operating rate, zh: 所填许用操作频率}
  question: {en: "What operating rate does the maker permit?", zh: 制造厂允许的操作频率是多少？}
  aliases: [许用操作频率]

- id: rated_humidity
  input: number
  unit: "%"
  above: 0
  states: size.humidity_max
  tolerance: 0.01
  title: {en: Stated limit of humidity, zh: 所填许用相对湿度}
  question: {en: "What humidity does the maker permit?", zh: 制造厂允许的相对湿度是多少？}
  aliases: [许用相对湿度]

- id: rated_altitude
  input: number
  unit: m
  above: 0
  states: size.altitude_max
  tolerance: 0.01
  title: {en: Stated limit of altitude, zh: 所填许用海拔}
  question: {en: "What altitude does the maker permit?", zh: 制造厂允许的海拔是多少？}
  aliases: [许用海拔]

- id: rated_tilt
  input: number
  unit: °
  above: 0
  states: size.tilt_max
  tolerance: 0.01
  title: {en: Stated limit of tilt, zh: 所填许用倾斜度}
  question: {en: "What tilt does the maker permit?", zh: 制造厂允许的倾斜度是多少？}
  aliases: [许用倾斜度]

- id: trusted_operations_per_hour
  title: {en: Permitted operating rate, zh: 许用操作频率}
  source:
    ref: policy
    at:
      en: with no printed rate a thruster brake is trusted to 720 operations an hour, the lowest of any listed thruster, and any other to 300, half the lowest of any listed magnet
      zh: 未给出操作频率时，推动器制动器按每小时 720 次（目录中推动器的最低值）计，其余按 300 次（目录中电磁铁最低值的一半）计
  unit: 1/h
  formula: max(size.max_operations_per_hour, 720 [1/h] if series.actuation == 'thruster' else 300 [1/h])
  assume: {en: none is printed, zh: 资料未给出}

- id: ordinary_operations_per_hour
  reported_as: operations_per_hour
  title: {en: The operating rate is within the limit, zh: 操作频率不超过许用值}
  source:
    ref: policy
    at:
      en: with no printed rate a thruster brake is trusted to 720 operations an hour, the lowest of any listed thruster, and any other to 300, half the lowest of any listed magnet
      zh: 未给出操作频率时，推动器制动器按每小时 720 次（目录中推动器的最低值）计，其余按 300 次（目录中电磁铁最低值的一半）计
  when: not given(size.max_operations_per_hour)
  about: [operations_per_hour]
  covers: too_many_operations
  require: operations_per_hour <= trusted_operations_per_hour

- id: trusted_humidity
  title: {en: Permitted humidity, zh: 许用相对湿度}
  source:
    ref: policy
    at:
      en: every brake with a printed humidity allows 90 %, so the others are trusted that far
      zh: 凡给出湿度的制动器均允许 90%，其余制动器也按此计
  unit: "%"
  formula: max(size.humidity_max, 90 [%])
  assume: {en: none is printed, zh: 资料未给出}

- id: ordinary_humidity
  reported_as: humidity
  title: {en: The humidity is within the limit, zh: 相对湿度不超过许用值}
  source:
    ref: policy
    at:
      en: every brake with a printed humidity allows 90 %, so the others are trusted that far
      zh: 凡给出湿度的制动器均允许 90%，其余制动器也按此计
  when: not given(size.humidity_max)
  about: [humidity]
  covers: surroundings
  require: humidity <= trusted_humidity

- id: trusted_altitude
  title: {en: Permitted altitude, zh: 许用海拔}
  source:
    ref: policy
    at:
      en: with no printed altitude a thruster brake is trusted to 2000 m and any other to 1000 m, the lowest printed for each kind
      zh: 未给出海拔时，推动器制动器按 2000 m 计，其余按 1000 m 计，均为同类产品给出的最低值
  unit: m
  formula: max(size.altitude_max, 2000 [m] if series.actuation == 'thruster' else 1000 [m])
  assume: {en: none is printed, zh: 资料未给出}

- id: ordinary_altitude
  reported_as: altitude
  title: {en: The altitude is within the limit, zh: 海拔不超过许用值}
  source:
    ref: policy
    at:
      en: with no printed altitude a thruster brake is trusted to 2000 m and any other to 1000 m, the lowest printed for each kind
      zh: 未给出海拔时，推动器制动器按 2000 m 计，其余按 1000 m 计，均为同类产品给出的最低值
  when: not given(size.altitude_max)
  about: [altitude]
  covers: surroundings
  require: altitude <= trusted_altitude

- id: trusted_tilt
  title: {en: Permitted tilt, zh: 许用倾斜度}
  source:
    ref: policy
    at:
      en: a brake that need not be level and has no printed tilt is trusted to 5°, a third of the one printed limit
      zh: 未要求水平安装又未给出倾斜度的制动器按 5° 计，即唯一给出的限值的三分之一
  unit: °
  formula: max(size.tilt_max, 5 [°])
  assume: {en: none is printed, zh: 资料未给出}

- id: ordinary_tilt
  reported_as: tilt
  title: {en: The tilt is within the limit, zh: 倾斜度不超过许用值}
  source:
    ref: policy
    at:
      en: a brake that need not be level and has no printed tilt is trusted to 5°, a third of the one printed limit
      zh: 未要求水平安装又未给出倾斜度的制动器按 5° 计，即唯一给出的限值的三分之一
  when: not (given(size.tilt_max) or series.level_base)
  about: [tilt]
  covers: surroundings
  require: tilt <= trusted_tilt
