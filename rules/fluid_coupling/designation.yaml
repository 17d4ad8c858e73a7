# The ordering designation, and what else the order must state.

- this_file:
    source: {ref: zhang2000, at: tables 1-230 to 1-238}

- id: designation
  title: {en: Designation, zh: 标记}
  source: {ref: zhang2000, at: {en: table 1-226 and its example, zh: 表 1-226 及其示例}}
  note:
    en: The example ends with GB/T 5837-93. That is left off, because most of these are makers' own names.
    zh: 标记示例以 GB/T 5837-93 结尾；此处多为制造厂自定型号，故不加标准号。
  for: not series.sizing_guide
  cases:
    # Two makers have a YOTC1000.
    - when: series.code == 'YOTC' and size.name == 'YOTC1000'
      text: {en: "Fluid coupling {size.name}, {size.length} mm long", zh: "液力偶合器 {size.name}，总长 {size.length} mm"}
    - when: series.code == 'YOTC-SH'
      text: {en: "Fluid coupling {size.name} (Shanghai)", zh: "液力偶合器 {size.name}（上海）"}
    - text: {en: "Fluid coupling {size.name}", zh: "液力偶合器 {size.name}"}

- id: order_variant
  title:
    en: "The maker calls it {size.mark}; the last letter is ours, for one of its printed variants. Give its dimensions in the order."
    zh: "制造厂型号为 {size.mark}；末尾字母为本目录区分其不同结构而加。订货时请注明其尺寸。"
  warn: given(size.mark)

- id: order_drum
  title:
    en: "Order it with the {size.drum_diameter} mm drum."
    zh: "订货时注明制动轮直径 {size.drum_diameter} mm。"
  warn: known(size.drum_diameter)
