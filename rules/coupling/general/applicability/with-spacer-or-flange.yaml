# A spacer or a flange is offered only when one is asked for, and a series without it is then ruled out.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: has_no_spacer
  title: {en: It has no spacer or floating shaft, zh: 没有中间套或中间轴}
  for: series.form not in ['spacer', 'floating_shaft'] and series.family not in ['universal', 'flexible_link'] and not (series.half_geared or series.stand_in or series.code == 'RENOLDFLEX')
  rule_out: given(spacer_length)

- id: spacer_not_wanted
  title: {en: "It is for a spacer or floating shaft, and none is asked for", zh: 用于带中间套或中间轴的场合，而工况未要求}
  for: series.form in ['spacer', 'floating_shaft']
  only_when: given(spacer_length) or shaft_layout == 'offset'

- id: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is made in this length, zh: 中间段长度在供货范围内}
  source: {ref: zhang2000, at: {en: the tables of each series, zh: 各系列的参数表}}
  for: series.form == 'spacer'
  about: [spacer_length]
  fallback: true
  require: size.spacer_min <= spacer_length <= size.spacer_max

- id: spacer_by_agreement
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is made in this length, zh: 中间段长度在供货范围内}
  source: {ref: zhang2000, at: "table 1-127, note 2"}
  for: series.code == 'JMJ'
  when: given(spacer_length) and not known(size.spacer_min <= spacer_length <= size.spacer_max)
  undetermined: not use_confirmed
  refer:
    en: a spacer of other than the listed length must be agreed with the maker; in an audit, then set `maker_confirms_use`
    zh: 非表列长度的中间段须与制造厂商定；审核时可在商定后设置 `maker_confirms_use`

- id: has_no_flange
  title: {en: It has no flange to bolt to, zh: 没有可供联接的法兰}
  for: series.form != 'flanged' and not series.stand_in
  rule_out: flange_connection

- id: flange_not_wanted
  title: {en: "It is bolted to a flange, and none is asked for", zh: 用法兰联接，而工况未要求}
  for: series.form == 'flanged' and series.family == 'flexible_link'
  only_when: flange_connection
