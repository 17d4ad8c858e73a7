# The WG series of JB/T 7001 to 7004: misalignment lowers the speed limit.

- id: wg_equivalent_angle
  title: {en: Equivalent angle, zh: 当量角向偏移量}
  symbol: Δαs
  source: &method {ref: zhang2000, at: {en: "section 5.5.14, correction of the speed limit", zh: 第 5.5.14 节，许用转速的修正}}
  note:
    en: The source converts only the radial offset. An angular offset is added whole, since figure 1-3, which shares it between the meshes, is lost.
    zh: 资料只折算了径向位移。表示两侧啮合如何分担角位移的图 1-3 已缺损，故角向位移全部计入。
  for: &wg series.own_method == 'wg'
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
  for: *wg
  when: given(radial_offset) and given(angular_offset)
  require: wg_equivalent_angle <= size.angular_limit

- id: wg_speed_derating
  title: {en: Speed factor, zh: 许用转速修正系数}
  symbol: f
  source: &table {ref: zhang2000, at: table 1-38}
  for: &tabulated series.own_method == 'wg' and series.form != 'spacer'
  cases:
    - {when: "known(at(size.wg_speed_factor, wg_equivalent_angle))", formula: "at(size.wg_speed_factor, wg_equivalent_angle)"}
    - formula: min(at(size.wg_speed_factor, wg_equivalent_angle), 1)

- id: wg_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: *method
  for: *tabulated
  by: hub_material
  table:
    steel: {formula: wg_speed_derating * size.max_speed}
    iron: {formula: "wg_speed_derating * min(size.max_speed_iron, size.max_speed)"}

- id: wg_lowest_derating
  title: {en: Lowest speed factor of any size, zh: 各规格中最小的许用转速修正系数}
  symbol: f
  source: {ref: zhang2000, at: {en: "table 1-38, size 14", zh: 表 1-38，规格 14}}
  for: &spacer series.own_method == 'wg' and series.form == 'spacer'
  by: wg_equivalent_angle
  points: {0: 1, 0.25: 1, 0.5: 0.67, 0.75: 0.44, 1: 0.33, 1.25: 0.27, 1.5: 0.22}

- id: wg_proven_speed
  title: {en: Speed that the teeth are known to stand, zh: 可确认齿部能承受的转速}
  source: &borrowed {ref: policy, at: {en: "WGT has no listed speed; every WGC size, with the same teeth, allows a rim speed of 47.9 m/s or more", zh: WGT 型未列出许用转速；齿部相同的 WGC 型各规格，许用外缘线速度均不低于 47.9 m/s}}
  for: *spacer
  unit: r/min
  formula: wg_lowest_derating * 47.9 [m/s] * 1 [r] / (pi * size.outer_diameter)

- id: wg_unlisted_speed
  title: {en: Listed speed limit, zh: 表列许用转速}
  source: {ref: zhang2000, at: "table 1-41, note 2"}
  for: *spacer
  unit: r/min
  refer: {en: no speed limit is listed for the teeth of WGT; ask the maker, zh: 资料未给出 WGT 型齿部的许用转速，请咨询制造厂}

- id: wg_spacer_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: *borrowed
  for: *spacer
  by: hub_material
  table:
    steel:
      formula: max(wg_unlisted_speed, wg_proven_speed)
      assume: {en: "none is listed, so the lowest rim speed of WGC, with the same teeth, is used", zh: 未列出许用转速，按齿部相同的 WGC 型的最低外缘线速度计}
    iron: {formula: size.max_speed_iron}

- id: wg_speed_by_policy
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: *borrowed
  for: *spacer
  about: [speed]
  require: speed <= speed_limit
