- example: A downhill conveyor is held with a reserve
  working: The stop needs 900 + 15 x 155.5 / 30 = 977.8; holding needs 1.5 x 900 = 1350. At that it stops in 15 x 155.5 / 450 = 5.18 s.
  duty: {part: YWZ5-500/80, braking: travel, machine: belt_conveyor_uneven, speed: 1485, load_torque: 900, inertia: 15, stopping_time: 30}
  expect: {verdict: pass, design_torque: 1350, longest_stop: 5.184, "warning:stop_is_not_controlled": true}

- example: A brake that only stops it fails
  duty: {part: YWZ5-400/80, braking: travel, speed: 1485, load_torque: 900, inertia: 15, stopping_time: 30}
  expect: {"check:torque": fail, design_torque: 1350}

- example: A conveyor is no suspended load
  working: 1.5 x 9550 x 250 / 1488 = 2407.
  duty: {part: YWZ5-500/201, power: 250, speed: 1488, machine: belt_conveyor_uneven}
  expect: {verdict: pass, braking: travel, design_torque: 2407}

- example: Nor when its brake only holds
  duty: {part: YWZ5-500/201, braking: holding, power: 250, speed: 1488, machine: belt_conveyor_uneven}
  expect: {design_torque: 2407}

- example: A level conveyor is only stopped
  working: 12 x 155.0 / 20 = 92.99.
  duty: {part: YWZ5-250/23, power: 90, speed: 1480, machine: belt_conveyor_uneven, inertia: 12, stopping_time: 20, overhauling: false}
  expect: {design_torque: 92.99}

- example: With no load or motor it is told of the slope
  duty: {part: YWZ5-250/23, speed: 1480, machine: belt_conveyor_uneven, inertia: 12, stopping_time: 20}
  expect: {design_torque: 92.99, "warning:slope_not_stated": true}

- example: A load that is said to overhaul must be stated
  duty: {braking: travel, speed: 1480, inertia: 12, stopping_time: 20, overhauling: true}
  expect: {verdict: undetermined}

- example: A fan is not driven by its load
  working: 9550 x 30 / 980 = 292.3.
  duty: {part: YWZ5-315/30, machine: centrifugal_fan, power: 30, speed: 980}
  expect: {design_torque: 292.3}

- example: A load that overhauls never gets a brake that lets go
  duty: {machine: belt_conveyor_uneven, power: 1.5, speed: 100, fail_safe: false}
  expect: {excluded: {FZ: not_normally_closed}}

- example: A belt that is slowed hard is warned of
  working: (2406.8 + 1604.5) x 3.15 / (40 x 155.8) = 2.027 m/s².
  duty: {part: YWZ5-500/201, power: 250, speed: 1488, machine: belt_conveyor_uneven, inertia: 40, linear_speed: 3.15}
  expect: {verdict: pass, deceleration: 2.027, "warning:belt_stops_hard": true}

- example: A stated limit fails it
  duty: {part: YWZ5-500/201, power: 250, speed: 1488, machine: belt_conveyor_uneven, inertia: 40, linear_speed: 3.15, max_deceleration: 0.3}
  expect: {verdict: fail, "check:stated_deceleration": fail}

- example: A crane's travel drive is known by its name, whatever its class
  working: 9550 x 7.5 / 930 = 77.02.
  duty: {part: YW160-220, machine: crane_travel, hoist_duty: M5, power: 7.5, speed: 930}
  expect: {verdict: pass, braking: travel, design_torque: 77.02}

- example: A mine winder takes the factor of a mine hoist
  working: 3 x 300 = 900.
  duty: {part: YWZ5-315/80, machine: mine_winder, load_torque: 300}
  expect: {mine_hoist: true, design_torque: 900}

- example: A skip hoist is not a travel drive
  duty: {braking: travel, machine: skip_hoist, power: 30, speed: 720}
  expect: {refused: machine}

- example: An excavator may hang its bucket from the brake
  working: 2.5 x 9550 x 10 / 955 = 250.
  duty: {part: YWZ5-315/30, machine: excavator, power: 10, speed: 955}
  expect: {design_torque: 250}
