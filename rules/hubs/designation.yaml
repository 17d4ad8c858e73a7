# The ordering designation of GB/T 3852. It leaves out the codes Y and A, and the second end when both are alike.

- id: driver_bore_type
  input: choice
  ask: false
  default: Y
  title: {en: Driver bore type, zh: 主动端轴孔型式}
  choices:
    Y: {en: long cylindrical, zh: 长圆柱形}
    J: {en: "short cylindrical, counterbored", zh: 有沉孔的短圆柱形}
    J1: {en: short cylindrical, zh: 无沉孔的短圆柱形}
    Z: {en: "long tapered, counterbored", zh: 有沉孔的长圆锥形}
    Z1: {en: long tapered, zh: 无沉孔的长圆锥形}

- id: driven_bore_type
  input: shared
  ask: false

- id: <end>_keyway
  each: &ends
    - {end: driver, En: Driver, zh: 主动端}
    - {end: driven, En: Driven, zh: 从动端}
  input: choice
  ask: false
  title: {en: <En> keyway, zh: <zh>键槽型式}
  choices:
    A: {en: one key, zh: 平键单键槽}
    B: {en: two keys at 120°, zh: 120° 平键双键槽}
    B1: {en: two keys at 180°, zh: 180° 平键双键槽}
    C: {en: one key in a tapered bore, zh: 圆锥形轴孔平键单键槽}
    D: {en: tangential keys, zh: 切向键键槽}
    U: {en: interference fit, zh: 过盈配合}

- id: <end>_bore_length
  each: *ends
  input: number
  unit: mm
  above: 0
  ask: false
  title: {en: <En> bore length, zh: <zh>轴孔长度}

- id: <end>_standard_length
  each: *ends
  title: {en: Standard length of the <end> bore, zh: <zh>标准轴孔长度}
  source: {ref: gbt3852-1997, at: "Zhang 2000, tables 1-16 and 1-17"}
  note:
    en: The rows below 30 mm are damaged in table 1-16, and are read from the series tables 1-19 and 1-93, which repeat them.
    zh: 表 1-16 中 30 mm 以下各行已损坏，数值取自重复列出这些长度的表 1-19 和表 1-93。
  unit: mm
  cases:
    - when: <end>_bore_type == 'Y'
      by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 25}
        - {up_to: 14, value: 32}
        - {up_to: 19, value: 42}
        - {up_to: 24, value: 52}
        - {up_to: 28, value: 62}
        - {up_to: 38, value: 82}
        - {up_to: 56, value: 112}
        - {up_to: 75, value: 142}
        - {up_to: 95, value: 172}
        - {up_to: 125, value: 212}
        - {up_to: 150, value: 252}
        - {up_to: 180, value: 302}
        - {up_to: 220, value: 352}
        - {up_to: 260, value: 410}
        - {up_to: 320, value: 470}
        - {up_to: 380, value: 550}
        - {up_to: 500, value: 650}
        - {up_to: 630, value: 800}
    - when: <end>_bore_type in ['Z', 'Z1'] and <end>_shaft <= 14 [mm]
      by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 17}
        - {up_to: 14, value: 20}
    - by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 22}
        - {up_to: 14, value: 27}
        - {up_to: 19, value: 30}
        - {up_to: 24, value: 38}
        - {up_to: 28, value: 44}
        - {up_to: 38, value: 60}
        - {up_to: 56, value: 84}
        - {up_to: 75, value: 107}
        - {up_to: 95, value: 132}
        - {up_to: 125, value: 167}
        - {up_to: 150, value: 202}
        - {up_to: 180, value: 242}
        - {up_to: 220, value: 282}
        - {up_to: 260, value: 330}
        - {up_to: 320, value: 380}
        - {up_to: 380, value: 450}
        - {up_to: 500, value: 540}
        - {up_to: 630, value: 680}
        - {up_to: 750, value: 780}

- id: <end>_ordered_length
  each: *ends
  title: {en: Ordered length of the <end> bore, zh: <zh>订货轴孔长度}
  source: &marking {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, marking", zh: 张展 2000，第 4 节，标记}}
  unit: mm
  formula: first(<end>_bore_length, size.bore_length, <end>_standard_length)

- id: <end>_ordered_fit
  each: *ends
  title: {en: Fit of the <end> hub in an order, zh: <zh>订货联接型式}
  source: *marking
  fallback: true
  value: A

- id: <end>_keyway_code
  each: *ends
  title: {en: Code of the <end> keyway, zh: <zh>键槽代号}
  source: *marking
  cases:
    - {when: given(<end>_keyway), formula: <end>_keyway}
    - {when: "<end>_bore_type in ['Z', 'Z1'] and <end>_ordered_fit == 'A'", value: C}
    - {formula: <end>_ordered_fit}

- id: <end>_codes
  each: *ends
  title: {en: Codes of the <end> bore and keyway, zh: <zh>轴孔和键槽代号}
  source: *marking
  cases:
    - {when: <end>_bore_type == 'Y' and <end>_keyway_code == 'A', value: ""}
    - {when: <end>_bore_type == 'Y', text: "{<end>_keyway_code}"}
    - {when: <end>_keyway_code == 'A', text: "{<end>_bore_type}"}
    # Without the space, JB1 would be read as the number of a standard.
    - {when: <end>_bore_type == 'J' and <end>_keyway_code == 'B1', value: J B1}
    - {text: "{<end>_bore_type}{<end>_keyway_code}"}

- id: <end>_bore_mark
  each: *ends
  title: {en: Mark of the <end> bore, zh: <zh>轴孔标记}
  source: *marking
  cases:
    - when: <end>_keyway_code == 'B1' or (<end>_keyway_code == 'A' and <end>_bore_type in ['J1', 'Z1'])
      text: "{<end>_codes} {<end>_shaft}×{<end>_ordered_length}"
    # J1 and B1 are codes too, so J140 could be read two ways.
    - when: <end>_keyway_code in ['A', 'B'] and (100 [mm] <= <end>_shaft < 200 [mm] or (<end>_shaft < 20 [mm] and not (known(size.bores) and <end>_shaft in size.bores)))
      text: "{<end>_codes} {<end>_shaft}×{<end>_ordered_length}"
    - text: "{<end>_codes}{<end>_shaft}×{<end>_ordered_length}"

- id: bore_marks
  title: {en: Marks of both bores, zh: 两端轴孔标记}
  source: *marking
  fallback: true
  cases:
    - {when: not (given(driver_shaft) and given(driven_shaft) and given(size.bore_max)), value: ""}
    - {when: series.standard == '' and not given(size.bore_length), value: ""}
    - {when: not (known(driver_bore_mark) and known(driven_bore_mark)), value: ""}
    - {when: driver_bore_mark == driven_bore_mark, formula: driver_bore_mark}
    - {text: "{driver_bore_mark}/{driven_bore_mark}"}

- id: order_name
  title: {en: Name in an order, zh: 订货型号}
  source: *marking
  formula: first(size.mark, size.name)

- id: order_suffix
  title: {en: Code after the bores, zh: 轴孔之后的代号}
  source: *marking
  formula: first(size.mark_suffix, '')

- id: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: *marking
  fallback: true
  text:
    en: "{order_name} {bore_marks} {order_suffix} {series.standard}"
    zh: "{order_name} 联轴器 {bore_marks} {order_suffix} {series.standard}"

- id: taper_bore
  title:
    en: Tapered bores are not made in every size, and seldom at both ends; confirm this one.
    zh: 圆锥形轴孔并非每个规格都有，且一般不能两端同时采用，请确认。
  source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  warn: (stated(driver_bore_type) and driver_bore_type in ['Z', 'Z1']) or (stated(driven_bore_type) and driven_bore_type in ['Z', 'Z1'])

- id: <end>_odd_length
  each: *ends
  title:
    en: "The <end> bore is {<end>_bore_length} mm long, far from the usual {<end>_usual_length} mm; confirm the hub, and check its key."
    zh: "<zh>轴孔长 {<end>_bore_length} mm，与通常的 {<end>_usual_length} mm 相差较大；请确认半联轴器并校核键的强度。"
  source: {ref: policy, at: {en: the short and long bores of one diameter differ by less than this, zh: 同一直径的长、短轴孔之差小于此范围}}
  warn: given(<end>_bore_length) and not (0.6 * <end>_usual_length <= <end>_bore_length <= 1.7 * <end>_usual_length)

- id: <end>_usual_length
  each: *ends
  title: {en: Usual length of the <end> bore, zh: <zh>轴孔的通常长度}
  source: *marking
  unit: mm
  formula: first(size.bore_length, <end>_standard_length)
