name: {en: Renold Spiderflex jaw coupling (HRC pattern), zh: 雷诺德 Spiderflex 爪式弹性联轴器（HRC 型式）}
maker: {en: Renold, zh: 雷诺德}
pattern: hrc
source: {ref: renold, at: {en: Spiderflex table, zh: Spiderflex 参数表}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [other_rubber]
  own_method: renold
  takes_taper_bushes: true
  axial_limit_unsigned: true
cited:
  max_speed_iron: {ref: policy, at: {en: the one speed that is printed is taken to hold for iron hubs too, zh: 所印的唯一许用转速视为也适用于铸铁轮毂}}
  outer_diameter: {ref: rathi-sheets, at: {en: "RFC sheet, for the same size of the pattern", zh: RFC 产品页中同型式的同一规格}}
  length: {ref: rathi-sheets, at: {en: "RFC sheet, for the same size of the pattern", zh: RFC 产品页中同型式的同一规格}}
  hub_gap: {ref: rathi-sheets, at: {en: "RFC sheet, for the same size of the pattern", zh: RFC 产品页中同型式的同一规格}}
  hub_length: {ref: rathi-sheets, at: {en: "RFC sheet, for the same size of the pattern", zh: RFC 产品页中同型式的同一规格}}
notes:
  - en: Its momentary rating, its element's material and its temperature range were not seen, so heat derates it as natural rubber.
    zh: 未见其许用最大转矩、弹性体材料和温度范围，故高温时按天然橡胶折减。
  - en: The dimensions are those of the pattern. They and the inertia are for plain hubs (B), which come unbored to size 180.
    zh: 外形尺寸取自同型式产品。尺寸和转动惯量均按直孔轮毂（B 型）计；规格 180 及以下的直孔轮毂不带预制孔。
