# In an audit, what the maker says of a part that the catalogue lacks, or prints too little of.

- id: rated_peak_torque
  input: shared
  question: {en: "What momentary torque does the maker permit?", zh: 制造厂允许的瞬时最大逆止力矩是多少？}

- id: peak_rating_below_rating
  title:
    en: "{rated_peak_torque} N·m is below the rated torque, {rated_torque} N·m. Check its unit."
    zh: "{rated_peak_torque} N·m 小于额定力矩 {rated_torque} N·m，请检查单位。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  about: [rated_peak_torque]
  refuse: given(rated_peak_torque) and given(rated_torque) and rated_peak_torque < 0.98 * rated_torque

- id: rated_torque
  input: shared
  overrides: A backstop's rating has names of its own.
  column: true
  question: {en: "What torque is it rated to hold?", zh: 其额定逆止力矩是多少？}
  aliases: [Te, torque capacity, 额定逆止力矩, 额定逆止转矩, 额定力矩]

- id: shaft_length_min
  input: number
  unit: mm
  above: 0
  states: size.shaft_length_min
  tolerance: 0.001
  title: {en: Stated shortest seat, zh: 所填最小配合长度}
  question: {en: "What is the shortest shaft seat that the maker permits?", zh: 制造厂要求的最小轴伸配合长度是多少？}
  aliases: [shortest seat, minimum seat length, Smin, 最小配合长度]

- id: wedging_type
  input: flag
  audit_only: true
  ask: false
  title: {en: It wedges by sprags or rollers, zh: 楔块式或滚柱式}
  question: {en: "Does it hold by sprags or rollers, and not by a ratchet or a strap?", zh: 它是否靠楔块或滚柱（而非棘轮或止动带）逆止？}
  aliases: [sprag or roller type, 楔块式]
