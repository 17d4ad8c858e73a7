# Rathi's service factors for its gear couplings, by how much the torque fluctuates.

- this_file:
    source: {ref: rathi-sheets, at: {en: RGD service factors, zh: RGD 工况系数表}}
    for: series.own_method == 'rathi_gear'

- id: rgd_constant_torque
  title: {en: Rathi lists the machine under constant torque, zh: Rathi 将该工作机列为恒定转矩}
  formula: >-
    runs_steadily and machine in [
    'uniform_load', 'generator', 'centrifugal_pump', 'boiler_feed_pump', 'centrifugal_compressor', 'centrifugal_fan', 'agitator_pure_liquid']

- id: rgd_fluctuation
  title: {en: Fluctuation of the torque, zh: 转矩波动程度}
  source: {ref: policy, at: {en: "machines matched to the maker's classes, model-labelled", zh: 工作机与厂家载荷类别的对应关系，由语言模型标注}}
  cases:
    - {when: shocks_heavily or piston_machine or makers_load_class == 2, value: substantial}
    - {when: rgd_constant_torque, value: constant}
    - {value: slight}

- id: rgd_listed_factor
  title: {en: Factor for the fluctuation and driver, zh: 按转矩波动和动力机查得的系数}
  note:
    en: For a water turbine at constant torque, the sheet prints 1.25 and the product page 1.3.
    zh: 水轮机驱动恒定转矩时，样本为 1.25，产品网页为 1.3。
  cases:
    - when: engine_driven
      by: rgd_fluctuation
      table: {constant: 3.0, slight: 3.0, substantial: 4.0}
    - when: driver == 'turbine'
      by: rgd_fluctuation
      table: {constant: 1.3, slight: 2.0, substantial: 2.5}
      assume: {en: a water turbine; a steam or gas turbine would count as a motor, zh: 按水轮机计；汽轮机和燃气轮机可按电动机取值}
    - by: rgd_fluctuation
      table: {constant: 1.0, slight: 1.5, substantial: 2.0}

- id: rgd_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  source: {ref: policy, at: {en: "Rathi's gear table names only pumps, compressors, fans and mixers, so a machine with more shock takes no less than the factor of JB/T 7511", zh: Rathi 的齿式联轴器系数表只列有泵、压缩机、风机和搅拌机，故冲击更大的工作机所取系数不小于 JB/T 7511 的值}}
  cases:
    - when: rgd_fluctuation == 'substantial'
      formula: max(rgd_listed_factor, machine_factor * driver_factor)
    - formula: rgd_listed_factor
