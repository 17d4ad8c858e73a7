# JB/T 7355-94, annex A: the slip range, frost, speed, and the load of a gear or pulley.

- this_file:
    source: {ref: jbt7355-1994, at: "annex A, A8"}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: frost_factor
  title: {en: Frost factor, zh: 低温系数}
  symbol: Kf
  note:
    en: The 1.5 % a degree is taken of the rating at 0 °C, which loses more than compounding it.
    zh: 每度 1.5% 按 0 °C 时的数值计算，比逐度连乘降低得更多。
  by: temperature
  bands:
    - {below: -20, refer: {en: the standard ends at -20 °C, zh: 标准的适用范围止于 -20 °C}, at_least: 0, at_most: 0.7}
    - {below: 0, formula: "1 - 0.015 * (0 [°C] - temperature) / 1 [K]"}
    - {from: 0, value: 1}

- id: ayl_torque_limit
  defines: torque_limit
  title: {en: Highest slip torque, zh: 最大滑动转矩}
  symbol: Ts,max
  for: series.own_method == 'ayl'
  formula: size.slip_max * frost_factor

- id: ayl_lowest_slip_torque
  defines: lowest_slip_torque
  title: {en: Lowest slip torque, zh: 最小滑动转矩}
  symbol: Ts,min
  for: series.own_method == 'ayl'
  formula: size.slip_min * frost_factor

- id: ayl_slip_setting
  defines: slip_setting
  title: {en: Slip torque setting, zh: 滑动转矩整定值}
  for: series.own_method == 'ayl'
  formula: release_torque / frost_factor

- id: ayl_torque
  reported_as: torque
  covers: too_little_torque
  title: {en: It can carry the design torque without slipping, zh: 计算转矩不超过最大滑动转矩}
  source: {ref: jbt7355-1994, at: "annex A, equation A1"}
  for: series.own_method == 'ayl'
  require: design_torque <= torque_limit

- id: thaw
  title:
    en: It slips at {release_torque} N·m in this frost, but only at {slip_setting} N·m once it is above 0 °C. The drive must stand that.
    zh: 在此低温下滑动转矩为 {release_torque} N·m，回暖至 0 °C 以上后升至 {slip_setting} N·m，传动系统须能承受。
  for: series.own_method == 'ayl'
  warn: temperature < 0 [°C] and known(slip_setting)

- id: ayl_shaft
  title: {en: Shaft in its bore, zh: 所配轴径}
  symbol: d
  source: {ref: jbt7355-1994, at: "annex A, A3"}
  unit: mm
  cases:
    - {when: seat == 'driver' and given(driver_shaft), formula: "min(driver_shaft, size.bore_max)"}
    - {when: seat == 'driven' and given(driven_shaft), formula: "min(driven_shaft, size.bore_max)"}
    - {when: size.bore_min == size.bore_max, formula: size.bore_min}
    - {formula: size.bore_min, assume: {en: the shaft fills the smallest bore, zh: 轴径按最小轴孔计}}

- id: wheel_torque
  title: {en: Torque on the gear or pulley, zh: 齿轮或带轮传递的转矩}
  symbol: T
  source: {ref: jbt7355-1994, at: "annex A, A3"}
  unit: N·m
  cases:
    - {when: known(nominal_torque), formula: nominal_torque}
    - formula: first(max_working_torque, slip_torque)
      assume: {en: "with no nominal torque, the highest stated torque loads the gear or pulley", zh: 未给出理论转矩，按所给的最大转矩计}

- id: wheel_torque_limit
  title: {en: Torque permitted with this gear or pulley, zh: 带此齿轮或带轮时的许用转矩}
  symbol: "[Tw]"
  source: {ref: jbt7355-1994, at: "annex A, equation A2"}
  note:
    en: Printed as 2.9e-6 d² d0 in kN·m, with the diameters in mm.
    zh: 原式为 2.9×10⁻⁶ d² d0（kN·m），直径以 mm 计。
  unit: N·m
  formula: 2.9 [MPa] * ayl_shaft ** 2 * pitch_diameter

- id: wheel_load
  covers: wrong_form
  title: {en: It can bear the radial force of the gear or pulley, zh: 能承受齿轮或带轮的径向力}
  source: {ref: jbt7355-1994, at: "annex A, equation A2"}
  note:
    en: Where a low-speed form fails this, the standard calls for a larger size or a high-speed form, and sets those no limit.
    zh: 低速式不满足此条件时，标准要求改用较大规格或高速式，对高速式未作限制。
  for: series.own_method == 'ayl'
  when: series.speed_class == 'low' and joins in ['gear', 'pulley']
  require: wheel_torque <= wheel_torque_limit

- id: bearing_loads
  title:
    en: The standard calls for a high-speed form under these loads, and prints no limit for them; have the maker confirm them.
    zh: 标准规定承受此类载荷时选用高速式，但未给出许用值；请制造厂确认。
  source: {ref: jbt7355-1994, at: "annex A, A3 and A5"}
  for: series.speed_class == 'high'
  warn: external_loads or joins in ['gear', 'pulley']

- id: ayl_<way>_offset
  defines: permitted_<way>_offset
  title: {en: Permitted <way> offset, zh: 许用<way>补偿量}
  source: {ref: jbt7355-1994, at: annex B}
  for: series.own_method == 'ayl'
  refer:
    en: it takes up no offset itself; fit it in a flexible coupling and give `with_flexible_coupling`
    zh: 其本身不补偿位移；请与挠性联轴器配用，并给出 `with_flexible_coupling`
  at_least: 0
