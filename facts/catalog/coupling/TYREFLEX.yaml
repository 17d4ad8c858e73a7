name: {en: Renold Tyreflex tyre coupling (F pattern), zh: 雷诺德 Tyreflex 轮胎式联轴器（F 型式）}
maker: {en: Renold, zh: 雷诺德}
pattern: tyre
source: {ref: renold, at: {en: Tyreflex table, zh: Tyreflex 参数表}}
status: secondary
added_later: true
traits:
  family: tyre
  flexibility: elastomer
  elastomers: [other_rubber]
  own_method: renold
  takes_taper_bushes: true
  rated_across_temperatures: true
  axial_limit_unsigned: true
common: {temperature_min: -50, temperature_max: 50}
cited:
  max_speed_iron: {ref: policy, at: {en: the one speed that is printed is taken to hold for iron hubs too, zh: 所印的唯一许用转速视为也适用于铸铁轮毂}}
  mass: {en: "Tyreflex table, twice the mass of a half with a plain hub", zh: Tyreflex 参数表，直孔半联轴器质量的两倍}
notes:
  - en: The temperatures are for the rubber tyre. A chloroprene tyre is made for -15 to 70 °C.
    zh: 温度范围适用于普通橡胶轮胎体；另有适用于 -15～70 °C 的氯丁橡胶轮胎体。
  - en: TY120 prints 1300 N·m where its power rating implies 1327; the lower is held. No momentary rating was seen.
    zh: TY120 印为 1300 N·m，而按其功率折算为 1327 N·m，此处取较小者。未见其许用最大转矩。
  - en: The table does not say whether the stiffness is static or dynamic, so it is taken as static.
    zh: 参数表未说明刚度是静刚度还是动刚度，此处按静刚度处理。
