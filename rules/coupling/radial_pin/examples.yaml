# The radial elastic pin method.

- example: LJ3 drives a ball mill at 35 °C
  working: T = 709.8; Tc = 2.5 x 1.0 x 1.2 x 709.8 = 2129.4 <= 3150.
  duty: {part: LJ3, power: 55, speed: 740, machine: ball_mill, temperature: 35, shaft: 60}
  expect: {verdict: pass, design_torque: 2129.4}

- example: LJ2 is too weak for that mill
  duty: {part: LJ2, power: 55, speed: 740, machine: ball_mill, temperature: 35}
  expect: {"check:torque": fail}

- example: LJ takes 1.5 for a uniform load
  duty: {part: LJ1, torque: 100, machine: centrifugal_pump}
  expect: {design_torque: 150}

- example: LJ has an open factor for heavy shock
  duty: {part: LJ1, torque: 100, machine: ore_crusher}
  expect: {verdict: undetermined, design_torque: unknown}

- example: The open factor still fails a hopeless LJ
  working: At least the crusher's 2.75 x 480 = 1320 > 1250.
  duty: {part: LJ1, torque: 480, machine: ore_crusher}
  expect: {"check:torque": fail}

- example: A stated factor settles heavy shock for LJ
  duty: {part: LJ1, torque: 100, machine: ore_crusher, service_factor: 3}
  expect: {verdict: pass, design_torque: 300}

- example: LJ with driver turbine takes 1
  duty: {part: LJ1, torque: 100, service_factor: 1, driver: turbine}
  expect: {design_torque: 100}

- example: LJ with driver engine_4_plus takes 1.2
  duty: {part: LJ1, torque: 100, service_factor: 1, driver: engine_4_plus}
  expect: {design_torque: 120}

- example: LJ with driver engine_2 takes 1.4
  duty: {part: LJ1, torque: 100, service_factor: 1, driver: engine_2}
  expect: {design_torque: 140}

- example: LJ with driver engine_1 takes 1.6
  duty: {part: LJ1, torque: 100, service_factor: 1, driver: engine_1}
  expect: {design_torque: 160}

- example: LJ in polyurethane at 30 °C takes 1
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 30}
  expect: {verdict: pass, "check:temperature": pass, design_torque: 100}

- example: LJ in polyurethane at 40 °C takes 1.2
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 40}
  expect: {verdict: pass, "check:temperature": pass, design_torque: 120}

- example: LJ in polyurethane at 41 °C takes 1.5
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 41}
  expect: {verdict: pass, "check:temperature": pass, design_torque: 150}

- example: LJ in polyurethane at 60 °C takes 1.5
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 60}
  expect: {verdict: pass, "check:temperature": pass, design_torque: 150}

- example: LJ in polyurethane at 80 °C takes 1.8
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 80}
  expect: {verdict: pass, "check:temperature": pass, design_torque: 180}

- example: LJ in nylon is not derated
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 80, elastomer: nylon}
  expect: {verdict: pass, design_torque: 100}

- example: LJ fails above 80 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 81, elastomer: nylon}
  expect: {"check:temperature": fail}

- example: Under JB/T 7511 its polyurethane stops at 60 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: 70, method: jbt7511}
  expect: {"check:temperature": fail, highest_temperature: 60}

- example: LJ in polyurethane goes down to -35 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: -35, elastomer: polyurethane}
  expect: {verdict: pass, design_torque: 100, lowest_temperature: -35}

- example: LJ in nylon goes down to -30 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: -30, elastomer: nylon}
  expect: {verdict: pass}

- example: LJ in nylon fails at -31 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: -31, elastomer: nylon}
  expect: {"check:temperature": fail}

- example: LJ of unstated material fails at -31 °C
  duty: {part: LJ1, torque: 100, service_factor: 1, temperature: -31}
  expect: {"check:temperature": fail}
