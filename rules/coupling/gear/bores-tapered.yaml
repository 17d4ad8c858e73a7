# Taper bores have a narrower range than cylindrical ones, and some diameters are bored only to order.

- this_file:
    source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: gear_smallest_taper
  title: {en: Smallest taper bore, zh: 最小圆锥形轴孔}
  for: series.code in ['CL', 'GIICLD', 'NGCLZ', 'WGZ']
  unit: mm
  formula: size.bore_min if series.code in ['CL', 'WGZ'] else size.taper_hub_bore_min

- id: gear_largest_taper
  title: {en: Largest taper bore, zh: 最大圆锥形轴孔}
  note:
    en: CL is tapered only below 140 mm, where its last listed bore is 130 mm.
    zh: CL 型的圆锥形轴孔须小于 140 mm，所列轴孔中最大为 130 mm。
  for: series.code in ['CL', 'GIICLD', 'NGCLZ', 'WGZ']
  unit: mm
  cases:
    - {when: series.code == 'CL', formula: "min(size.bore_max, 130 [mm])"}
    - {when: series.code == 'WGZ', formula: "min(size.bore_max, 220 [mm])"}
    - formula: size.taper_hub_bore_max

- id: gear_<end>_taper
  reported_as: taper_bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is within the range of taper bores, zh: <end>轴直径在圆锥形轴孔范围内}
  for: series.code in ['CL', 'GIICLD', 'NGCLZ', 'WGZ']
  about: [<end>_shaft]
  when: general_<end>_taper_stated
  require: gear_smallest_taper <= <end>_shaft <= gear_largest_taper

- id: gear_<end>_taper_is_special
  title: {en: The <end> shaft is not among the listed taper bores, zh: <end>轴直径不是所列的圆锥形轴孔直径}
  source: {ref: zhang2000, at: {en: the notes to tables 1-31 and 1-32, zh: 表 1-31、1-32 的注}}
  for: series.code in ['GIICLD', 'NGCLZ']
  cases:
    - when: series.code == 'NGCLZ'
      formula: <end>_shaft == 56 [mm] or <end>_shaft == 63 [mm] or <end>_shaft == 71 [mm]
    - formula: <end>_shaft not in size.taper_hub_bores

- id: gear_<end>_taper_unlisted
  title:
    en: "{<end>_shaft} mm is not listed as a taper bore; the <end> hub must be bored to order."
    zh: "{<end>_shaft} mm 不是所列的圆锥形轴孔直径，<end>端须按订货要求加工。"
  source: {ref: zhang2000, at: {en: the notes to tables 1-31 and 1-32, zh: 表 1-31、1-32 的注}}
  for: series.code in ['GIICLD', 'NGCLZ']
  when: general_<end>_taper_stated
  warn: gear_<end>_taper_is_special
