- example: A sprag clutch that runs on a hardened shaft
  working: >-
    CKB9 is 500 N·m, 1600 r/min and 45 mm. T = 9550 x 22 / 970 = 216.6; Tc = 1.5 x 216.6 = 324.9.
    A start puts 2 x 216.6 on the shaft; τ = 16 x 433200 / (π x 45³) = 24.2 MPa. There is no key in the shaft.
  duty: {part: CKB9-80×32-45, power: 22, speed: 970, service_factor: 1.5, shaft: 45, overrunning_ring: inner, hardened_shaft: true}
  expect:
    verdict: pass
    design_torque: 324.9
    "limit:torque": 500
    "limit:overrun_speed": 1600
    "demand:shaft_strength": 24.2
    "mode:key_crushing": absent
    "warning:harden_the_shaft": true
    "prefer:needs_a_hardened_shaft": false
    designation: CKB9-80x32-45 JB/T 9130-2002

- example: A soft shaft is no race
  duty: {part: CKB9, torque: 200, speed: 200, service_factor: 1.5, hardened_shaft: false}
  expect: {verdict: fail, "check:shaft_is_a_race": fail}

- example: A shaft of unstated hardness is named as not checked
  duty: {part: CKB9, torque: 200, speed: 200, service_factor: 1.5}
  expect: {verdict: pass, "check:shaft_is_a_race": not_checked, "prefer:needs_a_hardened_shaft": true}

- example: The sprags do not reach a thinner shaft
  duty: {part: CKB9, torque: 200, speed: 200, service_factor: 1.5, shaft: 44}
  expect: {verdict: fail, "check:bore.driver": fail}

- example: The size whose diameter had slipped is judged on that of its designation
  working: 14 x 60000 / (π x 100) = 2674 r/min, so the 1200 of the table binds. Tc = 600, within 710.
  duty: {part: CKB13, torque: 400, speed: 1000, service_factor: 1.5, shaft: 60, overrunning_ring: inner}
  expect: {verdict: pass, "limit:torque": 710}
