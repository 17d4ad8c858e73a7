# The method of JB/T 7684 for saddle-block couplings: Tc = K1 x K2 x K3 x T.

- this_file:
    source: {ref: zhang2000, at: table 1-112}

- id: lak_class_factor
  title: {en: Factor of the load class, zh: 载荷状况对应的系数}
  symbol: Kc
  note:
    en: The middle range is printed 1.1 to 2.1. Its neighbours end at 1.4 and start at 2.1, so it is read as 1.4 to 2.1.
    zh: 中间一档印作 1.1～2.1；相邻两档分别止于 1.4、始于 2.1，故按 1.4～2.1 计。
  safe: higher
  by: load_class
  bands:
    - {up_to: 1, range: [1.0, 1.4]}
    - {up_to: 2, range: [1.4, 2.1]}
    - {above: 2, range: [2.1, 2.8]}

- id: lak_service_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K1
  note:
    en: The table names no machines. A machine takes its class from table 1-6, and never less than its factor there.
    zh: 该表未列举工作机。工作机的类别按表 1-6 确定，且系数不低于表 1-6 的值。
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {formula: "max(lak_class_factor, machine_factor)"}

- id: lak_driver_factor
  title: {en: Driver factor, zh: 原动机系数}
  symbol: K2
  source: {ref: zhang2000, at: table 1-113}
  by: driver
  table:
    electric_motor: 1.0
    turbine:
      value: 1.2
      assume: {en: "a water or gas turbine; a steam turbine would take 1.0", zh: 按水轮机或涡轮机计；汽轮机可取 1.0}
    engine_4_plus:
      value: 1.3
      assume: {en: "the table skips 4 cylinders, so the factor for 3 is taken; more than 4 would take 1.2", zh: 表中没有四缸，按三缸计；多于四缸可取 1.2}
    engine_2:
      value: 1.5
      assume: {en: "2 cylinders; 3 would take 1.3", zh: 按二缸计；三缸可取 1.3}
    engine_1: 2.0

- id: lak_temperature_factor
  defines: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  source: {ref: zhang2000, at: table 1-114}
  note:
    en: An element stated to be of polyurethane keeps the higher factors of table 1-8.
    zh: 指定聚氨酯弹性件时，仍按表 1-8 中较大的系数计。
  for: series.own_method == 'lak'
  when: method == 'auto' and not (given(elastomer) and elastomer == 'polyurethane')
  by: temperature
  bands:
    - {below: -20, refer: {en: table 1-114 starts at -20 °C, zh: 表 1-114 始于 -20 °C}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.1}
    - {up_to: 50, value: 1.2}
    - {up_to: 60, value: 1.4}
    - {up_to: 70, value: 1.6}
    - {up_to: 80, value: 1.8}
    - {above: 80, refer: {en: table 1-114 ends at 80 °C, zh: 表 1-114 止于 80 °C}, at_least: 1.8}

- id: lak_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: zhang2000, at: {en: "section 5.11.3, selection", zh: 第 5.11.3 节，选用}}
  for: series.own_method == 'lak'
  when: method == 'auto'
  formula: lak_service_factor * lak_driver_factor * temperature_factor * own_method_torque
