# Where resonance lies, and how far the running speed is from it.

- id: natural_frequency
  title: {en: Natural frequency, zh: 固有频率}
  symbol: fe
  source: &vibration {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  for: &elastic series.flexibility in ['elastomer', 'metal_elastic']
  unit: Hz
  formula: sqrt(dynamics_stiffness * 1 [rad] * (dynamics_driver_mass + dynamics_driven_mass) / (dynamics_driver_mass * dynamics_driven_mass)) / (2 * pi)

- id: resonance_speed
  title: {en: Resonance speed, zh: 共振转速}
  symbol: nR
  source: *vibration
  for: *elastic
  unit: r/min
  formula: natural_frequency * 1 [r] / excitation_order

- id: dynamics_lowest_resonance
  title: {en: Lowest possible resonance speed, zh: 可能的最低共振转速}
  symbol: nR,min
  source: {ref: mechanics}
  note:
    en: Resonance falls as inertia is added, and as rubber softens at part load. Where either has no known bound, neither has this speed.
    zh: 转动惯量增大或橡胶在部分负载下变软，都会降低共振转速；二者之一没有界限时，该转速也没有下限。
  for: *elastic
  unit: r/min
  cases:
    - when: given(size.stiffness_by_torque) or not known(dynamics_masses_settled)
      value: 0
    - when: dynamics_driver_allowance + dynamics_driven_allowance > 0
      formula: >-
        resonance_speed * sqrt((1 / (dynamics_driver_mass + dynamics_driver_allowance) + 1 / (dynamics_driven_mass + dynamics_driven_allowance))
        / (1 / dynamics_driver_mass + 1 / dynamics_driven_mass))
    - formula: resonance_speed

- id: dynamics_speed_ratio
  title: {en: Speed over resonance speed, zh: 转速与共振转速之比}
  symbol: ν
  source: *vibration
  for: *elastic
  cases:
    - {when: speed >= resonance_speed, formula: speed / resonance_speed}
    - {when: speed <= dynamics_lowest_resonance, formula: speed / dynamics_lowest_resonance}
    - value: 1
      assume:
        en: with heavier hubs or at part load, resonance may fall on the running speed
        zh: 半联轴器较重或部分负载时，共振转速可能降至工作转速

- id: dynamics_below_resonance
  title: {en: It runs safely below resonance, zh: 工作转速远低于共振转速}
  source: &zone {ref: policy, at: {en: "the resonance zone is taken as 1/√2 to √2 times the resonance speed; above √2 vibration is reduced", zh: 共振区取共振转速的 1/√2～√2 倍；高于 √2 倍时振动减弱}}
  for: *elastic
  formula: known(dynamics_speed_ratio) and dynamics_speed_ratio <= 1 / sqrt(2)

- id: dynamics_in_resonance_zone
  title: {en: It runs in the resonance zone, zh: 工作转速处于共振区}
  source: *zone
  for: *elastic
  formula: 1 / sqrt(2) < dynamics_speed_ratio < sqrt(2)

- id: dynamics_near_resonance
  title:
    en: "The running speed is, or may be, close to resonance ({resonance_speed} r/min). A softer coupling would move it away."
    zh: "工作转速接近或可能接近共振转速（{resonance_speed} r/min），宜改用刚度较小的联轴器。"
  source: *zone
  for: *elastic
  warn: given(excitation_order) and dynamics_in_resonance_zone

- id: dynamics_avoid_resonance
  title: {en: Runs close to resonance, zh: 工作转速接近共振}
  source: *zone
  for: *elastic
  when: given(excitation_order) and dynamics_in_resonance_zone
  prefer: -4

- id: dynamics_magnification
  title: {en: Magnification factor, zh: 放大系数}
  symbol: KV
  source: *vibration
  note:
    en: >-
      The full formula is printed with the root over the denominator only; the two-mass solution has it over the whole fraction. ψ/2π is 1/KVR.
      Outside the resonance zone the source's undamped form is used, as in its example 2. The two forms meet at √2.
    zh: 原书完整公式的根号只盖住分母，按两质量系统的解应盖住整个分式；ψ/2π 即 1/KVR。共振区以外按原书例 2 用无阻尼的简式，两式在 √2 处相等。
  for: *elastic
  cases:
    - when: dynamics_in_resonance_zone
      formula: sqrt((1 + 1 / dynamics_resonance_factor ** 2) / (abs(1 - dynamics_speed_ratio ** 2) ** 2 + 1 / dynamics_resonance_factor ** 2))
    - formula: 1 / abs(1 - dynamics_speed_ratio ** 2)
