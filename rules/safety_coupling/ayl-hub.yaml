# JB/T 7355-94, A6 and A7: the oil pressure also acts on the shaft inside and on the hub outside.

- id: least_shaft_yield
  title: {en: Lowest permitted yield strength, zh: 要求的最低屈服强度}
  symbol: σs,min
  source: {ref: jbt7355-1994, at: "annex A, A6"}
  unit: MPa
  value: 300

- id: shaft_yield
  covers: hub_burst
  title: {en: The shaft is strong enough for the clamping pressure, zh: 轴的屈服强度满足要求}
  source: {ref: jbt7355-1994, at: "annex A, A6"}
  for: series.own_method == 'ayl'
  about: [shaft_yield]
  require: shaft_yield >= least_shaft_yield

- id: least_hub_ratio
  title: {en: Diameter ratio that needs no stress check, zh: 可免于强度校核的轮毂直径比}
  symbol: kd
  source: {ref: jbt7355-1994, at: "annex A, table A1"}
  cases:
    - when: given(fitted_hub_material)
      by: fitted_hub_material
      table:
        alloy_steel: 1.5
        ductile_iron: 1.8
        grey_iron: 2.0
        aluminium: 2.4
        carbon_steel: {value: 2.0, assume: {en: "carbon steel is not listed, and takes the ratio of grey iron", zh: 表中未列碳钢，按灰铸铁取值}}
    - {when: stated(hub_material), value: 2.0, assume: {en: "a hub of unnamed steel or iron takes the ratio of grey iron", zh: 未指明品种的钢或铸铁轮毂按灰铸铁取值}}
    - {value: 2.4, assume: {en: "with no `fitted_hub_material`, the weakest that is listed, aluminium", zh: 未给出 `fitted_hub_material`，按表中最弱的铝计}}

- id: least_hub_diameter
  title: {en: Hub diameter that needs no stress check, zh: 可免于强度校核的轮毂外径}
  symbol: da,min
  source: {ref: jbt7355-1994, at: "annex A, table A1"}
  unit: mm
  formula: least_hub_ratio * size.sleeve_diameter

- id: hub_ratio
  title: {en: Diameter ratio of the hub, zh: 轮毂直径比}
  symbol: Q
  source: {ref: jbt7355-1994, at: "annex A, table A1"}
  cases:
    - {when: hub_diameter > size.sleeve_diameter, formula: hub_diameter / size.sleeve_diameter}
    - refer: {en: the hub is no larger than the sleeve, zh: 轮毂外径不大于联接套外径}

- id: hub_pressure
  title: {en: Pressure in the hub, zh: 轮毂内压}
  symbol: p
  source: {ref: jbt7355-1994, at: "annex A, A7"}
  unit: MPa
  safe: higher
  cases:
    - {when: given(oil_pressure), formula: oil_pressure}
    - {range: [80, 100]}

- id: hub_hoop_stress
  title: {en: Hoop stress at the bore of the hub, zh: 轮毂孔处的切向应力}
  symbol: σt
  source: {ref: mechanics, at: {en: "thick-walled cylinder; JB/T 7355-94, equations A7 and A8", zh: 厚壁圆筒；JB/T 7355-94，式 A7、A8}}
  note:
    en: >-
      Lamé gives p (Q² + 1) / (Q² - 1) around the bore and -p across it. The standard prints the denominator as 2 da / (di + d) - 1,
      without the square that Zhang 2000 has. With the square it is Lamé for a pressure midway between a diameter d, which is not defined,
      and the bore. Here d = di: the whole pressure acts on the bore, which gives the highest stress.
    zh: >-
      按拉梅公式，孔处切向应力为 p(Q²+1)/(Q²-1)，径向应力为 -p。标准将分母印作 2da/(di+d)-1，缺少张展 2000 中的平方；补上平方后，
      即为压力作用于直径 d（未定义）与轮毂孔之间中径处的拉梅公式。此处取 d = di，即全部压力作用于孔壁，所得应力最大。
  unit: MPa
  formula: hub_pressure * (hub_ratio ** 2 + 1) / (hub_ratio ** 2 - 1)

- id: hub_stress
  title: {en: Equivalent stress in the hub, zh: 轮毂的有效应力}
  symbol: σv
  source: {ref: mechanics, at: {en: "von Mises; JB/T 7355-94, equation A9", zh: 第四强度理论（米塞斯准则）；JB/T 7355-94，式 A9}}
  note:
    en: Both printings leave the product of the stresses outside the root, which takes MPa² from MPa. It belongs inside, with a radial stress of -p.
    zh: 两种版本均将两应力的乘积印在根号之外，量纲不符；该项应在根号内，径向应力为 -p。
  unit: MPa
  formula: sqrt(hub_hoop_stress ** 2 + hub_pressure ** 2 + hub_hoop_stress * hub_pressure)

- id: hub_factor
  title: {en: Safety factor of the hub, zh: 轮毂安全系数}
  symbol: S
  source: {ref: jbt7355-1994, at: "annex A, A7"}
  safe: higher
  cases:
    - {when: given(hub_safety_factor), formula: hub_safety_factor}
    - {range: [1.5, 2]}

- id: permitted_hub_stress
  title: {en: Permitted stress in the hub, zh: 轮毂的许用应力}
  source: {ref: jbt7355-1994, at: "annex A, equation A10"}
  unit: MPa
  formula: hub_yield / hub_factor

- id: hub_is_thick
  reported_as: hub
  covers: hub_burst
  title: {en: The hub is thick enough to need no stress check, zh: 轮毂壁厚足够，可免于强度校核}
  source: {ref: jbt7355-1994, at: "annex A, table A1"}
  for: series.takes_hub
  about: [hub_diameter]
  when: not given(hub_diameter) or not (size.sleeve_diameter < hub_diameter < least_hub_diameter)
  require: hub_diameter >= least_hub_diameter

- id: hub_is_strong
  reported_as: hub
  covers: hub_burst
  title: {en: The thin hub bears the oil pressure, zh: 较薄的轮毂能承受油腔压力}
  source: {ref: jbt7355-1994, at: "annex A, equation A10"}
  for: series.takes_hub
  when: given(hub_diameter) and size.sleeve_diameter < hub_diameter < least_hub_diameter
  require: hub_stress <= permitted_hub_stress

- id: wheel_clears_sleeve
  covers: wrong_form
  title: {en: The gear or pulley is larger than the sleeve, zh: 齿轮或带轮大于联接套外径}
  source: {ref: mechanics}
  for: series.takes_hub
  when: given(pitch_diameter)
  require: pitch_diameter > size.sleeve_diameter

- id: hub_may_yield
  title:
    en: The hub meets table A1, but its stress may reach {hub_stress} MPa, above its yield strength.
    zh: 轮毂满足表 A1，但其应力可能达到 {hub_stress} MPa，超过屈服强度。
  source: {ref: mechanics}
  for: series.takes_hub
  when: given(hub_diameter) and given(hub_yield)
  warn: hub_diameter >= least_hub_diameter and hub_stress > hub_yield

- id: alloy_hub_diameter
  title: {en: Smallest hub of alloy steel, zh: 合金钢轮毂的最小外径}
  source: {ref: jbt7355-1994, at: "annex A, table A1"}
  unit: mm
  formula: 1.5 * size.sleeve_diameter

- id: needs_a_hub
  title:
    en: It fits inside the hub of a flexible coupling, gear or pulley, bored {size.sleeve_diameter} mm and, in alloy steel, at least {alloy_hub_diameter} mm across.
    zh: 须装在挠性联轴器、齿轮或带轮的轮毂内：轮毂孔径 {size.sleeve_diameter} mm，合金钢轮毂外径不小于 {alloy_hub_diameter} mm。
  source: {ref: jbt7355-1994, at: {en: table A1 and annex B, zh: 表 A1 及附录 B}}
  for: series.takes_hub
  warn: not given(hub_diameter)
