# Which bores and bore types the gear couplings are made with.

- this_file:
    source: {ref: zhang2000, at: sections 2.2 and 5.5.14}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: gear_<end>_bore_discouraged
  title:
    en: "The <end> bore of {<end>_shaft} mm is listed, but is not for new designs."
    zh: "<end>端 {<end>_shaft} mm 轴孔虽已列出，但新设计中不宜选用。"
  source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  for: series.family == 'gear'
  warn: given(<end>_shaft) and <end>_shaft in size.discouraged_bores

- id: gear_<end>_bore_type_made
  title: {en: The series is made with the <end> bore type, zh: 该系列有<end>端所用的轴孔型式}
  for: series.code in ['CL', 'CLZ', 'GICLZ', 'GIICLD', 'WGC', 'WGP', 'WGT', 'WGZ']
  cases:
    - {when: "series.code in ['CLZ', 'GICLZ', 'WGC']", formula: <end>_bore_type == 'Y'}
    - {when: series.code == 'WGT', formula: "<end>_bore_type in ['Y', 'J1']"}
    - formula: <end>_bore_type in ['Y', 'J1', 'Z1']

- id: gear_<end>_bore_type
  reported_as: bore_type.<end>
  covers: bore_fit
  title: {en: It is made with the stated type of <end> bore, zh: 有所要求的<end>端轴孔型式}
  for: series.code in ['CL', 'CLZ', 'GICLZ', 'GIICLD', 'WGC', 'WGP', 'WGT', 'WGZ']
  when: stated(<end>_bore_type)
  require: gear_<end>_bore_type_made

- id: gear_ngcl_pair_listed
  title: {en: NGCL is listed with this pair of bore types, zh: NGCL 型列有此轴孔组合}
  source: {ref: zhang2000, at: "table 1-30, note 1"}
  for: series.code == 'NGCL'
  cases:
    - {when: driven_bore_type == 'J1', formula: "driver_bore_type in ['Y', 'J1', 'Z1']"}
    - formula: driver_bore_type == 'Y' and driven_bore_type == 'Y'

- id: gear_bore_pair
  title:
    en: This pair of bore types is not listed; NGCL is made as Z1/J1, Y/Y, J1/J1 or Y/J1.
    zh: 此轴孔组合未列出；NGCL 型的组合为 Z1/J1、Y/Y、J1/J1 和 Y/J1。
  source: {ref: zhang2000, at: "table 1-30, note 1"}
  for: series.code == 'NGCL'
  when: stated(driver_bore_type) or stated(driven_bore_type)
  warn: not gear_ngcl_pair_listed

- id: gear_tgl_form
  title: {en: Form B is advised in this size., zh: 此规格推荐采用 B 型。}
  source: {ref: zhang2000, at: "table 1-22, note 4"}
  for: series.code == 'TGL'
  warn: size.name in ['TGL10', 'TGL11', 'TGL12']
