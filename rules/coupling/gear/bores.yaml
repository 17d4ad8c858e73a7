# Which bores the gear couplings are made with.

- id: gear_<end>_bore_discouraged
  each: &ends
    - {end: driver, zh: 主动}
    - {end: driven, zh: 从动}
  title:
    en: "The <end> bore of {<end>_shaft} mm is listed, but is not for new designs."
    zh: "<zh>端 {<end>_shaft} mm 轴孔虽已列出，但新设计中不宜选用。"
  source: &notes {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  for: series.family == 'gear'
  warn: given(<end>_shaft) and <end>_shaft in size.discouraged_bores

- id: gear_<end>_bore_type_made
  each: *ends
  title: {en: The series is made with the <end> bore type, zh: 该系列有<zh>端所用的轴孔型式}
  source: &types {ref: zhang2000, at: sections 2.2 and 5.5.14}
  for: &typed series.code in ['CL', 'CLZ', 'GICLZ', 'GIICLD', 'WGC', 'WGP', 'WGT', 'WGZ']
  cases:
    - {when: "series.code in ['CLZ', 'GICLZ', 'WGC']", formula: <end>_bore_type == 'Y'}
    - {when: series.code == 'WGT', formula: "<end>_bore_type in ['Y', 'J1']"}
    - formula: <end>_bore_type in ['Y', 'J1', 'Z1']

- id: gear_<end>_bore_type
  each: *ends
  reported_as: bore_type.<end>
  covers: bore_fit
  title: {en: It is made with the stated type of <end> bore, zh: 有所要求的<zh>端轴孔型式}
  source: *types
  for: *typed
  when: stated(<end>_bore_type)
  require: gear_<end>_bore_type_made

- id: gear_smallest_taper
  title: {en: Smallest taper bore, zh: 最小圆锥形轴孔}
  source: *notes
  for: &tapered series.code in ['CL', 'GIICLD', 'NGCLZ', 'WGZ']
  unit: mm
  formula: size.bore_min if series.code in ['CL', 'WGZ'] else size.taper_hub_bore_min

- id: gear_largest_taper
  title: {en: Largest taper bore, zh: 最大圆锥形轴孔}
  source: *notes
  note:
    en: CL is tapered only below 140 mm, where its last listed bore is 130 mm.
    zh: CL 型的圆锥形轴孔须小于 140 mm，所列轴孔中最大为 130 mm。
  for: *tapered
  unit: mm
  cases:
    - {when: series.code == 'CL', formula: "min(size.bore_max, 130 [mm])"}
    - {when: series.code == 'WGZ', formula: "min(size.bore_max, 220 [mm])"}
    - formula: size.taper_hub_bore_max

- id: gear_<end>_taper
  each: *ends
  reported_as: taper_bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is within the range of taper bores, zh: <zh>轴直径在圆锥形轴孔范围内}
  source: *notes
  for: *tapered
  about: [<end>_shaft]
  when: stated(<end>_bore_type) and <end>_bore_type in ['Z', 'Z1']
  require: gear_smallest_taper <= <end>_shaft <= gear_largest_taper

- id: gear_<end>_taper_unlisted
  each: *ends
  title:
    en: "{<end>_shaft} mm is not listed as a taper bore; the <end> hub must be bored to order."
    zh: "{<end>_shaft} mm 不是所列的圆锥形轴孔直径，<zh>端须按订货要求加工。"
  source: {ref: zhang2000, at: {en: the notes to tables 1-31 and 1-32, zh: 表 1-31、1-32 的注}}
  for: series.code in ['GIICLD', 'NGCLZ']
  when: stated(<end>_bore_type) and <end>_bore_type in ['Z', 'Z1']
  warn: >-
    (<end>_shaft == 56 [mm] or <end>_shaft == 63 [mm] or <end>_shaft == 71 [mm]) if series.code == 'NGCLZ'
    else <end>_shaft not in size.taper_hub_bores

- id: gear_bore_pair
  title:
    en: This pair of bore types is not listed; NGCL is made as Z1/J1, Y/Y, J1/J1 or Y/J1.
    zh: 此轴孔组合未列出；NGCL 型的组合为 Z1/J1、Y/Y、J1/J1 和 Y/J1。
  source: {ref: zhang2000, at: "table 1-30, note 1"}
  for: series.code == 'NGCL'
  when: stated(driver_bore_type) or stated(driven_bore_type)
  warn: not ((driver_bore_type in ['Y', 'J1', 'Z1'] and driven_bore_type == 'J1') or (driver_bore_type == 'Y' and driven_bore_type == 'Y'))

- id: gear_tgl_form
  title: {en: Form B is advised in this size., zh: 此规格推荐采用 B 型。}
  source: {ref: zhang2000, at: "table 1-22, note 4"}
  for: series.code == 'TGL'
  warn: size.name in ['TGL10', 'TGL11', 'TGL12']

- id: giicld_bore_pair_made
  title: {en: "One bore is long and the other short or tapered", zh: 一端为长圆柱形轴孔，另一端为短圆柱形或圆锥形轴孔}
  source: &giicld {ref: zhang2000, at: "table 1-32, note 1"}
  for: series.code == 'GIICLD'
  formula: (driver_bore_type == 'Y' and driven_bore_type in ['J1', 'Z1']) or (driven_bore_type == 'Y' and driver_bore_type in ['J1', 'Z1'])

- id: giicld_for_motor_ends
  title: {en: "It is made with one short or tapered bore, for a motor's shaft end, and none is asked for", zh: 其一端为配电动机轴伸的短圆柱形或圆锥形轴孔，而工况未要求}
  source: *giicld
  for: series.code == 'GIICLD'
  only_when: giicld_bore_pair_made

- id: giicld_bore_pair
  title: {en: This pair of bore types is not listed; GIICLD is made as Y/Z1 or Y/J1., zh: 未列出此轴孔组合；GIICLD 型的组合为 Y/Z1 或 Y/J1。}
  source: *giicld
  for: series.code == 'GIICLD'
  warn: (given(driver_shaft) or given(driven_shaft)) and not giicld_bore_pair_made
