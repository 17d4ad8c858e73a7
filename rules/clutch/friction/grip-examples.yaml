- example: An air clutch that is sized by heat must be throttled
  working: The motor stalls at 2.3 x 214.4 = 493.1; 0.5 x 493.1 / 4420 = 0.0558 MPa.
  duty: {part: QPL4, power: 22, speed: 980, machine: centrifuge_heavy, driven_inertia: 45, load_torque: 40}
  expect: {verdict: pass, full_grip: 4420, engaging_pressure: 0.055, "warning:throttle_supply": true}

- example: Its shaft bears the full grip at the stated pressure
  working: 4420 x 0.8 / 0.5 = 7072; 16 x 7072000 / (π x 60³) = 166.7 MPa, above 137.5.
  duty: {part: QPL4, power: 22, speed: 980, service_factor: 1.5, supply_pressure: 0.8, shaft: 60}
  expect: {verdict: fail, "demand:shaft_strength": 166.7, "warning:shaft_would_break": false}

- example: A shaft that the load alone would break is said to be too thin
  working: 16 x 2 x 2000000 / (π x 40³) = 318 MPa.
  duty: {part: QPL4, torque: 2000, speed: 50, service_factor: 1.5, shaft: 40}
  expect: {verdict: fail, "warning:shaft_would_break": true}

- example: An electromagnetic clutch that grabs must be excited gradually
  working: 4000 is above 3 x 493.1.
  duty: {part: DLM2-400, power: 22, speed: 980, service_factor: 1.5}
  expect: {full_grip: 4000, "warning:engage_gradually": true}

- example: Engaged at rest it does not slip, and the shaft sees only the load
  duty: {part: QPL4, torque: 200, speed: 500, service_factor: 1.5, shaft: 80, engagement: at_rest}
  expect: {shaft_peak_torque: 400, "warning:throttle_supply": false}
