# Renoldflex's service factor f2. Thomas's table was not seen, and is bounded by this one and by JB/T 7511.

- this_file:
    source: {ref: renold, at: {en: "Renoldflex, factor f2", zh: Renoldflex 工况系数 f2}}
    for: series.own_method in ['renoldflex', 'thomas']

- id: disc_machine
  title: {en: Driven machine, zh: 工作机}
  formula: first(machine, 'uniform_load')

- id: disc_machine_factor
  title: {en: Machine factor of Renoldflex, zh: Renoldflex 的工作机系数}
  symbol: Km
  source: {ref: renold, at: {en: "Renoldflex, factor f2; the match to its machines is model-labelled", zh: Renoldflex 工况系数 f2；工作机的对应关系由语言模型标注}}
  cases:
    - {when: shocks_heavily, value: 3.0}
    - {when: piston_machine or disc_machine == 'hydraulic_piston_pump', value: 2.5}
    - {when: "machine_kind in ['rotary_mill', 'rolling_mill', 'crusher', 'rubber']", value: 2.5}
    - {when: "machine_kind in ['elevator', 'crane', 'paper', 'textile']", value: 2.0}
    - when: machine_kind == 'fan'
      value: 2.0
      assume: {en: a fan of high inertia; a stated `service_factor` replaces this, zh: 按大惯量风机计；可用 `service_factor` 代替}
    - {when: "machine_kind == 'conveyor' or disc_machine in ['rotary_pump', 'woodworking_machine']", value: 1.5}
    - when: disc_machine == 'centrifugal_pump'
      value: 1.75
      assume: {en: a heavy pump; a stated `service_factor` replaces this, zh: 按重型离心泵计；可用 `service_factor` 代替}
    - {when: machine_kind == 'pump' or disc_machine == 'machine_tool_main_drive', value: 1.75}
    - {when: disc_machine == 'machine_tool_auxiliary_drive', value: 1.1}
    - formula: disc_unlisted_factor

- id: disc_unlisted_factor
  title: {en: Factor for a machine that Renoldflex does not list, zh: Renoldflex 未列出的工作机的系数}
  source: {ref: policy, at: {en: a machine that Renoldflex does not list takes the factor of the heaviest listed one with as much shock, zh: Renoldflex 未列出的工作机，按冲击程度相当的表列工作机中系数最大者取值}}
  by: shock_grade
  table: {uniform: 2.0, light: 2.0, medium: 2.5, heavy: 3.0}
  assume: {en: that of the heaviest listed machine with as much shock, zh: 按冲击程度相当的表列工作机中最重者计}

- id: disc_hard_start
  title: {en: The start may exceed twice the running torque, zh: 启动转矩可能超过工作转矩的 2 倍}
  formula: max(first(peak_torque, 0), first(driver_shock_torque, 0)) > 2 * nominal_torque

- id: disc_driver_addition
  title: {en: Addition for the driver, zh: 动力机附加系数}
  symbol: ΔK
  by: driver
  table:
    electric_motor: {formula: 0.5 if disc_hard_start else 0}
    turbine:
      value: 0.5
      assume: {en: a water turbine; a steam or gas turbine would count as a motor, zh: 按水轮机计；汽轮机和燃气轮机可按电动机取值}
    engine_4_plus:
      value: 1
      assume: {en: 4 or 5 cylinders, zh: 按四缸或五缸计}
  otherwise:
    refer:
      en: no factor is held for an engine of under 4 cylinders; ask the maker, and give it as `service_factor`
      zh: 未收录四缸以下内燃机的系数；请咨询制造厂，并以 `service_factor` 给出
    at_least: 1

- id: renoldflex_factor
  title: {en: Service factor of Renoldflex, zh: Renoldflex 的工况系数}
  symbol: f2
  formula: disc_machine_factor + disc_driver_addition

- id: renoldflex_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  for: series.own_method == 'renoldflex'
  formula: renoldflex_factor

- id: thomas_table_factor
  defines: makers_table_factor
  title: {en: Factor in place of the maker's table, zh: 代替制造厂系数表的系数}
  source: {ref: policy, at: {en: "Thomas's factors were not seen, so the larger of those of Renoldflex and of JB/T 7511 is taken", zh: 未见 Thomas 的工况系数，故取 Renoldflex 与 JB/T 7511 两者中的较大值}}
  for: series.own_method == 'thomas'
  formula: max(renoldflex_factor, machine_factor * driver_factor)
  assume:
    en: Thomas's table was not seen, so the larger of Renoldflex's and JB/T 7511's is used
    zh: 未见 Thomas 的系数表，故取 Renoldflex 与 JB/T 7511 中的较大值
