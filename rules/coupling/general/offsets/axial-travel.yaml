# An axial limit that is printed without ± may be the whole travel, so only half of it is sure in each direction.

- id: axial_limit_unsigned
  trait: flag
  default: false
  title: {en: The axial limit is printed without ±, zh: 许用轴向补偿量未标注 ±}

- id: axial_travel
  covers: misalignment
  title: {en: The axial limit holds each way, zh: 许用轴向补偿量在两个方向上均成立}
  source: {ref: policy, at: {en: "other series of table 1-3 print ±, so a figure without it may be the whole travel", zh: 表 1-3 中其他系列标有 ±，故未标 ± 的数值可能是总位移量}}
  for: series.axial_limit_unsigned
  when: given(axial_offset)
  undetermined: size.axial_limit < 2 * design_axial_offset
  refer:
    en: the limit is printed without ±, so only half of it is certain each way; ask the maker
    zh: 许用值未标注 ±，每个方向只有一半是确定的，请咨询制造厂
