# The heat of one engagement or start, from the inertia that is run up or the time that the clutch slips.

- this_file:
    source: {ref: mechanics}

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
  definition:
    en: The torque with which the machine resists while the clutch brings it up to speed.
    zh: 离合器带动工作机加速期间，工作机的阻力矩。
  typical: 40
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
  symbol: Pf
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
  formula: rubs or series.family == 'centrifugal' or (series.family == 'magnetic_powder' and use != 'overload')

- id: slipping_torque
  title: {en: Torque while slipping, zh: 打滑时的转矩}
  symbol: Td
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
  symbol: Tg
  note:
    en: The rating reduced by Km and Kv, as in the formula for the design torque.
    zh: 与计算转矩公式一致，取额定转矩乘以 Km 和 Kv。
  unit: N·m
  formula: torque_capacity * min(rate_factor * speed_factor, 1)

- id: kinetic_energy
  title: {en: Energy of the inertia at the speed difference, zh: 转动惯量在该转速差下的动能}
  symbol: Ek
  unit: kJ
  formula: driven_inertia * (engaging_speed / 1 [rad]) ** 2 / 2

- id: inertia_heat
  title: {en: Heat of accelerating the inertia, zh: 加速转动惯量产生的摩擦功}
  note:
    en: Slip lasts J ω / (Tk - TL) and its mean speed is ω / 2, so the work is J ω² / 2 times Tk / (Tk - TL).
    zh: 打滑时间为 J ω / (Tk - TL)，平均滑差为 ω / 2，故摩擦功为 J ω² / 2 乘以 Tk / (Tk - TL)。
  unit: kJ
  cases:
    - {when: engaging_speed == 0, formula: kinetic_energy}
    - formula: kinetic_energy * max(1, 1 / (1 - resisting_torque / slipping_torque))

- id: timed_slip_heat
  title: {en: Heat of the stated slip time, zh: 所填打滑时间内的摩擦功}
  note: {en: K T acts while the speed difference falls evenly to zero., zh: 按转矩为 K T、转速差均匀降至零计。}
  unit: kJ
  formula: factored_torque * engaging_speed / 1 [rad] * slip_time / 2

- id: engagement_energy
  title: {en: Heat of one engagement, zh: 每次接合的摩擦功}
  symbol: W
  unit: kJ
  cases:
    - {when: given(slip_time) and given(driven_inertia), formula: "max(inertia_heat, timed_slip_heat)"}
    - {when: given(slip_time), formula: timed_slip_heat}
    - {formula: inertia_heat}

- id: heat_is_stated
  title: {en: The duty gives the heat of an engagement, zh: 由工况可算得接合发热}
  formula: given(driven_inertia) or given(slip_time)
