# The slip torque to order: the setting, rounded up to a preferred number if that still protects the motor and the drive.

- this_file:
    source: {ref: mechanics}

- id: setting_decade
  title: {en: Power of ten below the setting, zh: 整定值所在的十进位}
  unit: N·m
  formula: 10 ** floor(ln(slip_setting / 1 [N·m]) / ln(10)) * 1 [N·m]

- id: setting_digits
  title: {en: Setting over that power of ten, zh: 整定值与该十进位之比}
  formula: slip_setting / setting_decade

- id: next_preferred_digits
  title: {en: Next preferred number, zh: 向上圆整的优先数}
  source: {ref: zhang2000, at: {en: "table 1-14, series 3", zh: 表 1-14，第 3 系列}}
  by: setting_digits
  bands:
    - {up_to: 1, value: 1}
    - {up_to: 1.12, value: 1.12}
    - {up_to: 1.25, value: 1.25}
    - {up_to: 1.4, value: 1.4}
    - {up_to: 1.6, value: 1.6}
    - {up_to: 1.8, value: 1.8}
    - {up_to: 2, value: 2}
    - {up_to: 2.24, value: 2.24}
    - {up_to: 2.5, value: 2.5}
    - {up_to: 2.8, value: 2.8}
    - {up_to: 3.15, value: 3.15}
    - {up_to: 3.55, value: 3.55}
    - {up_to: 4, value: 4}
    - {up_to: 4.5, value: 4.5}
    - {up_to: 5, value: 5}
    - {up_to: 5.6, value: 5.6}
    - {up_to: 6.3, value: 6.3}
    - {up_to: 7.1, value: 7.1}
    - {up_to: 8, value: 8}
    - {up_to: 9, value: 9}
    - {above: 9, value: 10}

- id: next_preferred_torque
  title: {en: Next slip torque of GB 3507, zh: 按 GB 3507 向上圆整的滑动转矩}
  source: {ref: zhang2000, at: table 1-14}
  unit: N·m
  formula: next_preferred_digits * setting_decade

- id: rounding_up_passes_stall
  title: {en: "The next value is above the motor's stall, which the setting is not", zh: 向上圆整后将超过电动机的堵转转矩}
  formula: given(stall_load) and slip_setting <= stall_load < next_preferred_torque

- id: rounding_up_risks_damage
  title: {en: The next value is too high to protect the drive, zh: 向上圆整后将不能保护传动系统}
  formula: given(damage_torque) and next_preferred_torque > protecting_setting

- id: may_round_up
  title: {en: The next value still protects the motor and the drive, zh: 向上圆整后仍能保护电动机和传动系统}
  formula: not rounding_up_passes_stall and not rounding_up_risks_damage

- id: preferred_slip_torque
  title:
    en: It is ordered for a slip torque from the series of GB 3507. The next is {next_preferred_torque} N·m; give that as `slip_torque` to have it checked.
    zh: 滑动转矩按 GB 3507 的系列值订货，向上圆整为 {next_preferred_torque} N·m；请以 `slip_torque` 给出以便校核。
  source: {ref: zhang2000, at: "table 1-188, note 2"}
  for: series.family == 'friction_shoe'
  warn: not given(slip_torque) and may_round_up

- id: special_slip_torque
  title:
    en: Have the maker set it to {slip_setting} N·m. At the next standard value of GB 3507, {next_preferred_torque} N·m, the motor would stall or the drive be harmed before it slips.
    zh: 请制造厂按 {slip_setting} N·m 整定；若按 GB 3507 向上圆整为 {next_preferred_torque} N·m，则打滑之前电动机就会停转或传动系统就会受损。
  source: {ref: zhang2000, at: "table 1-188, note 2"}
  for: series.family == 'friction_shoe'
  warn: not given(slip_torque) and not may_round_up
