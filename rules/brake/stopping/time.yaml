# How long a stop takes, and what is said where no stopping time is stated.

- this_file:
    source: {ref: policy, at: {en: only a stopping time turns an inertia into a torque, zh: 有了制动时间，惯性才能折算为转矩}}

- id: driving_load
  title: {en: Load that acts during a stop, zh: 制动过程中作用的载荷转矩}
  source: {ref: mechanics, at: {en: a braking torque that includes the safety factor bounds the load, zh: 由已含安全系数的制动转矩可得载荷的上限}}
  unit: N·m
  cases:
    - when: only_brake_torque and (holds_load or overhauls)
      formula: brake_torque / (table_factor if holds_load else holding_factor)
      assume: {en: the most that the stated braking torque may hold, zh: 按所给制动转矩允许支持的最大值计}
    - formula: shaft_load_torque

- id: longest_stop
  title: {en: Stopping time with the load driving, zh: 载荷驱动时的制动时间}
  symbol: tb
  source: {ref: mechanics}
  unit: s
  formula: total_inertia * angular_speed / (set_torque * grip + helping_friction - driving_load)

- id: stopping_times_cross
  title: {en: "{min_stopping_time} s is longer than the stopping time, {stopping_time} s.", zh: "{min_stopping_time} s 大于制动时间 {stopping_time} s。"}
  source: {ref: mechanics}
  about: [min_stopping_time]
  refuse: min_stopping_time > stopping_time

- id: inertia_lacks_stopping_time
  title: {en: An inertia or a mass is stated without a stopping time, zh: 给出了转动惯量或质量而未给出制动时间}
  source: {ref: mechanics}
  formula: not given(stopping_time) and (given(inertia) or given(moving_mass))

- id: untimed
  title: {en: An inertia is stated and no stopping time, zh: 给出了惯性而未给出制动时间}
  formula: inertia_lacks_stopping_time and (only_brake_torque or not mass_on_wheels) and known(design_torque)

- id: time_to_stop
  title: {en: "Stopping time, rounded up", zh: 向上取整的制动时间}
  unit: s
  formula: ceil(longest_stop / 0.1 [s]) * 0.1 [s]

- id: stop_takes
  title:
    en: The inertia does not size it, and a stop may take {time_to_stop} s. Give `stopping_time` if that is too long.
    zh: 选型未计入惯性，制动可能历时 {time_to_stop} s。如嫌过长，请给出 `stopping_time`。
  warn: untimed and known(time_to_stop) and time_to_stop > 0

- id: stop_not_timed
  title:
    en: Nothing shows that it stops the stated mass in time. That takes the speed of the brake and the whole inertia.
    zh: 无法证实它能及时制动所给的质量。为此须知道制动轴的转速和全部转动惯量。
  warn: untimed and not known(time_to_stop)
