# GCLD is taken to be made with the bore types of its predecessor, GIICLD.

- this_file:
    source: {ref: zhang2000, at: table 1-32}
    for: series.code == 'GCLD'
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: gcld_<end>_is_motor_end
  title: {en: The <end> bore is short or tapered, zh: <end>端为短轴孔或圆锥形轴孔}
  formula: <end>_bore_type in ['J1', 'Z1']

- id: gcld_bore_pair_made
  title: {en: One bore is long and the other short or tapered, zh: 一端为长轴孔，另一端为短轴孔或圆锥形轴孔}
  formula: (gcld_driver_is_motor_end and driven_bore_type == 'Y') or (gcld_driven_is_motor_end and driver_bore_type == 'Y')

- id: gcld_for_motor_ends
  title:
    en: It is made with one short or tapered bore, for a motor's shaft end, and none is asked for
    zh: 一端为配电动机轴伸的短轴孔或圆锥形轴孔，而工况未作此要求
  only_when: gcld_bore_pair_made

- id: gcld_bore_pair
  title:
    en: Its predecessor GIICLD is made only as Y/Z1 or Y/J1; confirm this pair of bore types.
    zh: 其前身 GⅡCLD 只有 Y/Z1 和 Y/J1 两种组合；请确认此轴孔型式组合。
  warn: (given(driver_shaft) or given(driven_shaft)) and not gcld_bore_pair_made

- id: gcld_<end>_taper_listed
  title: {en: The <end> shaft is within the listed taper bores, zh: <end>轴直径在所列圆锥形轴孔范围内}
  formula: given(size.taper_hub_bores) and size.taper_hub_bore_min <= <end>_shaft <= size.taper_hub_bore_max

- id: gcld_<end>_taper
  reported_as: taper_bore.<end>
  covers: bore_fit
  title: {en: The <end> taper bore is known to be made, zh: 已知<end>端圆锥形轴孔可以制造}
  when: given(<end>_shaft) and <end>_bore_type in ['Z', 'Z1']
  undetermined: not (gcld_<end>_taper_listed or use_confirmed)
  refer:
    en: this taper bore is not listed for its predecessor GIICLD; ask the maker, and in an audit set `maker_confirms_use`
    zh: 其前身 GⅡCLD 未列出此圆锥形轴孔；请向制造厂确认，审核时可设置 `maker_confirms_use`
