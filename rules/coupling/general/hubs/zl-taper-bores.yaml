# With a taper bore, ZL is ordered as ZLD, which has fewer sizes and no small bores.

- this_file:
    source: {ref: zhang2000, at: table 1-102}
    for: series.code == 'ZL'
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: zl_taper_form
  covers: bore_fit
  title: {en: This size is made in the taper-bore form ZLD, zh: 该规格有圆锥形轴孔的 ZLD 型}
  when: zl_is_taper_form
  require: given(size.taper_form_bore_min)

- id: zl_taper_<end>_bore
  reported_as: zld_bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is large enough for the taper-bore form, zh: <end>轴直径不小于 ZLD 型的最小轴孔}
  when: zl_is_taper_form and given(<end>_shaft)
  require: <end>_shaft >= size.taper_form_bore_min

- id: zl_is_taper_form
  title: {en: It is the taper-bore form ZLD, zh: 为圆锥形轴孔的 ZLD 型}
  formula: size.by_alias or general_driver_taper_stated or general_driven_taper_stated

- id: zl_not_as_zld
  title:
    en: Only the ZL form takes so small a shaft; the bores of ZLD start at {size.taper_form_bore_min} mm.
    zh: 只有 ZL 型能配这样细的轴；ZLD 型的轴孔自 {size.taper_form_bore_min} mm 起。
  when: not zl_is_taper_form
  warn: driver_shaft < size.taper_form_bore_min or driven_shaft < size.taper_form_bore_min
