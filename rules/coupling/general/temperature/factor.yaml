# The temperature factor Kt of JB/T 7511, by the material of the element.
# Where the material is not stated, the weakest that the series is made with is taken.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-8"}

- id: natural_rubber_factor
  title: {en: Temperature factor of natural rubber, zh: 天然橡胶的温度系数}
  by: temperature
  bands:
    - {below: -20, refer: {en: below -20 °C the maker must set the factor, zh: 低于 -20 °C 时系数由制造厂确定}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.1}
    - {up_to: 60, value: 1.4}
    - {up_to: 80, value: 1.8}
    - {above: 80, refer: {en: above 80 °C the maker must set the factor, zh: 高于 80 °C 时系数由制造厂确定}, at_least: 1.8}

- id: nitrile_factor
  title: {en: Temperature factor of nitrile rubber, zh: 丁腈橡胶的温度系数}
  by: temperature
  bands:
    - {below: -20, refer: {en: below -20 °C the maker must set the factor, zh: 低于 -20 °C 时系数由制造厂确定}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.0}
    - {up_to: 60, value: 1.0}
    - {up_to: 80, value: 1.2}
    - {above: 80, refer: {en: above 80 °C the maker must set the factor, zh: 高于 80 °C 时系数由制造厂确定}, at_least: 1.2}

- id: polyurethane_factor
  title: {en: Temperature factor of polyurethane, zh: 聚氨酯的温度系数}
  by: temperature
  bands:
    - {below: -20, refer: {en: below -20 °C the maker must set the factor, zh: 低于 -20 °C 时系数由制造厂确定}, at_least: 1}
    - {up_to: 30, value: 1.0}
    - {up_to: 40, value: 1.2}
    - {up_to: 60, value: 1.5}
    - {above: 60, refer: {en: polyurethane is not permitted above 60 °C, zh: 聚氨酯不允许用于 60 °C 以上}, at_least: 1.5}

- id: stated_elastomer_factor
  title: {en: Temperature factor of the stated elastomer, zh: 指定弹性件材料的温度系数}
  by: elastomer
  table:
    natural_rubber: {formula: natural_rubber_factor}
    polyurethane: {formula: polyurethane_factor}
    nitrile: {formula: nitrile_factor}
    nylon: 1.0
    none: 1.0

- id: worst_elastomer_factor
  title: {en: Temperature factor of the series' weakest elastomer, zh: 该系列最不利材料的温度系数}
  cases:
    - when: "'polyurethane' in series.elastomers"
      formula: polyurethane_factor
    - when: "'natural_rubber' in series.elastomers or 'other_rubber' in series.elastomers"
      formula: natural_rubber_factor
    - when: "'nitrile' in series.elastomers"
      formula: nitrile_factor
    - value: 1.0

- id: made_with_stated_elastomer
  title: {en: The series is made with the stated elastomer, zh: 该系列可用指定的弹性件材料}
  source: {ref: policy, at: {en: a rubber that the source does not name may be either kind, zh: 资料未指明品种的橡胶，可能是两种中的任一种}}
  cases:
    - {when: elastomer == 'none', formula: series.flexibility != 'elastomer'}
    - formula: elastomer in series.elastomers or (elastomer in ['natural_rubber', 'nitrile'] and 'other_rubber' in series.elastomers)

- id: unknown_element_factor
  title: {en: Temperature factor of an unknown element, zh: 材料不明的弹性元件的温度系数}
  refer:
    en: its element is not known; give `elastomer` (none for an all-metal part)
    zh: 其弹性元件材料不明；请给出 `elastomer`（全金属件填“无”）
  at_least: 1

- id: frost_factor
  title: {en: Temperature factor in hard frost, zh: 严寒时的温度系数}
  source:
    ref: policy
    at:
      en: table 1-8 starts at -20 °C and jaw coupling makers give a factor of 1 from -30 °C, so between the two an element takes 1.2, and must still be within its own range
      zh: 表 1-8 始于 -20 °C，而梅花形联轴器制造厂自 -30 °C 起取系数 1；两者之间取 1.2，且仍须在该系列的温度范围内
  value: 1.2
  assume: {en: table 1-8 starts at -20 °C, zh: 表 1-8 始于 -20 °C}

- id: temperature_factor
  title: {en: Temperature factor, zh: 温度系数}
  symbol: Kt
  note:
    en: It applies to rubber and polyurethane elements. Metal and nylon elements take 1.
    zh: 适用于橡胶和聚氨酯弹性件；金属和尼龙元件取 1。
  fallback: true
  gives_way_to_table_by: temperature
  cases:
    - {when: "-20 [°C] <= temperature <= 30 [°C] or series.flexibility != 'elastomer'", value: 1.0}
    - {when: "-30 [°C] <= temperature < -20 [°C]", formula: frost_factor}
    - {when: given(elastomer) and (made_with_stated_elastomer or series.stand_in), formula: stated_elastomer_factor}
    - {when: given(elastomer), formula: "max(stated_elastomer_factor, worst_elastomer_factor)"}
    - {when: series.stand_in, formula: "min(unknown_element_factor, worst_elastomer_factor)"}
    - formula: worst_elastomer_factor
      assume: {en: the element is of the weakest material that the series is made with, zh: 弹性件按该系列最不利的材料计}

- id: has_polyurethane
  title: {en: The element may be of polyurethane, zh: 弹性件可能是聚氨酯}
  cases:
    - {when: given(elastomer) and elastomer == 'polyurethane', value: true}
    - {when: series.stand_in or (given(elastomer) and made_with_stated_elastomer), value: false}
    - {when: "'polyurethane' in series.elastomers", value: true}
    - {value: false}

- id: has_own_temperature_table
  title: {en: Its method has its own temperature factors, zh: 其选型方法自带温度系数}
  formula: method == 'auto' and (series.own_method == 'lj' or (series.own_method != 'none' and 'temperature' in series.own_tables))

- id: polyurethane_highest_temperature
  defines: highest_temperature
  title: {en: Highest permitted temperature, zh: 最高许用温度}
  for: series.flexibility == 'elastomer'
  when: temperature > 60 [°C] and has_polyurethane and not has_own_temperature_table
  formula: min(size.temperature_max, 60 [°C])

- id: other_elastomer
  title:
    en: The source does not list this series in the stated elastomer, so the less favourable of the two materials is assumed.
    zh: 资料中该系列没有指定的弹性件材料，已按两种材料中较不利者计算。
  for: series.flexibility == 'elastomer' and not series.stand_in
  warn: given(elastomer) and not made_with_stated_elastomer

- id: not_in_stated_elastomer
  title: {en: Not listed in the stated elastomer, zh: 没有指定的弹性件材料}
  source: {ref: policy, at: {en: what was asked for comes first, zh: 优先选用符合指定要求的}}
  when: given(elastomer) and not made_with_stated_elastomer
  prefer: -2
