# Length and stroke. The forms of a size share one row, which holds the figures of the standard telescopic form.

- this_file:
    source: {ref: zhang2000, at: {en: the tables of section 5.7, zh: 第 5.7 节各表}}

- id: cardan_closed_length
  title: {en: Gap at its shortest, zh: 最短时的安装长度}
  source: {ref: mechanics}
  for: series.family == 'universal' and series.code != 'WSD'
  unit: mm
  formula: spacer_length - first(axial_offset, 0)

- id: cardan_standard_length
  title: {en: Length that the standard form is sure to fit, zh: 标准型式确能装入的长度}
  for: series.family == 'universal' and series.code != 'WSD'
  unit: mm
  cases:
    - when: series.code == 'SWZ' and not known(size.cardan_length_min) and given(size.cardan_tube_diameter)
      by: size.cardan_swing_diameter
      bands:
        - {up_to: 300, value: 1600, assume: {en: "its own length is lost, so that of a larger size is used", zh: 本规格的最小长度缺失，取较大规格的值}}
        - {up_to: 850, value: 4140, assume: {en: "its own length is lost, so that of a larger size is used", zh: 本规格的最小长度缺失，取较大规格的值}}
    - formula: first(size.cardan_length_min, size.length)

- id: cardan_any_form_length
  title: {en: Length of the shortest form, zh: 最短型式的长度}
  source: {ref: zhang2000, at: "tables 1-48, 1-60 and 1-80"}
  note: {en: The shortest forms are two joints bolted back to back., zh: 最短的型式由两个万向节直接对接而成。}
  for: series.family == 'universal' and series.code != 'WSD'
  unit: mm
  formula: 4 * first(size.cardan_joint_length, 0)

- id: cardan_least_length
  title: {en: Shortest length, zh: 最小长度}
  symbol: Lmin
  for: series.family == 'universal' and series.code != 'WSD'
  unit: mm
  cases:
    - {when: series.code == 'SWP-G', formula: size.length}
    - {when: given(cardan_shortest_length), formula: "max(cardan_shortest_length, cardan_any_form_length)"}
    - {when: known(cardan_standard_length) and cardan_closed_length >= cardan_standard_length, formula: cardan_standard_length}
    - formula: max(cardan_shortest_length, cardan_any_form_length)

- id: cardan_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The shaft can be made this short, zh: 安装长度不小于最小长度}
  for: series.family == 'universal' and series.code != 'WSD'
  about: [spacer_length]
  require: cardan_closed_length >= cardan_least_length

- id: cardan_open_length
  title: {en: Gap at its longest, zh: 最长时的安装长度}
  source: {ref: mechanics}
  for: series.code == 'SWP-G'
  unit: mm
  formula: spacer_length + first(axial_offset, 0)

- id: swp_g_longest
  title: {en: Length when fully drawn out, zh: 完全伸出时的长度}
  source: {ref: zhang2000, at: table 1-53}
  for: series.code == 'SWP-G'
  unit: mm
  formula: size.length + size.cardan_stroke

- id: swp_g_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The shaft reaches across the gap, zh: 安装长度不大于完全伸出时的长度}
  source: {ref: zhang2000, at: table 1-53}
  for: series.code == 'SWP-G'
  when: given(spacer_length)
  require: cardan_open_length <= swp_g_longest

- id: cardan_permitted_axial
  defines: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  note:
    en: Half the stroke each way. Some forms of a size do not telescope, so the form must be stated.
    zh: 每个方向取伸缩量的一半。同一规格有的型式不能伸缩，故须指明型式。
  for: series.code in ['SWP', 'SWP-2005', 'SWP-G', 'SWZ', 'SWC', 'QWL']
  cases:
    - {when: given(cardan_form) and cardan_form == 'fixed', value: 0}
    - {when: "given(cardan_form) or series.code in ['SWP-G', 'QWL']", formula: "max(size.cardan_stroke / 2, 0)"}
    - refer: {en: "only some forms telescope; give `cardan_form`", zh: 只有部分型式可伸缩；请给出 `cardan_form`}
      at_least: 0

- id: cardan_stated_length
  title:
    en: The shortest length, {cardan_shortest_length} mm, is your figure; it must be that of {size.name}.
    zh: 最小长度 {cardan_shortest_length} mm 由用户给出，须确为 {size.name} 的数值。
  source: {ref: policy, at: {en: one stated figure is applied to every size, zh: 所填的同一数值用于所有规格}}
  for: series.family == 'universal' and series.code not in ['WSD', 'SWP-G']
  warn: given(spacer_length) and given(cardan_shortest_length)

- id: cardan_other_forms
  title:
    en: The length is checked for the standard telescopic form; other forms of this size have other lengths.
    zh: 长度按标准伸缩型校核；同规格其他型式的长度有所不同。
  for: series.code in ['SWP', 'SWP-2005', 'SWZ', 'SWC']
  warn: given(spacer_length) and not given(cardan_form) and not given(cardan_shortest_length)
