# A coupling with a brake drum or disc is offered only when one is asked for, and its diameter must then match.

- this_file:
    source: {ref: zhang2000, at: table 1-3}
    placeholders:
      kind: {drum: 制动轮, disc: 制动盘}

- id: wants_<kind>
  title: {en: The coupling must carry a brake <kind>, zh: 联轴器须带<kind>}
  cases:
    - {when: not stated(brake_surface) and (given(drum_diameter) or given(disc_diameter)), formula: given(<kind>_diameter)}
    - {formula: brake_surface == '<kind>'}

- id: <kind>_diameter_without_<kind>
  title: {en: "it belongs to a brake <kind>, and `brake_surface` names none.", zh: 此项用于<kind>，而 `brake_surface` 未指定<kind>。}
  about: [<kind>_diameter]
  refuse: given(<kind>_diameter) and not wants_<kind>

- id: has_no_<kind>
  title: {en: It has no brake <kind>, zh: 不带<kind>}
  for: series.form != 'brake_<kind>' and not series.stand_in
  rule_out: wants_<kind>

- id: <kind>_not_wanted
  title: {en: "It carries a brake <kind>, and none is asked for", zh: 带<kind>，而工况未要求}
  for: series.form == 'brake_<kind>'
  only_when: wants_<kind>

- id: <kind>_diameter
  covers: arrangement_fit
  title: {en: The <kind> has the diameter that the brake needs, zh: <kind>直径与制动器相符}
  for: series.form == 'brake_<kind>'
  about: [<kind>_diameter]
  require: size.<kind>_diameter <= <kind>_diameter <= size.<kind>_diameter
