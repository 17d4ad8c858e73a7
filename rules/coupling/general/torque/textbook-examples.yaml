# The textbook's worked example and exercise.

- example: Example 4-1 picks HL3, whose successor is LX3
  duty: {power: 15, speed: 970, method: ka_table, machine: belt_conveyor_uniform, driver_shaft: 42, driven_shaft: 35}
  expect: {first: LX3}

- example: Example 4-1, the figures of HL3
  working: T = 9550 x 15 / 970 = 147.7; Tc = 1.5 x 147.7 = 221.5.
  duty: {part: HL3, power: 15, speed: 970, method: ka_table, machine: belt_conveyor_uniform, driver_shaft: 42, driven_shaft: 35}
  expect: {verdict: pass, nominal_torque: 147.7, design_torque: 221.5, "limit:torque": 630, "limit:speed": 5000, "prefer:steady_conveyor": true, "prefer:general_purpose": true}

- example: Example 4-1, HL2 is strong enough and its bore is too small
  duty: {part: HL2, power: 15, speed: 970, method: ka_table, machine: belt_conveyor_uniform, driver_shaft: 42, driven_shaft: 35}
  expect: {verdict: fail, "check:torque": pass, "limit:bore.driver": 35, alternatives: [LX3]}

- example: Example 4-1, HL4 is too large for the gearbox shaft
  duty: {part: HL4, power: 15, speed: 970, method: ka_table, machine: belt_conveyor_uniform, driver_shaft: 42, driven_shaft: 35}
  expect: {"check:bore.driven": fail}

- example: Exercise 4-9, no TL size takes both shafts
  working: TL5 ends at 35 mm, and TL6 starts at 32 mm.
  duty: {power: 5.5, speed: 1440, service_factor: 1.5, method: ka_table, driver_shaft: 38, driven_shaft: 30, series: [TL, HL]}
  expect: {recommended: [HL3]}

- example: Exercise 4-9, the figures
  working: T = 9550 x 5.5 / 1440 = 36.48; Tc = 1.5 x 36.48.
  duty: {part: TL5, power: 5.5, speed: 1440, service_factor: 1.5, method: ka_table, driver_shaft: 38, driven_shaft: 30}
  expect: {nominal_torque: 36.48, design_torque: 54.71, "check:torque": pass, "check:bore.driver": fail}
