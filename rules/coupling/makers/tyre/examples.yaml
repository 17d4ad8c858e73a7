- example: A pump on one shift takes a factor below 1
  working: T = 9550 x 30 / 1470 = 194.9; x 0.8 = 155.9 <= 250.
  duty: {part: Rathi T-7, power: 30, speed: 1470, machine: centrifugal_pump, hours_per_day: 8}
  expect: {verdict: pass, design_torque: 155.9, "limit:torque": 250}

- example: That factor does not lessen a brake's torque
  working: 280 x 0.8 = 224, but 280 > 250.
  duty: {part: Rathi T-7, torque: 100, speed: 1470, machine: centrifugal_pump, hours_per_day: 8, brake_torque: 280}
  expect: {"check:torque": pass, "check:unfactored_brake_torque": fail}

- example: A fan above 7.5 kW is in class 2
  working: T = 9550 x 11 / 1460 = 71.95; x 1.5 = 107.9.
  duty: {part: Rathi T-6, power: 11, speed: 1460, machine: centrifugal_fan}
  expect: {verdict: pass, tyre_class: 2, design_torque: 107.9}

- example: An engine drives a piston compressor
  working: Class 3 for 12 hours is 2.4.
  duty: {part: Rathi T-9, torque: 200, speed: 1500, machine: reciprocating_compressor_multi_cylinder, driver: engine_4_plus, hours_per_day: 12}
  expect: {design_torque: 480, "warning:tyre_reciprocating_drive": true}

- example: A tyre's hub is short, so its keys need steel
  working: 0.6 x 50 = 30 mm, less the 12 mm key; 2 x 100000 / (42 x 3.2 x 18) = 82.7 MPa, above the 50 of iron.
  duty: {part: TY70 B, torque: 100, speed: 1440, service_factor: 1.5, shaft: 42}
  expect: {verdict: pass, "demand:driver_key": 82.7, "warning:usual_hubs_are_weaker": true, designation: TY70 B φ42 / B φ42 steel Renold}

- example: Above 50 °C Tyreflex needs another compound
  duty: {part: TY70, torque: 100, speed: 1440, service_factor: 1.5, temperature: 60}
  expect: {"check:temperature": undetermined}

- example: No Tyreflex stands 80 °C
  duty: {part: TY70, torque: 100, speed: 1440, service_factor: 1.5, temperature: 80}
  expect: {"check:temperature": fail}
