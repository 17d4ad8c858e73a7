- example: Spiderflex on a conveyor that starts 40 times an hour
  working: T = 9550 x 22 / 1460 = 143.9. Class M for 8 hours is 1.25, and fS 1.3, so 233.8 <= 315.
  duty: {part: Spiderflex 130, power: 22, speed: 1460, machine: belt_conveyor_uneven, hours_per_day: 8, starts_per_hour: 40}
  expect: {verdict: pass, design_torque: 233.8, "limit:torque": 315}

- example: Tyreflex on a ball mill, which always takes the row for continuous running
  working: T = 9550 x 30 / 980 = 292.3; x 1.5 x 1.2 = 526.2 > 500.
  duty: {part: TY90, power: 30, speed: 980, machine: ball_mill, hours_per_day: 2}
  expect: {verdict: fail, design_torque: 526.2}

- example: A machine that Renold gives no class is taken as high shock
  working: 100 x 2.5 (one cylinder, H, over 10 hours) x 1.0 = 250. 3500 r/min is above 80 % of 4100.
  duty: {part: Spiderflex 130, torque: 100, speed: 3500, machine: printing_press, driver: engine_1, starts_per_hour: 1}
  expect: {design_torque: 250, "warning:renold_asks_to_be_consulted": true, "warning:renold_balancing": true}

- example: A stated service factor covers an ordinary rate of starts
  duty: {part: Spiderflex 130, torque: 200, speed: 1440, service_factor: 1.5, starts_per_hour: 10}
  expect: {verdict: pass, design_torque: 300}

- example: A stated service factor does not cover frequent starts
  working: 200 x 1.5 x 1.5 = 450.
  duty: {part: Spiderflex 130, torque: 200, speed: 1440, service_factor: 1.5, starts_per_hour: 300}
  expect: {verdict: fail, design_torque: 450}
