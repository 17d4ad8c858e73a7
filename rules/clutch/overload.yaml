# A safety clutch must hold K T, where K belongs to the kind of clutch and not to the machine. The setting itself is chosen in rules/slipping.

- id: overload
  topic: true
  title: {en: Overload protection, zh: 过载保护}

- id: frequent_overloads
  input: shared
  topic: overload
  question: {en: "Do overloads happen often?", zh: 是否经常过载？}
  aliases: [过载频繁]

- id: slip_torque
  input: shared
  topic: overload
  title: {en: Required release torque, zh: 要求的脱开转矩}
  question: {en: "At what torque must it release?", zh: 要求在多大转矩下脱开？}

- id: protected_torque
  input: number
  unit: N·m
  above: 0
  topic: overload
  must_check: true
  title: {en: Torque that the drive can bear, zh: 传动系统可承受的转矩}
  question: {en: "Below what torque must it be sure to release?", zh: 必须在多大转矩以下脱开？}
  aliases: [damage torque, 保护转矩, 被保护件许用转矩]

- id: release_tolerance
  input: number
  unit: "%"
  from: 0
  up_to: 100
  ask: false
  title: {en: Scatter of the release torque, zh: 脱开转矩的偏差}
  question: {en: "By how much may the release torque exceed its setting?", zh: 脱开转矩可能比调定值高多少？}
  aliases: [slip error, 脱开转矩允差, 滑动转矩误差]

- id: release_factor
  title: {en: Release factor of this kind, zh: 该类安全离合器的系数}
  symbol: K
  source: &safety {ref: zhang2000, at: section 3.8}
  safe: higher
  by: series.family
  table:
    shear_pin: {range: [1.4, 1.7]}
    jaw: {range: [1.35, 1.4]}
    ball_detent: {range: [1.2, 1.5]}
    disc: {range: [1.2, 1.25]}

- id: overload_factor
  defines: duty_factor
  title: {en: Release torque over working torque, zh: 脱开转矩与工作转矩之比}
  source: *safety
  for: &overload series.purpose == 'overload'
  formula: first(service_factor, release_factor)

- id: unknown_limiter_factor
  defines: duty_factor
  title: {en: Release torque over working torque, zh: 脱开转矩与工作转矩之比}
  source: *safety
  for: series.stand_in
  when: use == 'overload'
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {when: positive_engagement, value: 1.5, assume: {en: that of a ball clutch, zh: 按钢球式计}}
    - {value: 1.25, assume: {en: that of a friction limiter, zh: 按摩擦式计}}

- id: has_setting
  title: {en: It is set to release at a torque, zh: 按整定转矩脱开}
  source: *safety
  formula: use == 'overload'

- id: slips_harmlessly
  title: {en: A short slip does it no harm, zh: 短时打滑无害}
  source: {ref: zhang2000, at: table 2-4}
  formula: series.engagement != 'positive' and not (series.stand_in and positive_engagement)

- id: peak_is_stated
  title: {en: The highest torque is stated, zh: 已给出最大转矩}
  source: {ref: mechanics}
  formula: given(max_working_torque) or given(peak_torque)

- id: stated_peak
  title: {en: Highest torque that the duty states, zh: 工况给出的最大转矩}
  source: {ref: mechanics}
  unit: N·m
  formula: max(crest_torque, first(peak_torque, 0))

- id: working_setting
  title: {en: Setting that clears the work, zh: 正常工作不脱开所需的整定值}
  source:
    ref: policy
    at:
      en: a safety clutch is set to K T, and at least a fifth above every stated torque, the margin that JB/T 7355-94 gives a safety coupling
      zh: 安全离合器按 K T 整定，且至少比所给的各转矩高五分之一，即 JB/T 7355-94 对安全联轴器规定的裕度
  unit: N·m
  formula: max(factored_torque, 1.2 * stated_peak)

- id: peak_setting
  title: {en: Setting that clears the machine's peaks, zh: 按工作机的峰值载荷所需的整定值}
  source:
    ref: policy
    at:
      en: where no peak is stated, a machine's peaks are its torque times its coupling service factor, and a safety clutch is set a fifth above them
      zh: 未给出峰值转矩时，以转矩乘该工作机的联轴器工况系数作为峰值，安全离合器的整定值比它高五分之一
  unit: N·m
  cases:
    - {when: peak_is_stated or given(service_factor), value: 0}
    - {when: given(machine_class), formula: "1.2 * (machine_factor + engine_addition) * sizing_torque"}
    - {when: given(machine), formula: "1.2 * (max(textbook_factor, first(machine.service_factor, 1)) + engine_addition) * sizing_torque"}
    - {value: 0}

- id: estimated_peak
  title: {en: Estimated peak of normal work, zh: 估算的正常工作峰值转矩}
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  unit: N·m
  cases:
    - {when: given(power) or given(torque), formula: peak_setting / 1.2}
    - {value: 0}

- id: weakest_torque
  title: {en: Torque that the drive can bear, zh: 传动系统可承受的转矩}
  source: *safety
  when: given(protected_torque)
  unit: N·m
  formula: protected_torque

- id: widest_scatter
  title: {en: Widest scatter of its release torque, zh: 其脱开转矩的最大偏差}
  source: *safety
  cases:
    - {when: given(release_tolerance), formula: release_tolerance}
    - {formula: "first(size.torque_tolerance, usual_scatter)"}

- id: release_torque
  defines: design_torque
  title: {en: Release torque, zh: 脱开转矩}
  source: *safety
  when: has_setting and not rubs
  formula: chosen_setting

- id: slip_margin
  covers: early_release
  title: {en: It does not release in normal running, zh: 正常工作时不脱开}
  source: {ref: policy, at: {en: a stated release torque must be a fifth above every stated torque, zh: 所给的脱开转矩须比所给的各转矩高五分之一}}
  when: has_setting and given(slip_torque) and (given(power) or given(torque) or given(max_working_torque))
  require: slip_torque >= 1.2 * stated_peak

- id: scatter_margin
  reported_as: slip_margin
  covers: early_release
  title: {en: It does not release at the low end of its scatter, zh: 脱开转矩处于偏差下限时仍不脱开}
  source: {ref: mechanics}
  when: has_setting and given(release_tolerance) and known(stated_peak)
  require: stated_peak <= design_torque * (1 - release_tolerance)

- id: adjustable_share
  title: {en: Share of its rating that it can be set down to, zh: 可调低到的额定转矩比例}
  source:
    ref: policy
    at:
      en: >-
        with no lowest setting printed, a friction limiter is trusted down to a quarter of its rating (friction couplings up to 4000 N·m reach a fifth),
        a pin grooved to half its diameter likewise, and any other safety clutch to half; none goes below a tenth
      zh: 未给出调整下限时，摩擦式安全离合器视为可调至额定值的四分之一（4000 N·m 以内的摩擦安全联轴器可至五分之一），切槽至一半直径的安全销同此，其他类型为一半；均不能低于十分之一
  cases:
    - {when: "series.family in ['disc', 'shear_pin']", value: 0.25}
    - {value: 0.5}

- id: lowest_setting_torque
  title: {en: Lowest release torque, zh: 最小脱开转矩}
  source: {ref: mechanics}
  unit: N·m
  cases:
    - {when: given(size.slip_min), formula: size.slip_min}
    - {formula: "max(0.1 * torque_capacity, min(size.slip_min, adjustable_share * torque_capacity))"}

- id: lowest_setting
  covers: late_release
  title: {en: It can be set low enough to protect the drive, zh: 所需脱开转矩不低于调整范围的下限}
  source: {ref: policy, at: {en: "with no lowest setting printed, a friction limiter or a pin is trusted down to a quarter of its rating, and any other to half", zh: 未给出调整下限时，摩擦式和剪销式视为可调至额定值的四分之一，其他类型为一半}}
  for: series.family != 'magnetic_powder'
  when: has_setting
  require: design_torque >= lowest_setting_torque

- id: lowest_release_torque
  defines: torque_capacity
  title: {en: Rated torque less its tolerance, zh: 扣除偏差后的额定转矩}
  source: {ref: zhang2000, at: table 2-49}
  for: series.purpose == 'overload' and series.torque_basis != 'pin_force'
  when: given(size.torque_tolerance)
  formula: size.rated_torque * (1 - size.torque_tolerance)

- id: release_scatter
  title: {en: Scatter of the release torque, zh: 脱开转矩的偏差}
  source: {ref: mechanics}
  cases:
    - {when: given(release_tolerance), formula: release_tolerance}
    - {formula: "max(0, min(release_tolerance, usual_scatter))"}

- id: highest_release_torque
  title: {en: Highest release torque, zh: 最高脱开转矩}
  source: {ref: mechanics}
  note:
    en: A ball clutch releases at its rating, within the printed tolerance. The adjustable kinds are set to the design torque, and their scatter is not printed.
    zh: 钢球式在额定转矩（含所列偏差）下脱开；可调的类型按计算转矩调定，资料未给出其偏差。
  fallback: true
  unit: N·m
  cases:
    - {when: given(size.torque_tolerance), formula: "size.rated_torque * (1 + max(size.torque_tolerance, first(release_tolerance, 0)))"}
    - {formula: design_torque * (1 + release_scatter)}

- id: protection
  covers: late_release
  title: {en: It releases before the drive is harmed, zh: 在传动系统受损之前脱开}
  source: *safety
  when: has_setting
  about: [protected_torque]
  require: highest_release_torque <= protected_torque

- id: scatter_for_start
  title: {en: Widest scatter that leaves room for the start, zh: 能兼顾启动的最大脱开转矩偏差}
  source: {ref: mechanics}
  unit: "%"
  formula: floor(100 * (protected_torque / start_load - 1)) / 100

- id: start_needs_less_scatter
  reported_as: clears_start
  covers: early_release
  title: {en: One setting both clears the start and protects the drive, zh: 同一整定值能兼顾启动和保护}
  source: {ref: mechanics}
  when: >-
    below_assumed_start and given(protected_torque) and protected_torque > 1.05 * start_load
    and not (given(slip_torque) or given(release_tolerance) or given(size.torque_tolerance))
  undetermined: "true"
  refer:
    en: it can be set above the start if its release torque scatters by {scatter_for_start} % or less; give the maker's figure as `release_tolerance`
    zh: 若脱开转矩的偏差不超过 {scatter_for_start} %，即可整定在启动转矩之上；请以 `release_tolerance` 给出制造厂的数值

- id: set_release_torque
  title:
    en: "Set it to release at {design_torque} N·m, and prove the setting by test."
    zh: "应调定在 {design_torque} N·m 脱开，并经试验确认。"
  source: *safety
  for: series.family != 'shear_pin'
  warn: has_setting and known(design_torque) and not given(size.torque_tolerance)

- id: fixed_release_torque
  title:
    en: "As listed it releases at up to {highest_release_torque} N·m; the drive must bear that."
    zh: "按表列规格，其脱开转矩最高为 {highest_release_torque} N·m，传动系统须能承受。"
  source: {ref: zhang2000, at: table 2-49}
  for: *overload
  warn: given(size.torque_tolerance) and not given(protected_torque)

- id: nuisance_release
  title:
    en: The start of this drive may exceed the release torque; give `starting_torque`.
    zh: 此传动的启动转矩可能超过脱开转矩，请给出 `starting_torque`。
  source: {ref: policy, at: {en: a release torque that is worked from a running torque alone makes no allowance for the start, zh: 仅由工作转矩算得的脱开转矩未计入启动的影响}}
  warn: has_setting and not (given(start_load) or peak_is_stated)

- id: pins_for_rare_overloads
  title: {en: Shear pins must be replaced after every overload, zh: 每次过载后都须更换安全销}
  source: {ref: zhang2000, at: table 2-4}
  for: series.family == 'shear_pin'
  rule_out: frequent_overloads

- id: jam_heat
  title: {en: Heat of slipping in a jam, zh: 卡阻打滑的发热量}
  source: {ref: mechanics}
  unit: kJ
  formula: design_torque * speed / 1 [rad] * slip_time

- id: jam_heat_limit
  title: {en: Permitted heat of one slip, zh: 一次打滑的许用发热量}
  source:
    ref: policy
    at:
      en: a friction limiter with no heat rating may warm by 15 K in one slip, the electronic design handbook's figure for the clutches of tracked vehicles
      zh: 未给出许用发热量的摩擦式安全离合器，一次打滑的整体温升取 15 K（电子版设计手册中履带车辆离合器的数值）
  unit: kJ
  cases:
    - {when: given(size.max_engagement_energy), formula: size.max_engagement_energy}
    - {formula: "max(heat_capacity * 15 [K], min(size.max_engagement_energy, ruinous_energy))"}

- id: slip_in_a_jam
  covers: heat_of_a_jam
  title: {en: The drive stops before the slip overheats it, zh: 在打滑过热之前停机}
  source: {ref: policy, at: {en: a friction limiter with no heat rating may warm by 15 K in one slip, zh: 未给出许用发热量的摩擦式安全离合器，一次打滑的整体温升取不超过 15 K}}
  when: has_setting and slips_harmlessly
  about: [slip_time]
  require: jam_heat <= jam_heat_limit
