# The ordering designation.

- id: designation
  title: {en: Designation, zh: 标记}
  source: {ref: zhang2000, at: {en: the marking examples of tables 1-214 to 1-223, zh: 表 1-214～1-223 的标记示例}}
  cases:
    - when: series.locking_form == 'shrink_disc'
      text: {en: "Locking assembly {size.name}", zh: "胀套 {size.name}"}
    - text: {en: "Locking assembly {size.name} {series.standard}", zh: "胀套 {size.name} {series.standard}"}

- id: order_shaft
  title:
    en: "The figure after the stroke is the shaft; order it by the name before the stroke, and state the shaft."
    zh: "斜线后的数字为轴径；订货时写斜线前的型号，并注明轴径。"
  source: {ref: policy, at: {en: one shrink disc has a row for each shaft, zh: 同一锁紧盘按轴径分行}}
  for: series.locking_form == 'shrink_disc'
  warn: given(size.mark)
