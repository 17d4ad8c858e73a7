# Some bores of the radial pin couplings are not made as J or Z.

- this_file:
    source: {ref: zhang2000, at: "tables 1-138 to 1-140, note 1"}
    for: series.family == 'radial_pin'
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: lj_<end>_bore_is_j_or_z
  title: {en: The stated <end> bore is J or tapered, zh: 所填<end>端轴孔为 J 型或圆锥形}
  formula: stated(<end>_bore_type) and <end>_bore_type in ['J', 'Z', 'Z1']

- id: lj_<end>_bore_type
  covers: bore_fit
  title: {en: The <end> bore is offered in this bore type, zh: <end>端孔径可制成此种轴孔型式}
  note:
    en: For LJZ the note speaks of the drum end, which may be either.
    zh: 对 LJZ，该注针对带制动轮端，而任一端都可能带制动轮。
  when: lj_<end>_bore_is_j_or_z and given(<end>_shaft) and given(size.bores_without_j_z)
  require: <end>_shaft not in size.bores_without_j_z

- id: lj_<end>_special_bore_type
  covers: bore_fit
  title: {en: The unlisted <end> bore can be made in this bore type, zh: <end>端非标准孔径可制成此种轴孔型式}
  when: lj_<end>_bore_is_j_or_z and given(<end>_shaft) and given(size.bores_without_j_z)
  undetermined: <end>_shaft not in size.bores
  refer: {en: some bores of this size are not made as J or Z; ask the maker, zh: 该规格的部分孔径不能制成 J 型或 Z 型；请咨询制造厂}
