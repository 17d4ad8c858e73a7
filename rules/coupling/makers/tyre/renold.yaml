# Renold makes its tyre in two compounds. The table holds the range of the usual one.

- id: tyreflex_highest_temperature
  defines: highest_temperature
  title: {en: Highest permitted temperature, zh: 最高许用温度}
  source: {ref: renold, at: {en: Tyreflex table, zh: Tyreflex 参数表}}
  for: series.code == 'TYREFLEX'
  when: temperature > size.temperature_max and not has_polyurethane
  unit: °C
  refer:
    en: above 50 °C it needs the chloroprene tyre, which stands 70 °C; ask the maker
    zh: 超过 50 °C 须用氯丁橡胶轮胎体（最高 70 °C），请咨询制造厂
  at_least: 50
  at_most: 70
