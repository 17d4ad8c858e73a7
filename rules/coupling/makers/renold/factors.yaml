# Renold's general method, for all its couplings: a factor for the driver, the hours and the load class, and one for the starts.

- this_file:
    source: {ref: renold, at: {en: service factors fD and fS, zh: 工况系数 fD 和 fS}}
    for: series.own_method == 'renold'

- id: renold_driver_row
  title: {en: Row of the driver in Renold's table, zh: 动力机在雷诺德系数表中的行}
  by: driver
  table:
    electric_motor: {value: motor}
    turbine:
      value: multi_cylinder
      assume: {en: not a steam turbine, zh: 按非汽轮机计}
    engine_4_plus: {value: multi_cylinder}
    engine_2: {value: multi_cylinder}
    engine_1: {value: single_cylinder}

- id: renold_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  by: renold_driver_row
  table:
    motor:
      by: renold_class
      table:
        S:
          by: renold_hours
          bands: [{up_to: 3, value: 0.9}, {up_to: 10, value: 1.0}, {above: 10, value: 1.25}]
        M:
          by: renold_hours
          bands: [{up_to: 3, value: 1.0}, {up_to: 10, value: 1.25}, {above: 10, value: 1.5}]
        H:
          by: renold_hours
          bands: [{up_to: 3, value: 1.5}, {up_to: 10, value: 1.75}, {above: 10, value: 2.0}]
    multi_cylinder:
      by: renold_class
      table:
        S:
          by: renold_hours
          bands: [{up_to: 3, value: 1.0}, {up_to: 10, value: 1.25}, {above: 10, value: 1.5}]
        M:
          by: renold_hours
          bands: [{up_to: 3, value: 1.25}, {up_to: 10, value: 1.5}, {above: 10, value: 1.75}]
        H:
          by: renold_hours
          bands: [{up_to: 3, value: 1.75}, {up_to: 10, value: 2.0}, {above: 10, value: 2.25}]
    single_cylinder:
      by: renold_class
      table:
        S:
          by: renold_hours
          bands: [{up_to: 3, value: 1.25}, {up_to: 10, value: 1.5}, {above: 10, value: 1.75}]
        M:
          by: renold_hours
          bands: [{up_to: 3, value: 1.5}, {up_to: 10, value: 1.75}, {above: 10, value: 2.0}]
        H:
          by: renold_hours
          bands: [{up_to: 3, value: 2.0}, {up_to: 10, value: 2.25}, {above: 10, value: 2.5}]

- id: renold_table_start_factor
  title: {en: Start factor from the table, zh: 表列启动系数}
  cases:
    - when: given(service_factor) and first(starts_per_hour, 0) <= 30 [1/h]
      value: 1.0
      assume: {en: the stated service factor covers up to 30 starts an hour, zh: 所填工况系数已包含每小时 30 次以内的启动}
    - when: not given(starts_per_hour)
      value: 1.2
      assume: {en: at most 30 starts an hour, zh: 每小时启动不超过 30 次}
    - by: starts_per_hour
      bands:
        - {up_to: 1, value: 1.0}
        - {up_to: 30, value: 1.2}
        - {up_to: 60, value: 1.3}
        - {above: 60, value: 1.5}

- id: renold_start_factor
  defines: start_factor
  title: {en: Start factor, zh: 启动系数}
  symbol: fS
  when: method == 'auto'
  formula: max(renold_table_start_factor, first(maker_start_factor, 1))

- id: renold_balancing
  title: {en: Above 80 % of its speed limit it must be balanced., zh: 转速超过许用值的 80% 时须做动平衡。}
  source: {ref: renold, at: {en: selection notes, zh: 选型说明}}
  warn: 0.8 * speed_limit < coupling_speed <= speed_limit
