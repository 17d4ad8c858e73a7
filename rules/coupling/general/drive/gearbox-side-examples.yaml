- example: Beside a gear ratio, the side of the gearbox is asked for
  duty: {part: GICL4, power: 270, speed: 1488, gear_ratio: 23.2, service_factor: 1.5}
  expect: {verdict: undetermined, "check:side_of_gearbox": undetermined}

- example: On the input it carries the motor's torque
  working: 9550 x 270 / 1488 = 1732.9.
  duty: {part: GICL4, power: 270, speed: 1488, gear_ratio: 23.2, service_factor: 1.5, gearbox_side: 高速轴}
  expect: {verdict: pass, nominal_torque: 1732.9}

- example: On the output it carries 23.2 times as much
  working: 1488 / 23.2 = 64.14 r/min; 9550 x 270 / 64.14 = 40202.
  duty: {part: GICL4, power: 270, speed: 1488, gear_ratio: 23.2, service_factor: 1.5, gearbox_side: output}
  expect: {verdict: fail, needs_own_figures: false, nominal_torque: 40202, "demand:output_speed": 64.14}

- example: A place that is no side of a gearbox is passed over
  duty: {part: HL3, torque: 100, service_factor: 1.5, gearbox_side: 1#泵房}
  expect: {verdict: pass}

- example: Shafts too thin for the output put it on the input
  working: 1732.9 x 23.2 on 65 mm is 746 MPa, above 0.55 x 300.
  duty: {part: GICL4, power: 270, speed: 1488, gear_ratio: 23.2, service_factor: 1.5, shaft: 65}
  expect: {verdict: pass, shaft_is_an_input: true}

- example: The output is not sized on what may be the motor's speed
  duty: {part: GICL4, power: 270, speed: 1488, service_factor: 1.5, gearbox_side: 低速轴}
  expect: {"check:output_at_motor_speed": undetermined}

- example: A ratio of 1 settles that
  duty: {part: GICL4, power: 270, speed: 1488, service_factor: 1.5, gearbox_side: 低速轴, gear_ratio: 1}
  expect: {verdict: pass}

- example: A speed that may be the output's is not divided again
  duty: {power: 270, speed: 64, gear_ratio: 23.2, gearbox_side: output, service_factor: 1.5}
  expect: {refused: gear_ratio}

- example: Nor is a torque that may be of either shaft carried through
  duty: {power: 270, speed: 1488, gear_ratio: 23.2, service_factor: 1.5, gearbox_side: output, peak_torque: 90000}
  expect: {refused: gear_ratio}

- example: A rope drum's coupling takes the ratio once
  working: 9550 x 15 / 720 x 40 x 1.4 = 11142.
  duty: {part: WJA9, power: 15, speed: 720, gear_ratio: 40, gearbox_side: output, barrel_crane_class: M5}
  expect: {design_torque: 11142, barrel_drum_speed: 18, shaft_torque: 7958}

- example: On the input, the motor's own shaft is checked
  working: The shaft end of frame 280 is 75 mm with four poles. LT7 is bored to 48 mm.
  duty: {part: LT7, motor: Y280S-4, service_factor: 1, gear_ratio: 25, gearbox_side: input}
  expect: {verdict: fail, behind_gears: false, driver_shaft: 75}

- example: A slow speed is the output's where the shafts could carry no more
  working: 9550 x 75 / 59 = 12140 N·m. 25 times that on 140 mm is 563 MPa, above 0.55 x 550.
  duty: {part: GICL10, power: 75, speed: 59, gear_ratio: 25, gearbox_side: output, service_factor: 1.5, driver_shaft: 130, driven_shaft: 140}
  expect: {verdict: pass, speed_is_the_outputs: true, nominal_torque: 12140}

- example: With thick shafts and no side, a size passes if it suits both
  working: 36.5 N·m on 70 mm is 0.54 MPa. On the output Tc = 1.5 x 1094 = 1641 N·m; LX5 is rated 3150 N·m and runs at over 1440 r/min.
  duty: {part: LX5, power: 5.5, speed: 1440, gear_ratio: 30, service_factor: 1.5, shaft: 70}
  expect: {verdict: pass, shafts_look_like_an_output: true, gearbox_side: output}

- example: Shafts that no motor of this power has are the output's alone
  working: 643 N·m on 280 mm is 0.15 MPa. The coupling turns at 2970 / 100 r/min.
  duty: {part: LZ15, power: 200, speed: 2970, gear_ratio: 100, service_factor: 1.5, shaft: 280}
  expect: {verdict: pass, gearbox_side: output, "demand:output_speed": 29.7}

- example: Nor does the output fail on what may be the motor's speed
  working: LZ13 is rated 100000 N·m and limited to 1500 r/min, which no output of a 2970 r/min motor need reach.
  duty: {part: LZ13, power: 90, speed: 2970, service_factor: 1.5, gearbox_side: output}
  expect: {verdict: undetermined, "check:speed_of_an_unknown_output": undetermined}
