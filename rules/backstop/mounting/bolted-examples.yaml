- example: CKF on the motor's shaft
  working: T = 9550 x 75 / 1480 = 484.0; x 2 = 967.9. CKF190x135 holds 1000 N·m from 420 to 1500 r/min, and lists a 45 mm bore.
  duty: {part: CKF190×135-45, power: 75, speed: 1480, rotation: clockwise, shaft_length: 140}
  expect:
    verdict: pass
    design_torque: 967.9
    "limit:torque": 1000
    "limit:lift_off": 420
    "limit:speed": 1500
    "warning:bolt_the_ring": true
    "warning:longest_end_not_printed": true
    "warning:direction_in_words": true
    direction_word: clockwise
    "prefer:second_hand_table": true
    designation: CKF190x135-45 JB/T 9130-2002

- example: Below its lift-off speed it wears
  duty: {part: CKF190x135-45, torque: 300, speed: 400}
  expect: {verdict: fail, "check:lift_off": fail}

- example: Its order names what it lacks
  duty: {part: CKF190x135, torque: 300, speed: 1000}
  expect: {designation: CKF190x135-□ JB/T 9130-2002, "warning:bore_blank": true, "warning:direction_not_in_name": true, "warning:blanks_in_name": false}

- example: CKZ holds an intermediate shaft, too fast for NJ and too slow for NF
  working: T = 9550 x 30 / 250 = 1146; x 2 = 2292. Of the sizes with a 60 mm bore, CKZ19 (2500 N·m, 1000 r/min) is the lightest.
  duty: {power: 30, speed: 250, shaft: 60}
  expect: {recommended: [CKZ19]}

- example: Its order says that it is a backstop
  duty: {part: CKZ19, power: 30, speed: 250}
  expect: {verdict: pass, design_torque: 2292, "limit:torque": 2500, "limit:speed": 1000, "warning:one_bore_only": true, designation: Backstop CKZ19-155x102-60 JB/T 9130-2002}

- example: No sharing is published for two of them
  duty: {part: CKZ19, power: 30, speed: 250, backstop_count: 2, temperature: 55}
  expect: {design_torque: 2292, "check:temperature": pass}
