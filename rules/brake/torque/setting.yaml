# The torque that the brake is set to, and how that is ordered or adjusted.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}

- id: needed_torque
  title: {en: Torque that the brake must give, zh: 制动器须给出的转矩}
  unit: N·m
  cases:
    - {when: given(brake_torque), formula: "max(design_torque, brake_torque)"}
    - {formula: design_torque}

- id: wanted_torque
  title: {en: Torque to set, zh: 需调定的转矩}
  unit: N·m
  cases:
    - {when: series.family == 'magnetic_powder', formula: needed_torque}
    - {when: given(peak_torque), formula: "max(needed_torque, peak_torque) / grip"}
    - {formula: needed_torque / grip}

- id: adjustable
  title: {en: The torque is set within a band, zh: 制动转矩可在一定范围内调节}
  source: {ref: zhang2000, at: table 3-32}
  formula: given(size.lowest_torque) and not given(size.torque_codes) and not series.rated_by_duty_factor

- id: set_torque
  title: {en: Applied torque, zh: 实际制动转矩}
  symbol: Ts
  note:
    en: The lowest setting that covers the need. A brake without settings applies its rating.
    zh: 取满足需要的最低一档；不可调的制动器按额定值计。
  unit: N·m
  cases:
    - {when: series.family == 'magnetic_powder', formula: wanted_torque}
    - {when: given(size.torque_codes) and wanted_torque <= size.rated_torque, formula: "point_above(size.torque_codes, wanted_torque)"}
    - {when: series.torque_in_order and given(marked_torque), formula: "max(wanted_torque, marked_torque)"}
    - {when: adjustable, formula: "max(wanted_torque, size.lowest_torque)"}
    - {formula: "max(wanted_torque, brake_rating)"}

- id: torque_code
  title: {en: Torque code, zh: 制动转矩代号}
  source: {ref: zhang2000, at: table 3-11}
  formula: at(size.torque_codes, set_torque)

- id: order_torque_code
  title: {en: "Order torque code {torque_code}, which is {set_torque} N·m.", zh: "订货时注明转矩代号 {torque_code}（{set_torque} N·m）。"}
  source: {ref: zhang2000, at: table 3-11}
  warn: given(size.torque_codes) and known(torque_code)

- id: spring_setting
  title: {en: "Setting, rounded up", zh: 向上取整的调定值}
  source: {ref: zhang2000, at: table 3-32}
  unit: N·m
  formula: ceil(set_torque / 1 [N·m]) * 1 [N·m]

- id: set_the_spring
  title: {en: "The torque is adjustable; set it to at least {spring_setting} N·m.", zh: "制动转矩可调，应调至不低于 {spring_setting} N·m。"}
  source: {ref: zhang2000, at: table 3-32}
  warn: adjustable and spring_setting <= size.rated_torque and not setting_has_a_ceiling

- id: setting_has_a_ceiling
  title: {en: A higher setting would stop too hard, zh: 调定值再高则制动过猛}
  formula: on_wheels or fast_hoist or given(min_stopping_time) or given(max_deceleration)

- id: set_the_spring_closely
  title:
    en: "The torque is adjustable; set it to {spring_setting} N·m. It is judged at that, and a higher setting stops harder."
    zh: "制动转矩可调，应调至 {spring_setting} N·m。校核即按此值进行，调得更高则制动更猛。"
  source: {ref: zhang2000, at: table 3-32}
  warn: adjustable and spring_setting <= size.rated_torque and setting_has_a_ceiling

- id: rating_in_doubt
  title: {en: Its printed torque may be far too low, zh: 所印转矩可能远低于实际值}
  source: {ref: policy, at: {en: "at 100 % duty table 3-36 has a twentieth of the torque at 40 %, and may have lost a zero", zh: 表 3-36 中通电持续率 100% 的转矩仅为 40% 时的二十分之一，可能漏印一个零}}
  formula: series.code == 'TJ2' and duty_factor > 40 [%]
