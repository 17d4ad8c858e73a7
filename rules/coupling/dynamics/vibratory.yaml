# Vibratory torque that the user brings from a torsional analysis. The charts that limit it for leaf-spring and flexible link couplings are lost.

- id: vibratory_loads
  topic: true
  title: {en: A vibratory torque known from a torsional analysis, zh: 已由扭振计算得到振动转矩}

- id: vibratory_torque
  input: shared
  topic: vibratory_loads
  symbol: Tv
  title: {en: Continuous vibratory torque, zh: 持续振动转矩}
  question: {en: "What is the amplitude of the torque in the coupling in continuous running?", zh: 联轴器承受的持续振动转矩幅值是多少？}
  aliases: [持续振动扭矩, 持续弹性振动转矩]

- id: momentary_vibratory_torque
  input: number
  unit: N·m
  above: 0
  topic: vibratory_loads
  must_check: true
  symbol: Tvm
  title: {en: Momentary vibratory torque, zh: 瞬时振动转矩}
  question:
    en: What is the amplitude of the torque in the coupling in passing through a resonance?
    zh: 联轴器承受的瞬时振动转矩幅值是多少？
  aliases: [瞬时振动扭矩, 瞬时弹性振动转矩]

- id: vibratory_frequency
  input: number
  unit: Hz
  above: 0
  ask: false
  title: {en: Frequency of the vibratory torque, zh: 振动转矩的频率}
  question: {en: "At what frequency does the torque vibrate?", zh: 振动转矩的频率是多少？}
  aliases: [扭振频率]

- id: vibratory_chart_ratio
  input: number
  above: 0
  up_to: 1
  ask: false
  title: {en: Torque ratio at which the chart was read, zh: 查图所用的转矩比}
  question: {en: "At what ratio of mean to rated torque was the chart read?", zh: 查图时所用的平均转矩与额定转矩之比是多少？}
  aliases: [查图转矩比]

- id: <kind>_<span>_factor
  each: &charts
    - {kind: leaf, span: vibratory, method: leaf_spring, figure: 1-34, en: continuous, zh: 持续, of: 簧片}
    - {kind: leaf, span: momentary, method: leaf_spring, figure: 1-34, en: momentary, zh: 瞬时, of: 簧片}
    - {kind: link, span: vibratory, method: flexible_link, figure: 1-38, en: continuous, zh: 持续, of: 挠性杆}
    - {kind: link, span: momentary, method: flexible_link, figure: 1-38, en: momentary, zh: 瞬时, of: 挠性杆}
  input: number
  above: 0
  up_to: 1.5
  ask: false
  title: {en: Chart factor for <en> vibration of a <kind> coupling, zh: <of>联轴器<zh>振动转矩系数}
  question: {en: "What share of the rated torque does the standard's chart allow as <en> vibratory torque?", zh: 标准线图给出的<zh>许用振动转矩与额定转矩之比是多少？}
  aliases: [<of><zh>振动系数]

- id: vibratory_mean_ratio
  title: {en: Mean torque over rated torque, zh: 平均转矩与额定转矩之比}
  source: {ref: zhang2000, at: figures 1-34 and 1-38}
  formula: nominal_torque / size.rated_torque

- id: <kind>_<span>_share
  each: *charts
  defines: <span>_chart_share
  title: {en: Permitted share of the rated torque in <en> vibration, zh: <zh>许用振动转矩与额定转矩之比}
  source: {ref: zhang2000, at: figure <figure>}
  note:
    en: The chart is lost. A reading holds only for a size whose torque ratio is within 0.01 of the one at which it was taken.
    zh: 线图已缺失。查得的系数仅适用于转矩比与查图值相差不超过 0.01 的规格。
  for: series.own_method == '<method>'
  cases:
    - when: given(<kind>_<span>_factor) and given(vibratory_chart_ratio) and abs(vibratory_mean_ratio - vibratory_chart_ratio) <= 0.01
      formula: <kind>_<span>_factor
    - refer:
        en: figure <figure> is lost; read the standard's chart at a torque ratio of {vibratory_mean_ratio}, and give `<kind>_<span>_factor` and `vibratory_chart_ratio`
        zh: 图 <figure> 已缺失；请按转矩比 {vibratory_mean_ratio} 查标准线图，并给出 `<kind>_<span>_factor` 和 `vibratory_chart_ratio`
      at_least: 0

- id: permitted_<name>
  each: &spans
    - {name: vibratory_torque, span: vibratory, en: continuous, zh: 持续}
    - {name: momentary_vibratory_torque, span: momentary, en: momentary, zh: 瞬时}
  title: {en: Permitted <en> vibratory torque, zh: <zh>许用振动转矩}
  source: &examples {ref: zhang2000, at: {en: "sections 5.18 and 5.24, the worked examples", zh: 第 5.18、5.24 节的计算示例}}
  for: &charted series.own_method in ['leaf_spring', 'flexible_link']
  unit: N·m
  formula: <span>_chart_share * size.rated_torque

- id: charted_<name>
  each: *spans
  reported_as: <name>
  covers: torsional_vibration
  title: {en: The <en> vibratory torque is within the limit, zh: <zh>振动转矩不超过许用值}
  source: *examples
  for: *charted
  about: [<name>]
  require: <name> <= permitted_<name>

- id: <kind>_fatigue_limit
  each:
    - {kind: leaf, method: leaf_spring}
    - {kind: link, method: flexible_link}
  defines: fatigue_limit
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  source: *examples
  for: series.own_method == '<method>'
  when: given(<kind>_vibratory_factor)
  unit: N·m
  formula: permitted_vibratory_torque

- id: charted_vibration_unchecked
  title:
    en: On an engine its vibratory torque often sets the size. Have the drive analysed, and give `vibratory_torque`.
    zh: 用于内燃机时，规格常由振动转矩决定。请作扭振计算，并给出 `vibratory_torque`。
  source: *examples
  for: *charted
  warn: engine_driven and not (given(vibratory_torque) or dynamics_excited)

- id: rubber_design_vibratory_torque
  title: {en: Design vibratory torque, zh: 计算振动转矩}
  source: &alternating {ref: jbt7511-1994, at: "Zhang 2000, equation 1-10"}
  unit: N·m
  formula: vibratory_torque * temperature_factor * sqrt(max(vibratory_frequency, 10 [Hz]) / 10 [Hz])

- id: rubber_vibratory_torque
  reported_as: vibratory_torque
  covers: torsional_vibration
  title: {en: The continuous vibratory torque is within the limit, zh: 持续振动转矩不超过许用值}
  source: *alternating
  for: series.family in ['rubber_ring', 'rubber_cup']
  about: [vibratory_torque]
  require: rubber_design_vibratory_torque <= size.fatigue_torque

- id: plain_design_vibratory_torque
  title: {en: Design vibratory torque, zh: 计算振动转矩}
  source: *alternating
  note: {en: Only rubber and plastic warm up with the frequency., zh: 只有橡胶和塑料元件的发热随频率增大。}
  unit: N·m
  cases:
    - {when: series.flexibility != 'elastomer', formula: vibratory_torque}
    - {when: given(vibratory_frequency), formula: rubber_design_vibratory_torque}
    - formula: vibratory_torque * temperature_factor * sqrt(max(6 * speed / 1 [r], 10 [Hz]) / 10 [Hz])
      assume: {en: "six pulses in a turn; give `vibratory_frequency` for another", zh: 按每转波动 6 次计；其他频率请给出 `vibratory_frequency`}

- id: plain_vibratory_limit
  title: {en: Permitted vibratory torque, zh: 许用振动转矩}
  source:
    ref: policy
    at:
      en: a coupling with no fatigue rating is trusted with a vibratory torque of a tenth of its rated torque, half the least share printed for any, and never more than the mean torque, so that it does not rattle
      zh: 未给出许用交变转矩的联轴器，按额定转矩的十分之一采信（已给出的最小比例的一半），且不超过平均转矩，以免产生敲击
  unit: N·m
  cases:
    - {when: known(fatigue_limit), formula: fatigue_limit}
    - formula: max(fatigue_limit, min(0.1 * size.rated_torque, nominal_torque))
      assume: {en: "none is printed, so a tenth of the rated torque is trusted", zh: 资料未给出，按额定转矩的十分之一采信}

- id: plain_vibratory_torque
  reported_as: vibratory_torque
  covers: torsional_vibration
  title: {en: The continuous vibratory torque is within the limit, zh: 持续振动转矩不超过许用值}
  source: {ref: policy, at: {en: "a series that is not rated for vibration is judged on its maker's fatigue torque, or else on a tenth of its rated torque", zh: 未规定振动转矩的系列，按制造厂给出的许用交变转矩判定，否则按额定转矩的十分之一判定}}
  for: series.own_method not in ['leaf_spring', 'flexible_link'] and series.family not in ['rubber_ring', 'rubber_cup']
  when: given(vibratory_torque)
  require: plain_design_vibratory_torque <= plain_vibratory_limit

- id: design_passing_torque
  title: {en: Torque in passing through a resonance, zh: 通过共振区时的转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-8"}
  note: {en: The running torque is added to the amplitude., zh: 振幅与工作转矩相叠加。}
  unit: N·m
  formula: (nominal_torque + momentary_vibratory_torque) * temperature_factor * start_factor

- id: plain_momentary_vibratory_torque
  reported_as: momentary_vibratory_torque
  covers: torsional_vibration
  title: {en: The momentary vibratory torque is within the limit, zh: 瞬时振动转矩不超过许用值}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-8"}
  for: series.own_method not in ['leaf_spring', 'flexible_link']
  when: given(momentary_vibratory_torque)
  require: design_passing_torque <= peak_limit
