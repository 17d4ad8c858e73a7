# Designations that differ from GB/T 3852. Each must read back in an audit.

- this_file:
    source: {ref: zhang2000, at: table 1-41}

- id: jmj_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: table 1-127}
  for: series.code in ['JMJ', 'JMIJ', 'JMIIJ']
  when: given(spacer_length)
  text: {en: "{name_and_bores}×{spacer_length} {series.standard}", zh: "{name_and_bores}×{spacer_length} 联轴器 {series.standard}"}

- id: jmj_order_bores
  title:
    en: "The last figure of its order code, {spacer_length}, is the length of the spacer."
    zh: "订货标记末尾的 {spacer_length} 为中间段长度。"
  source: {ref: zhang2000, at: table 1-127}
  for: series.code in ['JMJ', 'JMIJ', 'JMIIJ']
  warn: given(spacer_length) and bore_marks != ''

- id: grid_spacer_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: policy, at: {en: "the maker's marking has no place for the spacer, so its length is written as for JMJ", zh: 厂家型号不含中间段长度，故按 JMJ 型的方式标注}}
  for: series.code in ['T31', 'T35']
  when: given(spacer_length)
  text: {en: "{name_and_bores}×{spacer_length}", zh: "{name_and_bores}×{spacer_length} 联轴器"}

- id: name_and_bores
  title: {en: Size and bores in an order, zh: 订货标记中的型号和轴孔}
  cases:
    - {when: bore_marks == '', formula: order_name}
    - {text: "{order_name} {bore_marks}"}

- id: wg_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.code in ['WGT', 'WGC']
  cases:
    - when: series.code == 'WGT' and given(spacer_length)
      text:
        en: "{name_and_bores}{wg_form_code}-{spacer_length} {series.standard}"
        zh: "{name_and_bores}{wg_form_code}-{spacer_length} 联轴器 {series.standard}"
    - text: {en: "{size.name} {bore_marks} {series.standard}", zh: "{size.name} 联轴器 {bore_marks} {series.standard}"}

- id: wg_form_code
  title: {en: Code of the form, zh: 型式代号}
  for: series.code == 'WGT'
  formula: "'-II' if size.wg_form == 'II' else ''"

- id: wg_order_bores
  title:
    en: "The last figure of its order code, {spacer_length}, is the length of the spacer."
    zh: "订货标记末尾的 {spacer_length} 为中间段长度。"
  for: series.code == 'WGT'
  warn: given(spacer_length) and bore_marks != ''

- id: gl_gear_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: policy, at: {en: a chain coupling has the same code, zh: 有一种链条联轴器与之代号相同}}
  for: series.code == 'GL-gear'
  text: {en: "{size.name} gear coupling {bore_marks}", zh: "{size.name} 鼓形齿式联轴器 {bore_marks}"}

- id: order_needs_a_length
  defines: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  source: {ref: policy, at: {en: a spacer or universal shaft is made to the length that is ordered, zh: 中间段或万向轴按订货长度制造}}
  for: series.form == 'spacer' or (series.own_method in ['swp', 'swz', 'swc', 'qwl'] and series.code != 'SWP-G')
  cases:
    - {when: bores_need != '', formula: bores_need}
    - {when: given(spacer_length), value: ""}
    - {when: series.family == 'universal', text: {en: give the installed length as the spacer length, zh: 请给出安装长度（中间段长度）}}
    - {text: {en: give the spacer length, zh: 请给出中间段长度}}
