# No speed limit is printed, but a fast hub grows and loses its grip.

- this_file:
    source:
      ref: policy
      at:
        en: a locking assembly with no speed limit is trusted to 30 m/s, where its own spin stresses it to 7 MPa, little beside the contact pressure
        zh: 未给出许用转速的胀套视为可用至线速度 30 m/s，此时离心应力为 7 MPa，远小于结合面压力

- id: trusted_rim_speed
  title: {en: Permitted rim speed, zh: 许用外缘线速度}
  symbol: "[v]"
  unit: m/s
  value: 30
  assume: {en: no limit is printed, zh: 资料未给出许用转速}

- id: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  unit: r/min
  cases:
    - {when: given(size.max_speed), formula: size.max_speed}
    - {formula: "max(size.max_speed, trusted_rim_speed * 1 [r] / (pi * size.outer_diameter))"}

- id: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  about: [speed]
  when: not series.stand_in or given(size.max_speed) or given(size.outer_diameter)
  require: speed <= speed_limit

- id: hub_speed_limit
  title: {en: Speed up to which the hub keeps its grip, zh: 轮毂能保持夹紧的最高转速}
  source:
    ref: policy
    at:
      en: a hub is trusted to 45 m/s at its rim, where its own spin stresses it to at most 16 MPa, about a tenth of the contact pressure
      zh: 轮毂外缘线速度不超过 45 m/s 时视为可用，此时离心应力至多 16 MPa，约为结合面压力的 1/10
  unit: r/min
  formula: max(makers_hub_speed, 45 [m/s] * 1 [r] / (pi * hub_diameter))

- id: makers_hub_speed
  title: {en: The maker's speed for this hub, zh: 制造厂对此轮毂规定的转速}
  source: {ref: mechanics}
  unit: r/min
  refer: {en: so fast a hub grows and loses grip; ask the maker what torque is left, zh: 轮毂在此转速下会胀大而使夹紧力下降；剩余的转矩请咨询制造厂}

- id: hub_speed
  covers: overspeed
  title: {en: The hub does not spin loose, zh: 轮毂不因离心力而松脱}
  source:
    ref: policy
    at:
      en: a hub is trusted to 45 m/s at its rim, where its own spin stresses it to at most 16 MPa, about a tenth of the contact pressure
      zh: 轮毂外缘线速度不超过 45 m/s 时视为可用，此时离心应力至多 16 MPa，约为结合面压力的 1/10
  when: given(speed) and given(hub_diameter)
  require: speed <= hub_speed_limit
