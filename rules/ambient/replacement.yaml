# A replacement is warned of where its printed range of temperature is narrower.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_temperature_min
  title: {en: Lowest rated temperature, zh: 最低额定温度}
  compare: size.temperature_min
  must_be: at_most
  if_not: warn
  unless: stated(temperature)
  shown: false
  message:
    en: Its range of temperature is narrower than the old part's; state `temperature` to have it checked.
    zh: 其适用温度范围比旧件窄；给出 `temperature` 即可校核。

- id: replacement_temperature_max
  title: {en: Highest rated temperature, zh: 最高额定温度}
  compare: size.temperature_max
  must_be: at_least
  if_not: warn
  unless: stated(temperature)
  shown: false
  message:
    en: Its range of temperature is narrower than the old part's; state `temperature` to have it checked.
    zh: 其适用温度范围比旧件窄；给出 `temperature` 即可校核。
