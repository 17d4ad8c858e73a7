- example: A motor's shaft in a clutch that lists a larger bore
  working: >
    0.6 x 50 = 30 mm. The hub is taken as 42 mm long, so a 12 x 8 key bears on 30 mm.
    Half the grip of 250 N·m gives 2 x 125000 / (42 x 3.2 x 30) = 62.0 MPa.
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, shaft: 42}
  expect:
    {verdict: pass, smallest_bore: 30, "warning:special_bore": true, "prefer:bored_to_order": true, "demand:driver_key": 62.0,
     "demand:driven_key": 62.0}

- example: A much thinner shaft does not fit it
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, shaft: 28}
  expect: {verdict: fail, "check:bore.driver": fail, "check:bore.driven": fail}


- example: A heavy load calls for a second key
  working: 2 x 200000 / (40 x 3.2 x 28) = 111.6 MPa, above 100; two keys bear 74.4. The peak gives 16 x 380000 / (π x 40³) = 30.2 MPa.
  duty: {part: DLM3-25, torque: 200, speed: 60, service_factor: 1.5, shaft: 40, peak_torque: 380}
  expect: {verdict: pass, driver_fit: B, driven_fit: B, "demand:driver_key": 74.4, "demand:shaft_strength": 30.2}

- example: The keys of QPL are helped by an interference fit
  working: The hub is 248 / 3 = 82.7 mm; a 22 x 14 key bears 2 x 2200000 / (80 x 5.6 x 60.7) = 162 MPa, and two bear 108, above 100.
  duty: {part: QPL4, torque: 2200, speed: 40, service_factor: 1.5, shaft: 80}
  expect: {verdict: pass, driver_fit: U, driven_fit: U}

- example: Jaws that engage under load slide on their keys
  working: The hub is 0.7 x 120 = 84 mm; an 18 x 11 key bears 2 x 700000 / (60 x 4.4 x 66) = 80.3 MPa, and two 53.6, above 40.
  duty: {part: JAW-TRAPEZOID-120, torque: 700, speed: 60, service_factor: 1.5, shaft: 60}
  expect: {verdict: fail, "check:driver_key": pass, "demand:driven_key": 53.6, "limit:driven_key": 40}

- example: A jaw clutch whose plain bore is lost takes a shaft just under its spline
  working: 0.75 x 54 = 40.5, and 0.95 x 54 = 51.3.
  duty: {part: JAW-TRAPEZOID-100, torque: 250, speed: 60, engagement: at_rest, service_factor: 1.5, shaft: 50}
  expect: {verdict: pass, "check:bore.driver": pass}

- example: A spline is stressed at its root, and has no key
  working: 0.8 x 45 = 36 mm; its grip of 160 N·m gives 16 x 160000 / (π x 36³) = 17.47 MPa.
  duty: {part: DLM5-16, torque: 50, speed: 960, service_factor: 1.5, shaft: 45, splined_shaft: true}
  expect: {"demand:shaft_strength": 17.47, "check:driver_key": absent}

- example: The shaft of a limiter carries its release torque
  working: 16 x 187500 / (π x 30³) = 35.4 MPa.
  duty: {part: LIMITER-A-140, torque: 150, shaft: 30}
  expect: {verdict: pass, "demand:shaft_strength": 35.4, load_on_keys: light_shock}

- example: A stated shear stress holds for the torque with its service factor
  working: The running torque gives 28.3 MPa, and K T gives 42.4.
  duty: {part: JAW-TRAPEZOID-120, torque: 1200, speed: 50, engagement: at_rest, service_factor: 1.5, permitted_shear: 40}
  expect: {verdict: fail, "check:shaft_strength": fail, "demand:shaft_strength": 42.4}

- example: The hollow-shaft form of a powder clutch has no printed range of bores
  duty: {part: FL50.K, torque: 20, speed: 100, shaft: 40}
  expect: {verdict: undetermined, missing_bore: unknown, "check:bore.driver": undetermined}

- example: A shaft that would break fails a flanged clutch too
  working: 16 x 2 x 2933000 / (π x 30³) = 1106 MPa.
  duty: {part: LT56, torque: 2933, speed: 50, service_factor: 1.5, shaft: 30}
  expect: {verdict: fail, "demand:shaft_strength": 1106}

- example: A wet clutch for a milling machine on a 40 mm shaft
  working: v = π x 192 x 1000 / 60000 = 10.05; Kv = 0.629; Tc = 1.5 x 160 / 0.629 = 381.4, within 400; 0.6 x 60 = 36 mm.
  duty: {part: DLM5-40, torque: 160, speed: 1000, service_factor: 1.5, shaft: 40, lubrication: wet}
  expect: {verdict: pass, design_torque: 381.4, smallest_bore: 36, "warning:special_bore": true}
