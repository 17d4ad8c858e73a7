# A drum that has cooled between stops may rise further than the handbook allows. The less of its cooling is in use, the further.

- id: cooling_in_use
  title: {en: Share of the cooling that is in use, zh: 散热能力的利用率}
  source: {ref: policy, at: {en: a conveyor is taken to stop so seldom that its drum has cooled, zh: 输送机按很少停车、制动轮已冷却计}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  cases:
    - {when: given(operations_per_hour), formula: "min(heat_made / heat_shed, 1)"}
    - when: machine_kind == 'conveyor'
      value: 0
      assume: {en: "a conveyor stops seldom; `operations_per_hour` is not stated", zh: 输送机很少停车；未给出 `operations_per_hour`}
    - refer:
        en: one stop may heat it by more than frequent braking allows; give `operations_per_hour`
        zh: 一次制动的温升可能超过频繁制动的许用值；请给出 `operations_per_hour`
      at_least: 0
      at_most: 1

- id: cool_rise_limit
  title: {en: Allowable temperature rise from cold, zh: 冷态下的许用温升}
  symbol: "[θc]"
  source:
    ref: policy
    at:
      en: a cold drum may warm by 50 K in one stop, which leaves its rubbing surface room to rise four times as far below the lining's limit
      zh: 冷态制动轮一次制动允许温升 50 K；即使摩擦表面的温升为其 4 倍，仍低于衬垫的许用温度
  unit: K
  formula: min(50 [K], (lining_temperature_limit - hottest_ambient) / 4)

- id: soaking_share
  title: {en: Factor for a short stop, zh: 短时制动的折减系数}
  source:
    ref: policy
    at:
      en: heat soaks into a rim as the square root of time, so a stop shorter than 10 s is allowed that much less temperature rise
      zh: 热量传入轮缘的深度与时间的平方根成正比，故短于 10 s 的制动按此比例降低许用温升
  formula: min((longest_stop / 10 [s]) ** 0.5, 1)

- id: cold_wheel_extra_rise
  title: {en: Further rise that a cold drum or disc allows, zh: 冷态制动轮或制动盘额外允许的温升}
  symbol: Δθc
  source:
    ref: policy
    at:
      en: the rise allowed in one stop falls from 50 K for a cold drum to the handbook's 15 K for one that uses all its cooling
      zh: 一次制动的许用温升，由冷态的 50 K 随散热能力的利用率递减至手册的 15 K
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: K
  formula: max(cool_rise_limit * soaking_share - temperature_rise_limit, 0)

- id: rare_stop_limit
  title: {en: Allowable temperature rise of a rare stop, zh: 不频繁制动的许用温升}
  symbol: "[θr]"
  source:
    ref: policy
    at:
      en: the rise allowed in one stop falls from 50 K for a cold drum to the handbook's 15 K for one that uses all its cooling
      zh: 一次制动的许用温升，由冷态的 50 K 随散热能力的利用率递减至手册的 15 K
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: K
  formula: temperature_rise_limit + cold_wheel_extra_rise * (1 - cooling_in_use)

- id: rare_stop
  reported_as: temperature_rise
  title: {en: One stop does not overheat a drum or disc that has cooled, zh: 已冷却的制动轮或制动盘一次制动的温升不超过许用值}
  source:
    ref: policy
    at:
      en: the rise allowed in one stop falls from 50 K for a cold drum to the handbook's 15 K for one that uses all its cooling
      zh: 一次制动的许用温升，由冷态的 50 K 随散热能力的利用率递减至手册的 15 K
  for: series.family in ['drum', 'disc'] or series.stand_in
  when: may_run_hotter
  covers: heat_of_one_stop
  require: temperature_rise <= rare_stop_limit

- id: let_it_cool
  title:
    en: One stop may heat the drum or disc by more than the handbook's 15 K. It must cool between stops.
    zh: 一次制动的温升可能超过手册的 15 K，两次制动之间须留有冷却时间。
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3)", zh: 第 3 章第 3 节（3）}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  warn: may_run_hotter and temperature_rise <= rare_stop_limit
