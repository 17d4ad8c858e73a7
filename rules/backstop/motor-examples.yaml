- example: The motor gives its power, at the backstop's own speed
  working: Y160M-4 is 11 kW. T = 9550 x 11 / 50 = 2101; x 2 = 4202.
  duty: {part: NJ85, motor: Y160M-4, speed: 50}
  expect: {power: 11, design_torque: 4202, "warning:one_motor_only": true, "warning:not_at_motor_speed": false}

- example: The motor's speed is never taken for the backstop's
  duty: {part: NJ85, motor: Y160M-4}
  expect: {verdict: undetermined, apart_from_motor: true}

- example: Several backstops may mean several motors
  duty: {part: NJ85, motor: Y160M-4, speed: 50, backstop_count: 2}
  expect: {verdict: undetermined, takes_motor_power: false}

- example: On a centrifugal pump it turns with the motor
  working: Y160M-4 is 11 kW at 1460 r/min. T = 9550 x 11 / 1460 = 71.95; x 2 = 143.9.
  duty: {part: NF10, motor: Y160M-4, machine: centrifugal_pump}
  expect: {apart_from_motor: false, speed: 1460, design_torque: 143.9}

- example: Not on the thick shaft of a geared fan
  working: Y160M-4 has a 42 mm shaft end, and 1.5 x 42 = 63.
  duty: {part: NJ85, motor: Y160M-4, machine: centrifugal_fan, shaft: 80}
  expect: {verdict: undetermined, apart_from_motor: true}

- example: On the high-speed shaft it turns with the motor, whose poles give the speed
  working: Four poles run at 0.96 x 1500 = 1440 r/min at the least, and 9550 x 30 / 1440 = 199.0 N·m.
  duty: {part: NF10, motor: YE3-200L-4, power: 30, machine: belt conveyor, mounting: high_speed_shaft}
  expect: {verdict: pass, nominal_torque: 199.0}
