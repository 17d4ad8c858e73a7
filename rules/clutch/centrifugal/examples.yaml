- example: Between listed speeds the power follows the cube
  working: 5.74 x 1.45³ = 17.50 kW, below 16.2 x (1450 / 1400)³ = 18.00; 9550 x 17.50 / 1450 = 115.3; Tc = 1.7 x 49.40 = 83.97.
  duty: {part: CENTRIFUGAL-COIL-5-4, power: 7.5, speed: 1450, machine: centrifugal_fan}
  expect: {verdict: pass, design_torque: 83.97, "limit:torque": 115.3, "prefer:sprung_shoes": true}

- example: The listed power caps the cube
  working: The cube gives 1.84 x 2.3³ = 22.4 kW; the torque listed at 2500 r/min is 9550 x 18.4 / 2500 = 70.3; Tc = 1.5 x 49.8 = 74.7.
  duty: {part: CENTRIFUGAL-COIL-4-2, power: 12, speed: 2300, service_factor: 1.5}
  expect: {verdict: fail, "limit:torque": 70.3}

- example: A size with no reference power is scaled from its own row
  working: 98.6 x (730 / 700)³ = 111.8 kW; 9550 x 111.8 / 730 = 1463.
  duty: {part: CENTRIFUGAL-COIL-10-8, power: 55, speed: 730, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 1463}

- example: Below its listed speeds a sprung clutch may not engage
  duty: {part: CENTRIFUGAL-COIL-1-4, power: 0.01, speed: 600, service_factor: 1.5}
  expect: {"check:torque": undetermined}

- example: A springless clutch just below its listed speed
  working: 6.4 x 0.96³ = 5.662 kW; 9550 x 5.662 / 960 = 56.3.
  duty: {part: CENTRIFUGAL-FREE-I-21, power: 3, speed: 960, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 56.3, "check:speed": pass}

- example: A springless clutch is not rated above its listed speeds
  duty: {part: CENTRIFUGAL-FREE-I-21, power: 3, speed: 1450, service_factor: 1.5}
  expect: {verdict: undetermined, "check:torque": undetermined, "check:speed": undetermined}

- example: Form II at its listed speed
  working: 9550 x 11 / 1000 = 105.
  duty: {part: CENTRIFUGAL-FREE-II-23, power: 5.5, speed: 1000, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 105.05}

- example: A leaf-spring clutch, and its slip time from the inertia
  working: 12.5 x 0.96³ = 11.06 kW, or 110.0 N·m; T = 54.71; t = 10 x 100.5 / (82.07 - 54.71) = 36.7 s.
  duty: {part: CENTRIFUGAL-LEAF-180, power: 5.5, speed: 960, service_factor: 1.5, driven_inertia: 10}
  expect: {verdict: pass, "limit:torque": 110, "demand:slip_time": 36.7}

- example: Too long a start
  duty: {part: CENTRIFUGAL-LEAF-180, power: 5.5, speed: 960, service_factor: 1.5, slip_time: 100}
  expect: {"check:slip_time": fail}

- example: A rate that nothing is known about
  duty: {part: CENTRIFUGAL-LEAF-180, power: 5.5, speed: 960, service_factor: 1.5, engagements_per_hour: 20}
  expect: {"check:engagement_rate": undetermined}

- example: A start within 90 s can still overheat it
  working: >
    m = 1500 x π x 0.18² / 4 x 0.125 = 4.771 kg, so 4.771 x 0.523 x 70 = 174.7 kJ. t = 20 x 100.5 / 27.36 = 73.5 s;
    W = 20 x 100.5² / 2 x 3 = 303.2 kJ.
  duty: {part: CENTRIFUGAL-LEAF-180, power: 5.5, speed: 960, service_factor: 1.5, driven_inertia: 20}
  expect: {verdict: undetermined, "check:slip_time": pass, trusted_energy: 174.7, "demand:engagement_energy": 303.2}

- example: Far too large a clutch grips before the motor is up to speed
  working: 9550 x 77 x 0.96³ / 960 = 677.7 N·m; the motor stalls at 2.3 x 54.71 = 125.8, and 4 x 125.8 = 503.4.
  duty: {part: CENTRIFUGAL-LEAF-280, power: 5.5, speed: 960, service_factor: 1.5}
  expect: {verdict: fail, "limit:lets_motor_run_up": 503.4, "warning:grips_early": true}

- example: A size whose power is lost still fails a duty that none could carry
  working: 1.5 x 200 = 300 kW is above 62.
  duty: {part: CENTRIFUGAL-FREE-II-37, power: 200, speed: 1000, service_factor: 1.5}
  expect: {verdict: fail, highest_free_power: 62}

- example: A pulley clutch with the user's lining
  working: >
    Tc = 1.5 x 9550 x 4 / 750 = 76.4; Q = 76400 / (0.25 x 95 x 4) = 804; Qc = 2.15 x 0.075 x 78.54² = 995;
    p = 995 / (95 x 1.396 x 105) = 0.0714 MPa.
  duty: {part: CENTRIFUGAL-PULLEY-190-750, power: 4, speed: 750, service_factor: 1.5, belt_drive: true, lining_friction: 0.25, lining_pressure_limit: 0.2}
  expect:
    {verdict: pass, "demand:shoe_force": 804, "limit:shoe_force": 995, "demand:shoe_pressure": 0.0714, "check:shoe_speed": pass,
     "warning:long_run_up": true, "prefer:pulley_for_belts": true}

- example: A poor lining
  working: Q = 76400 / (0.15 x 95 x 4) = 1340.
  duty: {part: CENTRIFUGAL-PULLEY-190-750, power: 4, speed: 750, service_factor: 1.5, lining_friction: 0.15, lining_pressure_limit: 0.05}
  expect: {"check:shoe_force": fail, "check:shoe_pressure": fail}

- example: A pulley row does not hold at another speed
  duty: {part: CENTRIFUGAL-PULLEY-190-750, power: 4, speed: 960, service_factor: 1.5}
  expect: {verdict: fail, "check:shoe_speed": fail}

- example: A soft start without belts
  duty: {power: 7.5, speed: 1450, machine: centrifugal_fan, purpose: soft_start}
  expect: {first: CENTRIFUGAL-COIL-5-4, excluded: {CENTRIFUGAL-PULLEY: pulley_form}}

- example: Not for a varying speed
  duty: {power: 7.5, speed: 1450, machine: centrifugal_fan, purpose: soft_start, variable_speed: true}
  expect: {excluded: {CENTRIFUGAL-COIL: centrifugal_speed_range}}

- example: Not for frequent starts
  duty: {power: 7.5, speed: 1450, machine: centrifugal_fan, purpose: soft_start, engagements_per_hour: 120}
  expect: {excluded: {CENTRIFUGAL-COIL: centrifugal_frequent_starts}}
