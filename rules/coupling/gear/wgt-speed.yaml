# WGT has no listed speed limit, so it is trusted with the lowest rim speed of WGC, which has the same teeth.

- this_file:
    source: {ref: policy, at: {en: "WGT has no listed speed; every WGC size, with the same teeth, allows a rim speed of 47.9 m/s or more", zh: WGT 型未列出许用转速；齿部相同的 WGC 型各规格，许用外缘线速度均不低于 47.9 m/s}}
    for: series.own_method == 'wg' and series.form == 'spacer'

- id: wg_lowest_derating
  title: {en: Lowest speed factor of any size, zh: 各规格中最小的许用转速修正系数}
  symbol: f
  source: {ref: zhang2000, at: {en: "table 1-38, size 14", zh: 表 1-38，规格 14}}
  by: wg_equivalent_angle
  points: {0: 1, 0.25: 1, 0.5: 0.67, 0.75: 0.44, 1: 0.33, 1.25: 0.27, 1.5: 0.22}

- id: wg_proven_speed
  title: {en: Speed that the teeth are known to stand, zh: 可确认齿部能承受的转速}
  unit: r/min
  formula: wg_lowest_derating * 47.9 [m/s] * 1 [r] / (pi * size.outer_diameter)

- id: wg_unlisted_speed
  title: {en: Listed speed limit, zh: 表列许用转速}
  source: {ref: zhang2000, at: "table 1-41, note 2"}
  unit: r/min
  refer: {en: no speed limit is listed for the teeth of WGT; ask the maker, zh: 资料未给出 WGT 型齿部的许用转速，请咨询制造厂}

- id: wg_spacer_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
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
  about: [speed]
  require: speed <= speed_limit
