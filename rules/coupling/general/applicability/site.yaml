# Kinds that are ruled out where nothing can be lubricated, or where the shafts are not in line.

- id: needs_lubricant
  title: {en: It needs lubricant, zh: 需要润滑}
  source: {ref: zhang2000, at: table 1-3}
  for: series.lubricated
  rule_out: no_lubrication

- id: general_joins_offset_shafts
  title: {en: It can join parallel shafts that are offset, zh: 能联接平行而错开的两轴}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.family != 'universal' and not series.stand_in
  formula: series.family in ['parallel_link', 'flexible_link'] or series.form == 'floating_shaft' or series.half_geared

- id: shafts_not_in_line
  title: {en: It joins only shafts that are nearly in line, zh: 只能联接基本同轴线的两轴}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.family != 'universal' and not series.stand_in
  rule_out: shaft_layout == 'intersecting' or (shaft_layout == 'offset' and not general_joins_offset_shafts)
