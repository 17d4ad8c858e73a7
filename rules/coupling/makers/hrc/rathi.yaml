# Rathi's service factors for the HRC pattern. A second maker prints the same 18.

- this_file:
    source: {ref: rathi-sheets, at: {en: RFC service factors, zh: RFC 工况系数表}}
    for: series.own_method == 'rathi_hrc'

- id: hrc_class
  title: {en: Class of the machine in the HRC table, zh: 工作机在 HRC 系数表中的类别}
  source: {ref: policy, at: {en: "machines matched to the maker's classes, model-labelled", zh: 工作机与厂家载荷类别的对应关系，由语言模型标注}}
  cases:
    - when: shocks_heavily or piston_machine or machine_kind in ['crusher', 'rolling_mill', 'rubber']
      value: heavy
    - when: runs_steadily and machine_kind not in ['machine_tool', 'paper'] and machine != 'rotary_pump'
      value: uniform
    - value: moderate

- id: hrc_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  symbol: Km
  cases:
    - when: takes_engine_columns
      by: hrc_class
      table:
        uniform:
          by: hours_per_day
          bands: [{up_to: 8, value: 1.25}, {up_to: 16, value: 1.4}, {above: 16, value: 1.6}]
        moderate:
          by: hours_per_day
          bands: [{up_to: 8, value: 2.0}, {up_to: 16, value: 2.24}, {above: 16, value: 2.5}]
        heavy:
          by: hours_per_day
          bands: [{up_to: 8, value: 3.12}, {up_to: 16, value: 3.55}, {above: 16, value: 4.0}]
    - by: hrc_class
      table:
        uniform:
          by: hours_per_day
          bands: [{up_to: 8, value: 1.0}, {up_to: 16, value: 1.12}, {above: 16, value: 1.25}]
        moderate:
          by: hours_per_day
          bands: [{up_to: 8, value: 1.6}, {up_to: 16, value: 1.8}, {above: 16, value: 2.0}]
        heavy:
          by: hours_per_day
          bands: [{up_to: 8, value: 2.5}, {up_to: 16, value: 2.8}, {above: 16, value: 3.12}]
