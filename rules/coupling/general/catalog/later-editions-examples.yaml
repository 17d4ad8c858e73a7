# The tables of 2000 and later: LX, and the masses, dimensions and offsets of the others.

- example: LX3 on a small reducer
  working: T = 9550 x 5.5 / 1440 = 36.48; Tc = 1.3 x 36.48 = 47.42. LX3 has 1250 N·m, 4750 r/min and bores of 30 to 48 mm.
  duty: {part: LX3, power: 5.5, speed: 1440, service_factor: 1.3, driver_shaft: 38, driven_shaft: 30}
  expect: {verdict: pass, design_torque: 47.42, "limit:torque": 1250, "limit:speed": 4750, "warning:superseded_warning": false}

- example: LX2 carries what HL2 does not
  working: Tc = 1.5 x 250 = 375, between the 315 N·m of HL2 and the 560 of LX2.
  duty: {part: LX2, torque: 250, speed: 960, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 560}

- example: HL2 keeps its own rating, and names its successor
  working: The same 375 N·m is above the 315 of table 1-97.
  duty: {part: HL2, torque: 250, speed: 960, service_factor: 1.5}
  expect: {verdict: fail, "limit:torque": 315, "warning:superseded_warning": true}

- example: LX ranks above HL
  working: Tc = 1.5 x 9550 x 4 / 960 = 59.7. Size 2 of both series ends at 35 mm, so a 38 mm shaft takes size 3.
  duty: {power: 4, speed: 960, service_factor: 1.5, driver_shaft: 38, series: [HL, LX]}
  expect: {recommended: [LX3, HL3]}

- example: LX4 takes no 65 mm shaft
  working: Tc = 1.5 x 9550 x 55 / 1480 = 532, within 2500. Its bores end at 63 mm.
  duty: {part: LX4, power: 55, speed: 1480, service_factor: 1.5, shaft: 65}
  expect: {verdict: fail, "check:torque": pass, "check:bore.driver": fail}

- example: LX13 has the lower speed of the two editions
  working: 1070 r/min lies between the 1060 of 2017 and the 1080 of 2003.
  duty: {part: LX13, torque: 20000, speed: 1070, service_factor: 1.5}
  expect: {verdict: fail, "limit:speed": 1060}

- example: LX takes the offsets of HL
  working: Table 1-100 gives HL6 0.2 mm radially, 2 mm axially and 0.5°.
  duty: {part: LX6, torque: 1000, speed: 500, service_factor: 1.5, radial_offset: 0.1, axial_offset: 1, angular_offset: 0.2}
  expect: {verdict: pass, "limit:misalignment.radial": 0.2, "limit:misalignment.axial": 2, "limit:misalignment.angular": 0.5}

- example: LM has its own running offsets
  working: The offset table gives LM9 1.5 mm and 1.5° in running. At 500 r/min and 20 °C the factors on an offset are 1.
  duty: {part: LM9-a, torque: 500, speed: 500, service_factor: 1.5, ambient_temperature: 20, radial_offset: 1, angular_offset: 1.6}
  expect: {"check:misalignment.radial": pass, "limit:misalignment.radial": 1.5, "check:misalignment.angular": fail}

- example: JS of 2000 has offsets of its own
  working: JS7 has 0.41 mm and ±0.3 mm. Its gap may differ by 0.6 mm; over the 190 mm of its cover that is 0.18°.
  duty: {part: JS7, series: [JS-2000], torque: 500, speed: 980, service_factor: 1.7, radial_offset: 0.3, axial_offset: 0.2, angular_offset: 0.1}
  expect: {verdict: pass, "limit:misalignment.radial": 0.41, "limit:misalignment.axial": 0.3, "limit:misalignment.angular": 0.18}

- example: Half of a later table's inertia is on each side
  working: LT8 has 0.134 kg·m², so each half has 0.067.
  duty: {part: LT8, torque: 200, speed: 960, service_factor: 1.5, driver_inertia: 0.5, driven_inertia: 1, driver_shock_torque: 400}
  expect: {dynamics_driver_hub: 0.067}
