- example: Another maker's backstop on the factor for its motor
  working: T = 9550 x 55 / 50 = 10505. At 200 % the factor is 1.30, so Tc = 13657.
  duty: {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2, rated_torque: 14000, max_speed: 100}
  expect: {verdict: pass, design_torque: 13657, "warning:factor_of_one_maker": true, "finding:no_service_factor": false}

- example: Stating the stops does not raise that factor
  duty: {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2, stops_per_day: 1, rated_torque: 14000, max_speed: 100}
  expect: {verdict: pass, design_torque: 13657}

- example: A stronger motor fails it
  working: At 250 % the factor is 1.67, so Tc = 17543.
  duty: {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2.5, rated_torque: 14000, max_speed: 100}
  expect: {verdict: fail, "check:torque": fail, design_torque: 17543}

- example: A named motor gives its power and its own ratio
  working: Y280S-6 has 45 kW and a ratio of 2.0. T = 9550 x 45 / 50 = 8595; x 1.30 = 11174.
  duty: {part: BS140F, backstop_method: breakdown_torque, motor: Y280S-6, speed: 50, rated_torque: 14000, max_speed: 100}
  expect: {verdict: pass, stall_ratio: 2.0, design_torque: 11174}

- example: A limited drive keeps the lowest factor of the table
  duty: {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 1.1, rated_torque: 14000, max_speed: 100}
  expect: {design_torque: 13657}

- example: A backstop of the catalogue keeps its own maker's factor
  working: 1.5 is above 1.30, so Tc = 1.5 x 10505 = 15758.
  duty: {part: NJ130, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2, stops_per_day: 1}
  expect: {verdict: pass, design_torque: 15758, "warning:service_factor_governs": true}

- example: Unless the motor calls for more
  working: At 300 % the factor is 2, so Tc = 21010 and NJ130, with 16000, is too weak.
  duty: {backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 3, stops_per_day: 1, series: NJ}
  expect: {first: NJ160}

- example: A load that is given still counts
  working: P3 = 20 x 900 / 367 = 49.05 kW, or 9368 N·m; x 2 = 18736, above the 13657 of the drive.
  duty:
    {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2, conveyor_capacity: 900, lift_height: 20,
      rated_torque: 14000, max_speed: 100}
  expect: {verdict: fail, design_torque: 18736}

- example: A stated peak does not switch the method off
  working: 2.2 x 9550 x 22 / 50 = 9244, above the 6767 that DTIIN1-10 can hold.
  duty: {part: DTIIN1-10, backstop_method: breakdown_torque, power: 22, speed: 50, stops_per_day: 1, peak_torque: 6500}
  expect: {verdict: fail, "demand:stall": 9244}

- example: Each of a pair holds the whole until its share is stated
  duty: {part: BS140F, backstop_method: breakdown_torque, power: 55, speed: 50, breakdown_torque_ratio: 2, backstop_count: 2, rated_torque: 14000, max_speed: 100}
  expect: {design_torque: 13657, "warning:pair_on_one_shaft": true}

- example: Without a drive it sizes nothing
  duty: {part: NJ130, backstop_method: breakdown_torque, speed: 50, conveyor_capacity: 100, lift_height: 20}
  expect: {verdict: undetermined}
