# The two masses. Where the coupling's own inertia is not known, it is put where it does most harm.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, section 2.1, examples 1 and 2"}
    placeholders:
      end: {driver: 主动, driven: 从动}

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

- id: dynamics_driver_hub
  title: {en: Inertia of the driver half, zh: 主动端半联轴器的转动惯量}
  symbol: J1
  unit: kg·m²
  cases:
    - {when: given(driver_hub_inertia), formula: driver_hub_inertia}
    - {when: dynamics_hubs_listed, formula: size.inertia / 2}
    - {when: dynamics_hubs_unlisted, value: 0}

- id: dynamics_driven_hub
  title: {en: Inertia of the driven half, zh: 从动端半联轴器的转动惯量}
  symbol: J2
  unit: kg·m²
  cases:
    - {when: given(driven_hub_inertia), formula: driven_hub_inertia}
    - {when: dynamics_hubs_listed, formula: size.inertia / 2}
    - {when: dynamics_hubs_unlisted, value: 0}

- id: dynamics_driver_allowance
  title: {en: Allowance for the driver half, zh: 主动端半联轴器的惯量裕量}
  symbol: ΔJ1
  source: {ref: mechanics}
  note:
    en: No body has more inertia than a thin ring of its mass and outer diameter.
    zh: 任何物体的转动惯量都不超过同质量、同外径的薄圆环。
  unit: kg·m²
  cases:
    - {when: given(driver_hub_inertia) or dynamics_hubs_listed, value: 0}
    - when: known(size.mass) and known(size.outer_diameter)
      formula: size.mass * size.outer_diameter ** 2 / 4
    - formula: driver_hub_inertia

- id: dynamics_driven_allowance
  title: {en: Allowance for the driven half, zh: 从动端半联轴器的惯量裕量}
  symbol: ΔJ2
  source: {ref: mechanics}
  note:
    en: No body has more inertia than a thin ring of its mass and outer diameter.
    zh: 任何物体的转动惯量都不超过同质量、同外径的薄圆环。
  unit: kg·m²
  cases:
    - {when: given(driven_hub_inertia) or dynamics_hubs_listed, value: 0}
    - when: known(size.mass) and known(size.outer_diameter)
      formula: size.mass * size.outer_diameter ** 2 / 4
    - formula: driven_hub_inertia

- id: dynamics_driver_mass
  title: {en: Inertia of the driver side, zh: 主动端总转动惯量}
  symbol: JA′
  unit: kg·m²
  formula: driver_inertia + dynamics_driver_hub

- id: dynamics_driven_mass
  title: {en: Inertia of the driven side, zh: 从动端总转动惯量}
  symbol: JL′
  unit: kg·m²
  formula: driven_inertia + dynamics_driven_hub

- id: dynamics_<end>_mass_at_most
  title: {en: Greatest possible inertia of the <end> side, zh: <end>端总转动惯量的上限}
  source: {ref: mechanics}
  unit: kg·m²
  formula: dynamics_<end>_mass + dynamics_<end>_allowance

# Never false. As the `when` of a check, it lets a worst case pass, and turns a worst case that fails into undetermined.
- id: dynamics_masses_settled
  title: {en: The inertias of both sides are known, zh: 两端的转动惯量均已知}
  source: {ref: policy, at: {en: a size does not fail on an inertia that nobody has stated, zh: 不因无人给出的转动惯量而判定某规格不合格}}
  formula: dynamics_driver_mass + dynamics_driven_mass + dynamics_driver_allowance + dynamics_driven_allowance > 0

- id: dynamics_driver_mass_factor
  title: {en: Mass factor of the driver end, zh: 主动端质量系数}
  symbol: KAJ
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-7", zh: 张展 2000，式 1-7 之后}}
  cases:
    - when: not (given(driver_inertia) and given(driven_inertia) and known(dynamics_driven_allowance))
      value: 1
      assume:
        en: an inertia of a machine or a hub is not known, so the coupling takes the whole torque
        zh: 机器或半联轴器的转动惯量未知，按转矩全部作用于联轴器计
    - when: dynamics_driven_allowance > 0
      formula: dynamics_driven_mass_at_most / (dynamics_driver_mass + dynamics_driven_mass_at_most)
    - formula: dynamics_driven_mass / (dynamics_driver_mass + dynamics_driven_mass)

- id: dynamics_driven_mass_factor
  title: {en: Mass factor of the driven end, zh: 从动端质量系数}
  symbol: KLJ
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-7", zh: 张展 2000，式 1-7 之后}}
  cases:
    - when: not (given(driver_inertia) and given(driven_inertia) and known(dynamics_driver_allowance))
      value: 1
      assume:
        en: an inertia of a machine or a hub is not known, so the coupling takes the whole torque
        zh: 机器或半联轴器的转动惯量未知，按转矩全部作用于联轴器计
    - when: dynamics_driver_allowance > 0
      formula: dynamics_driver_mass_at_most / (dynamics_driven_mass + dynamics_driver_mass_at_most)
    - formula: dynamics_driver_mass / (dynamics_driver_mass + dynamics_driven_mass)
