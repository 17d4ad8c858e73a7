# Whether the clutch takes the heat of one engagement: against its printed limit, or without one, against what its mass can soak up.

- this_file:
    source: {ref: mechanics}

- id: permitted_rise
  title: {en: Permitted warming of the whole clutch, zh: 离合器整体的许用温升}
  symbol: "[Δθ]"
  source:
    ref: policy
    at:
      en: >-
        a friction clutch with no heat rating may warm by 5 K an engagement, the figure for tractors and less than any size of Zhang 2000, table 2-12 is allowed;
        a centrifugal one may warm by 70 K a start, as in the electronic design handbook
      zh: 未给出许用摩擦功的摩擦离合器，每次接合的整体温升取 5 K（拖拉机的数值，低于张展 2000 表 2-12 中任一规格的许用值）；离心离合器每次启动取 70 K（据电子版设计手册）
  unit: K
  cases:
    - {when: series.family == 'centrifugal', value: 70, assume: {en: no heat rating is printed, zh: 资料未给出许用摩擦功}}
    - {value: 5, assume: {en: no heat rating is printed, zh: 资料未给出许用摩擦功}}

- id: trusted_energy
  title: {en: Heat that it is trusted to take, zh: 可信的许用摩擦功}
  symbol: "[Q]"
  unit: kJ
  formula: heat_capacity * permitted_rise

- id: ruinous_energy
  title: {en: Heat that no clutch of this mass takes, zh: 该质量的离合器不可能承受的摩擦功}
  source:
    ref: policy
    at:
      en: an engagement that would warm the whole clutch by 150 K, the highest figure of the electronic design handbook, fails it
      zh: 一次接合使整个离合器温升达 150 K（电子版设计手册中的最高值）时，判为不合格
  unit: kJ
  cases:
    - {when: known(size.mass), formula: "heat_capacity * 150 [K]"}
    - {formula: "5 * heat_capacity * 150 [K]"}

- id: energy_limit
  title: {en: Permitted heat of one engagement, zh: 每次接合的许用摩擦功}
  source: {ref: zhang2000, at: table 2-12}
  unit: kJ
  cases:
    - {when: given(size.max_engagement_energy), formula: size.max_engagement_energy}
    - {formula: "max(trusted_energy, first(size.idle_start_heat, 0), min(size.max_engagement_energy, ruinous_energy))"}

- id: engagement_energy_limit
  reported_as: engagement_energy
  covers: heat_of_one_engagement
  title: {en: The heat of one engagement is within the limit, zh: 每次接合的摩擦功不超过许用值}
  source: {ref: zhang2000, at: table 2-12}
  when: slips_to_engage and given(size.max_engagement_energy)
  about: [driven_inertia, slip_time]
  require: engagement_energy <= energy_limit

- id: unrated_engagement_energy
  reported_as: engagement_energy
  covers: heat_of_one_engagement
  title: {en: One engagement warms it only a little, zh: 每次接合的温升较小}
  source: {ref: policy, at: {en: "a clutch with no heat rating may warm by 5 K an engagement, or 70 K if it is centrifugal", zh: 未给出许用摩擦功的离合器，每次接合的整体温升取 5 K，离心式取 70 K}}
  when: slips_to_engage and not given(size.max_engagement_energy)
  about: [driven_inertia, slip_time]
  require: engagement_energy <= energy_limit

- id: known_energy
  title: {en: Heat of one engagement that it is known to take, zh: 可确认能承受的每次接合摩擦功}
  unit: kJ
  formula: first(size.max_engagement_energy, max(trusted_energy, first(size.idle_start_heat, 0)))

- id: known_energy_at_rate
  title: {en: Heat of one engagement that it is known to take at the stated rate, zh: 在所给接合频率下可确认能承受的每次接合摩擦功}
  source: {ref: mechanics, at: {en: it must also shed each engagement's heat before the next, zh: 每次接合的发热还须在下次接合之前散出}}
  unit: kJ
  cases:
    - {when: not given(engagements_per_hour) or engagements_per_hour == 0, formula: known_energy}
    - {formula: "min(known_energy, known_lasting_heat / engagements_per_hour)"}

- id: largest_inertia
  title: {en: Largest inertia that it is known to start, zh: 可确认能带动的最大转动惯量}
  unit: kg·m²
  formula: 2 * known_energy_at_rate * (1 - resisting_torque / slipping_torque) / (engaging_speed / 1 [rad]) ** 2

- id: heat_not_checked
  title:
    en: "It is known to take the heat of starting up to {largest_inertia} kg·m². Give `driven_inertia` to have the heat checked."
    zh: "可确认其能承受带动 {largest_inertia} kg·m² 以内转动惯量的发热；给出 `driven_inertia` 即可校核。"
  for: series.family != 'magnetic_powder'
  warn: slips_to_engage and not heat_is_stated and engaging_speed > 0 and largest_inertia > 0

- id: sized_by_heat
  title:
    en: "Heat calls for far more clutch than the torque does. A fluid coupling, or a clutch for `purpose: soft_start`, suits such a start better."
    zh: "按发热所需的规格远大于按转矩所需。此类启动宜改用液力偶合器，或设定 `purpose: soft_start`。"
  source:
    ref: policy
    at:
      en: a friction clutch of ten times the torque needed, in which one engagement takes a third of its permitted heat, is sized by heat
      zh: 摩擦离合器的额定转矩达所需值的 10 倍，且一次接合的发热达许用值的三分之一时，其规格由发热决定
  for: not series.stand_in
  when: rubs and heat_is_stated and known(engagement_energy) and known(known_energy) and known(torque_capacity)
  warn: torque_capacity > 10 * factored_torque and 3 * engagement_energy > known_energy

- id: reversed_while_turning
  title:
    en: If it engages while the load still turns the other way, the heat is four times as much; then give twice the speed as `speed_difference`.
    zh: 若在载荷仍反向转动时接合，发热为 4 倍；此时请以 `speed_difference` 给出两倍的转速。
  warn: rubs and reversing and engagement == 'running' and not given(speed_difference)

- id: clutch_inertia_is_idle
  title: {en: An inertia is stated that it does not run up, zh: 所给转动惯量不由其带动加速}
  for: series.family != 'viscous'
  formula: given(driven_inertia) and use in ['overrunning', 'overload']

- id: clutch_slip_time_is_idle
  title: {en: "A slip time is stated, and it does not slip", zh: 给出了滑摩时间，而其并不打滑}
  for: series.family != 'viscous'
  formula: given(slip_time) and not slips_to_engage and not (has_setting and slips_harmlessly)

- id: inertia_has_no_bearing
  title:
    en: It does not bring the load up to speed by friction, so it makes no heat in doing so.
    zh: 它并非靠摩擦带动载荷加速，故不产生接合发热。
  for: series.family != 'viscous'
  warn: clutch_inertia_is_idle or clutch_slip_time_is_idle
