# What a drum or disc sheds in an hour at the allowable temperature of the lining, by radiation and by convection.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3), heat balance", zh: 第 3 章第 3 节（3），热平衡}}
    for: series.family in ['drum', 'disc'] or series.stand_in

- id: wheel_radiation_coefficient
  title: {en: Radiation coefficient times area, zh: 辐射系数与面积之积}
  symbol: Cr
  unit: kJ/h
  formula: 5.44 [kJ/(m²·h)] * bright_surface + 18 [kJ/(m²·h)] * dark_surface

- id: wheel_radiation_temperature_term
  title: {en: "Difference of the fourth powers of the absolute temperatures, in hundreds of K", zh: 热力学温度（以 100 K 计）的四次方之差}
  symbol: Θ
  formula: (lining_temperature_limit / 100 [°C] + 2.73) ** 4 - (hottest_ambient / 100 [°C] + 2.73) ** 4

- id: radiation
  title: {en: Heat radiated, zh: 辐射散热量}
  symbol: Q1
  unit: kJ/h
  formula: >-
    wheel_radiation_coefficient
    * wheel_radiation_temperature_term

- id: wheel_rise_over_ambient
  title: {en: Allowable temperature of the lining above its surroundings, zh: 衬垫许用温度与环境温度之差}
  symbol: Δθ
  unit: K
  formula: lining_temperature_limit - hottest_ambient

- id: still_convection
  title: {en: Convection at rest, zh: 静止时的对流散热量}
  symbol: q2
  unit: kJ/h
  formula: 21 [kJ/(m²·h·K)] * exposed_surface * wheel_rise_over_ambient

- id: swept_face_speed
  title: {en: Speed of the air-swept faces, zh: 散热圆环面的圆周速度}
  symbol: va
  unit: m/s
  formula: angular_speed * wheel_diameter / 4

- id: forced_convection
  title: {en: Convection while turning, zh: 转动时的对流散热量}
  symbol: q3
  note:
    en: The speed of the swept faces is taken at half the radius, which is below their mean.
    zh: 散热圆环面的速度按半径的一半处计，低于其平均值。
  unit: kJ/h
  formula: 25.7 [kJ/(m²·h·K)] * (swept_face_speed / 1 [m/s]) ** 0.73 * swept_surface * wheel_rise_over_ambient

- id: heat_shed
  title: {en: Heat shed in an hour, zh: 每小时散热量}
  symbol: "[Q]"
  note:
    en: Turning cools better than standing, so the default duty factor of 100 % would not be safe here.
    zh: 转动时散热好于静止时，故此处不能采用默认的 100% 通电持续率。
  unit: kJ/h
  cases:
    - {when: given(rated_slip_power), formula: rated_slip_power, assume: {en: your own figure, zh: 用户提供的数值}}
    - {when: worst_cooling, formula: "radiation + min(still_convection, forced_convection)"}
    - {formula: radiation + still_convection * (1 - duty_factor) + forced_convection * duty_factor}
