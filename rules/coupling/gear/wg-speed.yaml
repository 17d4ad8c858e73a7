# The WG series of JB/T 7001 to 7004: misalignment lowers the speed limit.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.5.14, correction of the speed limit", zh: 第 5.5.14 节，许用转速的修正}}

- id: wg_equivalent_angle
  title: {en: Equivalent angle, zh: 当量角向偏移量}
  symbol: Δαs
  note:
    en: The source converts only the radial offset. An angular offset is added whole, since figure 1-3, which shares it between the meshes, is lost.
    zh: 资料只折算了径向位移。表示两侧啮合如何分担角位移的图 1-3 已缺损，故角向位移全部计入。
  for: series.own_method == 'wg'
  unit: °
  cases:
    - when: not (given(radial_offset) or given(angular_offset))
      value: 0.25
      assume: {en: aligned well enough for the listed speed to hold, zh: 对中良好，表列许用转速无需修正}
    - {when: not given(angular_offset), formula: gear_radial_angle}
    - formula: gear_radial_angle + angular_offset

- id: wg_combined_offsets
  reported_as: misalignment.combined
  covers: misalignment
  title: {en: Both offsets together are within the permitted angle, zh: 两种位移合计不超过许用角向补偿量}
  source: {ref: zhang2000, at: {en: "section 5.5.14, items 5 and 6", zh: 第 5.5.14 节第 5、6 项}}
  for: series.own_method == 'wg'
  when: given(radial_offset) and given(angular_offset)
  require: wg_equivalent_angle <= size.angular_limit

- id: wg_speed_derating
  title: {en: Speed factor, zh: 许用转速修正系数}
  symbol: f
  source: {ref: zhang2000, at: table 1-38}
  for: series.own_method == 'wg' and series.form != 'spacer'
  cases:
    - {when: "known(at(size.wg_speed_factor, wg_equivalent_angle))", formula: "at(size.wg_speed_factor, wg_equivalent_angle)"}
    - formula: min(at(size.wg_speed_factor, wg_equivalent_angle), 1)

- id: wg_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  for: series.own_method == 'wg' and series.form != 'spacer'
  by: hub_material
  table:
    steel: {formula: wg_speed_derating * size.max_speed}
    iron: {formula: "wg_speed_derating * min(size.max_speed_iron, size.max_speed)"}
