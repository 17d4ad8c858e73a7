# Bores and bore types that a series does not offer.

- this_file:
    source: {ref: zhang2000, at: table 1-3}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: general_<end>_taper_stated
  title: {en: A taper bore is stated for the <end> end, zh: <end>端指定为圆锥形轴孔}
  source: {ref: gbt3852-1997, at: "Zhang 2000, tables 1-16 and 1-17"}
  formula: stated(<end>_bore_type) and <end>_bore_type in ['Z', 'Z1']

- id: muff_equal_shafts
  title: {en: It joins only shafts of the same diameter, zh: 只能联接直径相同的两轴}
  for: series.family in ['sleeve', 'clamp']
  rule_out: given(driver_shaft) and given(driven_shaft) and driver_shaft != driven_shaft

- id: muff_cylindrical_shafts
  title: {en: It joins only cylindrical shafts, zh: 只能联接圆柱形轴伸}
  for: series.family in ['sleeve', 'clamp']
  rule_out: general_driver_taper_stated or general_driven_taper_stated

- id: elastic_one_taper_only
  title: {en: Only one end may have a taper bore, zh: 两端不能同时采用圆锥形轴孔}
  source: {ref: zhang2000, at: {en: "notes to tables 1-102, 1-110 and 1-125", zh: 表 1-102、1-110、1-125 的注}}
  for: series.code in ['ZL', 'LAK', 'LD']
  rule_out: general_driver_taper_stated and driven_bore_type in ['Z', 'Z1']

- id: lla_one_special_bore_only
  title: {en: "Only one end may have a Z, Z1 or J bore", zh: 两端不能同时采用 Z、Z1 或 J 型轴孔}
  source: {ref: zhang2000, at: "table 1-107, note 1"}
  for: series.code == 'LLA'
  rule_out: stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1', 'J'] and driven_bore_type in ['Z', 'Z1', 'J']

- id: ljj_<end>_bore_not_made
  title: {en: The stated <end> bore is neither Y nor J1, zh: 所填<end>端轴孔既非 Y 型也非 J1 型}
  source: {ref: zhang2000, at: table 1-141}
  for: series.code == 'LJJ'
  formula: stated(<end>_bore_type) and <end>_bore_type not in ['Y', 'J1']

- id: ljj_plain_bores_only
  title: {en: It is made only with Y and J1 bores, zh: 只有 Y 型和 J1 型轴孔}
  source: {ref: zhang2000, at: table 1-141}
  for: series.code == 'LJJ'
  rule_out: ljj_driver_bore_not_made or ljj_driven_bore_not_made

- id: kl_discouraged_bore
  title: {en: The standard advises against this bore., zh: 标准建议尽量不选用此轴孔直径。}
  source: {ref: zhang2000, at: "table 1-21, note 2"}
  for: series.family == 'slider'
  warn: driver_shaft in size.discouraged_bores or driven_shaft in size.discouraged_bores
