# Magnetic powder brakes: slip power, speed, drag, peak torque and bore. Heat, not torque, usually sets the size.

- this_file:
    source: {ref: zhang2000, at: table 3-60}
    for: series.family == 'magnetic_powder'

- id: slip_power_limit
  title: {en: Allowable slip power, zh: 许用滑差功率}
  symbol: "[P]"
  note:
    en: No figure is printed for a fan, which cools no worse than still air.
    zh: 扇冷式未给出数值，但不会低于自冷式。
  unit: W
  by: cooling
  table:
    natural: {formula: size.slip_power_self_cooled}
    forced_air: {formula: size.slip_power_air_cooled}
    liquid: {formula: size.slip_power_liquid_cooled}
    fan: {formula: "max(fan_slip_power, size.slip_power_self_cooled)"}

- id: fan_slip_power
  title: {en: Allowable slip power with a fan, zh: 扇冷式许用滑差功率}
  unit: W
  cases:
    - {when: given(rated_slip_power), formula: rated_slip_power, assume: {en: your own figure, zh: 用户提供的数值}}
    - refer:
        en: no slip power is printed for fan cooling; ask the maker, and audit it with that figure as `rated_slip_power`
        zh: 扇冷式未给出许用滑差功率；请咨询制造厂，并在审核时以 `rated_slip_power` 给出

- id: slip_power_check
  reported_as: slip_power
  title: {en: The slip power is within the limit for its cooling, zh: 滑差功率不超过该冷却方式的许用值}
  when: ((given(heat_balance) and heat_balance) or braking != 'holding') and not powder_makes_a_stop
  covers: heat_by_the_hour
  require: slip_power <= slip_power_limit

- id: slip_power_of_a_stop
  reported_as: slip_power
  title: {en: The slip power at the start of a stop is within the limit for its cooling, zh: 制动开始时的滑差功率不超过该冷却方式的许用值}
  note: {en: "No short-time rating is printed, so a stop is held to the continuous one.", zh: 资料未给出短时许用值，故制动过程也按连续许用值校核。}
  when: powder_makes_a_stop
  covers: [heat_of_one_stop, heat_by_the_hour]
  require: slip_power <= slip_power_limit

- id: roll_speed_check
  reported_as: roll_speed
  title: {en: The speed with a full roll is within the limit, zh: 满卷时的转速不超过许用转速}
  note: {en: The roll turns faster as it empties; `speed` is the highest., zh: 料卷越小转速越高；`speed` 应为最高转速。}
  when: known(roll_speed) and not given(speed)
  covers: overspeed
  require: roll_speed <= speed_limit

- id: residual_torque
  title: {en: Residual torque, zh: 剩余转矩}
  symbol: T0
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  unit: N·m
  cases:
    - {when: "given(speed) and speed < 100 [r/min]", formula: 0.03 * size.rated_torque}
    - {formula: 0.05 * size.rated_torque}

- id: least_working_torque
  title: {en: Least working torque, zh: 最小工作转矩}
  symbol: Tw,min
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  unit: N·m
  cases:
    - {when: given(least_torque), formula: "min(least_torque, design_torque / safety_factor)"}
    - formula: design_torque / safety_factor
      assume: {en: "the torque never has to be lower; if it does, give `least_torque`", zh: 转矩无需调得更低；否则请给出 `least_torque`}

- id: residual_torque_check
  reported_as: residual_torque
  title: {en: Its drag with the coil off is below the least working torque, zh: 断电时的剩余转矩不超过最小工作转矩}
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  when: braking == 'tension'
  covers: drag
  require: residual_torque <= least_working_torque

- id: reserve_factor
  title: {en: Built-in reserve, zh: 转矩储备系数}
  symbol: Ks
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  note:
    en: The standard asks this of the product's highest torque. It is not a factor on the load.
    zh: 这是标准对产品最大转矩的要求，不是载荷系数。
  cases:
    - {when: not given(powder_use), value: 1.3, assume: {en: that of the general class, zh: 按一般用制动器计}}
    - {by: powder_use, table: {general: 1.3, regulating: 1.5, fast: 2.0}}

- id: peak_limit
  title: {en: Highest torque, zh: 最大转矩}
  symbol: Tm
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  unit: N·m
  formula: reserve_factor * size.rated_torque

- id: peak_torque
  title: {en: The peak torque is within its highest torque, zh: 峰值转矩不超过最大转矩}
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  when: given(peak_torque)
  covers: too_little_torque
  require: peak_torque <= peak_limit

- id: hollow_form
  title: {en: This size is made with a hollow shaft, zh: 该规格有空心轴型式}
  source: {ref: zhang2000, at: tables 3-62 and 3-63}
  when: on_hollow_shaft
  covers: misfit
  require: given(size.hollow_shaft_bore)

- id: bore
  title: {en: The shaft fits the hollow shaft's bore, zh: 轴径与空心轴孔径一致}
  source: {ref: zhang2000, at: tables 3-62 and 3-63}
  when: on_hollow_shaft
  about: [shaft]
  covers: misfit
  require: size.hollow_shaft_bore <= shaft <= size.hollow_shaft_bore

- id: air_flow
  title: {en: "It needs {size.cooling_air_flow} m³/min of air.", zh: "需要 {size.cooling_air_flow} m³/min 的冷却风量。"}
  warn: cooling == 'forced_air' and given(size.cooling_air_flow)

- id: liquid_flow
  title: {en: "It needs {size.cooling_liquid_flow} L/min of water or oil.", zh: "需要 {size.cooling_liquid_flow} L/min 的冷却液量。"}
  warn: cooling == 'liquid' and given(size.cooling_liquid_flow)

- id: powder_brake_is_sized_by_heat
  title: {en: "Heat, and not torque, sets its size", zh: 规格由发热而非转矩决定}
  formula: size.rated_torque > 3 * design_torque and slip_power > slip_power_limit / 2

- id: cooling_would_help
  title: {en: Heat calls for far more brake than the torque does. With `cooling` by air or liquid a smaller size may do., zh: 规格由发热而非转矩决定；`cooling` 改为风冷或液冷后，或可选用更小的规格。}
  warn: braking != 'holding' and cooling == 'natural' and powder_brake_is_sized_by_heat

- id: releases_without_power
  title: {en: It brakes only while its coil is energised., zh: 仅在线圈通电时才有制动转矩。}
  source: {ref: zhang2000, at: section 4.5}
  warn: "true"
