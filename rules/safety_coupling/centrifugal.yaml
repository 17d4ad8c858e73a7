# Steel-ball and steel-shot couplings grip by centrifugal force, so they are rated by power at a few motor speeds.

- id: motor_slip_allowance
  title: {en: Share of a listed speed that counts as that speed, zh: 可视为表列转速的最低比例}
  source: {ref: policy, at: {en: "Zhang 2000, section 5.23.2 allows the synchronous speed of an AC motor", zh: 张展 2000 第 5.23.2 节允许按交流电动机的同步转速选用}}
  note:
    en: A motor runs up to a tenth below its synchronous speed. The size is then taken as listed, and its power is still reduced by the cube law.
    zh: 电动机转速最多比同步转速低十分之一。此时视为表列规格，但功率仍按三次方关系折减。
  formula: 0.9 if driver == 'electric_motor' else 1

- id: lowest_working_speed
  title: {en: Lowest working speed, zh: 最低工作转速}
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, scope", zh: 第 5.23.2、5.23.3 节，适用范围}}
  for: series.soft_start
  unit: r/min
  formula: motor_slip_allowance * (600 [r/min] if series.family == 'steel_ball' else 750 [r/min])

- id: too_slow_to_grip
  title: {en: "It grips by centrifugal force, and is not rated below {lowest_working_speed} r/min", zh: "靠离心力传动，不适用于 {lowest_working_speed} r/min 以下"}
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, scope", zh: 第 5.23.2、5.23.3 节，适用范围}}
  for: series.soft_start
  rule_out: given(speed) and speed < lowest_working_speed

- id: too_fast_to_rate
  title: {en: It is not rated above 3000 r/min, zh: 不适用于 3000 r/min 以上}
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, scope", zh: 第 5.23.2、5.23.3 节，适用范围}}
  for: series.soft_start
  rule_out: given(speed) and speed > 3000 [r/min]

- id: listed_speed_below
  title: {en: Listed speed at or below the duty's, zh: 相邻的较低表列转速}
  symbol: n1
  source: {ref: zhang2000, at: "tables 1-177 to 1-179, 1-183 and 1-184"}
  unit: r/min
  formula: point_below(size.rated_power, speed)

- id: listed_speed_above
  title: {en: Listed speed at or above the duty's, zh: 相邻的较高表列转速}
  symbol: n2
  source: {ref: zhang2000, at: "tables 1-177 to 1-179, 1-183 and 1-184"}
  unit: r/min
  formula: point_above(size.rated_power, speed)

- id: listed_power_below
  title: {en: Power at the listed speed below, zh: 较低表列转速下的功率}
  symbol: P1
  source: {ref: zhang2000, at: "tables 1-177 to 1-179, 1-183 and 1-184"}
  unit: kW
  formula: at(size.rated_power, listed_speed_below)

- id: listed_power_above
  title: {en: Power at the listed speed above, zh: 较高表列转速下的功率}
  symbol: P2
  source: {ref: zhang2000, at: "tables 1-177 to 1-179, 1-183 and 1-184"}
  unit: kW
  formula: at(size.rated_power, listed_speed_above)

- id: cube_law_power_from_below
  title: {en: Power by the cube law from the listed speed below, zh: 由较低表列转速按三次方关系推算的功率}
  source: {ref: mechanics, at: {en: centrifugal force rises with the square of the speed, zh: 离心力与转速的平方成正比}}
  unit: kW
  formula: listed_power_below * (speed / listed_speed_below) ** 3

- id: cube_law_power_from_above
  title: {en: Power by the cube law from the listed speed above, zh: 由较高表列转速按三次方关系推算的功率}
  symbol: P3
  source: {ref: mechanics, at: {en: centrifugal force rises with the square of the speed, zh: 离心力与转速的平方成正比}}
  unit: kW
  formula: listed_power_above * (speed / listed_speed_above) ** 3

- id: power_at_speed
  title: {en: Power that it can transmit at this speed, zh: 此转速下所能传递的功率}
  symbol: Pn
  source: {ref: mechanics, at: {en: centrifugal force rises with the square of the speed, zh: 离心力与转速的平方成正比}}
  note:
    en: >-
      The torque never falls as the speed rises, and never changes faster than its square. Between listed speeds the power is therefore at least
      P1 n / n1 and at least P2 (n / n2)³, and it is never taken above P1 (n / n1)³. A straight line would overstate it by as much as 41 %.
    zh: >-
      转矩不随转速升高而下降，其变化也不快于转速的平方。因此两表列转速之间的功率不小于 P1·n/n1，也不小于 P2(n/n2)³，
      且取值不超过 P1(n/n1)³。线性插值最多会高估 41%。
  unit: kW
  cases:
    - when: not given(speed)
      formula: at(size.rated_power, speed)
    - when: known(listed_speed_below) and speed == listed_speed_below
      formula: listed_power_below
    - when: known(listed_speed_below) and known(listed_speed_above)
      formula: min(cube_law_power_from_below, max(listed_power_below * speed / listed_speed_below, cube_law_power_from_above))
    - when: known(listed_speed_above) and speed >= motor_slip_allowance * listed_speed_above
      formula: cube_law_power_from_above
      assume: {en: "the motor's synchronous speed is the lowest listed one, and the power falls with the cube of the speed", zh: 电动机同步转速即最低表列转速，功率按转速的三次方折减}
    - when: known(listed_speed_above)
      formula: min(at(size.rated_power, speed), listed_power_above * speed / listed_speed_above)
    - formula: min(at(size.rated_power, speed), cube_law_power_from_below)

- id: centrifugal_torque_limit
  defines: torque_limit
  title: {en: Highest slip torque at this speed, zh: 此转速下的最大滑动转矩}
  symbol: Ts,max
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, selection", zh: 第 5.23.2、5.23.3 节，选用}}
  for: series.soft_start
  formula: 9550 [N·m·rpm/kW] * power_at_speed / speed

- id: centrifugal_torque
  reported_as: torque
  covers: too_little_torque
  title: {en: It can carry the design torque at this speed, zh: 计算转矩不超过此转速下所能传递的转矩}
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, selection", zh: 第 5.23.2、5.23.3 节，选用}}
  for: series.soft_start
  require: design_torque <= torque_limit

- id: needs_forged_steel
  title: {en: The rating is one for forged steel, zh: 所用额定功率要求锻钢}
  source: {ref: zhang2000, at: {en: the notes to tables 1-177 and 1-184, zh: 表 1-177、1-184 的注}}
  note:
    en: A rating between two listed speeds needs forged steel if the higher one does.
    zh: 介于两表列转速之间时，若较高者要求锻钢，则同样要求锻钢。
  formula: >-
    given(size.forged_steel_speed)
    and (speed >= size.forged_steel_speed or (known(listed_speed_above) and listed_speed_above >= size.forged_steel_speed))

- id: forged_steel
  covers: overspeed
  title: {en: "At this speed it must be of forged steel, not cast iron", zh: 此转速下须用锻钢制造，不能用铸铁}
  source: {ref: zhang2000, at: {en: the notes to tables 1-177 and 1-184, zh: 表 1-177、1-184 的注}}
  for: series.soft_start
  when: hub_material == 'iron' and given(speed)
  require: not needs_forged_steel

- id: order_forged_steel
  title: {en: "Order it in forged steel, which its rating at this speed needs.", zh: 此转速下的额定功率要求锻钢，订货时须注明。}
  source: {ref: zhang2000, at: {en: the notes to tables 1-177 and 1-184, zh: 表 1-177、1-184 的注}}
  for: series.soft_start
  warn: needs_forged_steel

- id: charge
  title:
    en: The charge sets the slip torque. Have the maker fill it for {release_torque} N·m at {speed} r/min.
    zh: 滑动转矩由填充量决定：请制造厂按 {release_torque} N·m、{speed} r/min 确定填充量。
  source: {ref: zhang2000, at: {en: "sections 5.23.2 and 5.23.3, selection", zh: 第 5.23.2、5.23.3 节，选用}}
  for: series.soft_start
  warn: release_torque <= torque_limit

- id: rubber_bushes
  title: {en: "Order it with rubber bushes: polyurethane is not permitted above 60 °C.", zh: 弹性套须用橡胶：聚氨酯不允许用于 60 °C 以上。}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-8"}
  for: "'polyurethane' in series.elastomers"
  warn: temperature > 60 [°C]

- id: short_driven_bore
  covers: bore_fit
  title: {en: "The driven half has a short bore, J1 or Z1", zh: 从动端为 J1 或 Z1 型短轴孔}
  source: {ref: zhang2000, at: table 1-177}
  for: series.family == 'steel_ball' and series.bored_halves == 2
  when: stated(driven_bore_type)
  require: driven_bore_type in ['J1', 'Z1']
