# The critical speed and the weight of a floating shaft. A tube or a stepped shaft is judged on the user's own figures.

- id: floating_shaft_critical_speed
  input: number
  unit: r/min
  above: 0
  ask: false
  topic: arrangement
  title: {en: Stated critical speed of the floating shaft, zh: 所填中间轴临界转速}
  question: {en: "What is the first bending critical speed of the floating shaft?", zh: 中间轴的一阶弯曲临界转速是多少？}
  aliases: [中间轴临界转速]

- id: floating_shaft_mass
  input: number
  unit: kg
  above: 0
  ask: false
  topic: arrangement
  title: {en: Stated mass of the floating shaft, zh: 所填中间轴质量}
  question: {en: "What does the floating shaft weigh?", zh: 中间轴的质量是多少？}
  aliases: [中间轴质量, 中间轴重量]

- id: gear_pitch_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  topic: arrangement
  title: {en: Pitch diameter of the coupling's teeth, zh: 联轴器齿的节圆直径}
  question: {en: "What is the pitch diameter of the coupling's teeth?", zh: 联轴器齿的节圆直径是多少？}
  aliases: [齿节圆直径]

- id: floating_shaft_stiff_diameter
  title: {en: Floating shaft diameter for stiffness, zh: 计算刚度所用的中间轴直径}
  symbol: df
  source: {ref: policy, at: {en: a shaft that is not yet designed may have any diameter that the hub takes, zh: 尚未设计的轴可取半联轴器容许的任一直径}}
  for: &floating series.form == 'floating_shaft' or series.half_geared
  unit: mm
  cases:
    - when: given(floating_shaft_diameter)
      formula: floating_shaft_diameter
      assume: {en: solid steel of one diameter, zh: 等直径实心钢轴}
    - when: given(floating_shaft_usual)
      formula: min(max(floating_shaft_diameter, floating_shaft_usual), floating_shaft_largest_bore)
    - formula: min(max(floating_shaft_diameter, size.bore_min), floating_shaft_largest_bore)
      assume: {en: "solid steel, in any bore of this size", zh: 实心钢轴，可为本规格的任一轴孔直径}

- id: floating_shaft_whirl
  title: {en: Critical speed of the floating shaft, zh: 中间轴临界转速}
  symbol: nk
  source: {ref: zhang2000, at: "sections 2.2 and 5.5.14"}
  note:
    en: Section 2.2 demands the check and gives no formula. That of WGT is used over the whole length; for a solid shaft, I/G is d²/16ρ.
    zh: 2.2 节要求验算而未给出公式，此处按全长套用 WGT 型的公式；实心轴的 I/G 为 d²/16ρ。
  for: *floating
  unit: r/min
  cases:
    - {when: given(floating_shaft_critical_speed), formula: floating_shaft_critical_speed}
    - formula: wg_whirl_constant * floating_shaft_stiff_diameter / spacer_length ** 2

- id: floating_shaft_speed_limit
  title: {en: Speed limit of the floating shaft, zh: 中间轴许用转速}
  source: &margin {ref: zhang2000, at: {en: "section 2.2, with the margin of section 5.5.14", zh: 第 2.2 节，裕度按第 5.5.14 节}}
  for: *floating
  unit: r/min
  formula: 0.75 * floating_shaft_whirl

- id: floating_shaft_speed
  reported_as: critical_speed
  covers: whirling
  title: {en: The floating shaft runs well below its critical speed, zh: 中间轴转速低于临界转速并留有余量}
  source: *margin
  for: *floating
  about: [speed]
  when: given(spacer_length) or given(floating_shaft_critical_speed)
  require: speed <= floating_shaft_speed_limit

- id: floating_shaft_design_mass
  title: {en: Mass of the floating shaft, zh: 中间轴质量}
  source: {ref: mechanics}
  for: &geared series.form == 'floating_shaft' and series.own_method == 'gear'
  unit: kg
  cases:
    - {when: given(floating_shaft_mass), formula: floating_shaft_mass}
    - formula: gear_steel_density * pi * floating_shaft_thickest ** 2 / 4 * spacer_length

- id: floating_shaft_mass_limit
  title: {en: Permitted mass of the floating shaft, zh: 中间轴许用质量}
  source: &weight {ref: zhang2000, at: section 2.2}
  note:
    en: 2 % of the tooth force at rated torque. No pitch diameter is printed; it lies between the hub's largest bore and the outer diameter.
    zh: 为额定转矩下节圆圆周力的 2%。节圆直径未给出，其值介于外齿轴套最大轴孔与外径之间。
  for: *geared
  unit: kg
  formula: 0.02 * 2 * size.rated_torque / min(max(gear_pitch_diameter, floating_shaft_largest_bore), size.outer_diameter) / 9.80665 [m/s²]

# With neither mass nor diameter stated, `when` is unknown: the assumed shaft can then pass, and cannot fail.
- id: floating_shaft_weight
  covers: arrangement_fit
  title: {en: The teeth can carry the floating shaft's weight, zh: 中间轴的重量不超过齿的承载限度}
  source: *weight
  for: *geared
  when: given(floating_shaft_mass) or (given(spacer_length) and floating_shaft_diameter > 0)
  require: floating_shaft_design_mass <= floating_shaft_mass_limit

- id: floating_shaft_unrated
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: It can carry this floating shaft, zh: 能支承此中间轴}
  source: {ref: policy, at: {en: "tables 1-31, 1-104 and 1-141 rate one coupling, without its floating shaft", zh: 表 1-31、1-104、1-141 的额定值针对单个联轴器，不含中间轴}}
  for: &unrated (series.form == 'floating_shaft' or series.half_geared) and series.own_method != 'gear'
  when: &on_a_shaft given(spacer_length) or shaft_layout == 'offset'
  undetermined: not use_confirmed
  refer:
    en: the source gives no length or weight of floating shaft that this series can carry; ask the maker, and in an audit set `maker_confirms_use`
    zh: 资料未给出该系列所能支承的中间轴长度和重量；请咨询制造厂，审核时可设置 `maker_confirms_use`

- id: floating_shaft_prefer_rated
  title: {en: No floating shaft is rated for it, zh: 资料未给出其中间轴的限值}
  source: {ref: policy, at: {en: a series that can be checked comes first, zh: 优先选用能够校核的系列}}
  for: *unrated
  when: *on_a_shaft
  prefer: -3
