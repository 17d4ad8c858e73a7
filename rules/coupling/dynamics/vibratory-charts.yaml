# Leaf-spring and flexible link couplings take a vibratory torque up to a share of their rating.
# The charts of that share are lost, so the user reads them in the standard.

- this_file:
    source: {ref: zhang2000, at: {en: "sections 5.18 and 5.24, the worked examples", zh: 第 5.18、5.24 节的计算示例}}

- id: vibratory_mean_ratio
  title: {en: Mean torque over rated torque, zh: 平均转矩与额定转矩之比}
  source: {ref: zhang2000, at: figures 1-34 and 1-38}
  formula: nominal_torque / size.rated_torque

- id: vibratory_chart_fits
  title: {en: The chart was read at the torque ratio of this size, zh: 查图所用的转矩比与本规格相符}
  source: {ref: zhang2000, at: figures 1-34 and 1-38}
  formula: given(vibratory_chart_ratio) and abs(vibratory_mean_ratio - vibratory_chart_ratio) <= 0.01

- id: leaf_vibratory_share
  defines: vibratory_chart_share
  title: {en: Permitted share of the rated torque in continuous vibration, zh: 持续许用振动转矩与额定转矩之比}
  source: {ref: zhang2000, at: figure 1-34}
  note:
    en: The chart is lost. A reading holds only for a size whose torque ratio is within 0.01 of the one at which it was taken.
    zh: 线图已缺失。查得的系数仅适用于转矩比与查图值相差不超过 0.01 的规格。
  for: series.own_method == 'leaf_spring'
  cases:
    - when: given(leaf_vibratory_factor) and vibratory_chart_fits
      formula: leaf_vibratory_factor
    - refer:
        en: figure 1-34 is lost; read the standard's chart at a torque ratio of {vibratory_mean_ratio}, and give `leaf_vibratory_factor` and `vibratory_chart_ratio`
        zh: 图 1-34 已缺失；请按转矩比 {vibratory_mean_ratio} 查标准线图，并给出 `leaf_vibratory_factor` 和 `vibratory_chart_ratio`
      at_least: 0

- id: leaf_momentary_share
  defines: momentary_chart_share
  title: {en: Permitted share of the rated torque in momentary vibration, zh: 瞬时许用振动转矩与额定转矩之比}
  source: {ref: zhang2000, at: figure 1-34}
  note:
    en: The chart is lost. A reading holds only for a size whose torque ratio is within 0.01 of the one at which it was taken.
    zh: 线图已缺失。查得的系数仅适用于转矩比与查图值相差不超过 0.01 的规格。
  for: series.own_method == 'leaf_spring'
  cases:
    - when: given(leaf_momentary_factor) and vibratory_chart_fits
      formula: leaf_momentary_factor
    - refer:
        en: figure 1-34 is lost; read the standard's chart at a torque ratio of {vibratory_mean_ratio}, and give `leaf_momentary_factor` and `vibratory_chart_ratio`
        zh: 图 1-34 已缺失；请按转矩比 {vibratory_mean_ratio} 查标准线图，并给出 `leaf_momentary_factor` 和 `vibratory_chart_ratio`
      at_least: 0

- id: link_vibratory_share
  defines: vibratory_chart_share
  title: {en: Permitted share of the rated torque in continuous vibration, zh: 持续许用振动转矩与额定转矩之比}
  source: {ref: zhang2000, at: figure 1-38}
  note:
    en: The chart is lost. A reading holds only for a size whose torque ratio is within 0.01 of the one at which it was taken.
    zh: 线图已缺失。查得的系数仅适用于转矩比与查图值相差不超过 0.01 的规格。
  for: series.own_method == 'flexible_link'
  cases:
    - when: given(link_vibratory_factor) and vibratory_chart_fits
      formula: link_vibratory_factor
    - refer:
        en: figure 1-38 is lost; read the standard's chart at a torque ratio of {vibratory_mean_ratio}, and give `link_vibratory_factor` and `vibratory_chart_ratio`
        zh: 图 1-38 已缺失；请按转矩比 {vibratory_mean_ratio} 查标准线图，并给出 `link_vibratory_factor` 和 `vibratory_chart_ratio`
      at_least: 0

- id: link_momentary_share
  defines: momentary_chart_share
  title: {en: Permitted share of the rated torque in momentary vibration, zh: 瞬时许用振动转矩与额定转矩之比}
  source: {ref: zhang2000, at: figure 1-38}
  note:
    en: The chart is lost. A reading holds only for a size whose torque ratio is within 0.01 of the one at which it was taken.
    zh: 线图已缺失。查得的系数仅适用于转矩比与查图值相差不超过 0.01 的规格。
  for: series.own_method == 'flexible_link'
  cases:
    - when: given(link_momentary_factor) and vibratory_chart_fits
      formula: link_momentary_factor
    - refer:
        en: figure 1-38 is lost; read the standard's chart at a torque ratio of {vibratory_mean_ratio}, and give `link_momentary_factor` and `vibratory_chart_ratio`
        zh: 图 1-38 已缺失；请按转矩比 {vibratory_mean_ratio} 查标准线图，并给出 `link_momentary_factor` 和 `vibratory_chart_ratio`
      at_least: 0

- id: permitted_vibratory_torque
  title: {en: Permitted continuous vibratory torque, zh: 持续许用振动转矩}
  symbol: "[Tv]"
  for: series.own_method in ['leaf_spring', 'flexible_link']
  unit: N·m
  formula: vibratory_chart_share * size.rated_torque

- id: permitted_momentary_vibratory_torque
  title: {en: Permitted momentary vibratory torque, zh: 瞬时许用振动转矩}
  for: series.own_method in ['leaf_spring', 'flexible_link']
  unit: N·m
  formula: momentary_chart_share * size.rated_torque

- id: charted_vibratory_torque
  reported_as: vibratory_torque
  covers: torsional_vibration
  title: {en: The continuous vibratory torque is within the limit, zh: 持续振动转矩不超过许用值}
  for: series.own_method in ['leaf_spring', 'flexible_link']
  about: [vibratory_torque]
  require: vibratory_torque <= permitted_vibratory_torque

- id: charted_momentary_vibratory_torque
  reported_as: momentary_vibratory_torque
  covers: torsional_vibration
  title: {en: The momentary vibratory torque is within the limit, zh: 瞬时振动转矩不超过许用值}
  for: series.own_method in ['leaf_spring', 'flexible_link']
  about: [momentary_vibratory_torque]
  require: momentary_vibratory_torque <= permitted_momentary_vibratory_torque

- id: leaf_fatigue_limit
  defines: fatigue_limit
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  for: series.own_method == 'leaf_spring'
  when: given(leaf_vibratory_factor)
  unit: N·m
  formula: permitted_vibratory_torque

- id: link_fatigue_limit
  defines: fatigue_limit
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  for: series.own_method == 'flexible_link'
  when: given(link_vibratory_factor)
  unit: N·m
  formula: permitted_vibratory_torque

- id: charted_vibration_unchecked
  title:
    en: On an engine its vibratory torque often sets the size. Have the drive analysed, and give `vibratory_torque`.
    zh: 用于内燃机时，规格常由振动转矩决定。请作扭振计算，并给出 `vibratory_torque`。
  for: series.own_method in ['leaf_spring', 'flexible_link']
  warn: engine_driven and not (given(vibratory_torque) or dynamics_excited)
