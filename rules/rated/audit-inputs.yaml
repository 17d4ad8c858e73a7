# What a design report states about a part that is rated by torque.

- id: rated_torque
  input: shared
  column: true

- id: power_rating
  input: number
  unit: kW
  above: 0
  audit_only: true
  title: {en: Stated rating as a power at this speed, zh: 所填额定值（本转速下的功率）}
  aliases: [许用功率]

- id: power_rating_per_speed
  input: number
  unit: kW/100rpm
  above: 0
  audit_only: true
  title: {en: Stated rating as a power per 100 r/min, zh: 所填额定值（每 100 r/min 的功率）}

- id: max_speed
  input: shared
  column: true

- id: bore_min
  input: number
  unit: mm
  above: 0
  column: true
  states: size.bore_min
  tolerance: 0.001
  title: {en: Stated smallest bore, zh: 所填最小轴孔}
  aliases: [最小轴孔, 最小孔径, min bore, smallest bore]

- id: bore_max
  input: shared
  column: true

- id: claimed_design_torque
  input: number
  unit: N·m
  above: 0
  column: true
  audit_only: true
  title: {en: Stated design torque, zh: 所填计算转矩}
  aliases: [计算转矩, 计算扭矩, Tc, design torque]
