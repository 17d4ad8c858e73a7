# A disc pack bends and does not shear, so a single one takes up next to no radial offset. It gets a warning and ranks lower.

- this_file:
    for: series.code in ['JM', 'JMI', 'JMII', 'RENOLDFLEX']

- id: single_pack
  title:
    en: It has one disc pack, which takes up next to no radial offset. Where each shaft has its own two bearings, use the spacer form, which `spacer_length` brings in.
    zh: 只有一组膜片，几乎不能补偿径向位移；两轴各有两个支承时，宜用接中间轴型（给出 `spacer_length` 即可选出）。
  source: {ref: mechanics}
  warn: not exact_alignment

- id: one_plane_only
  title: {en: One disc pack flexes in one plane only, zh: 单组膜片只有一个挠性平面}
  source: {ref: policy, at: {en: "a single disc pack needs near-perfect alignment, so it ranks below an equal coupling that takes a radial offset", zh: 单组膜片要求近乎理想的对中，故排在能补偿径向位移的同等联轴器之后}}
  when: not exact_alignment
  prefer: -0.5

- id: one_pack_between_bearings
  title: {en: One disc pack does not suit shafts that each have their own bearings, zh: 单组膜片不适用于各有支承的两轴}
  source:
    ref: policy
    at:
      en: unless the shafts stay exactly aligned or backlash matters, a single disc pack ranks below the usual couplings that take a radial offset
      zh: 除非两轴能保持严格对中或对回差有要求，单组膜片联轴器排在能补偿径向位移的常用联轴器之后
  when: not (exact_alignment or backlash_barred or may_be_a_feed_axis)
  prefer: -6
