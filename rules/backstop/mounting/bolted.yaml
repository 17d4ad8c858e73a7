# The backstops of JB/T 9130, whose outer ring is bolted to the frame.

- this_file:
    source: {ref: electronic-handbook, at: {en: CKZ and CKF tables of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKZ、CKF 型参数表}}

- id: second_hand_table
  title: {en: Its table is held second-hand, zh: 其数据为转引资料}
  source: {ref: policy, at: {en: of two backstops that suit equally well the one read from print comes first, zh: 同样适用的两种逆止器，优先选用数据取自原始印刷资料的}}
  for: series.secondary
  prefer: -1

- id: bolt_the_ring
  title:
    en: Its outer ring is bolted to the frame, concentric with the shaft. The bolts are not checked; design them for {design_torque} N·m or more.
    zh: 其外环用螺栓固定在机架上，须与轴同心。螺栓未作校核，应按不小于 {design_torque} N·m 设计。
  for: series.code in ['CKF', 'CKZ']
  warn: known(design_torque) and not given(stop_strength)

- id: one_bore_only
  title:
    en: This size has one bore, {size.bore_max} mm. Give `shaft` to get the size that fits it.
    zh: 该规格只有 {size.bore_max} mm 一种孔径。给出 `shaft` 后可选出与轴相配的规格。
  for: series.code == 'CKZ'
  warn: not given(shaft)

- id: longest_end_not_printed
  title:
    en: The shaft end is longer than its {size.length} mm width, and no longest end is printed. Confirm that the shaft may pass through.
    zh: 轴伸长度大于其 {size.length} mm 的宽度，而资料未给出最大轴伸长度，请确认轴能否穿出。
  for: series.family == 'lift_off_sprag'
  when: given(shaft_length) and not given(size.shaft_length_max)
  warn: shaft_length > size.length
