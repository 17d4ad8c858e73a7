# How often a clutch may engage, and how long it lasts.

- id: unprinted_rate
  title: {en: Engagement rate that needs no rating, zh: 无需额定值即可接受的接合频率}
  source:
    ref: policy
    at:
      en: >-
        a clutch with no rated frequency is trusted with 100 engagements an hour, which Zhang 2000, table 2-2 does not derate,
        or with 10 if it starts or releases by itself
      zh: 未给出许用接合频率的离合器，按每小时 100 次计（张展 2000 表 2-2 对此不作折减）；自行启动或脱开的按每小时 10 次计
  unit: 1/h
  cases:
    - {when: series.purpose == 'soft_start' or use == 'overload', value: 10}
    - {value: 100}

- id: rate_limit
  title: {en: Permitted engagements per hour, zh: 每小时许用接合次数}
  source: {ref: zhang2000, at: table 2-37}
  unit: 1/h
  cases:
    - {when: given(size.max_engagements_per_hour), formula: size.max_engagements_per_hour}
    - {formula: "max(size.max_engagements_per_hour, unprinted_rate)"}

- id: engagement_heat_is_judged
  title: {en: "It slips to engage, and the heat of that can be found", zh: 靠滑摩接合，且能算出其发热量}
  source: {ref: mechanics}
  formula: slips_to_engage and heat_is_stated

- id: rate_needs_trust
  title: {en: Neither a rating nor its heat settles the rate, zh: 接合频率既无额定值，也不能由发热判定}
  source: {ref: mechanics}
  formula: >-
    not (rubs or given(size.max_engagements_per_hour)
    or engagement_heat_is_judged or series.family == 'magnetic_powder')

- id: engagement_rate
  covers: wear
  title: {en: The rate of engagement is within the limit, zh: 接合频率不超过许用值}
  source: {ref: zhang2000, at: table 2-37}
  when: given(size.max_engagements_per_hour)
  about: [engagements_per_hour]
  require: engagements_per_hour <= rate_limit

- id: unrated_engagement_rate
  reported_as: engagement_rate
  covers: wear
  title: {en: The rate of engagement is low, zh: 接合频率较低}
  source: {ref: policy, at: {en: "a clutch with no rated frequency is trusted with 100 engagements an hour, or 10 if it starts or releases by itself", zh: 未给出许用接合频率的离合器按每小时 100 次计，自行启动或脱开的按 10 次计}}
  when: given(engagements_per_hour) and rate_needs_trust
  require: engagements_per_hour <= rate_limit

- id: rate_not_rated
  title:
    en: No rate of engagement is printed for it; {engagements_per_hour} an hour is accepted as low by this project's own rule.
    zh: 资料未给出其许用接合频率；每小时 {engagements_per_hour} 次按 Shaftwise 的约定视为低频率。
  source: {ref: policy, at: {en: a pass that rests on no printed limit says so, zh: 不以资料限值为依据的合格须予说明}}
  warn: given(engagements_per_hour) and rate_needs_trust and 0 < engagements_per_hour <= rate_limit

- id: clutch_engages_often
  title: {en: It engages more than 100 times an hour, zh: 每小时接合超过 100 次}
  source: {ref: policy, at: {en: "above 100 engagements an hour Zhang 2000, table 2-2 derates a clutch, so its heat is worth checking", zh: 每小时接合超过 100 次时张展 2000 表 2-2 即予折减，故宜校核发热}}
  formula: given(engagements_per_hour) and engagements_per_hour > 100 [1/h]

- id: rate_needs_inertia
  title:
    en: "At {engagements_per_hour} engagements an hour, heat is likelier to end its life than torque. Give `driven_inertia` to have it checked."
    zh: "每小时接合 {engagements_per_hour} 次时，发热比转矩更可能导致失效；给出 `driven_inertia` 即可校核。"
  source: {ref: policy, at: {en: "above 100 engagements an hour Zhang 2000, table 2-2 derates a clutch, so its heat is worth checking", zh: 每小时接合超过 100 次时张展 2000 表 2-2 即予折减，故宜校核发热}}
  warn: slips_to_engage and not heat_is_stated and clutch_engages_often

- id: powder_rate
  title:
    en: No rate of engagement is printed for a magnetic powder clutch; its slip power limits it.
    zh: 资料未给出磁粉离合器的许用接合频率，其受滑差功率限制。
  source: {ref: zhang2000, at: table 2-52}
  for: series.family == 'magnetic_powder'
  warn: given(engagements_per_hour)

- id: unrated_life
  title: {en: Engagements that it is trusted to last, zh: 可信的总接合次数}
  source:
    ref: policy
    at:
      en: a freewheel with no rated life is trusted with a million engagements, a fifth of what rollers are rated for, and any other clutch with 10 000
      zh: 未给出寿命的超越离合器按 100 万次接合计（滚柱式额定值的五分之一），其他离合器按 1 万次计
  formula: max(size.engagement_life, 1000000 if use == 'overrunning' else 10000)

- id: unrated_engagement_life
  reported_as: engagement_life
  covers: wear
  title: {en: The engagements that are asked for are few, zh: 要求的总接合次数较少}
  source: {ref: policy, at: {en: "a freewheel with no rated life is trusted with a million engagements, and any other clutch with 10 000", zh: 未给出寿命的超越离合器按 100 万次接合计，其他离合器按 1 万次计}}
  when: not given(size.engagement_life)
  about: [total_engagements]
  require: total_engagements <= unrated_life
