# Ratings from a maker's data sheet. In an audit they fill a gap in the catalogue, and never replace a printed figure.

- id: rated_peak_torque
  input: shared
  aliases: [TKmax]

- id: peak_rating_below_rating
  title:
    en: "{rated_peak_torque} N·m is below the rated torque, {rated_torque} N·m. Check its unit."
    zh: "{rated_peak_torque} N·m 小于额定转矩 {rated_torque} N·m，请检查单位。"
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-1"}
  about: [rated_peak_torque]
  refuse: given(rated_peak_torque) and given(rated_torque) and rated_peak_torque < 0.98 * rated_torque

- id: rated_radial_offset
  input: number
  unit: mm
  from: 0
  states: size.radial_limit
  tolerance: 0.01
  title: {en: Stated permitted radial offset, zh: 所填许用径向补偿量}
  question: {en: "What radial offset does the maker permit?", zh: 制造厂允许的径向位移是多少？}
  aliases: [permitted radial offset, allowable radial misalignment, 许用径向补偿量, 许用径向位移]

- id: rated_axial_offset
  input: number
  unit: mm
  from: 0
  states: size.axial_limit
  tolerance: 0.01
  title: {en: Stated permitted axial offset, zh: 所填许用轴向补偿量}
  question: {en: "What axial offset does the maker permit?", zh: 制造厂允许的轴向位移是多少？}
  aliases: [permitted axial offset, allowable axial misalignment, 许用轴向补偿量, 许用轴向位移]

- id: rated_angular_offset
  input: number
  unit: °
  from: 0
  states: size.angular_limit
  tolerance: 0.01
  title: {en: Stated permitted angular offset, zh: 所填许用角向补偿量}
  question: {en: "What angular offset does the maker permit?", zh: 制造厂允许的角向位移是多少？}
  aliases: [permitted angular offset, allowable angular misalignment, 许用角向补偿量, 许用角向位移]

- id: rated_radial_load
  input: number
  unit: kN
  above: 0
  states: size.barrel_radial_load
  tolerance: 0.01
  title: {en: Stated permitted radial load, zh: 所填许用径向力}
  question: {en: "What radial load from the drum does the maker permit?", zh: 制造厂允许的卷筒径向力是多少？}
  aliases: [permitted radial load, 许用径向力, 许用径向载荷]

- id: maker_confirms_use
  input: flag
  ask: false
  audit_only: true
  title: {en: Use confirmed by the maker, zh: 制造厂已确认此用途}
  question: {en: "Does the maker list this coupling for the stated arrangement and use?", zh: 制造厂是否确认该联轴器适用于所给的布置和用途？}
  note:
    en: It settles only what the catalogue leaves to the maker, and never a rating or a printed exclusion.
    zh: 仅用于目录留给制造厂决定的事项，不能改变额定值或资料中明确的限制。
  aliases: [maker confirmed, 厂家已确认, 制造厂已确认]

- id: use_confirmed
  title: {en: The maker has confirmed the use, zh: 此用途已经制造厂确认}
  source: {ref: policy, at: {en: what a catalogue leaves to the maker is settled by the maker's word, zh: 目录留给制造厂决定的事项，以制造厂的确认为准}}
  formula: first(maker_confirms_use, false)

- id: rests_on_makers_word
  title: {en: Its fitness for this arrangement rests on your word that the maker confirms it., zh: 其是否适用于此布置，依据的是您所述的制造厂确认。}
  source: {ref: policy, at: {en: a pass that rests on the user's word says so, zh: 凡依据用户陈述判为合格的，均予注明}}
  warn: use_confirmed

- id: stated_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: {ref: policy, at: {en: "the speed limit stated for a part outside the catalogue is taken to be that of its own hubs, iron or steel", zh: 目录外零件所填的许用转速，视为对其实际的半联轴器材料而言}}
  for: series.stand_in
  formula: size.max_speed

- id: stated_radial_capacity
  reported_as: barrel_radial
  covers: radial_overload
  title: {en: The radial load is within the rating, zh: 径向力不超过许用径向力}
  source: {ref: zhang2000, at: {en: "section 5.20, selection", zh: 第 5.20 节，选用}}
  for: series.stand_in
  when: special_use == 'rope_drum' or given(barrel_radial_load)
  require: barrel_radial_load <= size.barrel_radial_load
