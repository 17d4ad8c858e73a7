# The user, or the project file, may limit a selection to the parts of Chinese standards or to all the others.

- this_file:
    source: {ref: policy, at: {en: the limit is the user's own, zh: 选用范围由用户限定}}

- id: sourcing
  input: choice
  ask: false
  setting: true
  title: {en: Choose from, zh: 选用范围}
  question: {en: "Should the parts be those of Chinese standards, or makers' types?", zh: 选用中国标准产品，还是厂家型号？}
  definition:
    en: Many works make a standard's series. A maker's type comes from that maker alone.
    zh: 标准系列可向多家制造厂订购；厂家型号只能向该厂订购。
  typical: any
  aliases: [part origin, 选型范围, 产品范围]
  choices:
    any: {en: all parts, zh: 全部产品, aliases: [all, both, 全部, 不限]}
    chinese_standards: {en: Chinese standards, zh: 中国标准产品, aliases: [chinese, china, GB, 国标, 中国标准, 国内标准]}
    makers_types: {en: makers' types, zh: 厂家型号, aliases: [makers, maker, manufacturers, 厂家, 厂家系列]}

- id: is_of_a_chinese_standard
  title: {en: It is made to a Chinese standard, zh: 按中国标准制造}
  source: {ref: policy, at: {en: the prefixes of China's national and industry standards for machine parts, zh: 与机械零部件有关的中国国家标准和行业标准代号}}
  formula: >-
    starts_with(series.standard, 'GB') or starts_with(series.standard, 'JB') or starts_with(series.standard, 'ZB')
    or starts_with(series.standard, 'HG') or starts_with(series.standard, 'CB') or starts_with(series.standard, 'YB')
    or starts_with(series.standard, 'MT') or starts_with(series.standard, 'Q/ZB')

- id: not_of_a_chinese_standard
  title: {en: "It is not of a Chinese standard, and only those are asked for", zh: 不是中国标准产品，而选用范围限于此类产品}
  when: given(sourcing) and sourcing == 'chinese_standards'
  only_when: is_of_a_chinese_standard

- id: not_a_makers_type
  title: {en: "It is of a Chinese standard, and only makers' types are asked for", zh: 是中国标准产品，而选用范围限于厂家型号}
  when: given(sourcing) and sourcing == 'makers_types'
  only_when: not is_of_a_chinese_standard
