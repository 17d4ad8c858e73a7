# The heat of one engagement or start.

- id: driven_inertia
  input: shared
  above: 0
  topic: engaging
  question: {en: "What inertia must it accelerate, referred to the clutch shaft?", zh: 需加速的转动惯量（折算到离合器轴）是多少？}
  aliases: [load inertia, inertia, moment of inertia, J, 从动端转动惯量, 转动惯量, 负载惯量]

- id: load_torque
  input: shared
  topic: engaging
  question: {en: "What torque does the load take while the clutch engages?", zh: 接合过程中的负载转矩是多少？}
  aliases: [载荷转矩]

- id: resisting_torque
  title: {en: Load during engagement, zh: 接合过程中的负载转矩}
  symbol: TL
  source: {ref: policy, at: {en: engaging under full load is the safe case, zh: 按满载接合计偏于安全}}
  unit: N·m
  cases:
    - {when: given(load_torque), formula: load_torque}
    - formula: sizing_torque
      assume: {en: engaged under full load, zh: 按满载接合计}

- id: friction_power
  title: {en: Friction power, zh: 摩擦功率}
  source: {ref: mechanics}
  note:
    en: The source gives limits and no formulas. This is the power at the first moment of slip, when it is highest.
    zh: 资料只给出限值而无公式。此处取开始打滑瞬间的功率，即最大值。
  unit: kW
  formula: factored_torque * engaging_speed / 1 [rad]

- id: friction_power_limit
  reported_as: friction_power
  covers: heat_of_one_engagement
  title: {en: The friction power is within the limit, zh: 摩擦功率不超过许用值}
  source: {ref: zhang2000, at: table 2-12}
  for: series.family == 'disc' and series.purpose == 'switching'
  when: given(size.max_friction_power)
  require: friction_power <= size.max_friction_power


- id: slips_to_engage
  title: {en: It slips while it brings the load up to speed, zh: 带动载荷加速时有滑摩}
  source: {ref: mechanics}
  formula: rubs or series.family == 'centrifugal' or (series.family == 'magnetic_powder' and use != 'overload')

- id: slipping_torque
  title: {en: Torque while slipping, zh: 打滑时的转矩}
  source: {ref: mechanics}
  note:
    en: A size that passes gives at least K T. A stronger one helps only as far as the driver can follow, which for an engine or turbine is taken as K T.
    zh: 合格的规格至少可达 K T；更大的转矩受动力机能力的限制，内燃机和透平按 K T 计。
  unit: N·m
  cases:
    - {when: rubs and given(stall_load), formula: "max(factored_torque, min(gripping_torque, stall_load))"}
    - {when: rubs and not given(power), formula: "max(factored_torque, gripping_torque)"}
    - {formula: factored_torque}

- id: gripping_torque
  title: {en: Torque that it grips with while slipping, zh: 打滑时离合器能产生的转矩}
  source: {ref: mechanics}
  note:
    en: The rating reduced by Km and Kv, as in the formula for the design torque.
    zh: 与计算转矩公式一致，取额定转矩乘以 Km 和 Kv。
  unit: N·m
  formula: torque_capacity * min(rate_factor * speed_factor, 1)

- id: kinetic_energy
  title: {en: Energy of the inertia at the speed difference, zh: 转动惯量在该转速差下的动能}
  source: {ref: mechanics}
  unit: kJ
  formula: driven_inertia * (engaging_speed / 1 [rad]) ** 2 / 2

- id: inertia_heat
  title: {en: Heat of accelerating the inertia, zh: 加速转动惯量产生的摩擦功}
  source: {ref: mechanics}
  note:
    en: Slip lasts J ω / (Tk - TL) and its mean speed is ω / 2, so the work is J ω² / 2 times Tk / (Tk - TL).
    zh: 打滑时间为 J ω / (Tk - TL)，平均滑差为 ω / 2，故摩擦功为 J ω² / 2 乘以 Tk / (Tk - TL)。
  unit: kJ
  cases:
    - {when: engaging_speed == 0, formula: kinetic_energy}
    - formula: kinetic_energy * max(1, 1 / (1 - resisting_torque / slipping_torque))

- id: timed_slip_heat
  title: {en: Heat of the stated slip time, zh: 所填打滑时间内的摩擦功}
  source: {ref: mechanics}
  note: {en: K T acts while the speed difference falls evenly to zero., zh: 按转矩为 K T、转速差均匀降至零计。}
  unit: kJ
  formula: factored_torque * engaging_speed / 1 [rad] * slip_time / 2

- id: engagement_energy
  title: {en: Heat of one engagement, zh: 每次接合的摩擦功}
  symbol: W
  source: {ref: mechanics}
  unit: kJ
  cases:
    - {when: given(slip_time) and given(driven_inertia), formula: "max(inertia_heat, timed_slip_heat)"}
    - {when: given(slip_time), formula: timed_slip_heat}
    - {formula: inertia_heat}

- id: heat_is_stated
  title: {en: The duty gives the heat of an engagement, zh: 由工况可算得接合发热}
  source: {ref: mechanics}
  formula: given(driven_inertia) or given(slip_time)

- id: permitted_rise
  title: {en: Permitted warming of the whole clutch, zh: 离合器整体的许用温升}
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
  source: {ref: mechanics}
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
  source: {ref: mechanics}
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
  source: {ref: mechanics}
  unit: kg·m²
  formula: 2 * known_energy_at_rate * (1 - resisting_torque / slipping_torque) / (engaging_speed / 1 [rad]) ** 2

- id: heat_not_checked
  title:
    en: "It is known to take the heat of starting up to {largest_inertia} kg·m². Give `driven_inertia` to have the heat checked."
    zh: "可确认其能承受带动 {largest_inertia} kg·m² 以内转动惯量的发热；给出 `driven_inertia` 即可校核。"
  source: {ref: mechanics}
  for: series.family != 'magnetic_powder'
  warn: slips_to_engage and not heat_is_stated and engaging_speed > 0 and largest_inertia > 0

- id: sized_by_heat
  title:
    en: Heat calls for far more clutch than the torque does. A fluid coupling, or a clutch for `purpose` soft_start, suits such a start better.
    zh: 按发热所需的规格远大于按转矩所需。此类启动宜改用液力偶合器，或将 `purpose` 设为 soft_start。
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
  source: {ref: mechanics}
  warn: rubs and reversing and engagement == 'running' and not given(speed_difference)

- id: inertia_has_no_bearing
  title:
    en: It does not bring the load up to speed by friction, so it makes no heat in doing so.
    zh: 其并非靠摩擦带动载荷加速，故不产生接合发热。
  source: {ref: mechanics}
  for: series.family != 'viscous'
  warn: (given(driven_inertia) and use in ['overrunning', 'overload']) or (given(slip_time) and not slips_to_engage and not (has_setting and slips_harmlessly))
