# The ends of the shafts, and how they are ordered.

- id: cardan_flange_ended
  title: {en: It ends in flanges, zh: 两端为法兰}
  source: &flanges {ref: zhang2000, at: "tables 1-54, 1-67, 1-69 and 1-81"}
  for: &flanged series.own_method in ['swp', 'swz', 'swc']
  formula: not given(size.bore_max) or flange_connection

- id: cardan_<end>_flange
  each:
    - {end: driver, zh: 主动}
    - {end: driven, zh: 从动}
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is no wider than the flange, zh: <zh>轴直径不大于法兰直径}
  source: {ref: policy, at: {en: "there is no bore to check, and the companion flange is the user's", zh: 没有轴孔可供校核，配对法兰由用户自备}}
  for: *flanged
  when: cardan_flange_ended
  about: [<end>_shaft]
  require: <end>_shaft <= size.outer_diameter

- id: cardan_companion_flange
  title:
    en: It ends in flanges and has no bores. The companion flanges on your shafts, with their hubs and keys, are yours to design.
    zh: 两端为法兰，没有轴孔；装在两轴上的相配法兰及其轮毂和键须自行设计。
  source: *flanges
  for: *flanged
  warn: (given(driver_shaft) or given(driven_shaft)) and cardan_flange_ended

- id: swz_bored_hubs
  title:
    en: The designation is for flange ends; add the kind, diameter and length of each bore to order bored hubs.
    zh: 所列标记为法兰联接；订轴孔联接时须加注轴孔型式、直径和长度。
  source: {ref: zhang2000, at: table 1-69}
  for: series.own_method == 'swz'
  warn: (given(driver_shaft) or given(driven_shaft)) and not cardan_flange_ended

- id: cardan_iron_hubs
  covers: arrangement_fit
  title: {en: It is made in the stated material, zh: 可用指定的材料制造}
  source: {ref: policy, at: {en: no rating is printed for cast iron, zh: 资料未给出铸铁件的额定值}}
  for: series.family in ['universal', 'barrel']
  when: stated(hub_material)
  undetermined: hub_material == 'iron'
  refer: {en: its ratings are for steel; ask the maker, zh: 其额定值适用于钢件，请咨询制造厂}

- id: cardan_form_code
  title: {en: Code of the form, zh: 型式代号}
  source: &marking {ref: zhang2000, at: {en: the marking examples of section 5.7, zh: 第 5.7 节的标记示例}}
  for: *flanged
  cases:
    - {when: "series.code == 'SWP-G' or not given(size.cardan_tube_diameter)", value: ""}
    - {when: not given(cardan_form) and given(axial_offset), value: ""}
    - {when: series.code == 'SWP', formula: "'D' if first(cardan_form, 'telescopic') == 'fixed' else 'A'"}
    - when: series.code == 'SWC' and size.cardan_swing_diameter <= 550 [mm]
      formula: "'WH' if first(cardan_form, 'telescopic') == 'fixed' else 'BH'"
    - formula: "'WF' if first(cardan_form, 'telescopic') == 'fixed' else 'BF'"

- id: cardan_length_code
  title: {en: Length in an order, zh: 订货长度}
  source: *marking
  note: {en: L stands for the installed length where none is given., zh: 未给出安装长度时以 L 表示。}
  for: *flanged
  cases:
    - {when: given(spacer_length), text: "{spacer_length}"}
    - value: L

- id: cardan_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: *marking
  for: *flanged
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

- id: qwl_order_length
  title:
    en: "In the order, add × and the overall length L0 after the bores."
    zh: "订货时在轴孔标记后加注“×”和总长 L0。"
  source: *marking
  for: series.own_method == 'qwl'
  warn: "true"

- id: ws_<end>_mark
  each:
    - {end: driver, zh: 主动端}
    - {end: driven, zh: 从动端}
  title: {en: Mark of the <end> bore, zh: <zh>轴孔标记}
  source: *marking
  for: &ws series.own_method == 'ws'
  cases:
    - {when: <end>_bore_type == 'Y', text: "{<end>_shaft}"}
    - text: "{<end>_bore_type} {<end>_shaft}"

- id: ws_bearing_code
  title: {en: Code of the bearings, zh: 轴承代号}
  source: *marking
  for: *ws
  formula: "'(G)' if ws_bearing == 'needle' else ''"

- id: ws_full_marks
  title: {en: Marks of the bores and the outer diameter, zh: 轴孔和外径标记}
  source: *marking
  for: *ws
  cases:
    - {when: ws_driver_mark == ws_driven_mark, text: "{ws_driver_mark}×{size.outer_diameter}{ws_bearing_code}"}
    - text: "{ws_driver_mark}/{ws_driven_mark}×{size.outer_diameter}{ws_bearing_code}"

- id: ws_bore_marks
  defines: bore_marks
  title: {en: Marks after the size, zh: 型号之后的标记}
  source: *marking
  for: *ws
  cases:
    - {when: known(ws_full_marks) and ws_driver_mark == ws_driven_mark and ws_bearing == 'plain', formula: ws_full_marks}
    - formula: ws_bearing_code

- id: ws_order_bores
  title:
    en: "With its bores, the order reads {order_name} {ws_full_marks}."
    zh: "连同轴孔的完整标记为 {order_name} {ws_full_marks}。"
  source: *marking
  for: *ws
  warn: known(ws_full_marks) and bore_marks != ws_full_marks
