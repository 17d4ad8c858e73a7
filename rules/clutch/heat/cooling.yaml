# Heat by the hour. No table rates it, so it is set against what the outline sheds to the air.

- id: cooled_area
  title: {en: Least area that sheds heat, zh: 最小散热面积}
  symbol: A
  source: {ref: mechanics, at: {en: a plain cylinder; its two faces alone where the length is not printed, zh: 按光滑圆柱计；未给出长度时只计两端面}}
  unit: m²
  cases:
    - {when: known(size.length), formula: "pi * size.outer_diameter * (size.outer_diameter / 2 + size.length)"}
    - {formula: pi * size.outer_diameter ** 2 / 2}

- id: cooling_speed
  title: {en: Speed of the air over it, zh: 散热表面的圆周速度}
  symbol: va
  source: {ref: mechanics, at: {en: "at half the radius, which is below the mean of the surface", zh: 按半径的一半处计，低于表面的平均值}}
  unit: m/s
  formula: pi * size.outer_diameter / 2 * speed / 1 [r]

- id: cooling_coefficient
  title: {en: Heat transfer coefficient, zh: 对流散热系数}
  symbol: α
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3), heat balance", zh: 第 3 章第 3 节（3），热平衡}}
  note: {en: The higher of those at rest and turning. Radiation is left out., zh: 取静止与转动时的较大值，不计辐射。}
  unit: kJ/(m²·h·K)
  formula: max(21 [kJ/(m²·h·K)], 25.7 [kJ/(m²·h·K)] * (cooling_speed / 1 [m/s]) ** 0.73)

- id: casing_temperature
  title: {en: Permitted temperature of its outside, zh: 外表面的许用温度}
  symbol: "[θc]"
  source:
    ref: policy
    at:
      en: the outside of a clutch may reach 100 °C, which is below the 120 °C of wet linings and the 260 °C of dry ones in Zhang 2000, table 2-10
      zh: 离合器外表面温度取不超过 100 °C，低于张展 2000 表 2-10 中湿式摩擦副的 120 °C 和干式的 260 °C
  unit: °C
  value: 100
  assume: {en: no rating for lasting heat is printed; it turns in free air, zh: 资料未给出许用热功率，按在空气中转动散热计}

- id: heat_shed
  title: {en: Heat shed to the air, zh: 向空气散出的热量}
  symbol: "[Pq]"
  source: {ref: mechanics}
  unit: W
  formula: cooling_coefficient * cooled_area * (casing_temperature - temperature)

- id: unrated_lasting_heat
  title: {en: Permitted lasting heat, zh: 许用持续发热功率}
  source:
    ref: policy
    at:
      en: >-
        a clutch with no rating for lasting heat passes on what its outline sheds to the air, and fails at ten times that;
        one of unknown outline passes if it warms by no more than 30 K an hour with no cooling at all
      zh: 未给出许用热功率的离合器，发热不超过其外形向空气的散热量为合格，达其 10 倍为不合格；外形不明时，完全不计散热每小时温升不超过 30 K 为合格
  unit: W
  cases:
    - {when: known(heat_shed), formula: "max(heat_shed, min(size.slip_power, 10 * heat_shed))"}
    - {formula: "max(size.slip_power, heat_capacity * 30 [K] / 1 [h])"}

- id: known_lasting_heat
  title: {en: Lasting heat that it is known to shed, zh: 可确认能散出的持续发热功率}
  source: {ref: mechanics}
  unit: W
  cases:
    - {when: known(size.slip_power), formula: size.slip_power}
    - {when: known(heat_shed), formula: heat_shed}
    - {formula: "heat_capacity * 30 [K] / 1 [h]"}

- id: mean_heat
  title: {en: Mean heat of the engagements, zh: 接合的平均发热功率}
  symbol: Pq
  source: {ref: mechanics}
  unit: W
  formula: engagement_energy * engagements_per_hour

- id: hourly_heat
  covers: heat_by_the_hour
  title: {en: It sheds the heat of repeated engagements, zh: 反复接合的发热能够散出}
  source: {ref: policy, at: {en: a clutch with no rating for lasting heat passes on what its outline sheds to the air at 100 °C, zh: 未给出许用热功率的离合器，按其外形在 100 °C 时向空气的散热量计}}
  when: slips_to_engage and heat_is_stated and not given(size.slip_power)
  about: [engagements_per_hour]
  require: mean_heat <= unrated_lasting_heat

- id: rated_hourly_heat
  reported_as: hourly_heat
  covers: heat_by_the_hour
  title: {en: It sheds the heat of repeated engagements, zh: 反复接合的发热能够散出}
  source: {ref: zhang2000, at: table 2-52}
  when: slips_to_engage and heat_is_stated and given(size.slip_power)
  about: [engagements_per_hour]
  require: mean_heat <= slip_power_limit

- id: cooled_rate
  title: {en: Engagements an hour whose heat it sheds, zh: 散热所允许的每小时接合次数}
  source: {ref: mechanics}
  unit: 1/h
  formula: floor(heat_shed / engagement_energy / 1 [1/h]) * 1 [1/h]

- id: engage_seldom
  title:
    en: "It is known to shed the heat of {cooled_rate} such engagements an hour. Give `engagements_per_hour` to have that checked."
    zh: "可确认其能散出每小时 {cooled_rate} 次这种接合的发热；给出 `engagements_per_hour` 即可校核。"
  source: {ref: mechanics}
  for: series.family != 'magnetic_powder'
  warn: slips_to_engage and heat_is_stated and not given(engagements_per_hour) and cooled_rate < 100 [1/h]
