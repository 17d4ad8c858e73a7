# The saddle-block method.

- example: LAK9 drives a ball mill at 45 °C
  working: T = 9550 x 55 / 740 = 709.8; the mill's 2.25 is above the class's 2.1; Tc = 2.25 x 1.2 x 709.8 = 1916.5.
  duty: {part: LAK9, power: 55, speed: 740, machine: ball_mill, temperature: 45, shaft: 75}
  expect: {verdict: pass, design_torque: 1916.5, "limit:torque": 2500}

- example: LAK8 is too weak for that mill
  duty: {part: LAK8, power: 55, speed: 740, machine: ball_mill, temperature: 45}
  expect: {verdict: fail, "check:torque": fail}

- example: LAK takes 1.4 for the centrifugal pump
  working: Table 1-112, the top of 1.0 to 1.4.
  duty: {part: LAK5, torque: 100, machine: centrifugal_pump}
  expect: {design_torque: 140}

- example: LAK takes 1.5 for the rotary pump
  working: Table 1-112, its own 1.5, above the range.
  duty: {part: LAK5, torque: 100, machine: rotary_pump}
  expect: {design_torque: 150}

- example: LAK takes 2.1 for the hammer mill
  working: Table 1-112, the top of 1.4 to 2.1.
  duty: {part: LAK5, torque: 100, machine: hammer_mill}
  expect: {design_torque: 210}

- example: LAK takes 2.8 for the ore crusher
  working: Table 1-112, the top of 2.1 to 2.8.
  duty: {part: LAK5, torque: 100, machine: ore_crusher}
  expect: {design_torque: 280}

- example: LAK takes 2.8 for the excavator
  working: Table 1-112, KA class V is heavy shock.
  duty: {part: LAK5, torque: 100, machine: excavator}
  expect: {design_torque: 280}

- example: LAK cannot pass a blooming mill, whose factor is open
  duty: {part: LAK5, torque: 100, machine: blooming_mill}
  expect: {verdict: undetermined, design_torque: unknown}

- example: LAK with a stated factor and driver turbine
  working: 1.2 x 1.2 x 100.
  duty: {part: LAK5, torque: 100, service_factor: 1.2, driver: turbine}
  expect: {design_torque: 144}

- example: LAK with a stated factor and driver engine_4_plus
  working: 1.2 x 1.3 x 100.
  duty: {part: LAK5, torque: 100, service_factor: 1.2, driver: engine_4_plus}
  expect: {design_torque: 156}

- example: LAK with a stated factor and driver engine_2
  working: 1.2 x 1.5 x 100.
  duty: {part: LAK5, torque: 100, service_factor: 1.2, driver: engine_2}
  expect: {design_torque: 180}

- example: LAK with a stated factor and driver engine_1
  working: 1.2 x 2.0 x 100.
  duty: {part: LAK5, torque: 100, service_factor: 1.2, driver: engine_1}
  expect: {design_torque: 240}

- example: LAK at 30 °C takes 1
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 30}
  expect: {verdict: pass, design_torque: 100}

- example: LAK at 31 °C takes 1.1
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 31}
  expect: {verdict: pass, design_torque: 110}

- example: LAK at 40 °C takes 1.1
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 40}
  expect: {verdict: pass, design_torque: 110}

- example: LAK at 50 °C takes 1.2
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 50}
  expect: {verdict: pass, design_torque: 120}

- example: LAK at 51 °C takes 1.4
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 51}
  expect: {verdict: pass, design_torque: 140}

- example: LAK at 70 °C takes 1.6
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 70}
  expect: {verdict: pass, design_torque: 160}

- example: LAK at 80 °C takes 1.8
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 80}
  expect: {verdict: pass, design_torque: 180}

- example: LAK fails above 80 °C
  duty: {part: LAK5, torque: 100, service_factor: 1, temperature: 81}
  expect: {"check:temperature": fail, design_torque: unknown}

- example: LAK is sized on a brake that is stronger than the motor
  duty: {part: LAK5, torque: 100, service_factor: 1, brake_torque: 600}
  expect: {design_torque: 600, "check:torque": fail}

- example: LAK follows JB/T 7511 on request
  working: 1.0 x 1.4 (natural rubber) x 100.
  duty: {part: LAK5, torque: 100, machine: centrifugal_pump, temperature: 45, method: jbt7511}
  expect: {design_torque: 140}

- example: LAK carries three times its rating for a moment
  duty: {part: LAK5, torque: 100, service_factor: 1, peak_torque: 1500}
  expect: {"check:peak_torque": pass, "limit:peak_torque": 1500}
