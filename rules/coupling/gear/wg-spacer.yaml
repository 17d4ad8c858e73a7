# WGT: the span of the spacer tube sets the radial offset and the critical speed.

- id: wg_spacer_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is no shorter than the shortest made, zh: 中间套长度不小于最小长度}
  source: {ref: zhang2000, at: table 1-42}
  for: &spacer series.own_method == 'wg' and series.form == 'spacer'
  about: [spacer_length]
  require: spacer_length >= size.spacer_min

- id: wg_ring_reach
  title: {en: What the gear rings add to the span, zh: 内齿圈使齿中心距增加的长度}
  symbol: ΔA
  source: &span {ref: zhang2000, at: {en: "section 5.5.14, under figure 1-4", zh: 第 5.5.14 节，图 1-4 之后}}
  note:
    en: A ring whose length is lost is taken to be no longer than its diameter; those that survive are under half of it.
    zh: 内齿圈长度缺损时，认为其不超过外径；现存各值均不到外径的一半。
  for: *spacer
  unit: mm
  cases:
    - {when: not known(size.wg_ring_length), formula: "1.5 * min(max(size.wg_ring_length, 0), size.outer_diameter)"}
    - {when: size.wg_form == 'II', formula: 1.1 * size.wg_ring_length}
    - formula: 1.5 * size.wg_ring_length

- id: wg_span
  title: {en: Span between the tooth centres, zh: 齿中心距}
  symbol: A
  source: *span
  for: *spacer
  unit: mm
  cases:
    - {when: given(spacer_length), formula: spacer_length + wg_ring_reach}
    - formula: max(spacer_length, size.spacer_min) + wg_ring_reach

- id: wg_radial_limit
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: *span
  note:
    en: >-
      Printed as 0.0262 (H - 1.5B) and 0.0262 (H - 1.1B1). The span on the same lines has a plus, and with no spacer
      the plus gives the 5.3 mm that table 1-37 lists for size 8.
    zh: 原印作 0.0262(H - 1.5B) 和 0.0262(H - 1.1B1)。同一行的齿中心距用加号，且无中间套时用加号恰得表 1-37 中 8 号的 5.3 mm。
  for: *spacer
  formula: 0.0262 * wg_span

- id: wg_rests_on_corrected_sign
  title:
    en: The radial offset is permitted only by the corrected formula, whose sign is misprinted in the source; confirm it before ordering.
    zh: 此径向位移仅按更正后的公式才被允许（原书正负号有误），订货前请核实。
  source: *span
  for: *spacer
  warn: given(radial_offset) and max(0.0262 * (spacer_length - wg_ring_reach), 0) < radial_offset <= permitted_radial_offset

- id: gear_steel_density
  title: {en: Density of steel, zh: 钢的密度}
  symbol: ρ
  source: {ref: mechanics}
  unit: kg/m^3
  value: 7850

- id: wg_whirl_constant
  title: {en: Critical-speed constant of steel, zh: 钢轴的临界转速常数}
  symbol: c
  source: &critical {ref: zhang2000, at: {en: "section 5.5.14, item 4", zh: 第 5.5.14 节第 4 项}}
  note:
    en: >-
      nk = 300 √(76.8 E I / G A⁴), with I/G = (da² + di²)/16ρ. The 300 is printed as 30: the static sag of a tube on two supports
      gives 302 in these units, and beam theory gives 340.
    zh: nk = 300√(76.8EI/GA⁴)，其中 I/G = (da² + di²)/16ρ。300 原印作 30：按简支管的静挠度推导，在所用单位下为 302，按梁理论为 340。
  unit: m·rpm
  formula: 300 [mm·rpm] * sqrt(76.8 * 206000 / (16 * gear_steel_density / 1 [kg/mm^3]))

- id: wg_tube_size
  title: {en: Root of the summed squares of the tube's diameters, zh: 中间套内、外径平方和的平方根}
  symbol: √(da²+di²)
  source: {ref: mechanics}
  note:
    en: No diameters are printed, but a tube's inertia is its mass times (da² + di²)/8, and table 1-42 gives both for 10 mm of tube.
    zh: 资料未给出中间套直径，但圆管的转动惯量等于质量乘以 (da² + di²)/8，而表 1-42 给出了每 10 mm 的这两项数值。
  for: *spacer
  unit: mm
  formula: sqrt(8 * size.wg_tube_inertia_per_10mm / size.wg_tube_mass_per_10mm)

- id: wg_critical_speed
  title: {en: Critical speed of the spacer, zh: 中间套临界转速}
  symbol: nk
  source: *critical
  for: *spacer
  unit: r/min
  formula: wg_whirl_constant * wg_tube_size / wg_span ** 2

- id: wg_supercritical
  title: {en: The spacer runs above its critical speed, zh: 中间套在临界转速以上工作}
  source: *critical
  for: *spacer
  formula: known(wg_critical_speed) and known(speed) and speed >= 1.35 * wg_critical_speed

- id: wg_whirl_limit
  title: {en: Speed limit of the spacer, zh: 中间套许用转速}
  source: *critical
  note:
    en: The source allows 1.35 nk and above without end. The second critical speed is four times the first, and takes the same margin.
    zh: 资料允许 n ≥ 1.35nk 而未设上限；二阶临界转速为一阶的四倍，对其取同样的余量。
  for: *spacer
  unit: r/min
  cases:
    - {when: wg_supercritical, formula: 0.75 * 4 * wg_critical_speed}
    - formula: 0.75 * wg_critical_speed

- id: wg_clear_of_critical
  reported_as: critical_speed
  covers: whirling
  title: {en: The spacer runs clear of its critical speeds, zh: 工作转速避开中间套的临界转速}
  source: *critical
  for: *spacer
  about: [speed]
  require: speed <= wg_whirl_limit

- id: wg_passes_through_critical
  title:
    en: "The spacer passes through its critical speed, {wg_critical_speed} r/min, at every start and stop. A larger size may stay below it."
    zh: "每次启动和停车都要通过中间套的临界转速 {wg_critical_speed} r/min；改用较大的规格或可避免。"
  source: *critical
  for: *spacer
  warn: wg_supercritical

- id: wg_avoid_supercritical
  title: {en: Its spacer runs above the critical speed, zh: 中间套在临界转速以上工作}
  source: {ref: policy, at: {en: a shaft that never meets its critical speed is preferred, zh: 优先选用始终不经过临界转速的轴}}
  for: *spacer
  when: wg_supercritical
  prefer: -4
