# A jaw clutch that engages only at rest has a higher rating, provided that its shaft is checked.

- id: capacity_at_rest
  defines: torque_capacity
  title: {en: Rated torque for engagement at rest, zh: 静止接合时的额定转矩}
  source: {ref: zhang2000, at: "table 2-9, note 2"}
  note:
    en: The gain is allowed only if the shaft is checked, so it needs a permitted shaft stress.
    zh: 只有验算了轴的强度才能提高额定值，故须给出轴的许用切应力。
  for: series.family == 'jaw' and series.purpose == 'switching' and series.code != 'JAW-TRIANGLE'
  when: engagement == 'at_rest' and given(permitted_shear) and given(size.rest_torque_factor)
  formula: size.rest_torque_factor * size.rated_torque
