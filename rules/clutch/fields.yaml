# Catalogue columns for the ratings of clutches.

# Torques and speeds. For a friction clutch, rated_torque is the figure to select on for engagement at speed.
- id: static_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: 'Static torque, once engaged', zh: 静转矩}

- id: dynamic_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: 'Full dynamic torque, where the rating is set below it', zh: 动态转矩（额定转矩低于此值时）}

- id: drag_torque
  field: number
  unit: N·m
  safe: higher
  title: {en: Drag when disengaged or overrunning, zh: 空转或超越阻力矩}

- id: peak_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Largest momentary torque, zh: 瞬时最大转矩}

- id: fatigue_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Permitted alternating torque, zh: 许用交变转矩}

- id: torque_tolerance
  field: number
  safe: higher
  title: {en: 'Tolerance on the release torque, as a fraction', zh: 脱开转矩相对偏差}

- id: slip_min
  field: number
  unit: N·m
  safe: higher
  title: {en: Lowest release torque setting, zh: 脱开转矩调整下限}

- id: rest_torque_factor
  field: number
  safe: lower
  title: {en: Gain in tooth capacity when engaged at rest, zh: 静止接合时牙面承载能力倍数}

- id: light_duty_torque_factor
  field: number
  safe: lower
  title: {en: Gain in rating below the speed and rate limits, zh: 转速和接合次数低于极限时的转矩倍数}

# Speeds and operating rates

- id: engagement_speed_difference
  field: number
  unit: r/min
  safe: lower
  title: {en: Largest speed difference at engagement, zh: 许用接合转速差}
  symbol: "[Δn]"

- id: engagement_rim_speed_difference
  field: number
  unit: m/s
  safe: lower
  title: {en: Largest rim speed difference at engagement, zh: 许用接合圆周速度差}

- id: plate_relative_speed
  field: number
  unit: r/min
  safe: lower
  title: {en: Largest relative speed of the plates, zh: 摩擦片许用相对转速}

- id: max_speed_split_disc
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit with split friction discs, zh: 剖分式摩擦盘的许用转速}

- id: overrun_speed
  field: number
  unit: r/min
  safe: lower
  title: {en: 'Overrunning speed limit, either ring', zh: 超越极限转速（不分内外环）}

- id: overrun_speed_inner
  field: number
  unit: r/min
  safe: lower
  title: {en: Overrunning speed limit of the inner ring, zh: 内环最大超越转速}

- id: overrun_speed_outer
  field: number
  unit: r/min
  safe: lower
  title: {en: Overrunning speed limit of the outer ring, zh: 外环最大超越转速}

- id: speed_ratio_min
  field: number
  safe: higher
  title: {en: Lowest stable ratio of output to input speed, zh: 稳定调速范围下限}

- id: speed_ratio_max
  field: number
  safe: lower
  title: {en: Highest stable ratio of output to input speed, zh: 稳定调速范围上限}

- id: max_engagements_per_hour
  field: number
  unit: 1/h
  safe: lower
  title: {en: Most engagements per hour, zh: 每小时许用接合次数}

- id: engagement_life
  field: number
  safe: lower
  title: {en: Life in engagements, zh: 许用总接合次数}

- id: engage_time
  field: number
  unit: s
  safe: higher
  title: {en: Time to engage, zh: 接通时间}
  symbol: te

- id: release_time
  field: number
  unit: s
  safe: higher
  title: {en: Time to release, zh: 断开时间}
