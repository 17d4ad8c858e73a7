- example: The source's example needs PLG9
  working: T = 382 N·m; K = 1000^0.7 / 10000^0.3 = 7.943; Q = 40 / 7.943 = 5.036. PLG7 and PLG8 work only from 22.5 to 67.5 mm.
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, required_life: 10000}
  expect: {first: PLG9}

- example: The source's PLG7 fails by its own limits
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, required_life: 10000, part: PLG7}
  expect: {verdict: fail, pl_life_factor: 7.943, "demand:bearing_life": 5.036, "check:bearing_life": pass, "check:torque": fail, "limit:misalignment.radial": 67.5}

- example: PLG9 passes, with short bores
  duty:
    power: 40
    speed: 1000
    shaft_layout: offset
    radial_offset: 80
    required_life: 10000
    part: PLG9
    driver_shaft: 55
    driven_shaft: 60
    driver_bore_type: Y
  expect: {verdict: pass, design_torque: 382, "prefer:pl_compact": true, "warning:pl_only_j1": true, designation: PLG9 J1 55×84/J1 60×107 JB/T 7006-93}

- example: A longer life outgrows it
  working: Table 1-159 gives K = 4.901; Q = 8.162 > 5.666.
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, required_life: 50000, part: PLG9}
  expect: {"check:bearing_life": fail, pl_needed_capacity: 8.162}

- example: The life table is not extended
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, required_life: 60000, part: PLG13}
  expect: {"check:bearing_life": undetermined}

- example: Too small an offset fails too
  working: 0.25 x 115 = 28.75.
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 20, required_life: 10000, part: PLG9}
  expect: {"check:misalignment.radial": fail, "limit:misalignment.radial": 28.75}

- example: A stated factor is applied
  duty: {power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, required_life: 10000, part: PLG9, service_factor: 1.5}
  expect: {design_torque: 573, "check:torque": fail}

- example: Offset shafts need their offset
  duty: {part: PLG9, power: 40, speed: 1000, shaft_layout: offset}
  expect: {verdict: undetermined, "check:misalignment.radial": undetermined}

- example: A creeping PLH is taken at the corner of the table
  working: K = 0.631 at 10 r/min and 1000 h; Q = 500 x 10 / 9550 / 0.631 = 0.830.
  duty: {part: PLH6, torque: 500, speed: 2, shaft_layout: offset, radial_offset: 50, required_life: 500}
  expect: {verdict: pass, pl_needed_capacity: 0.830}

- example: PLH stops at 250 r/min
  duty: {part: PLH6, torque: 500, speed: 300, shaft_layout: offset, radial_offset: 50, required_life: 500}
  expect: {"check:speed": fail}

- example: A long driven bore is not listed either
  duty: {part: PLG9, power: 40, speed: 1000, shaft_layout: offset, radial_offset: 80, driver_bore_type: J1, driven_bore_type: Y}
  expect: {"warning:pl_only_j1": true}
