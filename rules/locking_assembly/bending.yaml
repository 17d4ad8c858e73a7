# Radial force and bending. No bending moment is printed, so it is bounded from another maker's assembly of the same dimensions.

- id: radial_pressure
  title: {en: Pressure from the radial force, zh: 径向力引起的压力}
  source: {ref: zhang2000, at: table 1-224}
  note:
    en: Printed as Ft/d x 10³, which is no pressure. The table defines Fy and l and uses them nowhere else. One assembly takes the whole force.
    zh: 原式印作 Ft/d×10³，量纲不是压力；表中定义的 Fy 和 l 别无用处。径向力全部按一个胀套承受计。
  unit: N/mm²
  formula: design_radial_force / (seat_diameter * size.contact_width)

- id: design_radial_force
  title: {en: Design radial force, zh: 计算径向力}
  symbol: Frc
  source: {ref: zhang2000, at: table 1-224}
  unit: kN
  formula: load_factor * radial_force

- id: contact_is_printed
  title: {en: The contact pressure and width are printed, zh: 资料给出了结合面的压力和宽度}
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  formula: known(size.shaft_pressure) and known(size.contact_width)

- id: radial_force
  covers: radial_opening
  title: {en: The contact pressure covers the radial force, zh: 结合面压力足以承受径向力}
  source: {ref: zhang2000, at: table 1-224}
  about: [radial_force]
  when: contact_is_printed
  require: radial_pressure <= size.shaft_pressure

- id: makers_radial_force
  title: {en: The maker's radial force, zh: 制造厂允许的径向力}
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  unit: kN
  refer: {en: the contact pressure or its width is not known; ask the maker for the radial force, zh: 结合面的压力或宽度不明，许用径向力请咨询制造厂}

- id: radial_force_from_grip
  title: {en: Radial force that the grip proves, zh: 由摩擦力反算的许用径向力}
  symbol: "[Fr]"
  source:
    ref: policy
    at:
      en: >-
        the rated axial force is π μ times the permitted radial force; where the pressure or its width is not known,
        the friction coefficient μ is taken as 0.2, well above the 0.07 to 0.12 of the printed sizes
      zh: 额定轴向力等于许用径向力的 πμ 倍；结合面的压力或宽度不明时，摩擦因数 μ 取 0.2，明显高于表列规格的 0.07～0.12
  unit: kN
  formula: grip_of_one / (0.2 * pi)

- id: radial_force_by_policy
  reported_as: radial_force
  covers: radial_opening
  title: {en: The contact pressure covers the radial force, zh: 结合面压力足以承受径向力}
  source:
    ref: policy
    at:
      en: where the contact pressure or its width is not known, a radial force passes up to what the rated axial force proves
      zh: 结合面的压力或宽度不明时，径向力不超过由额定轴向力反算的值即为合格
  about: [radial_force]
  when: not contact_is_printed
  require: design_radial_force <= max(makers_radial_force, radial_force_from_grip, 0)

- id: design_bending_moment
  title: {en: Design bending moment, zh: 计算弯矩}
  symbol: Mb
  source: {ref: zhang2000, at: table 1-224}
  unit: N·m
  cases:
    - {when: given(bending_moment), formula: load_factor * bending_moment}
    - value: 0

- id: relative_width
  title: {en: Contact width over shaft diameter, zh: 结合面宽度与轴径之比}
  symbol: ψ
  source:
    ref: policy
    at:
      en: where the contact width is not known, it is taken as a tenth of the shaft diameter, the narrowest listed, and for a shrink disc as a fifth, about half of the shortest disc
      zh: 结合面宽度不明时，按轴径的 1/10（表列最窄者）计；锁紧盘按 1/5 计，约为最短锁紧盘长度的一半
  cases:
    - {when: series.locking_form == 'shrink_disc', value: 0.2}
    - {when: known(size.contact_width), formula: size.contact_width / seat_diameter}
    - {when: known(size.contact_width >= 0.2 * seat_diameter) and size.contact_width >= 0.2 * seat_diameter, value: 0.2}
    - value: 0.1

- id: bending_of_any_type
  title: {en: Bending moment that any type is trusted with, zh: 各型胀套均可承受的弯矩}
  symbol: M0
  source:
    ref: policy
    at:
      en: >-
        an assembly is trusted with a bending moment of 0.16 of its rated torque, the lowest share among 25 sizes of Ringfeder RfN 7012,
        and with less in proportion where it is narrower than a fifth of its shaft
      zh: 胀套可承受的弯矩取额定转矩的 0.16，即灵飞达 RfN 7012 的 25 个规格中的最低比值；结合面宽度小于轴径的 1/5 时按比例减小
  unit: N·m
  formula: 0.16 * size.rated_torque * min(1, relative_width / 0.2)

- id: ringfeder_bending_moment
  title: {en: Bending moment of the RfN 7012 on this shaft, zh: 同轴径 RfN 7012 的许用弯矩}
  symbol: Mref
  source: {ref: ringfeder, at: {en: locking assemblies for bending loads, zh: 承受弯矩的胀套}}
  unit: N·m
  by: size.bore_max
  table:
    {50: 1750, 55: 1137, 60: 1900, 65: 1300, 70: 3150, 75: 3150, 80: 4225, 85: 2875, 90: 3925, 95: 2577, 100: 7210, 110: 7840, 120: 8960,
     130: 11310, 140: 10160, 150: 9020, 160: 7870, 170: 21570, 180: 18960, 190: 24070, 200: 21150, 220: 32670, 240: 20330, 260: 16810, 280: 38440}
  otherwise: 0

- id: trusted_bending_moment
  title: {en: Bending moment that is trusted, zh: 可确信的许用弯矩}
  symbol: "[M]"
  source:
    ref: policy
    at:
      en: type Z2 has the diameters of Ringfeder RfN 7012 and its torques within about 3 %, so it is trusted with half of the bending moment of that make
      zh: Z2 型的直径与灵飞达 RfN 7012 相同，额定转矩相差约 3% 以内，故其许用弯矩取后者的一半
  unit: N·m
  cases:
    - {when: series.code == 'Z2', formula: "max(bending_of_any_type, ringfeder_bending_moment / 2)"}
    - formula: bending_of_any_type

- id: makers_bending_moment
  title: {en: The maker's bending moment, zh: 制造厂允许的弯矩}
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  unit: N·m
  refer:
    en: no bending moment is listed, and only {trusted_bending_moment} N·m is trusted; ask the maker, and audit the part with that figure as `rated_bending_moment`
    zh: 资料未给出许用弯矩，可确信的只有 {trusted_bending_moment} N·m；请咨询制造厂，并以 `rated_bending_moment` 给出其数值后审核

- id: permitted_bending_moment
  title: {en: Permitted bending moment, zh: 许用弯矩}
  source: {ref: mechanics}
  note: {en: Several assemblies in a row are given no more than one., zh: 多个胀套串联时仍按一个计。}
  unit: N·m
  cases:
    - {when: given(rated_bending_moment), formula: rated_bending_moment}
    - formula: max(makers_bending_moment, trusted_bending_moment, 0)

- id: bending_moment
  covers: bending_looseness
  title: {en: It carries the bending moment, zh: 能承受弯矩}
  source:
    ref: policy
    at:
      en: no bending moment is printed, so an assembly passes up to a share of what Ringfeder permits its own, and is undetermined beyond
      zh: 资料未给出许用弯矩，故参照灵飞达同类产品许用值的一部分判为合格，超出则无法判定
  about: [bending_moment]
  require: design_bending_moment <= permitted_bending_moment

- id: pressure_rise
  title: {en: Factor by which side loads raise the pressure, zh: 径向力和弯矩使压力增大的倍数}
  symbol: Kσ
  source:
    ref: policy
    at:
      en: >-
        a radial force adds its share of the permitted radial force to the pressure on hub and shaft; a bending moment adds its share of the rated torque,
        and more in an assembly narrower than 0.29 of its shaft (the RfN 7012 of that width gains 0.69 at a share of 0.75)
      zh: >-
        径向力按其与许用径向力之比增大轮毂和轴上的压力；弯矩按其与额定转矩之比增大压力，结合面宽度小于轴径的 0.29 时按比例再加大
        （该宽度的 RfN 7012 在比值为 0.75 时压力增大 0.69）
  formula: 1 + radial_share + bending_share

- id: radial_share
  title: {en: Share of the pressure that the radial force adds, zh: 径向力引起的压力增量比}
  symbol: ur
  source: {ref: mechanics}
  cases:
    - {when: not given(radial_force), value: 0}
    - {when: contact_is_printed, formula: radial_pressure / size.shaft_pressure}
    - formula: design_radial_force / radial_force_from_grip

- id: bending_share
  title: {en: Share of the pressure that the bending moment adds, zh: 弯矩引起的压力增量比}
  symbol: uM
  source: {ref: mechanics}
  cases:
    - {when: not given(bending_moment), value: 0}
    - formula: design_bending_moment / size.rated_torque * max(1, 0.29 / relative_width)
