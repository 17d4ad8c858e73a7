# The order code of a maker's spacer coupling states the distance between the shaft ends: `XTSR52-726 DBSE 140`.

- this_file:
    source: {ref: policy, at: {en: an order for a spacer coupling states the distance between the shaft ends, zh: 带中间段的联轴器订货时须注明两轴端面间距}}
    for: series.maker != ''

- id: ordered_spacer
  title: {en: Length of the spacer, zh: 中间段长度}
  for: series.form == 'spacer'
  unit: mm
  cases:
    - {when: given(spacer_length), formula: spacer_length}
    - formula: size.spacer_min
      assume: {en: the shortest; give `spacer_length` for another, zh: 按最短的中间段计；如需其他长度，请给出 `spacer_length`}

- id: ordered_size
  title: {en: Size in an order, zh: 订货规格}
  cases:
    - when: series.form == 'spacer'
      text: "{size.name} DBSE {ordered_spacer}"
    - formula: size.name
