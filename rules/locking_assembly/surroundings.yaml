# No range of temperature is printed, so the steel rings are trusted from -30 to 100 °C.

- this_file:
    source:
      ref: policy
      at:
        en: a locking assembly is trusted from -30 to 100 °C; Tsubaki permits its own from -30 to 200 °C
        zh: 胀套视为可用于 -30～100 °C；椿本对其同类产品允许 -30～200 °C

- id: steel_rings
  defines: all_steel
  title: {en: It is all steel, zh: 为全钢件}
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  formula: "true"

- id: steel_rings_lowest_temperature
  defines: ordinary_lowest_temperature
  title: {en: Lowest temperature that the rating covers, zh: 额定值默认适用的最低温度}
  symbol: θmin
  unit: °C
  formula: -30 [°C]

- id: steel_rings_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that the rating covers, zh: 额定值默认适用的最高温度}
  symbol: θmax
  unit: °C
  formula: 100 [°C]

- id: hot_hub
  title:
    en: The rating holds where hub and shaft are of steel and equally warm. A hub that is hotter, or of aluminium, grows and loses grip.
    zh: 额定值适用于轮毂和轴均为钢制且温度相同的情况。轮毂温度较高或为铝制时会胀大，使夹紧力下降。
  source: {ref: mechanics}
  warn: temperature > all_steel_highest_temperature
