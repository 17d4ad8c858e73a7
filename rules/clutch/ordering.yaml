# What an order for a clutch needs beyond its designation.

- this_file:
    source: {ref: zhang2000, at: {en: the tables and marking examples of each series, zh: 各系列的参数表和标记示例}}

- id: has_order_code
  trait: flag
  default: true
  title: {en: Its source gives it a type code, zh: 资料给出了其型号}

- id: order_by_dimensions
  title:
    en: "The handbook gives this design no order code, so the name is Shaftwise's. Order it by the figures in the catalogue's table of {series.code}."
    zh: "手册未给出此结构的订货型号，该名称为 Shaftwise 自定。请按目录中 {series.code} 系列所列的数据订货。"
  for: not series.has_order_code
  warn: not duty.audited

- id: bore_is_chosen_in_order
  title: {en: It is made with a choice of bores, zh: 其轴孔可在订货时选定}
  cases:
    - {when: duty.audited or splined_shaft or not has_bores or not known(size.bore_max), value: false}
    - {formula: "first(size.bore_min, 0) < size.bore_max"}

- id: order_lacks_bore
  title:
    en: Its designation does not show the bore, which the order must state; give `shaft`.
    zh: 其型号不表示轴孔，订货时应另行注明；请给出 `shaft`。
  warn: bore_is_chosen_in_order and not (given(driver_shaft) or given(driven_shaft))

- id: ordered_bores
  title: {en: Bores in an order, zh: 订货时注明的轴孔}
  cases:
    - when: given(driver_shaft) and given(driven_shaft) and driver_shaft != driven_shaft
      text: {en: "{driver_shaft} mm (driver) and {driven_shaft} mm (driven)", zh: "{driver_shaft} mm（主动端）、{driven_shaft} mm（从动端）"}
    - text: "{stressed_shaft} mm"

- id: order_the_bore
  title:
    en: "Its designation does not show the bore; order it bored {ordered_bores}."
    zh: "其型号不表示轴孔，订货时应注明孔径 {ordered_bores}。"
  warn: bore_is_chosen_in_order and (given(driver_shaft) or given(driven_shaft))

- id: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  cases:
    - {when: bore_is_chosen_in_order and not (given(driver_shaft) or given(driven_shaft)), text: {en: give the shaft diameter, zh: 请给出轴径}}
    - {value: ""}
