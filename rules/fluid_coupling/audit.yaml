# What a design report states about a fluid coupling, and what is found wrong with it.

- this_file:
    source: {ref: policy, at: {en: figures that differ by no more than 2 % are taken to differ by rounding, zh: 相差不超过 2% 的数值视为圆整误差}}
    placeholders:
      end: {top: 上限, bottom: 下限}

- id: stated_band_top
  input: number
  unit: kW
  above: 0
  audit_only: true
  title: {en: Stated top of the power band, zh: 所填传递功率上限}
  question: {en: "What is the top of its power band at the working speed?", zh: 工作转速下的传递功率上限是多少？}
  aliases: [band top, 传递功率上限, 功率上限, 最大传递功率, max power rating]

- id: stated_band_bottom
  input: number
  unit: kW
  above: 0
  audit_only: true
  title: {en: Stated bottom of the power band, zh: 所填传递功率下限}
  question: {en: "What is the bottom of its power band at the working speed?", zh: 工作转速下的传递功率下限是多少？}
  aliases: [band bottom, 传递功率下限, 功率下限, 最小传递功率, min power rating]

- id: max_speed
  input: shared

- id: bore_max
  input: shared

- id: output_bore_max
  input: number
  unit: mm
  above: 0
  states: size.output_bore_max
  tolerance: 0.001
  title: {en: Stated largest output bore, zh: 所填输出端最大轴孔}
  aliases: [输出端最大轴孔]

- id: stated_drum_diameter
  input: number
  unit: mm
  above: 0
  states: size.drum_diameter
  tolerance: 0.001
  title: {en: Stated diameter of its drum, zh: 所填自带制动轮直径}
  aliases: [自带制动轮直径]

- id: stated_pulley_diameter
  input: number
  unit: mm
  above: 0
  states: size.output_pulley_diameter
  tolerance: 0.001
  title: {en: Stated diameter of its pulley, zh: 所填自带带轮直径}
  aliases: [自带带轮直径]

- id: stated_overload_ratio
  input: number
  above: 1
  up_to: 20
  states: size.overload_factor_max
  tolerance: 0.01
  title: {en: Stated overload ratio, zh: 所填过载系数}
  aliases: [额定过载系数]

- id: claimed_design_power
  input: number
  unit: kW
  above: 0
  audit_only: true
  title: {en: Stated design power, zh: 所填计算功率}
  aliases: [计算功率, Pc, design power]

- id: band_upside_down
  title:
    en: "{stated_band_bottom} kW is above the top of the band, {stated_band_top} kW."
    zh: "{stated_band_bottom} kW 大于功率上限 {stated_band_top} kW。"
  source: {ref: policy, at: {en: a band whose bottom is above its top is taken as a slip of the pen, zh: 功率下限大于上限时视为填写有误}}
  about: [stated_band_bottom]
  refuse: given(stated_band_bottom) and given(stated_band_top) and stated_band_bottom > stated_band_top

- id: band_<end>_mismatch
  reported_as: rating_mismatch
  title:
    en: The stated <end> of the band, {stated_band_<end>} kW, is not the {band_<end>} kW that the catalogue gives at {speed} r/min.
    zh: 所填传递功率<end> {stated_band_<end>} kW 与目录在 {speed} r/min 下的 {band_<end>} kW 不符。
  finding: abs(stated_band_<end> / band_<end> - 1) > 0.02

- id: arithmetic_mismatch
  title:
    en: The stated design power, {claimed_design_power} kW, does not follow from the duty, which gives {design_power} kW.
    zh: 所填计算功率 {claimed_design_power} kW 与按工况算得的 {design_power} kW 不符。
  finding: abs(claimed_design_power / design_power - 1) > 0.02

- id: oversized
  title:
    en: Its band reaches {band_top} kW for a design power of {design_power} kW, and a smaller size passes.
    zh: 传递功率上限为 {band_top} kW，而计算功率仅 {design_power} kW；更小的规格即可满足。
  source: {ref: policy, at: {en: "a band that reaches half as much again as the design power is oversized, since that is about one step of a series", zh: 功率上限比计算功率大出一半即视为偏大，这约相当于系列中一级规格的级差}}
  finding: band_top > 1.5 * design_power
  if_smaller_passes: true
