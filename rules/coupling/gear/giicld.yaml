# GIICLD is made for a motor's shaft end, with one long bore and one short or tapered. It is offered only for such a pair.

- this_file:
    source: {ref: zhang2000, at: "table 1-32, note 1"}
    for: series.code == 'GIICLD'
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: giicld_<end>_bore_short
  title: {en: The <end> bore is short or tapered, zh: <end>端为短圆柱形或圆锥形轴孔}
  formula: <end>_bore_type in ['J1', 'Z1']

- id: giicld_bore_pair_made
  title: {en: "One bore is long and the other short or tapered", zh: 一端为长圆柱形轴孔，另一端为短圆柱形或圆锥形轴孔}
  formula: (driver_bore_type == 'Y' and giicld_driven_bore_short) or (driven_bore_type == 'Y' and giicld_driver_bore_short)

- id: giicld_for_motor_ends
  title: {en: "It is made with one short or tapered bore, for a motor's shaft end, and none is asked for", zh: 其一端为配电动机轴伸的短圆柱形或圆锥形轴孔，而工况未要求}
  only_when: giicld_bore_pair_made

- id: giicld_bore_pair
  title: {en: This pair of bore types is not listed; GIICLD is made as Y/Z1 or Y/J1., zh: 未列出此轴孔组合；GIICLD 型的组合为 Y/Z1 或 Y/J1。}
  warn: (given(driver_shaft) or given(driven_shaft)) and not giicld_bore_pair_made
