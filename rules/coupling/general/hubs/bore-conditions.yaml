# Bores and bore types that a series does not offer.

- id: muff_equal_shafts
  title: {en: It joins only shafts of the same diameter, zh: 只能联接直径相同的两轴}
  source: &overview {ref: zhang2000, at: table 1-3}
  for: &muff series.family in ['sleeve', 'clamp']
  rule_out: given(driver_shaft) and given(driven_shaft) and driver_shaft != driven_shaft

- id: muff_cylindrical_shafts
  title: {en: It joins only cylindrical shafts, zh: 只能联接圆柱形轴伸}
  source: *overview
  for: *muff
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

- id: lj_<end>_bore_type
  each: &ends
    - {end: driver, zh: 主动}
    - {end: driven, zh: 从动}
  covers: bore_fit
  title: {en: The <end> bore is offered in this bore type, zh: <zh>端孔径可制成此种轴孔型式}
  source: &lj {ref: zhang2000, at: "tables 1-138 to 1-140, note 1"}
  note:
    en: For LJZ the note speaks of the drum end, which may be either.
    zh: 对 LJZ，该注针对带制动轮端，而任一端都可能带制动轮。
  for: &radial_pin series.family == 'radial_pin'
  when: &j_or_z stated(<end>_bore_type) and <end>_bore_type in ['J', 'Z', 'Z1'] and given(<end>_shaft) and given(size.bores_without_j_z)
  require: <end>_shaft not in size.bores_without_j_z

- id: lj_<end>_special_bore_type
  each: *ends
  covers: bore_fit
  title: {en: The unlisted <end> bore can be made in this bore type, zh: <zh>端非标准孔径可制成此种轴孔型式}
  source: *lj
  for: *radial_pin
  when: *j_or_z
  undetermined: <end>_shaft not in size.bores
  refer: {en: some bores of this size are not made as J or Z; ask the maker, zh: 该规格的部分孔径不能制成 J 型或 Z 型；请咨询制造厂}

- id: zl_taper_form
  covers: bore_fit
  title: {en: This size is made in the taper-bore form ZLD, zh: 该规格有圆锥形轴孔的 ZLD 型}
  source: &zl {ref: zhang2000, at: table 1-102}
  for: series.code == 'ZL'
  when: zl_is_taper_form
  require: given(size.taper_form_bore_min)

- id: zl_taper_<end>_bore
  each: *ends
  reported_as: zld_bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is large enough for the taper-bore form, zh: <zh>轴直径不小于 ZLD 型的最小轴孔}
  source: *zl
  for: series.code == 'ZL'
  when: zl_is_taper_form and given(<end>_shaft)
  require: <end>_shaft >= size.taper_form_bore_min

- id: zl_is_taper_form
  title: {en: It is the taper-bore form ZLD, zh: 为圆锥形轴孔的 ZLD 型}
  source: *zl
  for: series.code == 'ZL'
  formula: size.by_alias or (stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1']) or (stated(driven_bore_type) and driven_bore_type in ['Z', 'Z1'])

- id: zl_not_as_zld
  title:
    en: Only the ZL form takes so small a shaft; the bores of ZLD start at {size.taper_form_bore_min} mm.
    zh: 只有 ZL 型能配这样细的轴；ZLD 型的轴孔自 {size.taper_form_bore_min} mm 起。
  source: *zl
  for: series.code == 'ZL'
  when: not zl_is_taper_form
  warn: driver_shaft < size.taper_form_bore_min or driven_shaft < size.taper_form_bore_min

- id: kl_discouraged_bore
  title: {en: The standard advises against this bore., zh: 标准建议尽量不选用此轴孔直径。}
  source: {ref: zhang2000, at: "table 1-21, note 2"}
  for: series.family == 'slider'
  warn: driver_shaft in size.discouraged_bores or driven_shaft in size.discouraged_bores
