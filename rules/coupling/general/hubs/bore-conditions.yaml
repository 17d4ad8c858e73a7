# Bores and bore types that a series does not offer.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: muff_equal_shafts
  title: {en: It joins only shafts of the same diameter, zh: 只能联接直径相同的两轴}
  for: series.family in ['sleeve', 'clamp']
  rule_out: given(driver_shaft) and given(driven_shaft) and driver_shaft != driven_shaft

- id: muff_cylindrical_shafts
  title: {en: It joins only cylindrical shafts, zh: 只能联接圆柱形轴伸}
  for: series.family in ['sleeve', 'clamp']
  rule_out: (stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1']) or (stated(driven_bore_type) and driven_bore_type in ['Z', 'Z1'])

- id: elastic_one_taper_only
  title: {en: Only one end may have a taper bore, zh: 两端不能同时采用圆锥形轴孔}
  source: {ref: zhang2000, at: {en: "notes to tables 1-102, 1-110 and 1-125", zh: 表 1-102、1-110、1-125 的注}}
  for: series.code in ['ZL', 'LAK', 'LD']
  rule_out: stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1'] and driven_bore_type in ['Z', 'Z1']

- id: lla_one_special_bore_only
  title: {en: "Only one end may have a Z, Z1 or J bore", zh: 两端不能同时采用 Z、Z1 或 J 型轴孔}
  source: {ref: zhang2000, at: "table 1-107, note 1"}
  for: series.code == 'LLA'
  rule_out: stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1', 'J'] and driven_bore_type in ['Z', 'Z1', 'J']

- id: ljj_plain_bores_only
  title: {en: It is made only with Y and J1 bores, zh: 只有 Y 型和 J1 型轴孔}
  source: {ref: zhang2000, at: table 1-141}
  for: series.code == 'LJJ'
  rule_out: (stated(driver_bore_type) and driver_bore_type not in ['Y', 'J1']) or (stated(driven_bore_type) and driven_bore_type not in ['Y', 'J1'])

- id: kl_discouraged_bore
  title: {en: The standard advises against this bore., zh: 标准建议尽量不选用此轴孔直径。}
  source: {ref: zhang2000, at: "table 1-21, note 2"}
  for: series.family == 'slider'
  warn: driver_shaft in size.discouraged_bores or driven_shaft in size.discouraged_bores
