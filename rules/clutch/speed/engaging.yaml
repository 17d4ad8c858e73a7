# Whether the speed difference is low enough to engage, or to reset after an overload.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.1, and tables 2-5, 2-27 and 2-48", zh: 第 3.1 节及表 2-5、2-27、2-48}}

- id: engaging_speed_limit
  title: {en: Permitted speed difference, zh: 许用接合转速差}
  note: {en: A limit that is not printed still allows engagement at rest., zh: 未给出许用值时，仍可在静止时接合。}
  unit: r/min
  formula: max(size.engagement_speed_difference, 0)

- id: engagement_speed
  covers: engagement_shock
  title: {en: The speed difference at engagement is within the limit, zh: 接合转速差不超过许用值}
  for: series.purpose == 'switching' and (series.engagement == 'positive' or series.stand_in)
  when: use == 'switching' and not rubs
  require: engaging_speed <= engaging_speed_limit

- id: reset_speed
  reported_as: engagement_speed
  covers: engagement_shock
  title: {en: The jaws can drop back in at this speed difference, zh: 在此转速差下牙能重新接合}
  source: {ref: zhang2000, at: table 2-48}
  for: series.family == 'jaw' and series.purpose == 'overload'
  when: given(size.engagement_speed_difference)
  about: [speed, speed_difference]
  require: engaging_speed <= engaging_speed_limit

- id: engaging_rim_speed
  title: {en: Rim speed difference at engagement, zh: 接合时的圆周速度差}
  symbol: Δv
  source: {ref: zhang2000, at: section 3.1}
  unit: m/s
  formula: pi * size.outer_diameter * engaging_speed / 1 [r]

- id: engagement_rim_speed
  covers: engagement_shock
  title: {en: The rim speed difference at engagement is within the limit, zh: 接合圆周速度差不超过许用值}
  source: {ref: zhang2000, at: section 3.1}
  note:
    en: The source joins its two limits with "or". Both are applied, at the low ends of their ranges.
    zh: 资料以“或”并列两个限值；此处两者均校核，并取各范围的下限。
  for: series.family == 'jaw' and series.purpose == 'switching'
  when: given(size.engagement_rim_speed_difference)
  require: engaging_rim_speed <= size.engagement_rim_speed_difference

- id: speed_difference_sets_a_limit
  title: {en: The speed difference bears on one of its checks, zh: 转速差对其某项校核有影响}
  source: {ref: mechanics}
  formula: >-
    rubs or (use == 'switching' and series.purpose == 'switching')
    or given(size.engagement_speed_difference) or engagement_heat_is_judged

- id: difference_has_no_bearing
  title:
    en: It may engage at any speed difference, so the stated one sets no limit here.
    zh: 其可在任何转速差下接合，故所填转速差在此不构成限制。
  source: {ref: mechanics}
  warn: given(speed_difference) and not speed_difference_sets_a_limit
