# While it slips, a friction clutch passes all the torque that it can grip with, whatever the driver is rated for.

- this_file:
    source: {ref: mechanics}

- id: grips_at_speed
  title: {en: It slips at its full grip as it engages, zh: 接合时以其全部摩擦转矩打滑}
  formula: rubs and engagement == 'running' and (given(size.dynamic_torque) or known(listed_grip))

- id: listed_grip
  title: {en: Listed torque while slipping, zh: 表列的动摩擦转矩}
  unit: N·m
  formula: first(size.dynamic_torque, size.rated_torque)

- id: full_grip
  title: {en: Torque when fully applied, zh: 完全压紧时的转矩}
  source: {ref: mechanics, at: {en: friction rises in step with the pressure, zh: 摩擦转矩与压力成正比}}
  unit: N·m
  cases:
    - {when: given(supply_pressure) and given(size.actuating_pressure), formula: listed_grip * supply_pressure / size.actuating_pressure}
    - {formula: listed_grip}

- id: clutch_driver_torque_is_known
  title: {en: The torque that the driver can keep up is known, zh: 已知原动机能维持的转矩}
  formula: (given(power) or given(stall_load)) and known(slipping_torque)

- id: grabs
  title: {en: It grips far harder than the driver can follow, zh: 其摩擦转矩远大于动力机所能输出的转矩}
  source:
    ref: policy
    at:
      en: a friction clutch that grips with over three times the torque that its driver can keep up must be engaged gradually
      zh: 摩擦离合器的摩擦转矩超过动力机所能保持转矩的 3 倍时，须缓慢接合
  formula: grips_at_speed and clutch_driver_torque_is_known and full_grip > 3 * slipping_torque

- id: engaging_pressure
  title: {en: Pressure to engage at, zh: 接合时的压力}
  source: {ref: mechanics, at: {en: friction rises in step with the pressure, zh: 摩擦转矩与压力成正比}}
  unit: MPa
  formula: floor(size.actuating_pressure * slipping_torque / listed_grip / 0.001 [MPa]) * 0.001 [MPa]

- id: throttle_supply
  title:
    en: >-
      At full pressure it grips with {full_grip} N·m and drags the driver down. Regulate the supply to about {engaging_pressure} MPa above
      the pressure at which the plates touch, for {slipping_torque} N·m, until the load is up to speed; only then apply full pressure.
    zh: >-
      额定压力下其摩擦转矩达 {full_grip} N·m，会使动力机过载。载荷达到工作转速之前，须将压力调至比摩擦片刚接触时高约 {engaging_pressure} MPa（对应 {slipping_torque} N·m），此后再加至额定压力。
  warn: grabs and given(size.actuating_pressure)

- id: engage_gradually
  title:
    en: >-
      Fully applied it grips with {full_grip} N·m and drags the driver down. Limit the current, pressure or lever force
      to give {slipping_torque} N·m until the load is up to speed.
    zh: >-
      完全压紧时其摩擦转矩达 {full_grip} N·m，会使动力机过载。载荷达到工作转速之前，须限制电流、压力或操纵力，使转矩为 {slipping_torque} N·m。
  warn: grabs and not given(size.actuating_pressure)

- id: peak_without_clutch_grip
  title: {en: Peak torque of the drive itself, zh: 传动系统本身的峰值转矩}
  unit: N·m
  formula: first(peak_torque, usual_overload * sizing_torque)

- id: grip_is_the_peak
  title: {en: Its grip is the highest torque in the shaft, zh: 其摩擦转矩即轴的最大转矩}
  formula: grips_at_speed and known(sizing_torque) and full_grip > peak_without_clutch_grip

- id: grip_in_shaft
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  note:
    en: The inertia of the driver supplies what its own torque lacks, so the shaft and keys must bear an engagement that is not throttled.
    zh: 动力机转矩不足的部分由其转动惯量提供，故轴和键须能承受未加限制的接合。
  when: grip_is_the_peak and not has_setting
  unit: N·m
  formula: full_grip
  assume: {en: the full grip of the clutch as it engages, zh: 接合时离合器的全部摩擦转矩}

- id: only_clutch_grip_breaks_shaft
  title: {en: Only the clutch's own grip is too much for the shaft, zh: 轴仅因离合器自身的接合转矩而过载}
  formula: grip_is_the_peak and peak_without_clutch_grip / shaft_section_modulus <= shaft_peak_limit

- id: shaft_would_break
  overrides: Where the clutch's own grip is too much for the shaft, a smaller clutch may do.
  title:
    en: >-
      A {thinnest_shaft} mm shaft cannot carry this torque, whatever part sits on it; the usual solid shaft is {usual_shaft_diameter} mm or more.
      Is the power, speed, torque or diameter mistyped? If not, it needs a thicker shaft or a stronger steel (`shaft_material`).
    zh: >-
      无论配用何种零件，{thinnest_shaft} mm 的轴都不能承受此转矩；通常实心轴的直径应不小于 {usual_shaft_diameter} mm。
      请检查功率、转速、转矩或轴径是否输错；如无误，须加大轴径或改用强度更高的钢（`shaft_material`）。
  warn: >-
    sits_on_shaft and shaft_peak_shear > shaft_peak_limit
    and not only_clutch_grip_breaks_shaft
