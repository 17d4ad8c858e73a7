# The power that a slipping brake turns into heat, and the speed of the roll that it holds back.

- this_file:
    source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}

- id: web_sets_slip_power
  title: {en: The web alone sets the slip power, zh: 滑差功率仅由卷材决定}
  formula: >-
    given(web_tension) and (given(linear_speed) or not given(speed))
    and not (given(load_torque) or given(brake_torque) or given(stopping_time))

- id: slip_power
  title: {en: Slip power, zh: 滑差功率}
  symbol: Ps
  note:
    en: >-
      Printed as P = 0.105·Tn in kW; it is 0.105·T·n in W. A roll turns slowest when its torque is highest,
      so an unwinder's slip power is the tension times the line speed.
    zh: 原式印作 P = 0.105·Tn（kW），应为 0.105·T·n（W）。料卷转矩最大时转速最低，故放卷的滑差功率等于张力乘以线速度。
  unit: W
  cases:
    - when: web_sets_slip_power
      formula: web_tension * linear_speed * efficiency * safety_factor
    - formula: wanted_torque * angular_speed

- id: powder_makes_a_stop
  title: {en: It stops a moving machine, zh: 用于使运动中的机器停止}
  source: {ref: mechanics}
  formula: braking == 'travel' or heat_is_known

- id: roll_speed
  title: {en: Speed of the brake with a full roll, zh: 满卷时制动器的转速}
  source: {ref: mechanics, at: {en: line speed over the roll's circumference, zh: 线速度除以料卷周长}}
  unit: r/min
  formula: linear_speed * gear_ratio * 1 [r] / (pi * roll_diameter)
