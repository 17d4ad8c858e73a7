# The range of torque over which a safety clutch may release, and whether that both clears the start and protects the drive.

- this_file:
    source: {ref: mechanics}

- id: lowest_setting_torque
  title: {en: Lowest release torque, zh: 最小脱开转矩}
  symbol: Tr,min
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
  symbol: δ
  cases:
    - {when: given(release_tolerance), formula: release_tolerance}
    - {formula: "max(0, min(release_tolerance, usual_scatter))"}

- id: highest_release_torque
  title: {en: Highest release torque, zh: 最高脱开转矩}
  symbol: Tr,max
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
  source: {ref: zhang2000, at: section 3.8}
  when: has_setting
  about: [protected_torque]
  require: highest_release_torque <= protected_torque

- id: scatter_for_start
  title: {en: Widest scatter that leaves room for the start, zh: 能兼顾启动的最大脱开转矩偏差}
  unit: "%"
  formula: floor(100 * (protected_torque / start_load - 1)) / 100

- id: protected_torque_clears_start
  title: {en: The torque to protect is above that of the start, zh: 被保护转矩高于启动转矩}
  formula: given(protected_torque) and protected_torque > 1.05 * start_load

- id: release_setting_or_scatter_is_given
  title: {en: A setting or its scatter is given, zh: 已给出整定转矩或其偏差}
  formula: given(slip_torque) or given(release_tolerance) or given(size.torque_tolerance)

- id: start_needs_less_scatter
  reported_as: clears_start
  covers: early_release
  title: {en: One setting both clears the start and protects the drive, zh: 同一整定值能兼顾启动和保护}
  when: >-
    below_assumed_start and protected_torque_clears_start
    and not release_setting_or_scatter_is_given
  undetermined: "true"
  refer:
    en: it can be set above the start if its release torque scatters by {scatter_for_start} % or less; give the maker's figure as `release_tolerance`
    zh: 若脱开转矩的偏差不超过 {scatter_for_start} %，即可整定在启动转矩之上；请以 `release_tolerance` 给出制造厂的数值

- id: set_release_torque
  title:
    en: "Set it to release at {design_torque} N·m, and prove the setting by test."
    zh: "应调定在 {design_torque} N·m 脱开，并经试验确认。"
  source: {ref: zhang2000, at: section 3.8}
  for: series.family != 'shear_pin'
  warn: has_setting and known(design_torque) and not given(size.torque_tolerance)

- id: fixed_release_torque
  title:
    en: "As listed it releases at up to {highest_release_torque} N·m; the drive must bear that."
    zh: "按表列规格，其脱开转矩最高为 {highest_release_torque} N·m，传动系统须能承受。"
  source: {ref: zhang2000, at: table 2-49}
  for: series.purpose == 'overload'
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
