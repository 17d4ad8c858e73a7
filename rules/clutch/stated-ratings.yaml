# Ratings from a maker's data sheet. In an audit they fill a gap in the catalogue, and never replace a printed figure.

- id: rated_peak_torque
  input: shared

- id: rated_static_torque
  input: number
  unit: N·m
  above: 0
  states: size.static_torque
  tolerance: 0.01
  title: {en: Stated static torque, zh: 所填静转矩}
  question: {en: "What static torque does the maker give?", zh: 制造厂给出的静转矩是多少？}
  aliases: [static torque, 静转矩, 静扭矩, 额定静转矩, 静力矩]

- id: rated_vibratory_torque
  input: number
  unit: N·m
  above: 0
  states: size.fatigue_torque
  tolerance: 0.01
  title: {en: Stated limit of alternating torque, zh: 所填许用交变转矩}
  question: {en: "What alternating torque does the maker permit?", zh: 制造厂允许的交变转矩是多少？}
  aliases: [许用交变转矩, 许用变动转矩]

- id: rated_engagement_energy
  input: number
  unit: kJ
  above: 0
  states: size.max_engagement_energy
  tolerance: 0.01
  title: {en: Stated limit of heat for one engagement, zh: 所填每次接合许用摩擦功}
  question: {en: "What friction work does the maker permit in one engagement?", zh: 制造厂允许的每次接合摩擦功是多少？}
  aliases: [permitted friction work, 许用摩擦功, 许用接合功]

- id: rated_slip_power
  input: shared
  states: size.slip_power
  tolerance: 0.01
  title: {en: Stated limit of lasting heat, zh: 所填许用滑差功率}
  question: {en: "What heat does the maker say that it can shed all the time?", zh: 制造厂给出的许用滑差功率（持续散热能力）是多少？}
  aliases: [thermal capacity]

- id: rated_speed_difference
  input: number
  unit: r/min
  above: 0
  states: size.engagement_speed_difference
  tolerance: 0.01
  title: {en: Stated limit of speed difference, zh: 所填许用接合转速差}
  question: {en: "At what speed difference does the maker let it engage?", zh: 制造厂允许的接合转速差是多少？}
  aliases: [许用接合转速差, 许用接合转速]

- id: rated_relative_speed
  input: number
  unit: r/min
  above: 0
  states: size.plate_relative_speed
  tolerance: 0.01
  title: {en: Stated limit of relative speed, zh: 所填许用相对转速}
  question: {en: "What relative speed of the plates does the maker permit?", zh: 制造厂允许的摩擦片相对转速是多少？}
  aliases: [许用相对转速]

- id: rated_overrun_speed
  input: number
  unit: r/min
  above: 0
  states: size.overrun_speed
  tolerance: 0.01
  title: {en: Stated overrunning speed limit, zh: 所填超越极限转速}
  question: {en: "How fast does the maker let it overrun?", zh: 制造厂允许的超越转速是多少？}
  aliases: [max overrunning speed, 超越极限转速, 许用超越转速]

- id: rated_engagements_per_hour
  input: number
  unit: 1/h
  above: 0
  states: size.max_engagements_per_hour
  tolerance: 0.01
  title: {en: Stated limit of engagements per hour, zh: 所填每小时许用接合次数}
  question: {en: "How often does the maker let it engage in an hour?", zh: 制造厂允许每小时接合多少次？}
  aliases: [许用接合频率]

- id: rated_engagements
  input: number
  above: 0
  states: size.engagement_life
  tolerance: 0.01
  title: {en: Stated life in engagements, zh: 所填许用总接合次数}
  question: {en: "How many engagements does the maker say that it lasts?", zh: 制造厂给出的总接合次数是多少？}
  aliases: [许用总接合次数]

- id: rated_engage_time
  input: number
  unit: s
  above: 0
  states: size.engage_time
  tolerance: 0.01
  title: {en: Stated time to engage, zh: 所填接通时间}
  question: {en: "How long does the maker say that it takes to engage?", zh: 制造厂给出的接通时间是多少？}
  aliases: [额定接通时间]

- id: rated_pressure
  input: number
  unit: MPa
  above: 0
  states: size.actuating_pressure
  tolerance: 0.01
  title: {en: Stated working pressure, zh: 所填额定工作压力}
  question: {en: "At what air or oil pressure does its rating hold?", zh: 其额定转矩对应的气压或油压是多少？}
  aliases: [额定气压, 额定工作压力]

- id: rated_voltage
  input: number
  unit: V
  above: 0
  states: size.coil_voltage
  tolerance: 0.01
  title: {en: Stated coil voltage, zh: 所填线圈额定电压}
  question: {en: "What voltage is its coil made for?", zh: 其线圈的额定电压是多少？}
  aliases: [coil voltage, 线圈电压, 额定电压]

- id: outer_diameter
  input: number
  unit: mm
  above: 0
  states: size.outer_diameter
  tolerance: 0.01
  title: {en: Stated outer diameter, zh: 所填外径}
  question: {en: "What is the outer diameter of the clutch?", zh: 离合器的外径是多少？}
  aliases: [outside diameter, 外径]

- id: slip_min
  input: shared
  title: {en: Stated lowest release torque, zh: 所填脱开转矩下限}
  question: {en: "What is the lowest torque that it can be set to release at?", zh: 脱开转矩最低可调到多少？}
  aliases: [lowest setting]

- id: rated_drag_torque
  input: number
  unit: N·m
  above: 0
  states: size.drag_torque
  tolerance: 0.01
  title: {en: Stated drag torque, zh: 所填剩余转矩}
  question: {en: "What torque does the maker say that it drags with when released?", zh: 制造厂给出的剩余（空转）转矩是多少？}
  aliases: [drag torque, 剩余转矩, 空转转矩]
