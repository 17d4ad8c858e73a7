# The length of a floating shaft, less its hubs, is the span between the teeth. That span sets the permitted radial offset.

- this_file:
    source: {ref: zhang2000, at: {en: "section 2.2, under figure 1-1", zh: 第 2.2 节，图 1-1 之后}}
    for: series.form == 'floating_shaft' and series.own_method == 'gear'

- id: floating_shaft_thickest
  title: {en: Floating shaft diameter for length and mass, zh: 计算长度和质量所用的中间轴直径}
  symbol: df
  source: {ref: policy, at: {en: the thickest shaft has the longest hubs and the greatest mass, zh: 轴最粗时，轴孔最长，质量也最大}}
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
      At 60 mm CLZ3 prints 172 and CLZ4 142; the longer is taken for both.
    zh: 按 Y 型长轴孔计，所得齿中心距较小。CLZ1～CLZ6 所印轴孔长度大于 GB/T 3852 的规定，取所印值。60 mm 轴孔 CLZ3 印作 172、CLZ4 印作 142，均取较长者。
  unit: mm
  cases:
    - when: series.code == 'CLZ' and size.rated_torque <= 11200 [N·m] and floating_shaft_thickest > 48 [mm]
      by: floating_shaft_thickest
      bands:
        - {up_to: 56, value: 142}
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
  symbol: Lmin
  source: {ref: mechanics}
  unit: mm
  formula: 2 * floating_shaft_hub_length

- id: floating_shaft_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The floating shaft is long enough for its two hubs, zh: 中间轴的长度足以安装两个外齿轴套}
  source: {ref: mechanics}
  about: [spacer_length]
  require: spacer_length >= floating_shaft_shortest

- id: floating_shaft_span
  title: {en: Span between the tooth centres, zh: 齿中心距}
  symbol: A
  unit: mm
  formula: max(spacer_length - 1.5 * floating_shaft_hub_length, 0)

- id: floating_shaft_radial_limit
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  symbol: "[ΔY]"
  note:
    en: Note 5 of table 1-27 applies the factor to the whole length of the shaft. The shorter span of section 2.2 is the safe reading.
    zh: 表 1-27 注 5 按中间轴全长计算；此处按 2.2 节取较小的齿中心距，偏于安全。
  formula: size.radial_limit_per_tooth_span * floating_shaft_span
