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
    - text: {en: "Fluid coupling {size.name} {bore_marks}", zh: "液力偶合器 {size.name} {bore_marks}"}

- id: has_an_input_bore
  title: {en: Its input is a bore, zh: 输入端为轴孔}
  formula: given(size.bore_max) and not given(size.stub_shaft_diameter)

- id: has_an_output_bore
  title: {en: Its output is a bore, zh: 输出端为轴孔}
  formula: output_is_a_plain_bore and given(size.output_bore_max)

- id: bore_marks
  title: {en: Diameters of the bores, zh: 轴孔直径}
  source: {ref: policy, at: {en: "the hubs are bored to order, so the order gives the input bore and then the output bore", zh: 轴孔按订货加工，故订货时依次注明输入端和输出端孔径}}
  cases:
    - {when: order_needs != '' or not (has_an_input_bore or has_an_output_bore), value: ""}
    - {when: has_an_output_bore or (series.output_form != 'pulley' and given(driven_shaft)), text: "φ{driver_shaft}/φ{driven_shaft}"}
    - {text: "φ{driver_shaft}"}

- id: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  source: {ref: policy, at: {en: "the hubs are bored to order, so the order gives the input bore and then the output bore", zh: 轴孔按订货加工，故订货时依次注明输入端和输出端孔径}}
  cases:
    - {when: series.sizing_guide, text: {en: choose a maker's series of this circuit diameter, zh: 请选定此有效直径的厂家系列}}
    - {when: not (has_an_input_bore or has_an_output_bore), value: ""}
    - {when: has_an_output_bore and not (given(driver_shaft) or given(driven_shaft)), text: {en: give the shaft diameters, zh: 请给出两端轴径}}
    - {when: not given(driver_shaft), text: {en: give the diameter of the driver shaft, zh: 请给出主动轴直径}}
    - {when: has_an_output_bore and not given(driven_shaft), text: {en: give the diameter of the driven shaft, zh: 请给出从动轴直径}}
    - {value: ""}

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
