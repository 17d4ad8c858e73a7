# The air, oil or current that works the clutch.

- this_file:
    source: {ref: zhang2000, at: section 3.5}

- id: supply
  topic: true
  title: {en: "A given air, oil or electric supply, or a time to engage", zh: 已知气源、油源、电源或要求接合时间}

- id: supply_pressure
  input: number
  unit: MPa
  above: 0
  up_to: 50
  topic: supply
  title: {en: Supply pressure, zh: 供给压力}
  question: {en: "What air or oil pressure reaches the clutch?", zh: 到达离合器的气压或油压是多少？}
  definition:
    en: The lowest gauge pressure at the clutch itself, after the losses in the pipes.
    zh: 扣除管路损失后，离合器入口处的最低表压。
  typical: {value: 0.6, en: for workshop air, zh: 车间压缩空气}
  aliases: [air pressure, oil pressure, 气源压力, 供油压力, 气压, 油压]

- id: supply_pressure
  covers: weak_supply
  title: {en: The supply gives the pressure at which the rating holds, zh: 供给压力达到额定转矩所需的压力}
  source: {ref: zhang2000, at: "tables 2-17, 2-18 and 2-24"}
  for: series.actuation in ['pneumatic', 'hydraulic'] or series.stand_in
  about: [supply_pressure]
  require: supply_pressure >= size.actuating_pressure

- id: supply_is_at_rated_pressure
  title: {en: The supply is at the pressure of the rating, zh: 供给压力等于额定压力}
  source: {ref: zhang2000, at: "tables 2-17, 2-18 and 2-24"}
  formula: given(supply_pressure) and supply_pressure == size.actuating_pressure

- id: pressure_needed
  title: {en: "The rating holds at {size.actuating_pressure} MPa.", zh: "额定转矩对应的工作压力为 {size.actuating_pressure} MPa。"}
  source: {ref: zhang2000, at: "tables 2-17, 2-18 and 2-24"}
  warn: given(size.actuating_pressure) and not supply_is_at_rated_pressure

- id: oil_needed
  title: {en: It runs in oil and needs a supply of it., zh: 湿式，需要供油。}
  source: {ref: zhang2000, at: table 2-4}
  for: series.lubrication == 'wet'
  warn: not given(lubrication)

- id: supply_voltage
  input: number
  unit: V
  above: 0
  up_to: 1000
  topic: supply
  title: {en: DC supply voltage, zh: 直流电源电压}
  question: {en: "What DC voltage feeds the coil?", zh: 线圈的直流供电电压是多少？}
  definition:
    en: The voltage at the coil, after the rectifier.
    zh: 整流后加在线圈上的电压。
  typical: 24
  aliases: [voltage, 直流电压, 电压, 电源电压]

- id: voltage_variation
  input: number
  unit: "%"
  from: 0
  up_to: 100
  topic: supply
  title: {en: Voltage variation, zh: 电压波动}
  question: {en: "By how much does the voltage vary either way?", zh: 电压上下波动多少？}
  definition:
    en: The largest departure from the rated voltage.
    zh: 相对于额定电压的最大偏差。
  typical: 5
  aliases: [电压偏差]

- id: coil_voltage_mismatch
  title: {en: Difference between the supply and the coil voltage, zh: 电源电压与线圈电压的相对偏差}
  unit: "%"
  formula: abs(supply_voltage / size.coil_voltage - 1)

- id: voltage_deviation
  title: {en: Deviation from the coil voltage, zh: 与线圈额定电压的偏差}
  unit: "%"
  cases:
    - when: given(supply_voltage)
      formula: coil_voltage_mismatch + first(voltage_variation, 0) * supply_voltage / size.coil_voltage
    - {formula: voltage_variation}

- id: voltage_tolerance
  title: {en: Permitted deviation, zh: 许用电压偏差}
  unit: "%"
  cases:
    - when: series.stand_in or series.family == 'magnetic_powder'
      value: 5
      assume: {en: none is printed; that of the electromagnetic clutches, zh: 资料未给出，借用电磁离合器的数值}
    - {value: 5}

- id: voltage
  covers: weak_supply
  title: {en: The supply stays close to the coil voltage, zh: 电源电压与线圈额定电压相符}
  for: series.actuation == 'electromagnetic' or series.stand_in
  about: [supply_voltage, voltage_variation]
  require: voltage_deviation <= voltage_tolerance

- id: max_engage_time
  input: number
  unit: s
  above: 0
  topic: supply
  must_check: true
  title: {en: Longest time to engage, zh: 允许的接通时间}
  question: {en: "Within what time must it engage?", zh: 须在多长时间内接通？}
  definition:
    en: The longest time allowed from switching on to full torque.
    zh: 从通电到转矩建立所允许的最长时间。
  typical: 0.3
  aliases: [response time, 接通时间, 响应时间]

- id: engage_time
  covers: slow_engagement
  title: {en: It engages quickly enough, zh: 接通时间满足要求}
  source: {ref: zhang2000, at: tables 2-29 to 2-33}
  when: given(max_engage_time) and given(size.engage_time)
  require: size.engage_time <= max_engage_time

- id: unrated_time_to_engage
  title: {en: Time to engage, zh: 接通时间}
  source:
    ref: policy
    at:
      en: an electromagnetic clutch with no printed time engages within 1 s, twice the longest that is printed, and a freewheel or safety clutch is always engaged
      zh: 未给出接通时间的电磁离合器按 1 s 以内接通计（所列最长时间的两倍）；超越离合器和安全离合器始终处于接合状态
  unit: s
  cases:
    - {when: "series.purpose in ['overrunning', 'overload']", value: 0}
    - {when: series.actuation == 'electromagnetic', formula: "max(0, min(size.engage_time, 1 [s]))"}
    - {formula: size.engage_time}

- id: unrated_engage_time
  reported_as: engage_time
  covers: slow_engagement
  title: {en: It engages quickly enough, zh: 接通时间满足要求}
  source: {ref: policy, at: {en: an electromagnetic clutch with no printed time engages within 1 s, zh: 未给出接通时间的电磁离合器按 1 s 以内接通计}}
  when: given(max_engage_time) and not given(size.engage_time)
  require: unrated_time_to_engage <= max_engage_time
