# The method of JB/T 7849 for radial elastic pin couplings: Tc = K x K1 x K2 x T.

- id: lj_class_factor
  title: {en: Factor of the load class, zh: 载荷状况对应的系数}
  symbol: Kc
  source: {ref: zhang2000, at: table 1-146}
  safe: higher
  by: load_class
  bands:
    - {up_to: 1, range: [1.0, 1.5]}
    - {up_to: 2, range: [1.5, 2.5]}
    - above: 2
      refer:
        en: for heavy shock the table says only "above 2.5"; give `service_factor`
        zh: 冲击载荷大时表中只给出“大于 2.5”；请给出 `service_factor`
      at_least: 2.5

- id: lj_service_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  source: {ref: zhang2000, at: table 1-146}
  note:
    en: The table names no machines. A machine takes its class from table 1-6, and never less than its factor there.
    zh: 该表未列举工作机。工作机的类别按表 1-6 确定，且系数不低于表 1-6 的值。
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {formula: "max(lj_class_factor, machine_factor)"}

- id: lj_driver_factor
  title: {en: Driver factor, zh: 原动机系数}
  symbol: K1
  source: {ref: zhang2000, at: table 1-147}
  note:
    en: Three cylinders are not listed, and take the factor for two. The table names only steam turbines; table 1-4 gives the same factor to all.
    zh: 表中没有三缸，按二缸计。表中只列出汽轮机；表 1-4 对各种透平取相同的系数。
  by: driver
  table: {electric_motor: 1.0, turbine: 1.0, engine_4_plus: 1.2, engine_2: 1.4, engine_1: 1.6}

- id: lj_polyurethane_factor
  title: {en: Temperature factor of polyurethane, zh: 聚氨酯的温度系数}
  source: {ref: zhang2000, at: table 1-148}
  note:
    en: This standard rates its polyurethane to 80 °C, where JB/T 7511 stops at 60 °C.
    zh: 该标准的聚氨酯可用至 80 °C，而 JB/T 7511 以 60 °C 为限。
  by: temperature
  bands:
    - {below: -35, refer: {en: table 1-148 starts at -35 °C, zh: 表 1-148 始于 -35 °C}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.2}
    - {up_to: 60, value: 1.5}
    - {up_to: 80, value: 1.8}
    - {above: 80, refer: {en: table 1-148 ends at 80 °C, zh: 表 1-148 止于 80 °C}, at_least: 1.8}

- id: lj_temperature_factor
  defines: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  source: {ref: zhang2000, at: table 1-148}
  for: series.own_method == 'lj'
  when: method == 'auto'
  cases:
    - {when: given(elastomer) and elastomer == 'nylon', value: 1.0}
    - {when: "given(elastomer) or temperature <= 30 [°C]", formula: lj_polyurethane_factor}
    - formula: lj_polyurethane_factor
      assume: {en: "the pins are of polyurethane; nylon would take 1", zh: 弹性体按聚氨酯计；尼龙可取 1}

- id: lj_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: zhang2000, at: "section 5.19, clause 5"}
  for: series.own_method == 'lj'
  when: method == 'auto'
  formula: lj_service_factor * lj_driver_factor * temperature_factor * own_method_torque

- id: lj_lowest_temperature
  defines: lowest_temperature
  title: {en: Lowest permitted temperature, zh: 最低许用温度}
  source: {ref: zhang2000, at: {en: "section 5.19, and table 1-145", zh: 第 5.19 节及表 1-145}}
  note:
    en: Nylon pins may turn brittle below -30 °C.
    zh: 尼龙弹性体在 -30 °C 以下可能脆化。
  for: series.own_method == 'lj'
  when: not (given(elastomer) and elastomer == 'polyurethane')
  cases:
    - {when: "given(elastomer) or temperature >= -30 [°C]", value: -30}
    - value: -30
      assume: {en: "the pins are of nylon; polyurethane would go down to -35 °C", zh: 弹性体按尼龙计；聚氨酯可用至 -35 °C}
