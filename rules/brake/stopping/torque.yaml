# Horizontal braking: the torque that stops the inertia in the time allowed, less what friction does. The deceleration is uniform.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), horizontal braking", zh: 第 3 章第 3 节（1），水平制动}}

- id: time_allowed
  title: {en: Time allowed for the stop, zh: 允许的制动时间}
  symbol: t
  source: {ref: mechanics, at: {en: speed over deceleration, zh: 速度除以减速度}}
  unit: s
  cases:
    - when: mass_on_wheels and not given(stopping_time)
      formula: linear_speed / usual_deceleration
      assume: {en: "that of an ordinary crane, since `stopping_time` is not stated", zh: 未给出 `stopping_time`，按一般起重机取值}
    - formula: stopping_time

- id: inertia_torque
  title: {en: Inertia torque, zh: 惯性转矩}
  symbol: Tj
  source: {ref: mechanics, at: {en: the handbook names it and gives no formula, zh: 手册提及此量，但未给出公式}}
  unit: N·m
  formula: total_inertia * angular_speed / time_allowed

- id: resistance_is_known
  title: {en: The running resistance can be referred to the brake, zh: 运行阻力能折算到制动轴上}
  source: {ref: mechanics}
  formula: given(running_resistance) and given(linear_speed) and given(speed)

- id: helping_friction
  title: {en: Friction torque at the brake, zh: 制动轴上的摩擦阻转矩}
  symbol: Tf
  unit: N·m
  cases:
    - {when: braking != 'travel', value: 0}
    - {when: resistance_is_known and given(friction_torque), formula: "min(friction_torque, running_resistance / sharing_brakes * linear_speed * efficiency / angular_speed)"}
    - {when: resistance_is_known, formula: running_resistance / sharing_brakes * linear_speed * efficiency / angular_speed}
    - {when: given(friction_torque), formula: friction_torque}
    - value: 0
      assume: {en: friction does not help the brake, zh: 不计摩擦阻力的帮助}

- id: travel_torque
  title: {en: Torque that stops the travel, zh: 水平制动所需转矩}
  symbol: Ttr
  note:
    en: A stated load torque is the inertia torque itself, or, beside an inertia, a steady push such as wind or a slope.
    zh: 所给负载转矩即惯性转矩；若同时给出转动惯量，则视为风力、坡度等持续推力。
  unit: N·m
  cases:
    - when: given(stopping_time) or mass_on_wheels or not (load_stated or motor_stated or load_is_needed)
      formula: max(inertia_torque + shaft_load_torque - helping_friction, 0)
    - {when: overhauls, formula: "max(shaft_load_torque - helping_friction, 0)"}
    - when: load_stated
      formula: max(shaft_load_torque - helping_friction, 0)
      assume: {en: "the load torque is that of the inertia; for a load that drives, state `overhauling: true`", zh: "负载转矩即惯性转矩；若载荷能拖动机器，请填 `overhauling: true`"}
    - formula: nominal_torque
      assume:
        en: on the level it may take as long to stop as the motor's rated torque takes to start it
        zh: 水平运行，制动时间可与电动机以额定转矩启动的时间相同

- id: friction_stops_it
  title: {en: Friction alone stops it in time; size the brake to hold it against wind or a slope., zh: 仅靠摩擦阻力即可按时停止；请按抗风或驻坡的要求选用制动器。}
  warn: braking == 'travel' and design_torque <= 0
