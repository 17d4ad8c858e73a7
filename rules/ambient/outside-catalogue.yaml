# A part outside the catalogue may be of any material, so only its maker knows its range.
# A component whose parts all bear an ordinary climate defines `unknown_part_suits_ordinary_climate` as true.

- this_file:
    source:
      ref: policy
      at:
        en: a part outside the catalogue is taken to work in an ordinary, frost-free climate, and needs its maker's range beyond that
        zh: 目录外的零件视为可用于无冰冻的一般气候，超出则须给出制造厂的温度范围

- id: unknown_part_suits_ordinary_climate
  title: {en: Any part of this kind works in an ordinary climate, zh: 此类零件均可用于一般气候}
  source: {ref: policy, at: {en: an all-steel part works in an ordinary climate whoever made it, zh: 全钢件不论由谁制造，均可用于一般气候}}
  fallback: true
  formula: all_steel

- id: unknown_part_lowest_temperature
  title: {en: Lowest temperature assumed for a part outside the catalogue, zh: 目录外零件默认适用的最低温度}
  unit: °C
  formula: max(0 [°C], ordinary_lowest_temperature)

- id: unknown_part_highest_temperature
  title: {en: Highest temperature assumed for a part outside the catalogue, zh: 目录外零件默认适用的最高温度}
  unit: °C
  formula: ordinary_highest_temperature

- id: makers_lowest_temperature
  title: {en: The maker's lowest temperature, zh: 制造厂规定的最低温度}
  source: {ref: policy, at: {en: only its maker knows the range of a part outside the catalogue, zh: 目录外零件的温度范围只能由制造厂给出}}
  unit: °C
  refer:
    en: its lowest permitted temperature is not known; give the maker's as `rated_temperature_min`
    zh: 其最低许用温度不明；请以 `rated_temperature_min` 给出制造厂的数值

- id: makers_highest_temperature
  title: {en: The maker's highest temperature, zh: 制造厂规定的最高温度}
  source: {ref: policy, at: {en: only its maker knows the range of a part outside the catalogue, zh: 目录外零件的温度范围只能由制造厂给出}}
  unit: °C
  refer:
    en: its highest permitted temperature is not known; give the maker's as `rated_temperature_max`
    zh: 其最高许用温度不明；请以 `rated_temperature_max` 给出制造厂的数值
