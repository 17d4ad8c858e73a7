# Designations that differ from GB/T 3852. Each must read back in an audit, so one with a spacer length leaves its bores to a warning.

- this_file:
    source: {ref: zhang2000, at: table 1-41}

- id: jmj_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: table 1-127}
  for: series.code in ['JMJ', 'JMIJ', 'JMIIJ']
  when: given(spacer_length)
  text: {en: "{size.name}×{spacer_length} {series.standard}", zh: "{size.name}×{spacer_length} 联轴器 {series.standard}"}

- id: jmj_order_bores
  title:
    en: "With its bores, the order reads {size.name} {bore_marks}×{spacer_length}."
    zh: "连同轴孔的完整标记为 {size.name} {bore_marks}×{spacer_length}。"
  source: {ref: zhang2000, at: table 1-127}
  for: series.code in ['JMJ', 'JMIJ', 'JMIIJ']
  warn: given(spacer_length) and bore_marks != ''

- id: wg_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.code in ['WGT', 'WGC']
  cases:
    - when: series.code == 'WGT' and given(spacer_length)
      text: {en: "{size.name}-{spacer_length} {series.standard}", zh: "{size.name}-{spacer_length} 联轴器 {series.standard}"}
    - text: {en: "{size.name} {bore_marks} {series.standard}", zh: "{size.name} 联轴器 {bore_marks} {series.standard}"}

- id: wg_form_code
  title: {en: Code of the form, zh: 型式代号}
  for: series.code == 'WGT'
  formula: "'-II' if size.wg_form == 'II' else ''"

- id: wg_order_bores
  title:
    en: "With its bores, the order reads {order_name} {bore_marks}{wg_form_code}-{spacer_length}."
    zh: "连同轴孔的完整标记为 {order_name} {bore_marks}{wg_form_code}-{spacer_length}。"
  for: series.code == 'WGT'
  warn: given(spacer_length) and bore_marks != ''

- id: gl_gear_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: policy, at: {en: a chain coupling has the same code, zh: 有一种链条联轴器与之代号相同}}
  for: series.code == 'GL-gear'
  text: {en: "{size.name} gear coupling", zh: "{size.name} 鼓形齿式联轴器"}
