# Whether the clutch runs too fast. The running speed and the speed of the released plates have separate limits.

- id: split_discs
  input: flag
  default: false
  ask: false
  must_check: true
  title: {en: Split friction discs, zh: 剖分式摩擦盘}
  question: {en: "Must the friction discs be split for maintenance?", zh: 是否为便于维修而采用剖分式摩擦盘？}
  definition:
    en: Split discs can be changed without moving the shafts.
    zh: 剖分式摩擦盘不必移动轴即可更换。
  typical: false
  aliases: [二半摩擦盘]

- id: engaging_speed
  title: {en: Speed difference at engagement, zh: 接合时的转速差}
  symbol: Δn
  source: {ref: zhang2000, at: section 3.1}
  unit: r/min
  cases:
    - {when: given(speed_difference), formula: speed_difference}
    - {when: engagement == 'at_rest', value: 0}
    - formula: speed
      assume: {en: the driven side starts from rest, zh: 从动侧由静止启动}

- id: covered_speed
  title: {en: Speed that another limit covers, zh: 由其他限值保证的转速}
  source: {ref: mechanics}
  note:
    en: A clutch that may engage from rest at a speed, or is rated at it, may run at it; so may one whose two rings may each overrun at it.
    zh: 允许在某转速下由静止接合，或在该转速下有额定值，或内外环均可在该转速下超越的离合器，也可在该转速下运转。
  fallback: true
  unit: r/min
  cases:
    - {when: given(size.plate_relative_speed), formula: size.plate_relative_speed}
    - {when: known(size.outer_diameter) and series.purpose == 'switching', formula: "max(trusted_speed, first(size.engagement_speed_difference, 0))"}
    - {formula: "first(size.engagement_speed_difference, size.overrun_speed, 0)"}

- id: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: {ref: zhang2000, at: {en: the speed limits of each series, zh: 各系列的许用转速}}
  unit: r/min
  cases:
    - {when: given(size.max_speed), formula: size.max_speed}
    - {formula: "max(size.max_speed, covered_speed)"}

- id: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: zhang2000, at: {en: the speed limits of each series, zh: 各系列的许用转速}}
  when: given(size.max_speed) or series.stand_in
  about: [speed]
  require: speed <= speed_limit

- id: unrated_speed
  reported_as: speed
  covers: overspeed
  title: {en: The speed is one that its other limits cover, zh: 工作转速在其他限值所保证的范围内}
  source:
    ref: policy
    at:
      en: a clutch with no speed limit may run as fast as it is rated to engage or overrun, or at a rim speed that every friction clutch bears
      zh: 未给出许用转速的离合器，可在其许用的接合或超越转速下运转，或在所有摩擦离合器均能承受的外缘线速度下运转
  for: not series.stand_in and series.family != 'shear_pin'
  when: not given(size.max_speed)
  about: [speed]
  require: speed <= speed_limit

- id: split_disc_speed
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit for split discs, zh: 工作转速不超过剖分式摩擦盘的许用转速}
  source: {ref: zhang2000, at: {en: "table 2-12, and table 2-11, note 3", zh: 表 2-12 及表 2-11 的注 3}}
  for: series.family == 'disc' and series.purpose == 'switching'
  when: split_discs
  require: speed <= size.max_speed_split_disc

- id: relative_speed_limit
  title: {en: Permitted relative speed, zh: 许用相对转速}
  source: {ref: zhang2000, at: tables 2-29 and 2-31 to 2-33}
  note:
    en: Where none is printed, it is no less than the speed limit.
    zh: 未给出时，其值不小于许用转速。
  unit: r/min
  cases:
    - {when: given(size.plate_relative_speed), formula: size.plate_relative_speed}
    - {formula: "max(size.plate_relative_speed, speed_limit)"}

- id: relative_speed
  covers: overspeed
  title: {en: The relative speed of the plates is within the limit, zh: 摩擦片相对转速不超过许用值}
  source: {ref: zhang2000, at: tables 2-29 and 2-31 to 2-33}
  for: series.engagement == 'friction' and series.purpose == 'switching'
  when: rubs and (given(size.plate_relative_speed) or given(speed_difference))
  about: [speed, speed_difference]
  require: fastest_speed <= relative_speed_limit

- id: has_no_discs
  title: {en: "It has no friction discs to split.", zh: 该型号没有可剖分的摩擦盘。}
  source: {ref: mechanics}
  for: series.family not in ['disc', 'multi_plate'] and not series.stand_in
  warn: split_discs
