# The spring force at which a jaw safety clutch releases at the set torque.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.8, part 2", zh: 第 3.8 节第 2 部分}}

- id: jaw_circle
  title: {en: Diameter at which the jaws bear, zh: 牙的受力直径}
  symbol: D
  note:
    en: Only table 2-48 gives the jaws' own diameter and angle.
    zh: 只有表 2-48 给出了牙本身的直径和牙形角。
  unit: mm
  cases:
    - {when: given(size.flank_angle), formula: size.outer_diameter}
    - {formula: jaw_diameter}

- id: jaw_thrust_ratio
  title: {en: Thrust of the jaws over their driving force, zh: 牙面轴向推力与圆周力之比}
  note:
    en: tan(α - ρ) - μ D / d, with μ = 0.15 and ρ at the high end of 4° to 5°. At zero or less the jaws lock and never release.
    zh: 即 tan(α - ρ) - μ D / d，μ = 0.15，ρ 取 4°～5° 的上限。此值不大于零时牙面自锁，不能脱开。
  formula: tan(first(size.flank_angle, flank_angle) - 5 [°]) - 0.15 * jaw_circle / stressed_shaft

- id: jaws_release
  covers: late_release
  title: {en: The jaws push apart against the friction of the key, zh: 牙面推力能克服滑键摩擦而脱开}
  for: series.purpose == 'overload' and series.family == 'jaw'
  when: given(size.flank_angle) or given(flank_angle) or given(jaw_diameter)
  require: jaw_thrust_ratio > 0

- id: jaw_spring_force
  defines: spring_force
  title: {en: Spring force, zh: 弹簧压紧力}
  symbol: F
  for: series.purpose == 'overload' and series.family == 'jaw'
  unit: N
  formula: 2 * design_torque / jaw_circle * jaw_thrust_ratio

- id: spring_preload
  title: {en: Spring preload, zh: 弹簧初压紧力}
  symbol: F0
  note: {en: The low end of 0.85 to 0.9 F., zh: 取 (0.85～0.9) F 的下限。}
  unit: N
  formula: 0.85 * spring_force

- id: jaw_spring
  title:
    en: "The spring must give {spring_force} N at release, from a preload of {spring_preload} N."
    zh: "脱开时弹簧压紧力应为 {spring_force} N，初压紧力为 {spring_preload} N。"
  for: series.purpose == 'overload' and series.family == 'jaw'
  warn: spring_force > 0
