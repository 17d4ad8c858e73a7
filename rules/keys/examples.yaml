- example: A motor shaft takes one key
  working: T = 147.7 N·m; key 12 x 8, l = 112 - 12 = 100; p = 2 x 147680 / (42 x 3.2 x 100) = 21.98 MPa.
  duty: {part: HL3, power: 15, speed: 970, service_factor: 1.5, shaft: 42}
  expect: {verdict: pass, "demand:driver_key": 21.98, "limit:driver_key": 100, "demand:driven_key": 21.98, designation: HL3 42×112 GB 5014-85,
    "warning:driver_needs_two_keys": false, keyed_shaft: 0, takes_two_keys: false, sliding_key_limit: 40}

- example: Two keys at one end, and an interference fit at the other
  working: >-
    100 mm: key 28 x 16, l = 184; p = 2 x 7000000 / (100 x 6.4 x 184) = 118.9 MPa, and 79.3 with two.
    90 mm: key 25 x 14, l = 147; p = 189.0, and 126.0 with two, which is still above 100.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, driver_shaft: 100, driven_shaft: 90}
  expect: {"demand:driver_key": 79.26, driven_one_key_pressure: 188.96, designation: HL8 B 100×212/U90×172 GB 5014-85,
    "warning:driver_needs_two_keys": true, "warning:driven_needs_interference": true, "check:driven_key": absent}

- example: The same, the other way round, with the torque of the fit stated
  working: The peak is 2 x 7000 = 14000 N·m.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, driver_shaft: 90, driven_shaft: 100, joint_torque: 12000}
  expect: {verdict: fail, "check:driver_designed_joint": fail, "demand:driver_designed_joint": 14000, "warning:driver_needs_interference": true,
    "warning:driven_needs_two_keys": true}

- example: A stated single key that cannot carry the torque fails
  working: 118.9 MPa is above 100.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, shaft: 100, driver_keyway: A, driven_keyway: B1}
  expect: {verdict: fail, "check:driver_key": fail, "check:driven_key": pass, "demand:driven_key": 79.26}

- example: Square ends and a steady load let it pass
  working: 2 x 7000000 / (100 x 6.4 x 200) = 109.4 MPa, within 125.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, shaft: 100, keyway: one key, key_ends: square, keyed_length: 200, key_load: steady}
  expect: {verdict: pass, "demand:driver_key": 109.4, "limit:driver_key": 125}

- example: An iron hub takes no interference fit, so two keys are the most
  working: 79.3 MPa is above the 50 of cast iron.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, shaft: 100, hub_material: iron}
  expect: {verdict: fail, driver_fit: B, "check:driver_key": fail, "limit:driver_key": 50}

- example: Nor may one be stated for it
  duty: {part: HL8, torque: 2000, speed: 50, service_factor: 1.4, shaft: 100, hub_material: iron, keyway: U}
  expect: {"check:driver_interference_offered": fail, "check:driven_interference_offered": fail}

- example: A stated interference fit is left to be designed
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, shaft: 100, keyway: U}
  expect: {verdict: pass, "warning:driver_design_the_joint": true, "warning:driven_design_the_joint": true, designation: HL8 U100×212 GB 5014-85}

- example: And is checked once its torque is known
  duty: {part: HL8 U100×212, torque: 7000, speed: 50, service_factor: 1.4, keyway: U, joint_torque: 15000}
  expect: {verdict: pass, "check:driven_designed_joint": pass}

- example: A tapered bore has one key only
  working: l = 167 - 28 = 139; p = 2 x 7000000 / (100 x 6.4 x 139) = 157.4 MPa.
  duty: {part: HL8, torque: 7000, speed: 50, service_factor: 1.4, shaft: 100, driver_bore_type: Z}
  expect: {driver_keyway_code: C, "check:driver_key": fail, "demand:driver_key": 157.4}

- example: An engine makes a uniform load a light shock, and a stated pressure wins
  duty: {part: HL4, torque: 200, speed: 1000, machine: centrifugal_pump, driver: engine_4_plus, shaft: 42, permitted_key_pressure: 80}
  expect: {load_on_keys: light_shock, steel_key_limit: 100, "limit:driver_key": 80}

- example: A bore with no standard length is as long as it is wide
  working: Key 3 x 3, l = 9 - 3 = 6; p = 2 x 1000 / (9 x 1.2 x 6) = 30.9 MPa.
  duty: {part: TL1, torque: 1, speed: 1000, service_factor: 1.5, shaft: 9}
  expect: {"demand:driver_key": 30.86, "demand:driven_key": 30.86}

- example: A backstop has one hub
  working: Tc = 1.5 x 47750 = 71625 N·m; key 45 x 25 on 220 mm; p = 2 x 71625000 / (200 x 10 x 220) = 325.6 MPa, and 217.0 with two. The shaft yields at 0.9 x 300 = 270 MPa.
  duty: {component: backstop, part: DSN100, power: 200, speed: 40, stops_per_day: 2, shaft: 200}
  expect: {verdict: pass, one_key_pressure: 325.6, "demand:key": 217.0, "limit:key": 270, "warning:needs_two_keys": true, key_width: 45, load_on_keys: steady,
    driver_keyed_shaft: 0, driven_keyed_shaft: 0, driver_takes_two_keys: false, driven_takes_two_keys: false, driver_takes_interference: false,
    driven_takes_interference: false}

- example: Its inner ring takes no interference fit
  duty: {component: backstop, part: DSN100, torque: 20000, speed: 40, shaft: 200, keyway: U, joint_torque: 50000}
  expect: {verdict: fail, "check:interference_offered": fail, "check:designed_joint": pass}

- example: Tangential keys are left to be designed
  duty: {component: backstop, part: DSN100, torque: 20000, speed: 40, shaft: 200, keyway: D}
  expect: {"warning:design_the_joint": true}

- example: A reducer's backstop has no printed length
  working: Key 25 x 14, l = 90 - 25 = 65; p = 2 x 4000000 / (90 x 5.6 x 65) = 244.2 MPa.
  duty: {component: backstop, part: DTIIN1-9, torque: 2000, shaft: 90}
  expect: {"demand:key": 244.2, fit: A}
