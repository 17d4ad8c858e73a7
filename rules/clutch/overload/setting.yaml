# A safety clutch must hold K T, where K belongs to the kind of clutch and not to the machine.
# The setting itself is chosen in rules/slipping.

- this_file:
    source: {ref: zhang2000, at: section 3.8}

- id: release_factor
  title: {en: Release factor of this kind, zh: 该类安全离合器的系数}
  symbol: K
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
  for: series.purpose == 'overload'
  formula: first(service_factor, release_factor)

- id: unknown_limiter_factor
  defines: duty_factor
  title: {en: Release torque over working torque, zh: 脱开转矩与工作转矩之比}
  for: series.stand_in
  when: use == 'overload'
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {when: positive_engagement, value: 1.5, assume: {en: that of a ball clutch, zh: 按钢球式计}}
    - {value: 1.25, assume: {en: that of a friction limiter, zh: 按摩擦式计}}

- id: has_setting
  title: {en: It is set to release at a torque, zh: 按整定转矩脱开}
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
  when: given(protected_torque)
  unit: N·m
  formula: protected_torque

- id: widest_scatter
  title: {en: Widest scatter of its release torque, zh: 其脱开转矩的最大偏差}
  cases:
    - {when: given(release_tolerance), formula: release_tolerance}
    - {formula: "first(size.torque_tolerance, usual_scatter)"}

- id: release_torque
  defines: design_torque
  title: {en: Release torque, zh: 脱开转矩}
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
  symbol: kmin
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
