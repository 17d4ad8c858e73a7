# The two masses. Where the coupling's own inertia is not known, it is put where it does most harm.

- id: dynamics_hubs_listed
  title: {en: The catalogue gives the coupling's inertia, zh: 目录给出了联轴器的转动惯量}
  source: {ref: policy, at: {en: the tables give one inertia for the whole coupling, zh: 表中只给出整个联轴器的转动惯量}}
  cases:
    - when: known(size.inertia)
      value: true
      assume: {en: each half has half of it, zh: 两个半联轴器各占一半}
    - value: false

- id: dynamics_hubs_unlisted
  title: {en: The coupling's inertia is not known, zh: 联轴器的转动惯量未知}
  source: {ref: policy, at: {en: a lost inertia is never used, zh: 已缺失的转动惯量一律不采用}}
  formula: not known(size.inertia)
  assume: {en: "it is left out of the natural frequency, and the checks take the worst case", zh: 固有频率中不计入，校核按最不利情况计}

- id: dynamics_<end>_hub
  each: &ends
    - {end: driver, other: driven, En: Driver, zh: 主动端, s: A, n: 1}
    - {end: driven, other: driver, En: Driven, zh: 从动端, s: L, n: 2}
  title: {en: Inertia of the <end> half, zh: <zh>半联轴器的转动惯量}
  symbol: J<n>
  source: &examples {ref: jbt7511-1994, at: "Zhang 2000, section 2.1, examples 1 and 2"}
  unit: kg·m²
  cases:
    - {when: given(<end>_hub_inertia), formula: <end>_hub_inertia}
    - {when: dynamics_hubs_listed, formula: size.inertia / 2}
    - {when: dynamics_hubs_unlisted, value: 0}

- id: dynamics_<end>_allowance
  each: *ends
  title: {en: Allowance for the <end> half, zh: <zh>半联轴器的惯量裕量}
  symbol: ΔJ<n>
  source: {ref: mechanics}
  note:
    en: No body has more inertia than a thin ring of its mass and outer diameter.
    zh: 任何物体的转动惯量都不超过同质量、同外径的薄圆环。
  unit: kg·m²
  cases:
    - {when: given(<end>_hub_inertia) or dynamics_hubs_listed, value: 0}
    - when: known(size.mass) and known(size.outer_diameter)
      formula: size.mass * size.outer_diameter ** 2 / 4
    - formula: <end>_hub_inertia

- id: dynamics_<end>_mass
  each: *ends
  title: {en: Inertia of the <end> side, zh: <zh>总转动惯量}
  symbol: J<s>′
  source: *examples
  unit: kg·m²
  formula: <end>_inertia + dynamics_<end>_hub

# Never false. As the `when` of a check, it lets a worst case pass, and turns a worst case that fails into undetermined.
- id: dynamics_masses_settled
  title: {en: The inertias of both sides are known, zh: 两端的转动惯量均已知}
  source: {ref: policy, at: {en: a size does not fail on an inertia that nobody has stated, zh: 不因无人给出的转动惯量而判定某规格不合格}}
  formula: dynamics_driver_mass + dynamics_driven_mass + dynamics_driver_allowance + dynamics_driven_allowance > 0

- id: dynamics_<end>_mass_factor
  each: *ends
  title: {en: Mass factor of the <end> end, zh: <zh>质量系数}
  symbol: K<s>J
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-7", zh: 张展 2000，式 1-7 之后}}
  cases:
    - when: not (given(driver_inertia) and given(driven_inertia) and known(dynamics_<other>_allowance))
      value: 1
      assume:
        en: an inertia of a machine or a hub is not known, so the coupling takes the whole torque
        zh: 机器或半联轴器的转动惯量未知，按转矩全部作用于联轴器计
    - when: dynamics_<other>_allowance > 0
      formula: (dynamics_<other>_mass + dynamics_<other>_allowance) / (dynamics_driver_mass + dynamics_driven_mass + dynamics_<other>_allowance)
    - formula: dynamics_<other>_mass / (dynamics_driver_mass + dynamics_driven_mass)
