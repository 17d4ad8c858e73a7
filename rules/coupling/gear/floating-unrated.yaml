# ZLZ, LJJ and NGCLZ work on a floating shaft that the source does not rate. Its least length is checked, and the rest is left to the maker.

- id: floating_shaft_unrated
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: It can carry this floating shaft, zh: 能支承此中间轴}
  source: {ref: policy, at: {en: "tables 1-31, 1-104 and 1-141 rate one coupling, without its floating shaft", zh: 表 1-31、1-104、1-141 的额定值针对单个联轴器，不含中间轴}}
  for: (series.form == 'floating_shaft' or series.half_geared) and series.own_method != 'gear'
  when: given(spacer_length) or shaft_layout == 'offset'
  undetermined: not use_confirmed
  refer:
    en: the source gives no length or weight of floating shaft that this series can carry; ask the maker, and in an audit set `maker_confirms_use`
    zh: 资料未给出该系列所能支承的中间轴长度和重量；请咨询制造厂，审核时可设置 `maker_confirms_use`

- id: floating_shaft_prefer_rated
  title: {en: No floating shaft is rated for it, zh: 资料未给出其中间轴的限值}
  source: {ref: policy, at: {en: a series that can be checked comes first, zh: 优先选用能够校核的系列}}
  for: (series.form == 'floating_shaft' or series.half_geared) and series.own_method != 'gear'
  when: given(spacer_length) or shaft_layout == 'offset'
  prefer: -3

- id: elastic_shaft_least_length
  title: {en: Length of two of its shortest hubs, zh: 两个最短轴孔的长度}
  source: {ref: gbt3852-1997, at: "Zhang 2000, table 1-16"}
  note:
    en: No standard bore is shorter than its diameter.
    zh: 标准轴孔的长度均不小于其直径。
  unit: mm
  formula: 2 * size.bore_min

- id: elastic_shaft_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The floating shaft is long enough for two hubs, zh: 中间轴的长度容得下两个半联轴器}
  source: {ref: policy, at: {en: "the user designs the floating shaft, so the tables set no length", zh: "中间轴由用户设计，表中不规定其长度"}}
  for: (series.form == 'floating_shaft' or series.half_geared) and series.own_method != 'gear'
  about: [spacer_length]
  require: spacer_length >= elastic_shaft_least_length
