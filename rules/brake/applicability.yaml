# Which kinds of brake the duty rules out.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, sections 1 and 3(1), item 5", zh: 第 3 章第 1 节及第 3 节（1）第 5 项}}
    placeholders:
      wheel: {drum: 制动轮, disc: 制动盘}

- id: not_a_brake
  title: {en: "It is a bare drum, not a brake", zh: 这是制动轮，不是制动器}
  source: {ref: zhang2000, at: section 4.3}
  for: series.accessory
  rule_out: "true"

- id: braked_machine_is_crane_or_elevator
  title: {en: The machine is a crane or an elevator, zh: 工作机为起重机或提升机}
  formula: given(machine.group) and machine.group in ['crane', 'elevator']

- id: lifting_machine
  title: {en: The machine lifts or carries a load, zh: 该机械用于起重或提升}
  formula: braking == 'hoist' or given(hoist_duty) or mine_hoist or molten_metal or braked_machine_is_crane_or_elevator

- id: must_close
  title: {en: It must brake when the power fails, zh: 断电时必须制动}
  cases:
    - {when: (given(fail_safe) and fail_safe) or lifting_machine or overhauls, value: true}
    - {when: given(fail_safe), formula: fail_safe}
    - {when: braking == 'tension', value: false}
    - {value: true}

- id: not_normally_closed
  title: {en: It lets go when the power fails, zh: 断电时失去制动转矩}
  for: not (series.normally_closed or series.accessory or series.stand_in)
  rule_out: must_close

- id: normally_closed
  title: {en: It brakes when the power fails, zh: 断电时能制动}
  note:
    en: Some catalogue brakes are also made normally open to order, so the user's word counts for them too.
    zh: 目录中的部分制动器也可订制为常开式，故用户的说明对其同样有效。
  for: series.stand_in or series.normally_closed
  when: must_close and (series.stand_in or given(normally_closed))
  covers: too_little_torque
  require: normally_closed

- id: cannot_regulate
  title: {en: "It is either on or off, and cannot slip at a controlled torque", zh: 只有紧闸和松闸两种状态，不能以受控转矩连续滑差}
  source: {ref: zhang2000, at: table 3-1}
  for: series.normally_closed
  rule_out: braking == 'tension'

- id: brake_is_of_another_type
  title: {en: Another type of brake is asked for, zh: 要求的是另一类制动器}
  source: {ref: zhang2000, at: table 3-1}
  formula: given(brake_type) and brake_type != series.family

- id: brake_lacks_hollow_shaft
  title: {en: "A hollow shaft is asked for, and it has none", zh: 要求空心轴，而该型号没有空心轴型式}
  source: {ref: zhang2000, at: table 3-1}
  formula: stated(hollow_shaft) and hollow_shaft and series.family != 'magnetic_powder'

- id: brake_misses_stated_wheel
  title: {en: It cannot grip the stated drum or disc, zh: 不能作用于所给的制动轮或制动盘}
  source: {ref: zhang2000, at: table 3-1}
  formula: >-
    (given(drum_diameter) and series.family != 'drum')
    or (given(disc_diameter) and series.family != 'disc')

- id: other_kind
  title: {en: It is not the kind of brake that is asked for, zh: 不是所要求的制动器类型}
  source: {ref: zhang2000, at: table 3-1}
  for: not series.stand_in
  rule_out: brake_is_of_another_type or brake_lacks_hollow_shaft or brake_misses_stated_wheel

- id: <wheel>_diameter
  title: {en: It fits the stated <wheel>, zh: 与所给<wheel>直径相符}
  source: {ref: zhang2000, at: {en: the tables of each series, zh: 各系列的参数表}}
  for: series.family == '<wheel>'
  when: given(<wheel>_diameter)
  covers: misfit
  require: size.<wheel>_diameter <= <wheel>_diameter <= size.<wheel>_diameter

- id: other_supply
  title: {en: It is not made for the stated supply, zh: 不适用于所给电源}
  source: {ref: zhang2000, at: {en: the conditions of use of each series, zh: 各系列的使用条件}}
  note:
    en: A powder brake is fed by its own controller, from either supply.
    zh: 磁粉制动器由其控制器供电，不受电源种类限制。
  for: not series.stand_in
  rule_out: given(supply) and series.family != 'magnetic_powder' and supply not in series.supply

- id: no_series_coil
  title: {en: It is not made with a series coil, zh: 没有串联线圈的型式}
  source: {ref: zhang2000, at: sections 4.2.5 and 4.2.6}
  for: series.code not in ['ZWZ', 'ZWZ-B'] and not series.stand_in
  rule_out: stated(coil) and coil != 'shunt'

- id: series_coil_on_ac
  title: {en: A series coil needs a DC motor., zh: 串联线圈只能配直流电动机。}
  source: {ref: zhang2000, at: table 3-49}
  about: [coil]
  refuse: coil != 'shunt' and supply == 'ac'
