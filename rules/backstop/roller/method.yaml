# The handbook's design method for a roller backstop, which has no table of sizes: the wedge angle, and the force and stress on a
# roller.

- this_file:
    source: {ref: zhang2000, at: {en: "section 4.6, roller backstops", zh: 第 4.6 节，滚柱逆止器}}

- id: roller_design
  title: {en: Judged on its roller dimensions, zh: 按滚柱尺寸校核}
  formula: series.family in ['roller', 'other'] and rollers_stated

- id: ramp_angle
  title: {en: Wedge angle from the dimensions, zh: 由尺寸算得的楔角}
  unit: °
  formula: acos((2 * ramp_distance + roller_diameter) / (race_diameter - roller_diameter))

- id: wedge
  title: {en: Wedge angle, zh: 楔角}
  symbol: α
  unit: °
  cases:
    - {when: given(ramp_distance), formula: ramp_angle}
    - {formula: wedge_angle}

- id: wedge_limit
  title: {en: Largest angle that locks, zh: 自锁的极限楔角}
  symbol: 2ρ
  note: {en: Twice the friction angle of 3.5°., zh: 摩擦角 3.5° 的两倍。}
  unit: °
  value: 7

- id: roller_factor
  title: {en: Uneven loading of the rollers, zh: 滚柱受载不均匀系数}
  symbol: K
  safe: higher
  cases:
    - {when: given(roller_load_factor), formula: roller_load_factor}
    - {range: [1.2, 1.4]}

- id: grip
  title: {en: Tangential over normal force on a roller, zh: 滚柱切向力与正压力之比}
  symbol: μ
  source: {ref: mechanics}
  note:
    en: The handbook prints Fn = 2KT/(ZμD) with the friction coefficient, tan 3.5°. A wedged roller is in balance only with a ratio of
      tan(α/2), which is smaller, so the printed force is too low, by a factor of 1.75 at 4°. The handbook itself says that a wider angle lowers the force.
    zh: 手册的公式为 Fn = 2KT/(ZμD)，μ 为摩擦系数 tan 3.5°。而楔紧的滚柱只有在该比值为 tan(α/2) 时才平衡，此值更小，故原式算得的力偏小，4° 时相差 1.75 倍。手册也指出楔角较大时滚柱受力较小。
  formula: tan(min(wedge, wedge_limit) / 2)

- id: roller_force
  title: {en: Normal force on a roller, zh: 滚柱所受正压力}
  symbol: Fn
  unit: N
  formula: 2 * roller_factor * design_torque / (roller_count * grip * race_diameter)

- id: contact_stress
  title: {en: Contact stress, zh: 接触应力}
  symbol: σH
  note:
    en: Steel on steel, with E = 210 GPa, at the flat ramp, where the radius of curvature is least.
    zh: 钢对钢，E = 210 GPa，按综合曲率半径最小的滚柱与轮芯接触处计算。
  unit: MPa
  formula: 190 [MPa] * sqrt(roller_force / (roller_diameter / 2 * roller_length) / 1 [MPa])

- id: contact_limit
  title: {en: Permitted contact stress, zh: 许用接触应力}
  symbol: "[σH]"
  unit: MPa
  cases:
    - {when: given(permitted_contact_stress), formula: permitted_contact_stress}
    - value: 2000
      assume:
        en: rollers of 40Cr or better, on races case-hardened to 58-61 HRC
        zh: 滚柱为 40Cr 或更好的材料，轮芯和外圈渗碳淬火至 58～61 HRC

- id: roller_force_limit
  title: {en: Permitted force on a roller, zh: 滚柱的许用压力}
  symbol: "[Fn]"
  note:
    en: Printed as 50 d l for 2000 MPa, which is 10 % stricter than the stress formula. The force goes as the square of the stress.
    zh: 原式 50 d l 对应 2000 MPa，比应力公式严格 10%。压力与应力的平方成正比。
  unit: N
  formula: 50 [MPa] * roller_diameter * roller_length * (contact_limit / 2000 [MPa]) ** 2

- id: roller_capacity
  title: {en: Torque that the rollers can hold, zh: 滚柱能承受的力矩}
  symbol: "[T]"
  unit: N·m
  formula: roller_force_limit * roller_count * grip * race_diameter / (2 * roller_factor)
