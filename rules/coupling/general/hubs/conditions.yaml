# Conditions of use that come from what the hubs are made of, and how they are enclosed.

- id: sleeve_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: zhang2000, at: table 1-3}
  note:
    en: Printed as 200 to 250 r/min. A speed between the two is undetermined.
    zh: 印作 200～250 r/min；转速介于两者之间时无法判定。
  for: series.family == 'sleeve'
  by: hub_material
  table:
    steel: {formula: "min(size.max_speed, size.max_speed_upper_end)"}
    iron: {formula: "min(size.max_speed_iron, size.max_speed, size.max_speed_upper_end)"}

- id: clamp_iron_only
  title: {en: It is made only in cast iron, zh: 只有铸铁件}
  source: {ref: zhang2000, at: {en: note to table 1-20, zh: 表 1-20 的注}}
  for: series.code == 'CLAMP'
  rule_out: stated(hub_material) and hub_material == 'steel'

- id: clamp_construction
  title: {en: "Its shells are of grey iron, and both shaft ends must be grooved for the locating ring.", zh: 夹壳为灰铸铁件，两轴端须加工装悬吊环的凹槽。}
  source: {ref: zhang2000, at: {en: note to table 1-20, zh: 表 1-20 的注}}
  for: series.code == 'CLAMP'
  warn: "true"

- id: steel_hubs_only
  title: {en: It is made only with steel hubs, zh: 只有钢制半联轴器}
  source: {ref: zhang2000, at: {en: "notes to tables 1-98, 1-105 and 1-110; table 1-143", zh: 表 1-98、1-105、1-110 的注；表 1-143}}
  for: series.code in ['HLL', 'ZLL', 'LAK', 'LJ', 'LJD', 'LJJ', 'LJZ']
  rule_out: hub_material == 'iron'

- id: yl_made_in_iron
  covers: arrangement_fit
  title: {en: This size is made with iron hubs, zh: 该规格有铸铁半联轴器}
  source: {ref: zhang2000, at: table 1-19}
  note:
    en: YL18 has a speed for iron, but all its bores are for steel.
    zh: YL18 列有铸铁件的转速，但其轴孔均只用于钢制件。
  for: series.code == 'YL'
  when: hub_material == 'iron'
  require: given(size.bores_iron)

- id: iron_unlisted
  covers: arrangement_fit
  title: {en: It is rated with iron hubs, zh: 有铸铁半联轴器的额定值}
  source: {ref: policy, at: {en: a series that lists no speed for iron hubs is taken to be rated in steel only, zh: 未列出铸铁件许用转速的系列，其额定值视为仅适用于钢制件}}
  for: series.family not in ['universal', 'barrel', 'flexible_link', 'leaf_spring', 'rubber_ring'] and not series.stand_in
  when: stated(hub_material) and hub_material == 'iron'
  undetermined: not (given(size.max_speed_iron) or use_confirmed)
  refer:
    en: its ratings are for steel hubs; if the maker gives the same torque and bores in iron, set `maker_confirms_use` in an audit
    zh: 其额定值适用于钢制半联轴器；若制造厂确认铸铁件的转矩和轴孔相同，审核时可设置 `maker_confirms_use`

- id: unlisted_iron_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: policy, at: {en: "with no speed listed for iron hubs, they are trusted to 0.55 of the speed for steel, below the share of any series that lists both", zh: 未列出铸铁件的许用转速时，按钢制件的 0.55 倍采信，低于同时列出两者的各系列的比值}}
  for: series.family not in ['universal', 'barrel', 'sleeve', 'rubber_cup'] and series.own_method != 'wg' and not series.stand_in
  when: hub_material == 'iron' and not given(size.max_speed_iron)
  formula: max(min(size.max_speed_iron, size.max_speed), 0.55 * size.max_speed)
  assume: {en: "none is listed for iron, so 0.55 of that for steel is trusted", zh: 未列出铸铁件的数值，按钢制件的 0.55 倍采信}

- id: unlisted_iron_speed
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: policy, at: {en: "with no speed listed for iron hubs, they are trusted to 0.55 of the speed for steel, below the share of any series that lists both", zh: 未列出铸铁件的许用转速时，按钢制件的 0.55 倍采信，低于同时列出两者的各系列的比值}}
  for: series.family not in ['universal', 'barrel', 'sleeve', 'rubber_cup'] and series.own_method != 'wg' and not series.stand_in
  about: [speed]
  when: hub_material == 'iron' and not given(size.max_speed_iron) and not geared_down
  require: speed <= speed_limit

- id: yl_guard
  title: {en: It must run inside a guard., zh: 使用时必须装设安全防护装置。}
  source: {ref: zhang2000, at: "table 1-19, note 4"}
  for: series.family == 'flange'
  warn: "true"

- id: chain_cover
  covers: surroundings
  title: {en: The chain has a cover against damp and dust, zh: 链条有罩壳防潮防尘}
  source: {ref: policy, at: {en: an open chain keeps no lubricant in and no grit out, zh: 无罩壳的链条既存不住润滑剂，也挡不住砂尘}}
  for: series.family == 'chain'
  when: damp_or_dusty
  require: size.covered

- id: cup_nodular_iron
  input: flag
  default: false
  ask: false
  title: {en: Rubber-cup coupling in nodular iron, zh: 皮碗型联轴器采用球墨铸铁}
  question: {en: "Is the rubber-cup coupling ordered in nodular iron?", zh: 皮碗型联轴器是否按球墨铸铁订货？}
  definition:
    en: Nodular iron hubs may run faster than grey iron ones.
    zh: 球墨铸铁半联轴器的许用转速高于灰铸铁的。
  typical: false
  aliases: [皮碗球墨铸铁]

- id: cup_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: zhang2000, at: table 1-213}
  for: series.family == 'rubber_cup'
  cases:
    - {when: cup_nodular_iron, formula: size.max_speed_nodular_iron}
    - formula: size.max_speed
      assume: {en: "its metal parts are of grey iron; none are listed in steel", zh: 金属件按灰铸铁计；表中没有钢制件}

- id: cup_needs_nodular_iron
  title:
    en: At this speed it must be ordered in nodular iron (`cup_nodular_iron`), which runs to {size.max_speed_nodular_iron} r/min.
    zh: 此转速下须按球墨铸铁订货（`cup_nodular_iron`），其许用转速为 {size.max_speed_nodular_iron} r/min。
  source: {ref: zhang2000, at: table 1-213}
  for: series.family == 'rubber_cup'
  warn: size.max_speed < speed <= size.max_speed_nodular_iron
