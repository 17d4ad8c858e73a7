# Overrunning clutches: the speed limit of the ring that overruns, the rating on light duty, and the life in engagements.

- this_file:
    source: {ref: zhang2000, at: tables 2-37 and 2-39}

- id: overrunning_speed
  title: {en: Speed while overrunning, zh: 超越时的转速}
  source: {ref: policy, at: {en: the usual case is that the driver stops and the driven side runs on, zh: 通常是主动端停转而从动端继续运转}}
  unit: r/min
  cases:
    - {when: given(overrun_speed), formula: overrun_speed}
    - formula: speed
      assume: {en: it overruns at the running speed, zh: 按工作转速超越}

- id: ring_speed_limit
  title: {en: Limit of the ring that overruns, zh: 超越环的极限转速}
  unit: r/min
  by: overrunning_ring
  table:
    inner: {formula: size.overrun_speed_inner}
    outer: {formula: outer_ring_limit}

- id: least_outer_ring_limit
  title: {en: Overrunning limit of the outer ring, zh: 外环的超越极限转速}
  source:
    ref: policy
    at:
      en: where only the inner ring's overrunning speed is printed, the outer ring is trusted with a fifth of it, the least share in Zhang 2000, table 2-39
      zh: 仅给出内环超越转速时，外环按其五分之一计，即张展 2000 表 2-39 中的最小比值
  unit: r/min
  formula: first(size.overrun_speed_outer, size.overrun_speed_inner / 5)

- id: unprinted_outer_ring_limit
  title: {en: Overrunning limit of an outer ring that has none printed, zh: 未列出时外环的超越极限转速}
  unit: r/min
  formula: max(least_outer_ring_limit, min(size.overrun_speed, size.overrun_speed_inner))

- id: outer_ring_limit
  title: {en: Overrunning limit of the outer ring, zh: 外环的超越极限转速}
  unit: r/min
  formula: first(size.overrun_speed_outer, unprinted_outer_ring_limit)

- id: overrun_limit
  title: {en: Overrunning speed limit, zh: 超越极限转速}
  unit: r/min
  cases:
    - {when: not given(size.overrun_speed_inner), formula: size.overrun_speed}
    - {when: given(overrunning_ring), formula: ring_speed_limit}
    - {formula: "max(least_outer_ring_limit, min(size.overrun_speed_inner, limit_of_unnamed_ring))"}

- id: limit_of_unnamed_ring
  title: {en: Limit of the ring that overruns, zh: 超越环的极限转速}
  unit: r/min
  refer:
    en: its inner ring may overrun at {size.overrun_speed_inner} r/min, and its outer ring is slower; give `overrunning_ring`
    zh: 其内环可在 {size.overrun_speed_inner} r/min 下超越，外环的许用转速较低；请给出 `overrunning_ring`

- id: overrun_speed
  covers: overspeed
  title: {en: The overrunning speed is within the limit, zh: 超越转速不超过极限转速}
  for: series.purpose == 'overrunning' or series.stand_in
  when: use == 'overrunning'
  about: [speed, overrun_speed]
  require: overrunning_speed <= overrun_limit

- id: speed_of_both_rings
  defines: covered_speed
  title: {en: Speed that both rings may reach, zh: 内外环均允许的转速}
  source: {ref: mechanics}
  for: series.purpose == 'overrunning'
  when: not (given(size.overrun_speed_inner) and given(speed) and speed > first(size.overrun_speed_outer, 0))
  formula: first(size.overrun_speed, size.overrun_speed_outer, trusted_speed)

- id: general_overrunning_speed
  title: {en: "Overrunning clutches do not work above 3000 r/min", zh: 超越离合器的工作转速不超过 3000 r/min}
  source: {ref: zhang2000, at: section 3.6}
  for: series.purpose == 'overrunning'
  rule_out: given(speed) and speed > 3000 [r/min]

- id: freewheel_light_duty_is_rated
  title: {en: "It has a light-duty rating, and the rate and speed are stated", zh: 列有轻载额定值，且给出了接合频率和转速}
  source: {ref: zhang2000, at: "table 2-37, note 4"}
  for: series.family == 'roller'
  formula: given(size.light_duty_torque_factor) and given(engagements_per_hour) and given(speed)

- id: freewheel_is_below_its_limits
  title: {en: It runs below its limits of rate and speed, zh: 接合频率和转速均低于极限值}
  source: {ref: zhang2000, at: "table 2-37, note 4"}
  for: series.family == 'roller'
  formula: >-
    engagements_per_hour < size.max_engagements_per_hour
    and max(speed, overrunning_speed) < size.overrun_speed

- id: light_duty_capacity
  defines: torque_capacity
  title: {en: Rated torque below the speed and rate limits, zh: 转速和接合次数低于极限时的额定转矩}
  source: {ref: zhang2000, at: "table 2-37, note 4"}
  for: series.family == 'roller'
  when: >
    freewheel_light_duty_is_rated
    and freewheel_is_below_its_limits
  formula: size.light_duty_torque_factor * size.rated_torque

- id: engagement_life
  covers: wear
  title: {en: It lasts the engagements that are asked for, zh: 总接合次数不超过寿命}
  source: {ref: zhang2000, at: "table 2-37, note 3"}
  when: given(size.engagement_life)
  about: [total_engagements]
  require: total_engagements <= size.engagement_life

- id: needs_bearings
  title:
    en: It has no bearings of its own; bearings beside it must keep its rings concentric.
    zh: 其本身不带轴承，须由两侧的轴承保证内外环同轴。
  source: {ref: electronic-handbook, at: {en: CKA table of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKA 型参数表}}
  for: series.code == 'CKA'
  warn: "true"
