# The torque that it passes at a stall, against the overload that the drive can take.

- this_file:
    source: {ref: zhang2000, at: {en: "section 8, definition of the overload ratio", zh: 第 8 节，过载系数的定义}}

- id: fill_ratio
  title: {en: Power that the fill is set for over the transmitted power, zh: 充液量对应的功率与传递功率之比}
  source: {ref: mechanics}
  note:
    en: The overload ratio refers to the power that the coupling is filled for. A service factor raises that power, and the fill cannot go below the band.
    zh: 过载系数以充液量对应的功率为基准。工况系数使该功率增大，而充液量不能低于功率下限对应的值。
  cases:
    - {when: known(band_bottom) and known(input_power), formula: "max(first(service_factor, 1), band_bottom / input_power)"}
    - formula: first(service_factor, 1)

- id: stall_ratio
  title: {en: Stall torque over running torque, zh: 制动工况转矩与工作转矩之比}
  formula: size.overload_factor_max * fill_ratio

- id: stall_torque
  title: {en: Stall torque, zh: 制动工况转矩}
  symbol: T0
  note: {en: It holds when the fill is set for the design power., zh: 充液量按计算功率调定时成立。}
  unit: N·m
  formula: stall_ratio * nominal_torque

- id: overload_ratio
  covers: no_protection
  title: {en: The overload ratio is within what the drive permits, zh: 过载系数不超过允许值}
  source: {ref: zhang2000, at: tables 1-229 and 1-234 to 1-238}
  about: [permitted_overload_ratio]
  when: not controls_speed or given(size.overload_factor_max)
  require: 1 <= stall_ratio <= permitted_overload_ratio

- id: stall_under_speed_control
  reported_as: overload_ratio
  covers: no_protection
  title: {en: The overload ratio is within what the drive permits, zh: 过载系数不超过允许值}
  source: {ref: zhang2000, at: tables 1-239 to 1-242}
  when: controls_speed and given(permitted_overload_ratio) and not given(size.overload_factor_max)
  undetermined: "true"
  refer:
    en: a variable-speed coupling has no listed overload ratio, and limits torque only through its controls; ask the maker
    zh: 调速型偶合器未列出过载系数，只能靠控制系统限制转矩，请咨询制造厂

- id: fill_for_power
  title:
    en: Have it filled for {design_power} kW. Filled to the top of its band, it passes {full_stall_torque} N·m at stall.
    zh: 应按 {design_power} kW 确定充液量；若按功率上限充液，制动工况转矩可达 {full_stall_torque} N·m。
  source:
    ref: policy
    at:
      en: where the band reaches a quarter above the design power, a full coupling protects the drive much less than its overload ratio suggests
      zh: 功率上限比计算功率高出 1/4 以上时，按上限充液的保护作用远低于过载系数所示
  for: not series.sizing_guide
  warn: known(full_stall_torque) and band_bottom <= input_power and band_top > 1.25 * design_power

- id: full_stall_torque
  title: {en: Stall torque at the greatest fill, zh: 最大充液量时的制动工况转矩}
  symbol: Tst,max
  source: {ref: mechanics}
  unit: N·m
  formula: size.overload_factor_max * 9550 [N·m·rpm/kW] * band_top / speed

- id: high_overload_ratio
  title:
    en: At stall it may pass {size.overload_factor_max} times the running torque, against the usual 2.5.
    zh: 过载系数可达 {size.overload_factor_max}，高于通常的 2.5。
  source: {ref: zhang2000, at: {en: "table 1-229, note", zh: 表 1-229 的注}}
  warn: size.overload_factor_max > 2.5
