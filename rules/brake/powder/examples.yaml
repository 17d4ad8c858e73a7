- example: An unwinder takes a powder brake
  working: T = 200 x 0.3 = 60 N·m; P = 200 x 2 = 400 W <= 420.
  duty: {braking: tension, web_tension: 200, roll_diameter: 600, linear_speed: 2, speed: 400}
  expect: {recommended: [FZ100], excluded: {YWZ5: cannot_regulate}}

- example: FZ100 on that unwinder
  working: Residual 5 % of 100 = 5 N·m <= 10; Tm = 1.3 x 100 = 130.
  duty: {part: FZ100, braking: tension, web_tension: 200, roll_diameter: 600, linear_speed: 2, speed: 400, least_torque: 10, peak_torque: 120}
  expect:
    verdict: pass
    design_torque: 60
    "demand:slip_power": 400
    "demand:residual_torque": 5
    "limit:peak_torque": 130
    "check:speed": pass
    "prefer:powder_regulates": true
    "warning:releases_without_power": true
    designation: FZ100-A JB/T 5989-92

- example: Heat fails a brake that has the torque
  working: P = 20 x 500 x π / 30 = 1047 W > 260.
  duty: {part: FZ50, braking: tension, torque: 20, speed: 500}
  expect: {verdict: fail, "check:torque": pass, "check:slip_power": fail, "demand:slip_power": 1047}

- example: Liquid cooling saves it
  working: 1047 <= 1200.
  duty: {part: FZ50, braking: tension, torque: 20, speed: 500, cooling: liquid}
  expect: {verdict: pass, "limit:slip_power": 1200, "warning:liquid_flow": true}

- example: Forced air needs a larger size
  duty: {part: FZ200, braking: tension, torque: 20, speed: 500, cooling: forced_air}
  expect: {verdict: pass, "limit:slip_power": 1400, "warning:air_flow": true}

- example: A size that could shed the heat unaided drags too much
  working: FZ1000 allows 1200 W, and may drag 5 % of 1000 = 50 N·m > 20.
  duty: {part: FZ1000, braking: tension, torque: 20, speed: 500}
  expect: {verdict: fail, "check:slip_power": pass, "check:residual_torque": fail, "warning:cooling_would_help": true}

- example: A fan has no printed slip power
  duty: {part: FZ50, braking: tension, torque: 20, speed: 500, cooling: fan}
  expect: {"check:slip_power": undetermined}

- example: The standard's marking example less its rotor code
  working: Below 100 r/min the residual is 3 %; the fast class gives 2 x 100 = 200 < 210.
  duty: {part: FZ100, braking: tension, torque: 80, speed: 90, cooling: liquid, hollow_shaft: true, shaft: 35, powder_use: fast, peak_torque: 210}
  expect: {designation: FZ100.K/Y-G JB/T 5989-92, residual_torque: 3, "check:bore": pass, "check:hollow_form": pass, "check:peak_torque": fail}

- example: A hollow shaft has one bore
  duty: {part: FZ100, braking: tension, torque: 40, speed: 90, hollow_shaft: true, shaft: 30}
  expect: {verdict: fail, "check:bore": fail}

- example: The large sizes have no hollow shaft and turn slowly
  duty: {part: FZ1000, braking: holding, fail_safe: false, load_torque: 100, speed: 900, hollow_shaft: true}
  expect: {"check:hollow_form": fail, "check:speed": fail}

- example: It may hold a shaft that is free to turn when the power fails
  working: 1.5 x 30 = 45 <= 50, and nothing slips.
  duty: {part: FZ50, braking: holding, fail_safe: false, load_torque: 30, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 45, "check:slip_power": absent}

- example: Holding is fail-safe unless the user says otherwise
  duty: {braking: holding, load_torque: 30}
  expect: {excluded: {FZ: not_normally_closed}}

- example: It never holds a hoist
  duty: {part: FZ2000, braking: hoist, fail_safe: false, load_torque: 10, speed: 10}
  expect: {verdict: fail, "check:not_normally_closed": fail}

- example: Nor under another name
  duty: {braking: holding, fail_safe: false, machine: main_hoist, load_torque: 10, series: [FZ]}
  expect: {verdict: fail, excluded: {FZ: not_normally_closed}}

- example: A web tension alone makes it a tension brake, which a geared roll may overspeed
  working: 5 x 60 / (π x 0.3) x 5 = 1592 r/min > 1500.
  duty: {part: FZ10, web_tension: 20, roll_diameter: 300, linear_speed: 5, gear_ratio: 5}
  expect: {verdict: fail, braking: tension, "demand:roll_speed": 1592}

- example: The maker's slip power settles a fan
  duty: {part: FZ50, braking: tension, torque: 20, speed: 500, cooling: fan, rated_slip_power: 1100}
  expect: {verdict: pass, "limit:slip_power": 1100}

- example: The drag of an outside brake is left to its maker
  duty: {part: BX-1, braking: tension, torque: 20, speed: 100, rated_torque: 50, max_speed: 1500, rated_slip_power: 300, least_torque: 5}
  expect: {verdict: pass, "warning:outside_drag": true}

- example: A holding brake that must also stop a flywheel is checked for its heat
  working: 2.5 x 100 x 900 x π / 30 = 23562 W > 900.
  duty: {part: FZ400, braking: holding, fail_safe: false, load_torque: 100, inertia: 300, speed: 900}
  expect: {verdict: fail, "demand:slip_power_of_a_stop": 23562}
