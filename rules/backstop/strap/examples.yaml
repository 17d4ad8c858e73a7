- example: A strap that fits is undetermined for want of a rating
  duty: {part: STRAP-650x500, power: 5, speed: 50, belt_width: 650, pulley_diameter: 500, incline: 18}
  expect: {verdict: undetermined, "check:torque": undetermined, "check:strap_width": pass, "check:strap_pulley": pass, "check:incline": pass,
    "warning:strap_runs_back": true}

- example: It passes on the supplier's figure
  working: 9550 x 5 / 50 x 2 = 1910.
  duty: {part: STRAP-650x500, power: 5, speed: 50, belt_width: 650, pulley_diameter: 500, incline: 12, rated_torque: 2000}
  expect: {verdict: pass, "demand:torque": 1910}

- example: It fails on another belt and pulley
  duty: {part: STRAP-650x500, power: 5, speed: 50, belt_width: 800, pulley_diameter: 630, incline: 12}
  expect: {"check:strap_width": fail, "check:strap_pulley": fail}

- example: A mean incline above 18° fails it
  working: atan(20 / 50) = 21.8°.
  duty: {part: STRAP-650x500, power: 5, speed: 50, lift_height: 20, horizontal_length: 50}
  expect: {verdict: fail, "check:incline": fail, mean_incline: 21.8}

- example: A mean incline below 18° does not pass it
  working: asin(10 / 50) = 11.54°, and one part may be steeper.
  duty: {part: STRAP-650x500, power: 5, speed: 50, lift_height: 10, slope_length: 50}
  expect: {"check:incline": undetermined, mean_incline: 11.54}

- example: It is offered once the belt width is known
  duty: {power: 5, speed: 50, belt_width: 650}
  expect: {offered: STRAP, first: NJ75}

- example: It is ruled out where nothing may run back
  duty: {power: 5, speed: 50, belt_width: 650, no_runback: true}
  expect: {excluded: {STRAP: runs_back_first}, first: NJ75}

- example: It is ruled out on an elevator
  duty: {power: 5, speed: 50, belt_width: 650, machine: hopper_elevator}
  expect: {excluded: {STRAP: strap_needs_a_belt}}

- example: It is not judged on the motor's torque
  duty: {power: 5, speed: 1450, belt_width: 650}
  expect: {excluded: {STRAP: strap_on_the_pulley}}

- example: It is ruled out on a heavy conveyor
  duty: {power: 355, speed: 60, belt_width: 1200, pulley_diameter: 1000}
  expect: {excluded: {STRAP: strap_for_light_conveyors}}

- example: The load alone may show that the conveyor is heavy
  working: 1500 x 30 / 367 = 122.6 kW.
  duty: {part: STRAP-1200x1000, conveyor_capacity: 1500, lift_height: 30, speed: 60, belt_width: 1200, pulley_diameter: 1000}
  expect: {verdict: fail, conveyor_power: 122.6}
