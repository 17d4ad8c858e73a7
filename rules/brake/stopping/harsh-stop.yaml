# The hardest stop that the brake makes as set. A brake that cannot be set low enough fails here.

- id: max_deceleration
  input: number
  unit: m/s²
  above: 0
  ask: false
  must_check: true
  title: {en: Highest permitted deceleration, zh: 允许的最大减速度}
  question: {en: "What is the highest deceleration that the machine tolerates?", zh: 机构允许的最大减速度是多少？}
  definition:
    en: The limit beyond which the load swings, slides or is damaged.
    zh: 超过此值时载荷会摆动、滑移或损坏。
  typical: 0.5
  aliases: [maximum deceleration, allowable deceleration, deceleration limit, 最大减速度, 许用减速度, 允许减速度]

- id: bare_inertia
  title: {en: Rotating inertia that softens a stop, zh: 使制动趋于平缓的旋转惯量}
  source: {ref: mechanics, at: {en: an inertia that is not stated may be anything down to that of the motor's rotor, zh: 未给出的转动惯量最小可低至电动机转子的转动惯量}}
  unit: kg·m²
  formula: min(max(inertia, rotor_inertia), rotating_inertia)

- id: retarding_torque
  title: {en: Highest retarding torque, zh: 最大减速转矩}
  source: {ref: mechanics, at: {en: every brake acts and the load helps, zh: 所有制动器同时作用，且载荷有助于制动}}
  unit: N·m
  formula: brakes_on_one_inertia * hardest_torque + helping_friction + driving_load

- id: shortest_stop
  title: {en: Shortest stopping time, zh: 最短制动时间}
  symbol: tmin
  source: {ref: mechanics}
  unit: s
  formula: (bare_inertia + mass_inertia) * angular_speed / retarding_torque

- id: harsh_stop_is_judged_otherwise
  title: {en: "Another check judges a harsh stop, or it makes no stops", zh: 制动是否过猛由其他校核判定，或不用于停车}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  formula: given(max_deceleration) or wheels_are_judged or fast_hoist or braking == 'tension'

- id: min_stopping_time
  title: {en: The stop is not too abrupt, zh: 制动时间不致过短}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  when: given(min_stopping_time) or not harsh_stop_is_judged_otherwise
  about: [min_stopping_time]
  covers: harsh_stop
  require: shortest_stop >= min_stopping_time

- id: load_speed
  title: {en: Speed of the load, zh: 载荷的线速度}
  source: {ref: mechanics, at: {en: rope speed over the reeving ratio, zh: 钢丝绳速度除以滑轮组倍率}}
  unit: m/s
  cases:
    - {when: holds_load and given(load_mass), formula: angular_speed * rope_drum_diameter / (2 * reeving * gear_ratio)}
    - formula: linear_speed

- id: deceleration
  title: {en: Deceleration, zh: 制动减速度}
  symbol: a
  source: {ref: mechanics}
  note: {en: "With no inertia known, a travel drive is judged on its mass alone.", zh: 转动惯量未知时，运行机构仅按其质量判定。}
  unit: m/s²
  cases:
    - when: on_wheels and not (given(inertia) or given(moving_mass))
      formula: retarding_torque * angular_speed / (moving_mass * linear_speed)
    - formula: load_speed / shortest_stop

- id: stated_deceleration
  reported_as: deceleration
  title: {en: The deceleration is within the stated limit, zh: 减速度不超过给定限值}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  when: given(max_deceleration)
  covers: harsh_stop
  require: deceleration <= max_deceleration

- id: fast_hoist
  title: {en: The load rises fast enough to slacken its rope, zh: 起升速度足以使钢丝绳松弛}
  source: {ref: policy, at: {en: a load that rises at 0.5 m/s or less flies on by 13 mm at most however hard the stop, zh: 起升速度不超过 0.5 m/s 时，无论制动多猛，载荷至多再上冲 13 mm}}
  formula: braking == 'hoist' and given(inertia) and given(speed) and known(load_speed) and load_speed > 0.5 [m/s]

- id: rope_deceleration
  reported_as: deceleration
  title: {en: The rope stays taut when a rising load is stopped, zh: 上升中制动时钢丝绳不松弛}
  source: {ref: policy, at: {en: at half the acceleration of gravity the rope keeps half its tension, zh: 减速度为重力加速度的一半时，钢丝绳仍保持一半张力}}
  when: fast_hoist and not given(max_deceleration)
  covers: harsh_stop
  require: deceleration <= 4.9 [m/s²]

- id: belt_stops_hard
  title:
    en: It may slow the conveyor at more than 0.3 m/s², so a belt may slip or spill. Have it close gently, or state `max_deceleration` to have this checked.
    zh: 输送机的减速度可能超过 0.3 m/s²，输送带可能打滑或撒料。宜采用缓慢上闸；给出 `max_deceleration` 可对此校核。
  source: {ref: policy, at: {en: the one published conveyor installation found slows at 0.1 to 0.3 m/s² which is too little to fail a brake on, zh: 仅查到一例输送机的减速度为 0.1～0.3 m/s²，不足以据此判为不合格}}
  warn: machine_kind == 'conveyor' and not given(max_deceleration) and deceleration > 0.3 [m/s²]

- id: brake_torque_is_a_setting
  title: {en: The stated braking torque is the one to set, zh: 所给制动转矩为整定值}
  source: {ref: zhang2000, at: tables 3-11 and 3-32}
  formula: given(brake_torque) and not only_brake_torque

- id: lowest_setting
  title: {en: It can be set as low as the stated braking torque, zh: 能调低至指定的制动转矩}
  source: {ref: zhang2000, at: tables 3-11 and 3-32}
  for: not series.rated_by_duty_factor
  when: brake_torque_is_a_setting and given(size.lowest_torque) and brake_torque < size.lowest_torque
  covers: harsh_stop
  require: brake_torque >= size.lowest_torque

- id: wanted_setting_is_unlisted
  title: {en: "A setting is asked for, and none is listed", zh: 要求了整定值，而资料未列出整定范围}
  source: {ref: mechanics}
  formula: given(brake_torque) and not (only_brake_torque or given(size.lowest_torque))

- id: no_listed_setting
  title:
    en: It has no listed setting of {brake_torque} N·m, and is judged at {set_torque} N·m.
    zh: 该型号没有 {brake_torque} N·m 这一档，按 {set_torque} N·m 判定。
  source: {ref: policy, at: {en: a brake with no listed settings is taken to apply its whole rating, zh: 未列出调节范围的制动器按施加全部额定转矩计}}
  warn: wanted_setting_is_unlisted and brake_torque >= design_torque and set_torque > wanted_torque
