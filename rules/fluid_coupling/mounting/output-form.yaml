# Whether it has the output that is asked for: plain, a brake drum, a belt pulley or a spline, and of the right diameter.

- this_file:
    source: {ref: zhang2000, at: tables 1-230 to 1-238}
    placeholders:
      form:
        brake_drum: {en: brake drum, zh: 制动轮}
        pulley: {en: belt pulley, zh: 带轮}
        spline: {en: splined bore, zh: 花键孔}

- id: wanted_output
  title: {en: Output that is asked for, zh: 所需的输出端型式}
  cases:
    - {when: given(output_form), formula: output_form}
    - {when: given(drum_diameter) or given(brake_torque), formula: "'brake_drum'"}
    - {when: given(belt_pulley_diameter), formula: "'pulley'"}
    - {formula: "'unstated'"}

- id: drum_on_other_output
  title: {en: A drum diameter does not go with the other output that is asked for., zh: 制动轮直径与所要求的另一种输出端型式矛盾。}
  about: [drum_diameter]
  refuse: given(drum_diameter) and wanted_output != 'brake_drum'

- id: pulley_on_other_output
  title: {en: A pulley diameter does not go with the other output that is asked for., zh: 带轮直径与所要求的另一种输出端型式矛盾。}
  about: [belt_pulley_diameter]
  refuse: given(belt_pulley_diameter) and wanted_output != 'pulley'

- id: has_no_<form>
  title: {en: It has no <form>, zh: 不带<form>}
  for: series.output_form != '<form>' and not series.stand_in and not series.sizing_guide
  rule_out: wanted_output == '<form>'

- id: <form>_not_wanted
  title: {en: "It has a <form>, and none is asked for", zh: 带<form>，而工况未要求}
  for: series.output_form == '<form>'
  only_when: wanted_output == '<form>'

- id: has_no_plain_output
  title: {en: Its output is a pulley or a spline, zh: 输出端为带轮或花键孔}
  for: series.output_form in ['pulley', 'spline']
  rule_out: wanted_output == 'plain'

- id: drum_diameter
  covers: wrong_form
  title: {en: The drum has the diameter that the brake needs, zh: 制动轮直径与制动器相符}
  source: {ref: zhang2000, at: table 1-231}
  note: {en: Other drums can be agreed with the maker., zh: 其他制动轮尺寸可与制造厂商定。}
  about: [drum_diameter]
  for: series.output_form == 'brake_drum'
  require: size.drum_diameter <= drum_diameter <= size.drum_diameter

- id: belt_pulley_diameter
  covers: wrong_form
  title: {en: The pulley is not above the listed diameter, zh: 带轮直径不超过表列值}
  source: {ref: zhang2000, at: tables 1-235 and 1-237}
  about: [belt_pulley_diameter]
  for: series.output_form == 'pulley'
  require: belt_pulley_diameter <= size.output_pulley_diameter

- id: smaller_pulley
  covers: wrong_form
  title: {en: The pulley is made in this diameter, zh: 可提供此直径的带轮}
  source: {ref: zhang2000, at: tables 1-235 and 1-237}
  for: series.output_form == 'pulley'
  when: given(belt_pulley_diameter)
  undetermined: belt_pulley_diameter < size.output_pulley_diameter
  refer: {en: "only a {size.output_pulley_diameter} mm pulley is listed; ask the maker for a smaller one", zh: "仅列有 {size.output_pulley_diameter} mm 带轮，较小的带轮请咨询制造厂"}

- id: own_output_can_be_stated
  title: {en: Its drum or pulley can be stated, zh: 可给出其制动轮或带轮的直径}
  source: {ref: mechanics}
  formula: series.stand_in and wanted_output in ['brake_drum', 'pulley']

- id: own_drum
  reported_as: drum_diameter
  covers: wrong_form
  title: {en: It has the drum that is asked for, zh: 带有所需的制动轮}
  source: {ref: mechanics}
  for: series.stand_in
  when: wanted_output == 'brake_drum'
  require: size.drum_diameter <= first(drum_diameter, size.drum_diameter) <= size.drum_diameter

- id: own_pulley
  reported_as: belt_pulley_diameter
  covers: wrong_form
  title: {en: It has the pulley that is asked for, zh: 带有所需的带轮}
  source: {ref: mechanics}
  for: series.stand_in
  when: wanted_output == 'pulley'
  require: size.output_pulley_diameter <= first(belt_pulley_diameter, size.output_pulley_diameter) <= size.output_pulley_diameter

- id: other_output
  covers: wrong_form
  title: {en: It has the output that is asked for, zh: 具有所需的输出端型式}
  source: {ref: policy, at: {en: "only the ratings of a fluid coupling outside the catalogue are known, so a special form or fluid is left to its maker", zh: 目录外的液力偶合器仅知其额定值，特殊型式或介质须由制造厂确认}}
  for: series.stand_in or series.sizing_guide
  undetermined: (wanted_output not in ['unstated', 'plain'] and not own_output_can_be_stated) or lock_up or geared_output
  refer: {en: only its ratings are known; confirm this form with the maker, zh: 只知其额定值，此型式请向制造厂确认}
