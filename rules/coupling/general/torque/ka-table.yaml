# The textbook's method: Tc = KA x T. The table of KA itself is in rules/ka_table.

- this_file:
    source: {ref: textbook, at: table 4-2}

- id: ka_class_number
  title: {en: Row of the KA table, zh: KA 表的行号}
  cases:
    - when: given(ka_class)
      by: ka_class
      table: {I: 1, II: 2, III: 3, IV: 4, V: 5, VI: 6}
    - {when: given(machine.ka_class), formula: machine.ka_class}
    - refer: {en: give `ka_class` (I to VI) or `service_factor`, zh: 请给出 `ka_class`（I～VI）或 `service_factor`}

- id: ka_factor
  title: {en: Load factor, zh: 载荷系数}
  symbol: KA
  cases:
    - {when: given(service_factor), formula: service_factor + ka_driver_addition}
    - {formula: "max(ka_motor_factor, 1.3) + ka_driver_addition"}

- id: ka_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: textbook, at: equation 4-1}
  when: method == 'ka_table'
  formula: ka_factor * own_method_torque

- id: cardan_method_covers_shock
  title: {en: The own method of a universal shaft allows for the shock, zh: 万向轴的专用方法已计入冲击}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: (series.own_method == 'swz' and given(swz_mill)) or series.own_method in ['swc', 'swp']

- id: own_shock_is_stated
  defines: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  note:
    en: A class that the user chooses counts as a factor. SWC and SWP leave their own factor open for these machines.
    zh: 用户选定的类别视同已给出系数。对此类工作机，SWC 和 SWP 自身的系数即为未定。
  formula: given(service_factor) or given(ka_class) or (method == 'auto' and cardan_method_covers_shock)
