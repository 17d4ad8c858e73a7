- example: A claw coupling on a pump
  working: T = 9550 x 30 / 1470 = 194.9; x 1.25 = 243.6, above the 240 of size 125.
  duty: {series: RN, power: 30, speed: 1470, machine: centrifugal_pump, driver_shaft: 55, driven_shaft: 48}
  expect: {first: RN140B}

- example: It must meet JB/T 7511 where that asks for more
  working: A blower takes 1.25 in the HRC table and 1.5 in JB/T 7511. 180 x 1.5 = 270 > 240.
  duty: {part: RN125B, torque: 180, speed: 1470, machine: centrifugal_blower}
  expect: {verdict: fail, "check:torque": pass, "demand:claw_meets_general_method": 270}

- example: Its keys bear on cast iron though no material is stated
  working: One key 10 x 8, 50 - 10 long. 2 x 200000 / (32 x 3.2 x 40) = 97.7 MPa, too much for iron and not for steel.
  duty: {part: RN125B, torque: 200, speed: 1470, service_factor: 1, shaft: 32, keyway: A}
  expect: {iron_hubs: true, driver_key_pressure: 97.7, driver_key_limit: 70}

- example: It is not made in steel
  duty: {torque: 100, speed: 1470, service_factor: 1, hub_material: steel}
  expect: {excluded: {RN: has_no_steel_hubs}}

- example: Iron hubs are warned of under a raised load
  duty: {part: RN200B, torque: 100, speed: 980, machine: main_hoist}
  expect: {"warning:claw_hubs_are_brittle": true}

- example: In type A only part 1 takes the larger shaft
  working: Size 140 bores to 60 in part 1, and to 50 in part 2.
  duty: {part: RN140A, torque: 150, speed: 1470, service_factor: 1, driver_shaft: 48, driven_shaft: 60}
  expect: {verdict: pass, "limit:bore.driver": 50, "limit:torque": 360, "warning:needs_the_larger_hub": true}

- example: Two large shafts do not fit type A
  duty: {part: RN140A, torque: 150, speed: 1470, service_factor: 1, shaft: 55}
  expect: {verdict: fail, "limit:bore.driven": 50}

- example: Type A is not offered beside type B
  duty: {torque: 100, speed: 1470, service_factor: 1}
  expect: {excluded: {RN-A: claw_type_a_not_wanted}, offered: [RN]}

- example: A spacer for a back pull-out pump
  working: 9550 x 15 / 2930 x 1.25 = 61.1. Size 95 would carry it, but 110 is the first with a spacer of 180.
  duty: {series: RNS, power: 15, speed: 2930, machine: centrifugal_pump, spacer_length: 180, driver_shaft: 42, driven_shaft: 32}
  expect: {first: RNS110}

- example: A length between the listed spacers is not made
  duty: {part: RNS110, torque: 50, speed: 2930, service_factor: 1, spacer_length: 150}
  expect: {"check:spacer_length": fail, "check:critical_speed": pass}

- example: A well aligned claw coupling passes
  duty: {part: RN140B, torque: 150, speed: 1470, service_factor: 1, radial_offset: 0.05, angular_offset: 0.02, axial_offset: 0.5}
  expect: {verdict: pass}

- example: A larger offset is not judged
  duty: {part: RN140B, torque: 150, speed: 1470, service_factor: 1, radial_offset: 0.3}
  expect: {verdict: undetermined}
