# A magnetic powder clutch slips all the time, so it is checked for its slip power and for the least torque that it can be set to.

- this_file:
    source: {ref: zhang2000, at: table 2-52}

- id: powder_margin
  title: {en: Torque margin for this use, zh: 此用途的转矩裕度}
  symbol: Ks
  source: {ref: policy, at: {en: "the torque reserves that Zhang 2000 gives for the matching brakes of JB/T 5989-92", zh: 张展 2000 对 JB/T 5989-92 中相应制动器给出的转矩储备}}
  note:
    en: The clutch's own curves are lost, so the reserve is asked of the selection and not assumed of the part.
    zh: 离合器本身的特性曲线已缺损，故在选型时留出此裕度，而不假定产品自身具备。
  cases:
    - {when: fast_acting, value: 2.0}
    - {when: use == 'slip_control', value: 1.5}
    - {value: 1.3}

- id: powder_factor
  defines: duty_factor
  title: {en: Service factor, zh: 工况系数}
  source: {ref: policy, at: {en: "the higher of the torque margin and the machine's factor, where a machine is named", zh: 已指明工作机时，取转矩裕度与工作机系数中的较大值}}
  for: series.family == 'magnetic_powder'
  cases:
    - when: given(service_factor) or given(machine) or given(machine_class)
      formula: max(powder_margin, machine_factor + engine_addition)
    - {formula: powder_margin + engine_addition}

- id: lasting_slip
  title: {en: Lasting slip, zh: 持续滑差转速}
  symbol: ns
  source: {ref: policy, at: {en: a stalled output is the safe case, zh: 按输出端堵转计偏于安全}}
  unit: r/min
  cases:
    - {when: given(slip_speed), formula: slip_speed}
    - formula: speed
      assume: {en: "the output may stall; state `slip_speed` if it cannot", zh: 输出端可能堵转，否则请给出 `slip_speed`}

- id: slip_heat
  title: {en: Slip power, zh: 滑差功率}
  symbol: Ps
  source: {ref: mechanics}
  note:
    en: Torque times slip speed. The source prints P = 0.105 T n for the matching brakes and calls it kW; it is in watts.
    zh: 即转矩乘滑差角速度。资料对同类制动器给出 P = 0.105 T n 并注为 kW，实为 W。
  unit: W
  cases:
    - {when: use == 'overload' or use == 'soft_start', formula: "design_torque * lasting_slip / 1 [rad]"}
    - {formula: "sizing_torque * lasting_slip / 1 [rad]"}

- id: cooling_code
  title: {en: Code of the cooled form, zh: 冷却方式代号}
  note: {en: A size that is not made with the stated cooling is self-cooled., zh: 没有所述冷却型式的规格按自冷式计。}
  cases:
    - {when: cooling == 'forced_air' and given(size.slip_power_air), value: /F}
    - {when: cooling == 'liquid' and given(size.slip_power_liquid), value: /Y}
    - {value: ""}

- id: slip_power_limit
  title: {en: Permitted slip power, zh: 许用滑差功率}
  unit: W
  cases:
    - {when: cooling_code == '/F', formula: size.slip_power_air}
    - {when: cooling_code == '/Y', formula: size.slip_power_liquid}
    - {formula: size.slip_power}

- id: slip_power
  covers: lasting_slip_heat
  title: {en: The slip power is within the limit, zh: 滑差功率不超过许用值}
  for: series.family == 'magnetic_powder' or series.stand_in
  when: not series.stand_in or use == 'slip_control'
  require: slip_heat <= slip_power_limit

- id: cooling_air_needed
  title: {en: "This is the cooled form, /F, and needs {size.cooling_air_flow} m³/min of cooling air.", zh: "须选用 /F 冷却型式，所需风量为 {size.cooling_air_flow} m³/min。"}
  for: series.family == 'magnetic_powder'
  warn: cooling_code == '/F'

- id: cooling_liquid_needed
  title: {en: "This is the cooled form, /Y, and needs {size.cooling_liquid_flow} L/min of cooling liquid.", zh: "须选用 /Y 冷却型式，所需液量为 {size.cooling_liquid_flow} L/min。"}
  for: series.family == 'magnetic_powder'
  warn: cooling_code == '/Y'

- id: residual_torque
  title:
    en: The working torque is below 5 % of the rating, which the drag of the powder alone may reach.
    zh: 工作转矩低于额定转矩的 5 %，仅磁粉的残留转矩就可能达到此值。
  source: {ref: policy, at: {en: "the residual torque that Zhang 2000 gives for the matching brakes of JB/T 5989-92", zh: 张展 2000 对 JB/T 5989-92 中相应制动器给出的剩余转矩}}
  for: series.family == 'magnetic_powder'
  warn: sizing_torque < 0.05 * size.rated_torque

- id: lowest_powder_torque
  title: {en: Lowest torque that it can be set to, zh: 可调到的最小转矩}
  source:
    ref: policy
    at:
      en: a magnetic powder clutch drags with 3 to 5 % of its rating when unexcited, as Zhang 2000 gives for the matching brakes, and cannot be set below that
      zh: 参照张展 2000 对相应制动器给出的数值，磁粉离合器不励磁时的剩余转矩为额定值的 3%～5%，不能调到此值以下
  unit: N·m
  cases:
    - {when: given(size.slip_min), formula: size.slip_min}
    - {when: given(size.drag_torque), formula: size.drag_torque}
    - {formula: "max(0.03 * size.rated_torque, min(unprinted_drag, 0.05 * size.rated_torque))"}

- id: unprinted_drag
  title: {en: Drag with no current, zh: 不励磁时的剩余转矩}
  unit: N·m
  refer:
    en: with no current its powder still drags with 3 to 5 % of the rating; give the maker's figure as `rated_drag_torque`, or take a smaller size with `cooling`
    zh: 不励磁时磁粉仍有额定值 3%～5% 的剩余转矩；请以 `rated_drag_torque` 给出制造厂的数值，或改用带冷却（`cooling`）的较小规格

- id: powder_lowest_setting
  reported_as: lowest_setting
  covers: out_of_control_range
  title: {en: It can be set as low as the working torque, zh: 转矩能调低到工作转矩}
  source: {ref: policy, at: {en: a magnetic powder clutch cannot be set below a drag of 3 to 5 % of its rating, zh: 磁粉离合器不能调到其剩余转矩（额定值的 3%～5%）以下}}
  for: series.family == 'magnetic_powder'
  require: sizing_torque >= lowest_powder_torque
