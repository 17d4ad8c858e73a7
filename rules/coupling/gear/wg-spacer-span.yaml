# WGT: the spacer tube and the gear rings make the span between the teeth, which sets the permitted radial offset.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.5.14, under figure 1-4", zh: 第 5.5.14 节，图 1-4 之后}}
    for: series.own_method == 'wg' and series.form == 'spacer'

- id: wg_spacer_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is no shorter than the shortest made, zh: 中间套长度不小于最小长度}
  source: {ref: zhang2000, at: table 1-42}
  about: [spacer_length]
  require: spacer_length >= size.spacer_min

- id: wg_ring_reach
  title: {en: What the gear rings add to the span, zh: 内齿圈使齿中心距增加的长度}
  symbol: ΔA
  note:
    en: A ring whose length is lost is taken to be no longer than its diameter; those that survive are under half of it.
    zh: 内齿圈长度缺损时，认为其不超过外径；现存各值均不到外径的一半。
  unit: mm
  cases:
    - {when: not known(size.wg_ring_length), formula: "1.5 * min(max(size.wg_ring_length, 0), size.outer_diameter)"}
    - {when: size.wg_form == 'II', formula: 1.1 * size.wg_ring_length}
    - formula: 1.5 * size.wg_ring_length

- id: wg_span
  title: {en: Span between the tooth centres, zh: 齿中心距}
  symbol: A
  unit: mm
  cases:
    - {when: given(spacer_length), formula: spacer_length + wg_ring_reach}
    - formula: max(spacer_length, size.spacer_min) + wg_ring_reach

- id: wg_radial_limit
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  note:
    en: >-
      Printed as 0.0262 (H - 1.5B) and 0.0262 (H - 1.1B1). The span on the same lines has a plus, and with no spacer
      the plus gives the 5.3 mm that table 1-37 lists for size 8.
    zh: 原印作 0.0262(H - 1.5B) 和 0.0262(H - 1.1B1)。同一行的齿中心距用加号，且无中间套时用加号恰得表 1-37 中 8 号的 5.3 mm。
  formula: 0.0262 * wg_span

- id: wg_misprinted_radial_limit
  title: {en: Permitted radial offset by the formula as printed, zh: 按原印公式算得的许用径向补偿量}
  unit: mm
  formula: max(0.0262 * (spacer_length - wg_ring_reach), 0)

- id: wg_rests_on_corrected_sign
  title:
    en: The radial offset is permitted only by the corrected formula, whose sign is misprinted in the source; confirm it before ordering.
    zh: 此径向位移仅按更正后的公式才被允许（原书正负号有误），订货前请核实。
  warn: given(radial_offset) and wg_misprinted_radial_limit < radial_offset <= permitted_radial_offset
