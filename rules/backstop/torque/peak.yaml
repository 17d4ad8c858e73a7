# Whether the stated peak torque is within the momentary rating, which is at least the rated torque.

- this_file:
    source: {ref: mechanics}

- id: peak_share
  title: {en: Peak torque on one backstop, zh: 单台承受的峰值转矩}
  symbol: Tp1
  source: {ref: jieke, at: {en: "backstops, table 4", zh: 逆止器，表 4}}
  unit: N·m
  formula: peak_torque * share

- id: peak_limit
  title: {en: Permitted peak torque, zh: 许用最大转矩}
  note:
    en: No momentary rating is printed, but it is no less than the rated torque.
    zh: 资料未给出短时过载能力，但其值不会小于额定力矩。
  unit: N·m
  cases:
    - {when: series.rated_at_maximum, formula: size.rated_torque}
    - {when: roller_design and not given(size.rated_torque), formula: roller_capacity}
    - {formula: "max(size.peak_torque, size.rated_torque)"}

- id: peak_torque
  covers: overload
  title: {en: The peak torque is within the momentary rating, zh: 峰值转矩不超过许用最大转矩}
  about: [peak_torque]
  when: given(peak_torque) or not stall_counts
  require: peak_share <= peak_limit
