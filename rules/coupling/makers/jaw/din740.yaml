# DIN 740-2, as makers restate it. The general rules check a stated peak or shock with these start and temperature factors.

- this_file:
    source: {ref: chiaravalli, at: {en: selection by DIN 740-2, zh: 按 DIN 740-2 的选型方法}}
    for: series.own_method == 'din740_2'

- id: din740_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note:
    en: The printed formula has only the temperature factor. The service factor that is printed beside it is applied too.
    zh: 原公式只含温度系数；此处同时计入与其并列给出的工况系数。
  when: method == 'auto'
  unit: N·m
  formula: sizing_torque * makers_service_factor * temperature_factor * din740_direction_factor

- id: din740_direction_factor
  title: {en: Direction factor, zh: 转向系数}
  symbol: SR
  source: {ref: ktr-methods, at: {en: operating factors, zh: 工况系数法}}
  formula: 1.7 if reversing_duty else 1

- id: din740_table_start_factor
  title: {en: Start factor from the table, zh: 表列启动系数}
  for: "'starts_per_hour' not in series.own_tables"
  by: starts_per_hour
  bands:
    - {up_to: 100, value: 1.0}
    - {up_to: 200, value: 1.2}
    - {up_to: 400, value: 1.4}
    - {up_to: 800, value: 1.6}
    - above: 800
      cases:
        - {when: given(maker_start_factor), value: 1.6}
        - refer:
            en: above 800 starts an hour the maker must set the factor; give it as `maker_start_factor`
            zh: 每小时启动超过 800 次时，系数由制造厂确定；请通过 `maker_start_factor` 给出
          at_least: 1.6

- id: din740_start_factor
  defines: start_factor
  title: {en: Start factor, zh: 启动系数}
  symbol: Sz
  for: "'starts_per_hour' not in series.own_tables"
  when: method == 'auto'
  cases:
    - when: given(starts_per_hour)
      formula: max(din740_table_start_factor, first(maker_start_factor, 1))
    - formula: first(maker_start_factor, 1)
      assume: {en: at most 100 starts an hour, zh: 每小时启动不超过 100 次}

- id: din740_starting_shock
  title: {en: Design torque of a start, zh: 启动时的计算冲击转矩}
  symbol: TSc
  unit: N·m
  formula: 2 * nominal_torque * start_factor * temperature_factor
  assume: {en: "a start gives twice the running torque, and the coupling takes it all", zh: 启动转矩为工作转矩的 2 倍，且全部由联轴器承受}

- id: din740_start
  covers: peak_overload
  title: {en: A start is within the momentary rating, zh: 启动冲击不超过许用最大转矩}
  when: method == 'auto' and peak_unstated and not starts_an_inertia
  require: din740_starting_shock <= peak_limit
