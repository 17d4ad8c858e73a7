# What the shared temperature check needs to know of a clutch: how warm a place each kind is trusted in.

- id: steel_clutch
  defines: all_steel
  title: {en: It has no lining or coil, zh: 无摩擦衬和线圈}
  source: {ref: zhang2000, at: table 2-4}
  formula: series.family in ['jaw', 'ball_detent', 'shear_pin', 'roller', 'sprag']

- id: any_clutch_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any clutch works in an ordinary climate, zh: 离合器均可用于一般气候}
  source: {ref: policy, at: {en: "a clutch must bear its own friction heat, so any make works from 0 to 40 °C", zh: 离合器须承受自身的摩擦热，故不论由谁制造，均可用于 0～40 °C}}
  value: true

- id: lined_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that a lined clutch is trusted in, zh: 带摩擦衬的离合器默认适用的最高温度}
  source:
    ref: policy
    at:
      en: a friction clutch with no printed range is trusted to 50 °C, the limit of the electromagnetic clutches, which have the same linings and a coil besides
      zh: 未给出温度范围的摩擦离合器视为可用至 50 °C，即摩擦材料相同且另带线圈的电磁离合器的上限
  for: >-
    (series.engagement == 'friction' or series.family == 'viscous')
    and series.code != 'LT-clutch' and not series.stand_in
  unit: °C
  value: 50

- id: powder_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that its slip power covers, zh: 许用滑差功率默认适用的最高温度}
  source:
    ref: policy
    at:
      en: a magnetic powder clutch is trusted to 40 °C at its full slip power, and to 50 °C at three quarters of it
      zh: 磁粉离合器在全部许用滑差功率下视为可用至 40 °C，在其四分之三以内可用至 50 °C
  for: series.family == 'magnetic_powder'
  unit: °C
  cases:
    - {when: "temperature > 40 [°C] and slip_heat <= 0.75 * slip_power_limit", value: 50}
    - {value: 40}

- id: rating_that_clutch_rubber_needs
  title: {en: "Rating that the running, peak and vibratory torques call for", zh: 工作转矩、峰值转矩和振动转矩所需的额定转矩}
  source:
    ref: policy
    at:
      en: rubber of no printed kind is trusted to 30 °C, or to 50 °C with half as much torque again in hand, the largest factor that JB/T 7511-94 asks up to 60 °C
      zh: 品种不明的橡胶视为可用至 30 °C；转矩留有 1.5 倍储备（JB/T 7511-94 在 60 °C 以内的最大温度系数）时可用至 50 °C
  for: series.code == 'LT-clutch'
  unit: N·m
  formula: max(factored_torque, first(peak_torque, 0) / 2.5, 4 * first(vibratory_torque, 0))

- id: rubber_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that a rubber's rating covers, zh: 橡胶元件额定值默认适用的最高温度}
  source:
    ref: policy
    at:
      en: rubber of no printed kind is trusted to 30 °C, or to 50 °C with half as much torque again in hand, the largest factor that JB/T 7511-94 asks up to 60 °C
      zh: 品种不明的橡胶视为可用至 30 °C；转矩留有 1.5 倍储备（JB/T 7511-94 在 60 °C 以内的最大温度系数）时可用至 50 °C
  for: series.code == 'LT-clutch'
  unit: °C
  cases:
    - {when: "temperature > 30 [°C] and 1.5 * rating_that_clutch_rubber_needs <= size.rated_torque", value: 50}
    - {value: 30}
