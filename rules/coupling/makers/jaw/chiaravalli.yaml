# Chiaravalli's own factors for DIN 740-2. They are for its thermoplastic spiders, and no other maker's.

- this_file:
    source: {ref: chiaravalli, at: {en: selection by DIN 740-2, zh: 按 DIN 740-2 的选型方法}}
    for: series.own_method == 'din740_2' and series.maker == 'Chiaravalli'

- id: chiaravalli_table_factor
  defines: makers_table_factor
  title: {en: Factor from the maker's table, zh: 制造厂系数表中的系数}
  cases:
    - when: engine_driven
      by: shock_grade
      table: {uniform: 1.5, light: 2.0, medium: 2.5, heavy: 3.0}
    - by: shock_grade
      table: {uniform: 1.25, light: 1.5, medium: 2.0, heavy: 2.5}

- id: chiaravalli_temperature_factor
  defines: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  symbol: St
  when: method == 'auto'
  by: temperature
  bands:
    - {below: -30, refer: {en: the maker's factors start at -30 °C, zh: 厂家的温度系数从 -30 °C 起}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.2}
    - {up_to: 80, value: 1.4}
    - {up_to: 120, value: 1.8}
    - {above: 120, refer: {en: the maker's factors end at 120 °C, zh: 厂家的温度系数到 120 °C 为止}, at_least: 1.8}

- id: chiaravalli_balancing
  title: {en: At this speed it must be balanced to grade G2.5., zh: 在此转速下须按 G2.5 级做动平衡。}
  warn: coupling_speed > 2800 [r/min]

- id: chiaravalli_periodic_torque
  title: {en: The maker asks to be consulted on a periodic or reversing torque., zh: 转矩周期性变化或正反转时，制造厂要求向其咨询。}
  warn: reversing_duty or engine_driven or piston_machine
