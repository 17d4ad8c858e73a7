- example: The power balance, with every figure stated
  working: L0 = 0.77931 / 0.013564 + 15.93 = 73.38; P1 = 0.06 x 0.02 x 70 x 150 x 373.38 / 367 = 12.82; P2 = 0.02 x 1000 x 373.38 / 367 = 20.35;
    P3 = 50 x 1000 / 367 = 136.24; P = 136.24 - 0.7 x 33.17 = 113.02; Tc = 9550 x 113.02 / 48 x 1.5 = 33730.
  duty: {part: DSN040, conveyor_capacity: 1000, lift_height: 50, horizontal_length: 300, belt_speed: 150 m/min, belt_and_idler_mass: 70, speed: 48,
    resistance_coefficient: 0.02, resistance_credit: 0.7, stops_per_day: 1, machine: belt_conveyor_uniform}
  expect: {verdict: pass, length_allowance: 73.38, empty_power: 12.82, carrying_power: 20.35, lift_power: 136.24, runback_power: 113.02,
    design_torque: 33730, "warning:leans_on_resistance": false}

- example: The power balance at the safe ends, on the pulley shaft
  working: f = 0.012; L0 = 155.99; P1 = 9.393; P2 = 14.91; P = 136.24 - 0.4 x 24.30 = 126.52; n = 150 / π = 47.75; Tc = 9550 x 126.52 / 47.75 x 2 = 50611.
  duty: {part: DSN050, conveyor_capacity: 1000, lift_height: 50, horizontal_length: 300, belt_speed: 2.5, pulley_diameter: 1000, belt_and_idler_mass: 70}
  expect: {verdict: fail, shaft_speed: 47.75, resistance: 0.012, design_torque: 50611, "check:speed": pass}

- example: A short conveyor resists least at a higher coefficient
  working: A search of 0.012 to 0.03 gives the least f (30 + L0) at 0.01689. P2 = 1.663; P = 6.540 - 0.4 x 1.663 = 5.874; 9550 x 5.874 / 60 = 935.
  duty: {part: NJ75, conveyor_capacity: 300, lift_height: 8, horizontal_length: 30, speed: 60}
  expect: {verdict: pass, resistance: 0.01689, empty_power: 0, holding_torque: 935}

- example: A balance below zero sizes nothing
  working: P = 6.81 - 0.4 x (16.33 + 18.90) = -7.28.
  duty: {part: NJ65, conveyor_capacity: 500, lift_height: 5, horizontal_length: 1000, belt_speed: 2, belt_and_idler_mass: 60, speed: 40,
    backstop_method: power_balance}
  expect: {verdict: undetermined, "check:runs_back": undetermined}

- example: A balance that is mostly resistance is flagged
  working: P = 16.35 - 0.4 x (16.33 + 18.90) = 2.258; 9550 x 2.258 / 40 = 539.
  duty: {part: NJ65, conveyor_capacity: 500, lift_height: 12, horizontal_length: 1000, belt_speed: 2, belt_and_idler_mass: 60, speed: 40,
    backstop_method: power_balance}
  expect: {holding_torque: 539, verdict: pass, "warning:leans_on_resistance": true}

- example: Underground, resistance is not relied on
  working: 9550 x 136.24 / 48 = 27106.
  duty: {part: DSN130, conveyor_capacity: 1000, lift_height: 50, horizontal_length: 300, speed: 48, underground: true}
  expect: {holding_torque: 27106}

- example: The load on the slope, as printed
  working: 9.8 x 600 x 200 x 0.2756 x 1.5 x 1 / (3.6 x 2 x 2) = 33761.
  duty: {part: NJ200, conveyor_capacity: 600, slope_length: 200, incline: 16, belt_speed: 2, pulley_diameter: 1000, stops_per_day: 2}
  expect: {verdict: pass, design_torque: 33761}

- example: A speed rounded up does not lower the torque
  working: The pulley turns at 38.2 r/min, and its torque is 22507.
  duty: {part: NJ220, conveyor_capacity: 600, slope_length: 200, incline: 16, belt_speed: 2, pulley_diameter: 1000, speed: 40}
  expect: {holding_torque: 22507, "warning:not_the_pulley_shaft": false}

- example: The same load, held on the motor shaft
  working: 9550 x 600 x 55.13 / 367 / 1480 = 581.6.
  duty: {part: NF16, conveyor_capacity: 600, slope_length: 200, incline: 16, belt_speed: 2, pulley_diameter: 1000, speed: 1480}
  expect: {verdict: pass, holding_torque: 581.6}

- example: The same load, held on a shaft in between
  working: 9550 x 600 x 55.13 / 367 / 100 = 8607.
  duty: {part: NJ160, conveyor_capacity: 600, slope_length: 200, incline: 16, belt_speed: 2, pulley_diameter: 1000, speed: 100}
  expect: {holding_torque: 8607, "warning:not_the_pulley_shaft": true}

- example: The pulley's speed is not taken for a high-speed shaft
  duty: {part: NF16, conveyor_capacity: 600, lift_height: 55, belt_speed: 2, pulley_diameter: 1000, mounting: high_speed_shaft}
  expect: {verdict: undetermined, design_torque: unknown}

- example: A bucket elevator has no help from resistance
  working: 9550 x 200 x 35 / 367 / 30 = 6072.
  duty: {part: NJ130, machine: hopper_elevator, backstop_method: power_balance, conveyor_capacity: 200, lift_height: 35, speed: 30}
  expect: {verdict: pass, holding_torque: 6072}

- example: With drive and load both given, the larger governs
  working: 9550 x 37 / 30 = 11778 > 6072.
  duty: {part: NJ130, power: 37, conveyor_capacity: 200, lift_height: 35, speed: 30}
  expect: {verdict: fail, holding_torque: 11778, "warning:drive_governs": true}

- example: A drive too weak for its load is flagged
  working: 9550 x 15 / 30 = 4775 < 6072.
  duty: {part: NJ130, power: 15, conveyor_capacity: 200, lift_height: 35, speed: 30}
  expect: {holding_torque: 6072, "warning:load_above_drive": true}

- example: Sized on the load alone, a stall would overload it
  working: 9550 x 55 / 30 = 17508 > 16000.
  duty: {part: NJ130, backstop_method: slope_load, power: 55, conveyor_capacity: 200, lift_height: 35, speed: 30}
  expect: {verdict: pass, holding_torque: 6072, "warning:drive_above_rating": true}

- example: The drive power on a pulley shaft whose speed is worked out
  working: 9550 x 132 / 38.2 = 33002.
  duty: {part: NJ250, backstop_method: drive_power, power: 132, belt_speed: 2, pulley_diameter: 1000}
  expect: {verdict: pass, holding_torque: 33002}

- example: A capacity with no lift does not count
  duty: {part: NJ160, power: 37, speed: 30, conveyor_capacity: 200}
  expect: {holding_torque: 11778, "warning:load_incomplete": true}

- example: The lift follows from the horizontal length and the angle
  working: 100 x tan 15° = 26.79.
  duty: {part: NJ160, conveyor_capacity: 200, horizontal_length: 100, incline: 15, speed: 30}
  expect: {lift: 26.79}

- example: Of two lifts the larger is used
  working: 200 x 0.2756 = 55.13.
  duty: {part: NJ160, conveyor_capacity: 200, slope_length: 200, incline: 16, lift_height: 40, speed: 30}
  expect: {lift: 55.13, "warning:lifts_disagree": true}

- example: A lift above the length of the slope is refused
  duty: {conveyor_capacity: 200, slope_length: 20, lift_height: 40, speed: 30}
  expect: {refused: lift_height}

- example: Unasked, resistance holds at most half of the load
  working: P3 = 5 x 500 / 367 = 6.812 kW; 9550 x 6.812 / 40 = 1626, and half is 813.2.
  duty: {part: NJ75, conveyor_capacity: 500, lift_height: 5, horizontal_length: 1000, belt_speed: 2, belt_and_idler_mass: 60, speed: 40}
  expect: {verdict: pass, holding_torque: 813.2, "check:runs_back": absent}

- example: Only the material on the slope resists
  working: L0 = 156.0; P2 = 0.012 x 500 x (60 + 156.0) / 367 = 3.531; P = 16.35 - 0.4 x 3.531 = 14.94; 9550 x 14.94 / 40 = 3566.
  duty: {part: NJ95, conveyor_capacity: 500, lift_height: 12, horizontal_length: 1000, slope_length: 60, speed: 40}
  expect: {verdict: pass, carrying_power: 3.531, holding_torque: 3566}

- example: A small stated torque does not hide the power
  working: The pulley turns at 2 / (π x 0.8) x 60 = 47.75 r/min; 9550 x 55 / 47.75 = 11001.
  duty: {part: NJ85, torque: 1000, power: 55, belt_speed: 2, pulley_diameter: 800}
  expect: {verdict: fail, holding_torque: 11001}

- example: A vertical elevator has no horizontal length
  working: P = 200 x 45 / 367 = 24.52 kW, with no credit for resistance; 9550 x 24.52 / 32 = 7319.
  duty: {part: NJ130, machine: bucket_conveyor_uneven, conveyor_capacity: 200, lift_height: 45, horizontal_length: 0, speed: 32}
  expect: {verdict: pass, runback_torque: 7319, mean_incline: 90}

- example: No horizontal length and an incline do not make a lift of nothing
  duty: {part: NJ130, conveyor_capacity: 200, horizontal_length: 0, incline: 15, speed: 32}
  expect: {verdict: undetermined}
