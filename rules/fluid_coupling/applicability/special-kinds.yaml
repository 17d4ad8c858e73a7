# Lock-up, geared and twin-engine couplings, and the sizing table. Each is offered only where the duty asks for it.

- this_file:
    source: {ref: zhang2000, at: table 1-226}

- id: does_not_lock
  title: {en: It always slips, zh: 不能闭锁}
  source: {ref: zhang2000, at: {en: "table 1-233, note", zh: 表 1-233 的注}}
  for: not series.locks_up and not series.stand_in
  rule_out: lock_up

- id: lock_up_not_wanted
  title: {en: "It locks up, and that is not asked for", zh: 闭锁式，而工况未要求}
  source: {ref: zhang2000, at: {en: "table 1-233, note", zh: 表 1-233 的注}}
  for: series.locks_up
  only_when: lock_up

- id: has_no_gearing
  title: {en: It has no gearing, zh: 不带齿轮}
  for: not series.geared and not series.stand_in
  rule_out: geared_output

- id: gearing_not_wanted
  title: {en: "It has gearing, and none is asked for", zh: 带后置齿轮，而工况未要求}
  for: series.geared
  only_when: geared_output

- id: gear_ratio_unknown
  title: {en: The ratio of its gearing is not given; agree the output speed with the maker., zh: 资料未给出齿轮传动比，输出转速须与制造厂商定。}
  for: series.geared
  warn: "true"

- id: for_two_engines
  title: {en: It fits only the 4135 and 6135 diesel engines, zh: 仅与 4135、6135 型柴油机联接}
  source: {ref: zhang2000, at: table 1-238}
  for: series.engine_mounted
  only_when: given(engine_model) and engine_model != 'other'

- id: engine_model
  covers: wrong_form
  title: {en: The driver is a 4135 or 6135 diesel engine, zh: 动力机为 4135 或 6135 型柴油机}
  source: {ref: zhang2000, at: table 1-238}
  for: series.engine_mounted
  require: engine_model != 'other' and (driver == 'engine_4_plus' or not stated(driver))

- id: not_a_product
  title: {en: It is a sizing table and not a product; set `sizing_table` to read it, zh: 这是规格选用表而非产品；指定 `sizing_table` 即可查表}
  source: {ref: zhang2000, at: table 1-229}
  for: series.sizing_guide
  only_when: sizing_table

- id: sizing_table
  title: {en: This is a circuit diameter from a sizing table; it cannot be ordered., zh: 这是选用表中的有效直径，不是可订购的产品。}
  source: {ref: zhang2000, at: table 1-229}
  for: series.sizing_guide
  warn: "true"
