# Whether the drum or disc soaks up the heat of one stop from full speed, within the handbook's rise of temperature.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3)", zh: 第 3 章第 3 节（3）}}

- id: specific_heat
  title: {en: Specific heat, zh: 比热容}
  symbol: C
  unit: kJ/(kg·K)
  by: drum_material
  table: {steel: 0.523, aluminium: 0.879}

- id: temperature_rise
  title: {en: Temperature rise in one stop, zh: 一次制动的温升}
  symbol: θ
  note:
    en: >-
      Printed as T1·φ/(1.019.9·m·C), where the constant only turns J into kJ. The load's work T1·φ leaves out the kinetic energy,
      so the whole heat of the operation is used.
    zh: 原式印作 T1·φ/(1.019.9·m·C)，其中常数只是把 J 换算为 kJ。T1·φ 未包含动能，故改用每次制动的全部发热量。
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: K
  formula: stop_energy / (heated_mass * specific_heat)

- id: temperature_rise_limit
  title: {en: Allowable temperature rise, zh: 许用温升}
  symbol: "[θ]"
  unit: K
  safe: lower
  cases:
    - {when: given(allowable_temperature_rise), formula: allowable_temperature_rise}
    - {range: [15, 20]}

- id: temperature_rise_check
  reported_as: temperature_rise
  title: {en: One stop does not overheat the drum or disc, zh: 一次制动的温升不超过许用值}
  for: series.family in ['drum', 'disc'] or series.stand_in
  when: heat_is_known and not may_run_hotter
  covers: heat_of_one_stop
  require: temperature_rise <= temperature_rise_limit

- id: rise_from_part_of_the_inertia
  reported_as: temperature_rise
  title: {en: One stop does not overheat the drum or disc, zh: 一次制动的温升不超过许用值}
  note: {en: "Where only part of the inertia is stated, that part can still fail a brake.", zh: 只给出部分惯量时，仅凭该部分也可判为不合格。}
  for: series.family in ['drum', 'disc'] or series.stand_in
  when: braking != 'tension' and not given(inertia)
  about: [inertia]
  fallback: true
  covers: heat_of_one_stop
  require: temperature_rise <= temperature_rise_limit

# The handbook's 15 K is on top of a drum that frequent stops keep hot. A drum that has cooled can take more.

- id: may_run_hotter
  title: {en: The drum or disc may have cooled before the stop, zh: 制动前制动轮或制动盘可能已冷却}
  source:
    ref: policy
    at:
      en: a hoist or crane is taken to brake often, and keeps the handbook's limit of temperature rise, unless its operating rate is stated
      zh: 起升机构和起重机未给出操作频率时按频繁制动计，仍取手册的许用温升
  for: series.family in ['drum', 'disc'] or series.stand_in
  cases:
    - {when: braking == 'tension' or given(allowable_temperature_rise), value: false}
    - {when: lifting_machine and not given(operations_per_hour), value: false}
    - {when: series.stand_in and not (wheel_is_stated or given(drum_mass)), value: false}
    - {when: known(temperature_rise > temperature_rise_limit), formula: temperature_rise > temperature_rise_limit}
    - formula: known(stop_energy)
