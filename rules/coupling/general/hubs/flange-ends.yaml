# Series that end in a flange have no bore there. The hub that carries the flange is the user's, so a stated shaft blocks nothing.

- this_file:
    source: {ref: zhang2000, at: {en: "table 1-3, and the tables of each series", zh: 表 1-3 及各系列的参数表}}

- id: flange_end_driver_bore
  reported_as: bore.driver
  covers: bore_fit
  title: {en: The driver shaft fits the hub that carries the flange, zh: 主动轴与配对法兰的轴孔相配}
  note:
    en: It is checked only in an audit that states the bores of that hub.
    zh: 仅在审核时给出了配对法兰的轴孔范围才作校核。
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring', 'rubber_cup']
  when: given(driver_shaft)
  about: [bore_max]
  require: first(size.bore_min, 0) <= driver_shaft <= size.bore_max

- id: flange_end_driven_bore
  reported_as: bore.driven
  covers: bore_fit
  title: {en: The driven shaft fits the hub that carries the flange, zh: 从动轴与配对法兰的轴孔相配}
  note:
    en: It is checked only in an audit that states the bores of that hub.
    zh: 仅在审核时给出了配对法兰的轴孔范围才作校核。
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring']
  when: given(driven_shaft)
  about: [bore_max]
  require: first(size.bore_min, 0) <= driven_shaft <= size.bore_max

- id: flange_end_driver_hub
  title:
    en: "Its driver end is a flange: the {driver_shaft} mm shaft needs a mating flange, which is not checked."
    zh: "其主动端为法兰：{driver_shaft} mm 的轴须另配法兰，此项未作校核。"
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring', 'rubber_cup']
  warn: given(driver_shaft) and not given(size.bore_max)

- id: flange_end_driven_hub
  title:
    en: "Its driven end is a flange: the {driven_shaft} mm shaft needs a mating flange, which is not checked."
    zh: "其从动端为法兰：{driven_shaft} mm 的轴须另配法兰，此项未作校核。"
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring']
  warn: given(driven_shaft) and not given(size.bore_max)

- id: flange_end_needs_hub
  title: {en: It needs a mating flange made for the shaft, zh: 须为轴另配法兰}
  source: {ref: policy, at: {en: "a part that fits as it is comes first", zh: "无需改动即可装配的零件优先"}}
  for: series.form == 'flanged'
  when: (given(driver_shaft) and not flange_connection) or (given(driven_shaft) and series.family != 'rubber_cup')
  prefer: -1

- id: jaw_with_inner_flange
  title: {en: Heavier than the plain jaw coupling of the same rating, zh: 比同等承载能力的基本型梅花形联轴器重}
  source: {ref: zhang2000, at: tables 1-116 and 1-117}
  note:
    en: Both ends are bored hubs, as the marking examples show. The flanges join the coupling's own parts.
    zh: 由标记示例可知两端均为带轴孔的半联轴器；法兰用于联接自身零件。
  for: series.code in ['MLZ', 'MLS']
  prefer: -4

- id: flange_end_driver_size
  reported_as: flange.driver
  covers: bore_fit
  title: {en: The driver shaft is no thicker than the coupling, zh: 主动轴直径不大于联轴器外径}
  source: {ref: policy, at: {en: the bolts of a mating flange must lie outside its shaft, zh: 配对法兰的螺栓必须位于轴径之外}}
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring', 'rubber_cup']
  when: given(driver_shaft)
  require: driver_shaft <= size.outer_diameter

- id: flange_end_driven_size
  reported_as: flange.driven
  covers: bore_fit
  title: {en: The driven shaft is no thicker than the coupling, zh: 从动轴直径不大于联轴器外径}
  source: {ref: policy, at: {en: the bolts of a mating flange must lie outside its shaft, zh: 配对法兰的螺栓必须位于轴径之外}}
  for: series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring']
  when: given(driven_shaft)
  require: driven_shaft <= size.outer_diameter
