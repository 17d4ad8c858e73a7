# Series that end in a flange have no bore there. The hub that carries the flange is the user's, so a stated shaft blocks nothing.

- id: flange_end_<end>_bore
  each: &ends
    - {end: driver, zh: 主动, for: "series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring', 'rubber_cup']"}
    - {end: driven, zh: 从动, for: "series.form == 'flanged' and series.family in ['leaf_spring', 'flexible_link', 'rubber_ring']"}
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft fits the hub that carries the flange, zh: <zh>轴与配对法兰的轴孔相配}
  source: &tables {ref: zhang2000, at: {en: "table 1-3, and the tables of each series", zh: 表 1-3 及各系列的参数表}}
  note:
    en: It is checked only in an audit that states the bores of that hub.
    zh: 仅在审核时给出了配对法兰的轴孔范围才作校核。
  for: <for>
  when: given(<end>_shaft)
  about: [bore_max]
  require: first(size.bore_min, 0) <= <end>_shaft <= size.bore_max

- id: flange_end_<end>_hub
  each: *ends
  title:
    en: "Its <end> end is a flange: the {<end>_shaft} mm shaft needs a mating flange, which is not checked."
    zh: "其<zh>端为法兰：{<end>_shaft} mm 的轴须另配法兰，此项未作校核。"
  source: *tables
  for: <for>
  warn: given(<end>_shaft) and not given(size.bore_max)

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

- id: flange_end_<end>_size
  each: *ends
  reported_as: flange.<end>
  covers: bore_fit
  title: {en: The <end> shaft is no thicker than the coupling, zh: <zh>轴直径不大于联轴器外径}
  source: {ref: policy, at: {en: the bolts of a mating flange must lie outside its shaft, zh: 配对法兰的螺栓必须位于轴径之外}}
  for: <for>
  when: given(<end>_shaft)
  require: <end>_shaft <= size.outer_diameter
