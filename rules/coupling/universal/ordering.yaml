# The designation of a universal shaft: its size, the code of its form, and its length.

- this_file:
    source: {ref: zhang2000, at: {en: the marking examples of section 5.7, zh: 第 5.7 节的标记示例}}

- id: cardan_fixed_length
  title: {en: The form that does not telescope is asked for, zh: 已指定无伸缩型式}
  for: series.own_method in ['swp', 'swz', 'swc']
  formula: given(cardan_form) and cardan_form == 'fixed'

- id: cardan_form_code
  title: {en: Code of the form, zh: 型式代号}
  for: series.own_method in ['swp', 'swz', 'swc']
  cases:
    - {when: "series.code == 'SWP-G' or not given(size.cardan_tube_diameter)", value: ""}
    - {when: not given(cardan_form) and given(axial_offset), value: ""}
    - {when: series.own_method == 'swp', formula: "'D' if cardan_fixed_length else 'A'"}
    - when: series.code == 'SWC' and size.cardan_swing_diameter <= 550 [mm]
      formula: "'WH' if cardan_fixed_length else 'BH'"
    - formula: "'WF' if cardan_fixed_length else 'BF'"

- id: cardan_length_code
  title: {en: Length in an order, zh: 订货长度}
  note: {en: L stands for the installed length where none is given., zh: 未给出安装长度时以 L 表示。}
  for: series.own_method in ['swp', 'swz', 'swc']
  cases:
    - {when: given(spacer_length), text: "{spacer_length}"}
    - value: L

- id: cardan_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.own_method in ['swp', 'swz', 'swc']
  cases:
    - when: series.code == 'SWP-G'
      text: {en: "{order_name} {series.standard}", zh: "{order_name} 联轴器 {series.standard}"}
    - when: series.code == 'SWC' and given(size.mark)
      text:
        en: "{order_name}{cardan_form_code}×{cardan_length_code} (10°) {series.standard}"
        zh: "{order_name}{cardan_form_code}×{cardan_length_code} (10°) 联轴器 {series.standard}"
    - text:
        en: "{order_name}{cardan_form_code}×{cardan_length_code} {series.standard}"
        zh: "{order_name}{cardan_form_code}×{cardan_length_code} 联轴器 {series.standard}"

- id: swc_ten_degrees
  title: {en: "Order the 10° build; this size is also made for 5°.", zh: 须订 10° 结构；该规格另有 5° 结构。}
  source: {ref: zhang2000, at: tables 1-83 to 1-85}
  for: series.own_method == 'swc'
  warn: size.cardan_swing_diameter > 620 [mm] and size.angular_limit > 5 [°]

- id: qwl_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.own_method == 'qwl'
  when: given(spacer_length)
  text: {en: "{name_and_bores}×{spacer_length} {series.standard}", zh: "{name_and_bores}×{spacer_length} 联轴器 {series.standard}"}

- id: qwl_order_length
  title:
    en: "In the order, add × and the overall length L0 after the bores."
    zh: "订货时在轴孔标记后加注“×”和总长 L0。"
  for: series.own_method == 'qwl'
  warn: not given(spacer_length)
