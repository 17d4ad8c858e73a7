- example: A crane's travel brake
  working: >-
    ω = 97.39; Jm = 15000 x 0.9 x (1.25 / 97.39)² = 2.224; Tj = 2.524 x 97.39 / 4 = 61.45; Tf = 1000 x 1.25 x 0.9 / 97.39 = 11.55; Tc = 49.90.
    Code 1 gives 63 N·m, which stops it in 2.524 x 97.39 / 74.55 = 3.297 s.
    E = 0.9 x 15000 x 1.25² / 2 + 1.2 x 0.3 x 97.39² / 2 - 0.9 x 1000 x 1.25 x 3.297 / 2 = 10.40 kJ.
  duty:
    {part: YW160-220 JB/T 6406-92, braking: travel, moving_mass: 15 t, linear_speed: 75 m/min, inertia: 0.3, efficiency: 0.9, speed: 930,
     running_resistance: 1000, stopping_time: 4, min_stopping_time: 3, operations_per_hour: 30}
  expect:
    verdict: pass
    design_torque: 49.90
    set_torque: 63
    torque_code: 1
    "warning:order_torque_code": true
    "check:min_stopping_time": pass
    "demand:min_stopping_time": 3.297
    stop_energy: 10.40
    "check:heat": pass

- example: A brake that cannot be set low enough stops too abruptly
  working: Its lowest setting is 112; 2.524 x 97.39 / 112 = 2.195 s < 3.
  duty:
    {part: YWZ5-200/23, braking: travel, moving_mass: 15 t, linear_speed: 75 m/min, inertia: 0.3, efficiency: 0.9, speed: 930,
     stopping_time: 4, min_stopping_time: 3}
  expect: {verdict: fail, design_torque: 61.45, "check:min_stopping_time": fail, "demand:min_stopping_time": 2.195}

- example: Beside the mass on a conveyor the rotating parts must be stated
  duty: {machine: belt_conveyor_uniform, moving_mass: 15 t, linear_speed: 1.25, speed: 930, stopping_time: 4}
  expect: {verdict: undetermined}

- example: An inertia torque may be given as the load
  working: 2000 x 0.9 / 20 - 10 = 80.
  duty: {part: YWZ3-160/18-10, braking: travel, load_torque: 2000, gear_ratio: 20, efficiency: 0.9, friction_torque: 10}
  expect: {verdict: pass, design_torque: 80}

- example: With only the motor known a travel brake matches its torque
  working: 9550 x 7.5 / 930 = 77.02.
  duty: {part: YWZ4-150/23, braking: travel, power: 7.5, speed: 930}
  expect: {verdict: pass, design_torque: 77.02, "prefer:unpreferred_diameter": true}

- example: Friction may be enough by itself
  working: 0.1 x 97.39 / 4 = 2.4 < 10.
  duty: {part: YWZ-100/18, braking: travel, inertia: 0.1, speed: 930, stopping_time: 4, friction_torque: 10}
  expect: {design_torque: 0, "warning:friction_stops_it": true}

- example: The shortest stop cannot be longer than the longest
  duty: {braking: travel, inertia: 1, speed: 930, stopping_time: 2, min_stopping_time: 3}
  expect: {refused: min_stopping_time}

- example: load_mass is refused for another duty
  duty: {braking: holding, load_mass: 100}
  expect: {refused: load_mass}

- example: lowering_height is refused for another duty
  duty: {braking: holding, lowering_height: 100}
  expect: {refused: lowering_height}

- example: moving_mass is refused for another duty
  duty: {braking: holding, moving_mass: 100}
  expect: {refused: moving_mass}

- example: running_resistance is refused for another duty
  duty: {braking: holding, running_resistance: 100}
  expect: {refused: running_resistance}

- example: web_tension is refused for another duty
  duty: {braking: holding, web_tension: 100}
  expect: {refused: web_tension}

- example: least_torque is refused for another duty
  duty: {braking: holding, least_torque: 100}
  expect: {refused: least_torque}

- example: A mine hoist is not a travel drive
  duty: {braking: travel, load_torque: 100, mine_hoist: true}
  expect: {refused: mine_hoist}

- example: empty_mass is refused for another duty
  duty: {braking: holding, empty_mass: 100}
  expect: {refused: empty_mass}

- example: An inertia and a stopping time alone are a plain stop
  working: 5 x 151.8 / 3 = 253.1.
  duty: {part: YW250-500, inertia: 5, speed: 1450, stopping_time: 3}
  expect: {verdict: pass, braking: travel, design_torque: 253.1}

- example: With a motor beside them it may be a hoist
  working: 2.5 x 9550 x 15 / 1450 = 247.0; 98.8 + 253.1 = 351.9.
  duty: {part: YW250-500, inertia: 5, speed: 1450, stopping_time: 3, power: 15}
  expect: {design_torque: 351.9, safety_factor: 2.5}

- example: An inertia is not shared among the brakes
  duty: {part: YW250-500, braking: travel, inertia: 5, speed: 1450, stopping_time: 3, brake_count: 2}
  expect: {design_torque: 253.1, "warning:inertia_is_not_shared": true}

- example: An inertia beside the motor does not need a stopping time
  working: Tc = 77.02; code 2 gives 80; t = 2 x 97.39 / 80 = 2.43 s.
  duty: {part: YW160-220, braking: travel, power: 7.5, speed: 930, inertia: 2}
  expect: {verdict: pass, design_torque: 77.02, time_to_stop: 2.5}
