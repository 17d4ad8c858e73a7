# Two couplings with a floating shaft between them: its length, and the offset that it takes up.

- id: floating_shaft_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  topic: arrangement
  symbol: df
  title: {en: Floating shaft diameter, zh: 中间轴直径}
  question: {en: "What is the diameter of the solid floating shaft?", zh: 实心中间轴的直径是多少？}
  aliases: [中间轴轴径, 浮动轴直径]

- id: floating_shaft_largest_bore
  title: {en: Largest bore for the floating shaft, zh: 中间轴端最大轴孔}
  source: &tables {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  for: &floating series.form == 'floating_shaft' or series.half_geared
  unit: mm
  formula: first(size.floating_shaft_bore_max, size.bore_max)

- id: floating_shaft_bore
  reported_as: bore.floating_shaft
  covers: bore_fit
  title: {en: The floating shaft is within the range of bores, zh: 中间轴直径在轴孔范围内}
  source: *tables
  for: *floating
  when: given(floating_shaft_diameter)
  require: size.bore_min <= floating_shaft_diameter <= floating_shaft_largest_bore

- id: floating_shaft_usual
  title: {en: Likely diameter of the floating shaft, zh: 中间轴的估计直径}
  source: {ref: policy, at: {en: a floating shaft carries the same torque as the shafts that it joins, zh: 中间轴与其所联接的两轴传递相同的转矩}}
  for: *floating
  when: given(driver_shaft) or given(driven_shaft)
  unit: mm
  formula: min(first(driver_shaft, driven_shaft), first(driven_shaft, driver_shaft), floating_shaft_largest_bore)
  assume: {en: "solid steel, as thick as the thinner machine shaft if the hub allows", zh: 实心钢轴，在轴孔允许时与两轴中较细者同径}

- id: floating_shaft_thickest
  title: {en: Floating shaft diameter for length and mass, zh: 计算长度和质量所用的中间轴直径}
  symbol: df
  source: {ref: policy, at: {en: the thickest shaft has the longest hubs and the greatest mass, zh: 轴最粗时，轴孔最长，质量也最大}}
  for: &geared series.form == 'floating_shaft' and series.own_method == 'gear'
  unit: mm
  cases:
    - {when: given(floating_shaft_diameter), formula: floating_shaft_diameter}
    - {when: given(floating_shaft_usual), formula: floating_shaft_usual}
    - formula: floating_shaft_largest_bore
      assume: {en: the thickest that the hub takes, zh: 取轴孔允许的最大值}

- id: floating_shaft_hub_length
  title: {en: Bore length on the floating shaft, zh: 中间轴端轴孔长度}
  symbol: L
  source: {ref: zhang2000, at: "tables 1-24, 1-27 and 1-29"}
  note:
    en: The long (Y) bore, which gives the shorter span. CLZ1 to CLZ6 print longer bores than GB/T 3852, and those are used.
    zh: 按 Y 型长轴孔计，所得齿中心距较小。CLZ1～CLZ6 所印轴孔长度大于 GB/T 3852 的规定，取所印值。
  for: *geared
  unit: mm
  cases:
    - when: series.code == 'CLZ' and size.rated_torque <= 11200 [N·m] and floating_shaft_thickest > 48 [mm]
      by: floating_shaft_thickest
      bands:
        - {up_to: 60, value: 142}
        - {up_to: 75, value: 172}
        - {up_to: 95, value: 212}
        - {above: 95, value: 252}
    - by: floating_shaft_thickest
      bands:
        - {up_to: 19, value: 42}
        - {up_to: 24, value: 52}
        - {up_to: 28, value: 62}
        - {up_to: 38, value: 82}
        - {up_to: 56, value: 112}
        - {up_to: 75, value: 142}
        - {up_to: 95, value: 172}
        - {up_to: 125, value: 212}
        - {up_to: 150, value: 252}
        - {up_to: 180, value: 302}
        - {up_to: 220, value: 352}
        - {up_to: 260, value: 410}
        - {up_to: 320, value: 470}
        - {up_to: 380, value: 550}
        - {up_to: 460, value: 650}
        - {up_to: 630, value: 800}
        - {up_to: 780, value: 900}
        - {up_to: 850, value: 1000}
        - {up_to: 1040, value: 1100}

- id: floating_shaft_shortest
  title: {en: Length of the two hubs, zh: 两个外齿轴套的长度}
  source: {ref: mechanics}
  for: *geared
  unit: mm
  formula: 2 * floating_shaft_hub_length

- id: floating_shaft_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The floating shaft is long enough for its two hubs, zh: 中间轴的长度足以安装两个外齿轴套}
  source: {ref: mechanics}
  for: *geared
  about: [spacer_length]
  require: spacer_length >= floating_shaft_shortest

- id: floating_shaft_span
  title: {en: Span between the tooth centres, zh: 齿中心距}
  symbol: A
  source: &span {ref: zhang2000, at: {en: "section 2.2, under figure 1-1", zh: 第 2.2 节，图 1-1 之后}}
  for: *geared
  unit: mm
  formula: max(spacer_length - 1.5 * floating_shaft_hub_length, 0)

- id: floating_shaft_radial_limit
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: *span
  note:
    en: Note 5 of table 1-27 applies the factor to the whole length of the shaft. The shorter span of section 2.2 is the safe reading.
    zh: 表 1-27 注 5 按中间轴全长计算；此处按 2.2 节取较小的齿中心距，偏于安全。
  for: *geared
  formula: size.radial_limit_per_tooth_span * floating_shaft_span

- id: floating_shaft_offset_layout
  covers: misalignment
  title: {en: The offset and the length of the floating shaft are known, zh: 两轴错开量和中间轴长度均已知}
  source: {ref: policy, at: {en: a floating shaft takes up an offset only in proportion to its length, zh: 中间轴所能补偿的偏移量与其长度成正比}}
  for: *floating
  when: shaft_layout == 'offset'
  require: radial_offset >= 0 and spacer_length > 0

- id: floating_shaft_pair
  title:
    en: It works in pairs, one at each end of a floating shaft. Give that shaft's length as `spacer_length` to have it checked.
    zh: 须成对使用，分别装在中间轴的两端；请用 `spacer_length` 给出中间轴长度，以便校核。
  source: &pairs {ref: zhang2000, at: section 2.2}
  for: series.form == 'floating_shaft'
  warn: not given(spacer_length)

- id: floating_shaft_strength
  title:
    en: The floating shaft is of your own design, with a coupling at each end. Its torsion is checked only with `floating_shaft_diameter`, and its keys not at all.
    zh: 中间轴由用户自行设计，两端各装一个联轴器；给出 `floating_shaft_diameter` 时才校核其扭转强度，其键联接不作校核。
  source: *pairs
  for: *floating
  warn: given(spacer_length)

- id: floating_shaft_one_mesh
  title:
    en: It is taken to have one tooth mesh, and then needs a floating shaft with a second coupling at the far end. That shaft is not checked.
    zh: 按仅一侧有齿啮合考虑，须接中间轴并在另一端再装一个联轴器；中间轴未校核。
  source: *pairs
  for: &with_drum series.half_geared and series.form != 'floating_shaft'
  warn: not given(spacer_length)

- id: floating_shaft_not_asked_for
  title: {en: "Needs a floating shaft, and none is asked for", zh: 须接中间轴，而工况未要求}
  source: *pairs
  for: *with_drum
  when: not given(spacer_length)
  prefer: -3
