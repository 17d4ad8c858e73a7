- example: The shaft carries what the brake applies, not only the load
  working: Its lowest setting, 1000 N·m, over π x 30³ / 16 = 5301 mm³ is 188.6 MPa; the load of 200 N·m gives 37.7.
  duty: {part: YWZ5-400/121, load_torque: 200, hoist_duty: light, shaft: 30}
  expect: {verdict: fail, "check:shaft_strength": fail, shaft_peak_shear: 188.6, shaft_running_shear: 37.73, has_keys: false}

- example: A hollow shaft is keyed
  working: Key 10 x 8; l = 70 - 10 = 60; p = 2 x 80000 / (35 x 3.2 x 60) = 23.8 MPa.
  duty: {part: FZ100, braking: tension, torque: 80, speed: 40, hollow_shaft: true, shaft: 35}
  expect: {verdict: pass, "demand:key": 23.81, load_on_keys: steady}
