# The ordering designation of GB/T 3852: the size, a mark for each bore, and the standard. A mark is codes, diameter × length.
# It leaves out the codes Y and A, and the second mark when both are alike.

- this_file:
    source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, marking", zh: 张展 2000，第 4 节，标记}}
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: <end>_ordered_fit
  title: {en: Fit of the <end> hub in an order, zh: <end>订货联接型式}
  fallback: true
  value: A

- id: <end>_keyway_code
  title: {en: Code of the <end> keyway, zh: <end>键槽代号}
  cases:
    - {when: given(<end>_keyway), formula: <end>_keyway}
    - {when: "<end>_bore_type in ['Z', 'Z1'] and <end>_ordered_fit == 'A'", value: C}
    - {formula: <end>_ordered_fit}

- id: <end>_codes
  title: {en: Codes of the <end> bore and keyway, zh: <end>轴孔和键槽代号}
  cases:
    - {when: <end>_bore_type == 'Y' and <end>_keyway_code == 'A', value: ""}
    - {when: <end>_bore_type == 'Y', text: "{<end>_keyway_code}"}
    - {when: <end>_keyway_code == 'A', text: "{<end>_bore_type}"}
    # Without the space, JB1 would be read as the number of a standard.
    - {when: <end>_bore_type == 'J' and <end>_keyway_code == 'B1', value: J B1}
    - {text: "{<end>_bore_type}{<end>_keyway_code}"}

- id: <end>_diameter_runs_into_code
  title: {en: The first digit of the <end> diameter could be read as part of a code, zh: <end>直径的首位数字可能被误读为代号的一部分}
  formula: >-
    100 [mm] <= <end>_shaft < 200 [mm]
    or (<end>_shaft < 20 [mm] and not (known(size.bores) and <end>_shaft in size.bores))

- id: <end>_bore_mark
  title: {en: Mark of the <end> bore, zh: <end>轴孔标记}
  cases:
    # A space parts a code that ends in a digit from the diameter.
    - when: <end>_keyway_code == 'B1' or (<end>_keyway_code == 'A' and <end>_bore_type in ['J1', 'Z1'])
      text: "{<end>_codes} {<end>_shaft}×{<end>_ordered_length}"
    # J1 and B1 are codes too, so J140 could be read as J 140 or as J1 40.
    - when: <end>_keyway_code in ['A', 'B'] and <end>_diameter_runs_into_code
      text: "{<end>_codes} {<end>_shaft}×{<end>_ordered_length}"
    - text: "{<end>_codes}{<end>_shaft}×{<end>_ordered_length}"

- id: both_bore_lengths_given
  title: {en: Both bore lengths are given, zh: 两端轴孔长度均已给出}
  formula: given(driver_bore_length) and given(driven_bore_length)

- id: bore_lengths_are_known
  title: {en: The lengths of both bores are known, zh: 两端轴孔长度均已知}
  fallback: true
  formula: >-
    (series.standard != '' or given(size.bore_length) or both_bore_lengths_given)
    and known(driver_bore_mark) and known(driven_bore_mark)

- id: bore_diameter_marks
  title: {en: Diameters of both bores, zh: 两端轴孔直径}
  source: {ref: policy, at: {en: "plain bores of the maker's own length are ordered by their diameters", zh: 长度由制造厂确定的普通轴孔按直径订货}}
  cases:
    # A code for the bore or keyway cannot be written without the length.
    - {when: "not (known(driver_codes) and known(driven_codes) and driver_codes == '' and driven_codes == '')", value: ""}
    - {when: driver_shaft == driven_shaft, text: "φ{driver_shaft}"}
    - {text: "φ{driver_shaft}/φ{driven_shaft}"}

- id: bore_marks
  title: {en: Marks of both bores, zh: 两端轴孔标记}
  fallback: true
  cases:
    - {when: not (given(driver_shaft) and given(driven_shaft) and given(size.bore_max)), value: ""}
    - {when: not bore_lengths_are_known, formula: bore_diameter_marks}
    - {when: driver_bore_mark == driven_bore_mark, formula: driver_bore_mark}
    - {text: "{driver_bore_mark}/{driven_bore_mark}"}

- id: order_name
  title: {en: Name in an order, zh: 订货型号}
  formula: first(size.mark, size.name)

- id: order_suffix
  title: {en: Code after the bores, zh: 轴孔之后的代号}
  formula: first(size.mark_suffix, '')

- id: designation
  title: {en: Ordering designation, zh: 订货标记}
  fallback: true
  text:
    en: "{order_name} {bore_marks} {order_suffix} {series.standard}"
    zh: "{order_name} 联轴器 {bore_marks} {order_suffix} {series.standard}"

- id: bores_need
  title: {en: What the marks of the bores lack, zh: 轴孔标记所缺的条件}
  fallback: true
  cases:
    - {when: not given(size.bore_max), value: ""}
    - {when: not (given(driver_shaft) or given(driven_shaft)), text: {en: give the shaft diameters, zh: 请给出两端轴径}}
    - {when: not given(driver_shaft), text: {en: give the diameter of the driver shaft, zh: 请给出主动轴直径}}
    - {when: not given(driven_shaft), text: {en: give the diameter of the driven shaft, zh: 请给出从动轴直径}}
    - {when: series.maker == '' and bore_marks == '', text: {en: give the lengths of the bores, zh: 请给出两端轴孔长度}}
    - {value: ""}

- id: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  fallback: true
  formula: bores_need

- id: taper_bore
  title:
    en: Tapered bores are not made in every size, and seldom at both ends; confirm this one.
    zh: 圆锥形轴孔并非每个规格都有，且一般不能两端同时采用，请确认。
  source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  warn: >-
    (stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1'])
    or (stated(driven_bore_type) and driven_bore_type in ['Z', 'Z1'])
