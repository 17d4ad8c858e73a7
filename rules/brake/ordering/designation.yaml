# The ordering designation of a drum or disc brake, and what else the order must state.

- this_file:
    source: {ref: zhang2000, at: {en: the marking examples of each series, zh: 各系列的标记示例}}

- id: designation
  title: {en: Ordering designation, zh: 订货标记}
  fallback: true
  text: {en: "{size.name} {series.standard}", zh: "制动器 {size.name} {series.standard}"}

- id: mw_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: table 3-34}
  for: series.code == 'MW'
  cases:
    - when: given(supply) and supply == 'dc'
      text: {en: "MWZ{size.drum_diameter}-{size.rated_torque} JB/T 7685.1-95", zh: "制动器 MWZ{size.drum_diameter}-{size.rated_torque} JB/T 7685.1-95"}
    - text: {en: "{size.name} JB/T 7685.1-95", zh: "制动器 {size.name} JB/T 7685.1-95"}

- id: magnet_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: tables 3-36 and 3-37}
  for: series.code in ['TJ2', 'TZ2']
  text: {en: "{size.name}", zh: "{size.name} 制动器"}

- id: order_magnet
  title:
    en: "Order it for JC{listed_duty_factor}%, with magnet {size.magnet}."
    zh: "订货时注明 JC{listed_duty_factor}%，配 {size.magnet} 电磁铁。"
  for: series.code in ['TJ2', 'TZ2']
  warn: known(listed_duty_factor)

- id: coil_mark
  title: {en: Coil code, zh: 线圈代号}
  source: {ref: zhang2000, at: section 4.2.5; tables 3-48 and 3-49}
  for: series.code in ['ZWZ', 'ZWZ-A', 'ZWZ-B', 'ZWZ-C']
  cases:
    - {when: series.code == 'ZWZ-B', formula: "'-B' if coil == 'shunt' else '-C'"}
    - {when: series.code == 'ZWZ' and coil == 'shunt', value: -I}
    - {when: series.code == 'ZWZ' and series_coil_suits, text: "-{series_coil_number}"}
    - {when: series.code == 'ZWZ', value: -□}
    - {value: ""}

- id: dc_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.code in ['ZWZ', 'ZWZ-A', 'ZWZ-B', 'ZWZ-C']
  text:
    en: "{size.name}{coil_mark} {series.standard}"
    zh: "制动器 {size.name}{coil_mark} {series.standard}"

- id: order_duty_factor
  title:
    en: "Order its coil for JC{listed_duty_factor}%."
    zh: "订货时注明线圈的通电持续率 JC{listed_duty_factor}%。"
  for: series.code in ['ZWZ', 'ZWZ-A', 'ZWZ-B', 'ZWZ-C']
  warn: known(listed_duty_factor)

- id: jcz_order
  title: {en: Add the mounting form and the rod length code (table 3-40) to the order., zh: 订货时加注安装型式和拉杆长度代号（表 3-40）。}
  source: {ref: zhang2000, at: table 3-40}
  for: series.code == 'JCZ'
  warn: not given(rod_length_code)

- id: design_number_blank
  title:
    en: "The standard leaves a place after YWZ for the maker's design number, as in YWZ3; the order must have it."
    zh: "标准在 YWZ 之后留有制造厂设计序号的位置（如 YWZ3），订货时应补上。"
  source: {ref: zhang2000, at: section 4.1.7}
  for: series.code == 'YWZ-GB'
  warn: not duty.audited
