# What the heat checks take as given: the drum or disc that is gripped, the air around it, and the bounds on unstated areas.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3), heat balance", zh: 第 3 章第 3 节（3），热平衡}}

- id: wheel_is_stated
  title: {en: The drum or disc is stated, zh: 已给出制动轮或制动盘}
  source: {ref: mechanics}
  formula: given(drum_diameter) or given(disc_diameter)

- id: grips_a_disc
  title: {en: It grips a disc, zh: 作用于制动盘}
  source: {ref: zhang2000, at: table 3-1}
  formula: series.family == 'disc' or (series.stand_in and given(disc_diameter) and not given(drum_diameter))

- id: wheel_diameter
  title: {en: Diameter of the drum or disc, zh: 制动轮或制动盘直径}
  symbol: D
  source: {ref: zhang2000, at: {en: the tables of each series, zh: 各系列的参数表}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: mm
  cases:
    - {when: not series.stand_in, formula: "first(size.drum_diameter, size.disc_diameter)"}
    - {when: wheel_is_stated, formula: "first(drum_diameter, disc_diameter)"}
    - formula: max(unstated_wheel, least_wheel_diameter)

- id: hottest_ambient
  title: {en: Highest ambient temperature, zh: 最高环境温度}
  symbol: θ2
  unit: °C
  safe: higher
  cases:
    - {when: "stated(temperature) and temperature > 35 [°C]", formula: temperature}
    - {range: [30, 35]}

- id: worst_cooling
  title: {en: The duty factor that cools least, zh: 按散热最差的通电持续率计}
  cases:
    - {when: stated(duty_factor), value: false}
    - {value: true, assume: {en: "`duty_factor` is not stated", zh: 未给出 `duty_factor`}}

- id: most_area_ratio
  title: {en: Most that a cooling area exceeds the plain one by, zh: 散热面积与光滑圆柱面积之比的上限}
  source:
    ref: policy
    at:
      en: even with ribs and vents, a drum or disc whose areas are not stated has at most three times the areas of a plain cylinder
      zh: 未给出散热面积时，即使计入筋板和通风道，也按不超过光滑圆柱的 3 倍计
  value: 3

- id: area_not_yet_needed
  title: {en: Cooling area, zh: 散热面积}
  source: {ref: policy, at: {en: cooling areas are asked for only once the heat is known to exceed what a plain drum sheds, zh: 只有已知发热量超过光滑制动轮的散热量时，才要求给出散热面积}}
  unit: m²
  refer: {en: the heat by the hour is not known, zh: 每小时的发热量尚不能确定}
