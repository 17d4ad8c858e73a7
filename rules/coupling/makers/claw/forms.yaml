# Type B is the usual claw coupling. Type A has the same ratings, and type H has a spacer in a few lengths.

- this_file:
    source: {ref: rathi-sheets, at: {en: RN and RNS sheet, zh: RN 和 RNS 产品页}}

- id: claw_type_a_not_wanted
  title: {en: "Type B has the same ratings, and larger bores", zh: B 型的额定值相同，且孔径范围更大}
  for: series.code == 'RN-A'
  only_when: special_use == 'existing_machine'

- id: listed_spacers
  field: list
  unit: mm
  title: {en: Listed spacer lengths, zh: 表列中间段长度}

- id: claw_spacer_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is one of the listed lengths, zh: 中间段长度为表列长度之一}
  for: series.code == 'RNS'
  about: [spacer_length]
  require: spacer_length in size.listed_spacers

- id: claw_spacer_whirl
  reported_as: critical_speed
  covers: whirling
  title: {en: The speed is within the limit listed with its spacers, zh: 转速不超过所列中间段的许用转速}
  source: {ref: policy, at: {en: a speed limit that is printed beside a range of spacer lengths is taken to hold for all of them, zh: 与中间段长度范围一并列出的许用转速，视为对该范围内的各种长度均成立}}
  for: series.code == 'RNS'
  when: given(spacer_length) and given(speed) and spacer_length <= size.spacer_max
  require: speed <= speed_limit
