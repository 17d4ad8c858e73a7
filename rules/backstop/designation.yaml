# The ordering designation, and the check of the free direction.
# The direction is never assumed: a backstop fitted the wrong way round locks the drive and lets the load go.

- this_file:
    source: {ref: jieke, at: {en: "backstops, ordering notes and marking examples", zh: 逆止器，订货说明及标记示例}}

- id: direction
  covers: wrong_way_round
  title: {en: It runs free in the direction of the shaft, zh: 自由旋向与轴的旋向一致}
  source: {ref: jieke, at: {en: "NF backstops, clause 5.1", zh: NF 型逆止器，第 5.1 条}}
  about: [marked_rotation]
  require: marked_rotation == rotation

- id: direction_code
  title: {en: Code of the free direction, zh: 旋向代号}
  cases:
    - {when: not direction_is_known, value: □}
    - {when: "first(marked_rotation, rotation) == 'clockwise'", value: S}
    - {value: "N"}

- id: bore_code
  title: {en: Bore in an order, zh: 订货标记中的孔径}
  cases:
    - {when: given(shaft), text: "{shaft}"}
    - {value: □}

- id: order_name
  title: {en: Name in an order, zh: 订货型号}
  formula: first(size.mark, size.name)

- id: designation
  title: {en: Ordering designation, zh: 订货标记}
  by: series.order_form
  table:
    size_direction_bore: {text: "{order_name}-{direction_code}-{bore_code}"}
    direction_in_name: {text: "{series.code}{direction_code}{size.size_code}-{bore_code} {series.standard}"}
    size_bore: {text: "{order_name}-{bore_code} {series.standard}"}
    size_only: {text: "{order_name} {series.standard}"}
    shared_with_clutch: {text: {en: "Backstop {order_name} {series.standard}", zh: "逆止器 {order_name} {series.standard}"}}

- id: direction_is_coded
  title: {en: Its designation has a code for the free direction, zh: 其型号含旋向代号}
  formula: series.order_form in ['size_direction_bore', 'direction_in_name']

- id: direction_is_known
  title: {en: The free direction is stated, zh: 已给出自由旋向}
  formula: given(rotation) or given(marked_rotation)

- id: direction_not_in_name
  title:
    en: Its designation does not show the free direction, which the order must state; give `rotation`.
    zh: 其型号不表示自由旋向，订货时应另行注明；请给出 `rotation`。
  source: {ref: jieke, at: {en: "DT II backstops, rating table", zh: DT II 型逆止器，性能参数表}}
  for: series.mounted_on != 'belt' and not series.stand_in
  warn: not (direction_is_coded or direction_is_known)

- id: direction_word
  title: {en: Free direction in words, zh: 自由旋向的文字说明}
  cases:
    - {when: direction_code == 'S', text: {en: clockwise, zh: 顺时针}}
    - {text: {en: anticlockwise, zh: 逆时针}}

- id: direction_in_words
  title:
    en: "Its designation does not show the free direction; add to the order that the inner ring runs free {direction_word}, seen from the shaft end."
    zh: "其型号不表示自由旋向，订货时应注明：面对轴端看，内圈{direction_word}自由旋转。"
  for: series.mounted_on != 'belt' and not series.stand_in
  warn: direction_is_known and not direction_is_coded

- id: blanks_in_name
  title:
    en: "In the order, □ stands for the free direction, S or N, and then for the bore; give `rotation` and `shaft` to fill them."
    zh: "订货标记中的 □ 依次代表自由旋向（S 或 N）和孔径；给出 `rotation` 和 `shaft` 即可填入。"
  warn: direction_is_coded and not (direction_is_known or given(shaft))

- id: direction_blank
  title:
    en: "In the order, □ stands for the free direction, S or N; give `rotation` to fill it."
    zh: "订货标记中的 □ 代表自由旋向（S 或 N）；给出 `rotation` 即可填入。"
  warn: direction_is_coded and given(shaft) and not direction_is_known

- id: bore_blank
  title:
    en: "In the order, □ stands for the bore; give `shaft` to fill it."
    zh: "订货标记中的 □ 代表孔径；给出 `shaft` 即可填入。"
  when: not given(shaft)
  warn: series.order_form == 'size_bore' or (direction_is_coded and direction_is_known)

- id: keyways_not_in_name
  title:
    en: Its designation has no code for the keyways, and one is standard; agree the two in writing with the order.
    zh: 其型号不表示键槽型式，标准供货为单键；订货时应书面约定双键槽。
  source: {ref: jieke, at: {en: "backstops, ordering notes", zh: 逆止器，订货说明}}
  for: series.mounted_on != 'belt' and not series.stand_in
  warn: key_checked and fit in ['B', 'B1'] and key_pressure <= key_limit

- id: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  cases:
    - {when: series.mounted_on == 'belt', value: ""}
    - {when: not (direction_is_known or given(shaft)), text: {en: give the direction of rotation and the shaft diameter, zh: 请给出旋向和轴径}}
    - {when: not direction_is_known, text: {en: give the direction of rotation, zh: 请给出旋向}}
    - {when: not given(shaft), text: {en: give the shaft diameter, zh: 请给出轴径}}
    - {value: ""}
