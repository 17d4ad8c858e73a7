# Whether an engaged clutch holds a peak or a vibration on top of its running torque.

- id: holding_limit
  title: {en: Torque held once engaged, zh: 接合后可传递的转矩}
  source: {ref: zhang2000, at: {en: the static torques of each series, zh: 各系列的静转矩}}
  note:
    en: Where no static or peak rating is printed, it is still no less than the rated torque.
    zh: 未给出静转矩或最大转矩时，其值也不会小于额定转矩。
  unit: N·m
  cases:
    - {when: given(size.static_torque), formula: size.static_torque}
    - {when: given(size.dynamic_torque), formula: size.dynamic_torque}
    - {when: "series.purpose in ['overload', 'soft_start'] or series.torque_basis == 'maximum'", formula: torque_capacity}
    - {formula: "max(size.static_torque, torque_capacity)"}

- id: peak_limit
  title: {en: Permitted peak torque, zh: 许用最大转矩}
  symbol: Tmax
  source: {ref: zhang2000, at: table 2-22}
  unit: N·m
  cases:
    - {when: slips_at_a_known_torque, formula: "min(holding_limit, first(size.peak_torque, holding_limit))"}
    - {when: given(size.peak_torque), formula: size.peak_torque}
    - {when: jaws_meshed_at_rest, formula: "max(size.peak_torque, size.rest_torque_factor * size.rated_torque)"}
    - {formula: "max(size.peak_torque, torque_capacity)"}

- id: jaw_clutch_shaft_is_checked
  title: {en: A shaft or its permitted stress is stated, zh: 给出了轴径或轴的许用切应力}
  source: {ref: zhang2000, at: "table 2-9, note 2"}
  formula: given(driver_shaft) or given(driven_shaft) or given(permitted_shear)

- id: jaws_meshed_at_rest
  title: {en: "Its jaws mesh at rest, and the shaft is checked", zh: 牙在静止时接合，且已校核轴的强度}
  source: {ref: zhang2000, at: "table 2-9, note 2"}
  formula: given(size.rest_torque_factor) and engagement == 'at_rest' and jaw_clutch_shaft_is_checked

- id: slips_at_a_known_torque
  title: {en: The torque at which it slips is known, zh: 其打滑转矩已知}
  source: {ref: mechanics}
  formula: >-
    given(size.static_torque) or given(size.dynamic_torque)
    or series.purpose in ['overload', 'soft_start'] or series.torque_basis == 'maximum'

- id: peak_torque
  covers: peak_overload
  title: {en: The peak torque is carried without slip or damage, zh: 峰值转矩下不打滑、不损坏}
  source: {ref: zhang2000, at: {en: the static and peak torques of each series, zh: 各系列的静转矩和峰值转矩}}
  about: [peak_torque]
  require: peak_torque <= peak_limit

- id: fatigue_torque
  covers: peak_overload
  title: {en: The alternating torque is within the limit, zh: 交变转矩不超过许用值}
  source: {ref: zhang2000, at: table 2-22}
  when: given(size.fatigue_torque)
  about: [vibratory_torque]
  require: vibratory_torque <= size.fatigue_torque

- id: crest_torque
  title: {en: Running torque plus the alternating torque, zh: 工作转矩与交变转矩幅值之和}
  source: {ref: mechanics}
  unit: N·m
  formula: sizing_torque + first(vibratory_torque, 0)

- id: crest_is_held
  reported_as: fatigue_torque
  covers: peak_overload
  title: {en: The crest of the vibration is carried without slip, zh: 交变转矩达到峰值时不打滑}
  source: {ref: mechanics}
  when: given(vibratory_torque)
  require: crest_torque <= peak_limit

- id: unrated_fatigue_limit
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  source:
    ref: policy
    at:
      en: a clutch with no rating for alternating torque is trusted with a quarter of its rating, as the one rated series is, while the torque never reverses
      zh: 未给出许用交变转矩的离合器，在转矩不反向的前提下，参照唯一给出此值的系列，按额定转矩的四分之一计
  unit: N·m
  formula: max(size.fatigue_torque, min(torque_capacity / 4, sizing_torque))

- id: unrated_fatigue_torque
  reported_as: fatigue_torque
  covers: peak_overload
  title: {en: The alternating torque is mild, zh: 交变转矩较小}
  source: {ref: policy, at: {en: a clutch with no rating for alternating torque is trusted with a quarter of its rating, zh: 未给出许用交变转矩的离合器，按额定转矩的四分之一计}}
  when: given(vibratory_torque) and not given(size.fatigue_torque)
  require: vibratory_torque <= unrated_fatigue_limit
