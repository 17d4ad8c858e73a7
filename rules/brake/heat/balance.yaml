# Whether the drum or disc sheds the heat that braking makes in an hour.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3)", zh: 第 3 章第 3 节（3）}}
    for: series.family in ['drum', 'disc'] or series.stand_in

- id: heat
  title: {en: The brake sheds the heat that it makes, zh: 发热量不超过散热量}
  when: braking != 'tension' and (not given(heat_balance) or heat_balance or given(lowering_height))
  about: [heat_balance, lowering_height]
  fallback: true
  covers: heat_by_the_hour
  require: heat_made <= heat_shed

- id: heat_of_frequent_stops
  reported_as: heat
  title: {en: The brake sheds the heat that it makes, zh: 发热量不超过散热量}
  note: {en: "Where only part of the inertia is stated, that part can still fail a brake.", zh: 只给出部分惯量时，仅凭该部分也可判为不合格。}
  when: known(heat_made <= heat_shed) and braking != 'tension' or (heat_is_known and given(operations_per_hour))
  covers: heat_by_the_hour
  require: heat_made <= heat_shed

- id: hourly_braking_heat_is_found
  title: {en: The heat by the hour has been found, zh: 已算出每小时的发热量}
  formula: heat_is_known and given(operations_per_hour) and known(heat_made)

- id: brake_surely_sheds_its_heat
  title: {en: It is known to shed that heat, zh: 已确知散热量足够}
  formula: known(heat_made <= heat_shed) and heat_made <= heat_shed

- id: motor_could_brake
  title:
    en: Every stop is counted from full speed. If the motor slows the machine first, `closing_speed` lowers the heat.
    zh: 每次制动均按从全速开始计。若先由电动机减速，给出 `closing_speed` 可减小发热量。
  warn: >-
    hourly_braking_heat_is_found
    and not (given(closing_speed) or given(lowering_height))
    and not brake_surely_sheds_its_heat
