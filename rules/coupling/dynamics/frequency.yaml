# The drive is two masses joined by one spring. That gives the resonance speed, and how much a vibration is magnified at the running speed.

- this_file:
    source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
    for: series.flexibility in ['elastomer', 'metal_elastic']

- id: dynamics_reduced_inertia
  title: {en: Reduced inertia of the two masses, zh: 两质量的折合转动惯量}
  symbol: Jred
  unit: kg·m²
  formula: dynamics_driver_mass * dynamics_driven_mass / (dynamics_driver_mass + dynamics_driven_mass)

- id: natural_frequency
  title: {en: Natural frequency, zh: 固有频率}
  symbol: fe
  unit: Hz
  formula: sqrt(dynamics_stiffness * 1 [rad] / dynamics_reduced_inertia) / (2 * pi)

- id: resonance_speed
  title: {en: Resonance speed, zh: 共振转速}
  symbol: nR
  unit: r/min
  formula: natural_frequency * 1 [r] / excitation_order

- id: dynamics_reduced_inertia_at_most
  title: {en: Greatest possible reduced inertia, zh: 折合转动惯量的上限}
  source: {ref: mechanics}
  unit: kg·m²
  formula: 1 / (1 / dynamics_driver_mass_at_most + 1 / dynamics_driven_mass_at_most)

- id: dynamics_lowest_resonance
  title: {en: Lowest possible resonance speed, zh: 可能的最低共振转速}
  symbol: nR,min
  source: {ref: mechanics}
  note:
    en: Resonance falls as inertia is added, and as rubber softens at part load. Where either has no known bound, neither has this speed.
    zh: 转动惯量增大或橡胶在部分负载下变软，都会降低共振转速；二者之一没有界限时，该转速也没有下限。
  unit: r/min
  cases:
    - when: given(size.stiffness_by_torque) or not known(dynamics_masses_settled)
      value: 0
    - when: dynamics_driver_allowance + dynamics_driven_allowance > 0
      formula: resonance_speed * sqrt(dynamics_reduced_inertia / dynamics_reduced_inertia_at_most)
    - formula: resonance_speed

- id: dynamics_speed_ratio
  title: {en: Speed over resonance speed, zh: 转速与共振转速之比}
  symbol: ν
  cases:
    - {when: speed >= resonance_speed, formula: speed / resonance_speed}
    - {when: speed <= dynamics_lowest_resonance, formula: speed / dynamics_lowest_resonance}
    - value: 1
      assume:
        en: with heavier hubs or at part load, resonance may fall on the running speed
        zh: 半联轴器较重或部分负载时，共振转速可能降至工作转速

- id: dynamics_damping_term
  title: {en: Damping term, zh: 阻尼项}
  symbol: (ψ/2π)²
  formula: 1 / dynamics_resonance_factor ** 2

- id: dynamics_magnification
  title: {en: Magnification factor, zh: 放大系数}
  symbol: KV
  note:
    en: >-
      The full formula is printed with the root over the denominator only; the two-mass solution has it over the whole fraction. ψ/2π is 1/KVR.
      Outside the resonance zone the source's undamped form is used, as in its example 2. The two forms meet at √2.
    zh: 原书完整公式的根号只盖住分母，按两质量系统的解应盖住整个分式；ψ/2π 即 1/KVR。共振区以外按原书例 2 用无阻尼的简式，两式在 √2 处相等。
  cases:
    - when: dynamics_in_resonance_zone
      formula: sqrt((1 + dynamics_damping_term) / (abs(1 - dynamics_speed_ratio ** 2) ** 2 + dynamics_damping_term))
    - formula: 1 / abs(1 - dynamics_speed_ratio ** 2)
