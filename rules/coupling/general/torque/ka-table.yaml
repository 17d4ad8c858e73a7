# The textbook's method: Tc = KA x T.

- id: ka_class_number
  title: {en: Row of the KA table, zh: KA 表的行号}
  source: &table {ref: textbook, at: table 4-2}
  cases:
    - when: given(ka_class)
      by: ka_class
      table: {I: 1, II: 2, III: 3, IV: 4, V: 5, VI: 6}
    - {when: given(machine.ka_class), formula: machine.ka_class}
    - refer: {en: give `ka_class` (I to VI) or `service_factor`, zh: 请给出 `ka_class`（I～VI）或 `service_factor`}

- id: ka_motor_factor
  title: {en: KA for an electric motor, zh: 电动机驱动时的 KA}
  source: *table
  by: ka_class_number
  table: {1: 1.3, 2: 1.5, 3: 1.7, 4: 1.9, 5: 2.3, 6: 3.1}

- id: ka_driver_addition
  title: {en: What the driver adds to KA, zh: 动力机引起的 KA 增量}
  source: *table
  note:
    en: Each engine column is the motor column plus a constant. Class V with one cylinder is printed 3.0; every other row gives 3.2, which is used.
    zh: 各内燃机列均为电动机列加一常数。V 类单缸内燃机印作 3.0，按其余各行的规律应为 3.2，取 3.2。
  by: driver
  table:
    electric_motor: 0
    turbine: {value: 0, assume: {en: a turbine is taken as an electric motor, zh: 透平按电动机计}}
    engine_4_plus: 0.2
    engine_2: 0.5
    engine_1: 0.9

- id: ka_factor
  title: {en: Load factor, zh: 载荷系数}
  symbol: KA
  source: *table
  cases:
    - {when: given(service_factor), formula: service_factor + ka_driver_addition}
    - {formula: "max(ka_motor_factor, 1.3) + ka_driver_addition"}

- id: ka_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: textbook, at: equation 4-1}
  when: method == 'ka_table'
  formula: ka_factor * own_method_torque

- id: own_shock_is_stated
  defines: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  note:
    en: A class that the user chooses counts as a factor. SWC and SWP leave their own factor open for these machines.
    zh: 用户选定的类别视同已给出系数。对此类工作机，SWC 和 SWP 自身的系数即为未定。
  formula: >-
    given(service_factor) or given(ka_class)
    or (method == 'auto' and ((series.own_method == 'swz' and given(swz_mill)) or series.own_method in ['swc', 'swp']))
