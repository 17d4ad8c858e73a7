# Rathi's service factors for tyre couplings. Those below 1 are as printed.

- this_file:
    source: {ref: rathi-sheets, at: {en: "T and TO sheet, table 1", zh: T、TO 产品页表 1}}
    for: series.own_method == 'rathi_tyre'

- id: is_a_small_fan
  title: {en: It is a fan of at most 7.5 kW, zh: 属于 7.5 kW 及以下的风机}
  formula: machine == 'centrifugal_fan' and given(power) and power <= 7.5 [kW]

- id: tyre_class
  title: {en: Class of the machine in the tyre table, zh: 工作机在轮胎式系数表中的类别}
  source: {ref: policy, at: {en: "machines matched to the maker's classes, model-labelled", zh: 工作机与厂家载荷类别的对应关系，由语言模型标注}}
  cases:
    - when: not given(machine)
      formula: min(makers_load_class + 1, 4)
    - when: makers_load_class >= 3 or machine_kind in ['rotary_mill', 'rubber'] or machine == 'reciprocating_conveyor'
      value: 4
    - when: makers_load_class == 2 or machine_kind in ['paper', 'elevator'] or machine in ['bucket_conveyor_uniform', 'bucket_conveyor_uneven']
      value: 3
    - when: is_a_small_fan or machine_kind == 'brewing'
      value: 1
    - when: >-
        machine in ['generator', 'agitator_pure_liquid', 'belt_conveyor_uniform',
        'centrifugal_pump', 'centrifugal_blower', 'centrifugal_compressor']
      value: 1
    - value: 2

- id: tyre_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  cases:
    - when: takes_engine_columns
      by: tyre_class
      table:
        1:
          by: hours_per_day
          bands: [{up_to: 10, value: 1.3}, {up_to: 16, value: 1.4}, {above: 16, value: 1.5}]
        2:
          by: hours_per_day
          bands: [{up_to: 10, value: 1.8}, {up_to: 16, value: 1.9}, {above: 16, value: 2.0}]
        3:
          by: hours_per_day
          bands: [{up_to: 10, value: 2.3}, {up_to: 16, value: 2.4}, {above: 16, value: 2.5}]
        4:
          by: hours_per_day
          bands: [{up_to: 10, value: 2.8}, {up_to: 16, value: 2.9}, {above: 16, value: 3.0}]
    - by: tyre_class
      table:
        1:
          by: hours_per_day
          bands: [{up_to: 10, value: 0.8}, {up_to: 16, value: 0.9}, {above: 16, value: 1.0}]
        2:
          by: hours_per_day
          bands: [{up_to: 10, value: 1.3}, {up_to: 16, value: 1.4}, {above: 16, value: 1.5}]
        3:
          by: hours_per_day
          bands: [{up_to: 10, value: 1.8}, {up_to: 16, value: 1.9}, {above: 16, value: 2.0}]
        4:
          by: hours_per_day
          bands: [{up_to: 10, value: 2.3}, {up_to: 16, value: 2.4}, {above: 16, value: 2.5}]

- id: tyre_reciprocating_drive
  title: {en: The maker asks to analyse any drive with an engine or a piston machine., zh: 传动中有内燃机或活塞式机械时，制造厂要求由其进行分析。}
  warn: engine_driven or piston_machine
