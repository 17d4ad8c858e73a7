- example: A fast feed pump with a spacer takes a disc pack
  working: T = 9550 x 250 / 2980 = 801.2 N·m, above the 800 of JMIIJ5. JMIJ8 stops at 2800 r/min.
  duty: {power: 250, speed: 2980, machine: centrifugal_pump, driver_shaft: 70, driven_shaft: 60, spacer_length: 180}
  expect: {first: JMIIJ6}

- example: So does one that is sized on a higher factor
  duty: {part: JMIIJ8, power: 250, speed: 2980, service_factor: 2, spacer_length: 180}
  expect: {verdict: pass, "prefer:disc_pack_on_a_spacer": true, designation: JMIIJ8×180 JB/T 9147-1999}

- example: The spacer sets the radial offset and the critical speed
  working: (180 - 15) x tan 1° = 2.88 mm. 12 kg/m is a bar of 44.1 mm; nk >= 1.0647e8 x 44.1 / 180² = 145000 r/min.
  duty: {part: JMIIJ6, torque: 500, speed: 2980, service_factor: 1, spacer_length: 180, radial_offset: 0.3}
  expect: {verdict: pass, "limit:misalignment.radial": 2.88, disc_spacer_diameter: 44.1, "check:disc_spacer_speed": pass, "check:disc_spacer_length": pass}

- example: A long spacer needs its maker's critical speed
  working: Half of 1.0647e8 x 44.1 / 1000² is 2349 r/min.
  duty: {part: JMIIJ6, torque: 500, speed: 2980, service_factor: 1, spacer_length: 1000}
  expect: {"check:critical_speed": undetermined}

- example: Which settles it
  duty: {part: JMIIJ6, torque: 500, speed: 2980, service_factor: 1, spacer_length: 1000, floating_shaft_critical_speed: 5000}
  expect: {verdict: fail, "limit:critical_speed": 2500}

- example: A gap below the shortest spacer fails
  duty: {part: JMIJ8, torque: 500, speed: 1480, service_factor: 1, spacer_length: 140}
  expect: {"check:spacer_length": fail, "limit:spacer_length": 180}

- example: Offsets that each pass may fail together
  working: At 600 r/min Kf = 1; 0.4 / 1 + 0.7 / 1 = 1.1.
  duty: {part: JMII6, torque: 500, speed: 600, service_factor: 1, axial_offset: 0.4, angular_offset: 0.7}
  expect: {"check:misalignment.axial": pass, "check:misalignment.angular": pass, "check:disc_combined_offsets": fail, offset_shares: 1.1}

- example: One pack passes with a word on alignment
  duty: {part: JMI13, torque: 6000, speed: 990, service_factor: 1.5, shaft: 130}
  expect: {verdict: pass, "limit:torque": 10000, "warning:single_pack": true, "prefer:one_plane_only": true}

- example: One pack takes what careful alignment leaves
  working: 0.05 x √(24.67 / 10) = 0.0785 <= 0.1.
  duty: {part: JM8, torque: 300, speed: 1480, service_factor: 1.5, radial_offset: 0.05}
  expect: {verdict: pass, "demand:misalignment.radial": 0.0785}

- example: A short spacer may hang on a vertical shaft
  duty: {part: JMIIJ6, torque: 500, speed: 2980, service_factor: 1, spacer_length: 180, vertical_shaft: true}
  expect: {verdict: pass, light_disc_spacer: true}

- example: One pack is marked down between shafts that may move
  duty: {part: JMI13, torque: 6000, speed: 990, service_factor: 1.5}
  expect: {"prefer:one_pack_between_bearings": true}

- example: It is not marked down between shafts that stay aligned
  duty: {part: JMI13, torque: 6000, speed: 990, service_factor: 1.5, exact_alignment: true}
  expect: {"prefer:one_pack_between_bearings": false}
