- example: A plain hub and a bushed one
  working: Bush 2517 is taken as 17 x 2.54 = 43.18 mm long. 2 x 300000 / (55 x 16 x 43.18) = 15.79 MPa.
  duty: {part: RFC18, torque: 300, speed: 1440, service_factor: 2, driver_shaft: 70, driven_shaft: 55, driver_hub_kind: B, driven_hub_kind: F}
  expect: {verdict: pass, "demand:driven_key": 15.79, "limit:bore.driven": 60, designation: RFC18 B φ70 / F 2517 φ55 Rathi}

- example: The F and H hubs of a tyre take different bushes
  working: TY70 takes 2012 (to 50 mm) in F, and 1610 (to 42 mm) in H.
  duty: {part: TY70 FH, torque: 100, speed: 1440, service_factor: 1.5, shaft: 48}
  expect: {"check:bore.driver": pass, "check:bore.driven": fail, "limit:bore.driven": 42}

- example: A bush takes a smaller shaft than the plain hub does
  working: The plain hub of size 230 starts at 48 mm, and bush 3020 at 25.
  duty: {part: Spiderflex 230 F, torque: 200, speed: 980, service_factor: 1.5, shaft: 40}
  expect: {verdict: pass, driver_smallest_bore: 25}

- example: The largest bore of a small bush has a shallow key, and an odd one is not stocked
  duty: {part: RFC9 F, torque: 20, speed: 1440, service_factor: 1.5, driver_shaft: 28, driven_shaft: 23}
  expect: {"warning:driver_bush_shallow_key": true, "warning:driven_bush_not_stocked": true, "warning:driver_bush_not_stocked": false}

- example: The same, with the ends changed over
  duty: {part: RFC9 H, torque: 20, speed: 1440, service_factor: 1.5, driver_shaft: 23, driven_shaft: 28}
  expect: {"warning:driven_bush_shallow_key": true, "warning:driver_bush_not_stocked": true, "warning:driver_bush_shallow_key": false}

- example: Rathi's bush 3525 has a shallow key above 90 mm
  duty: {part: Rathi TO-14 F, torque: 500, speed: 980, service_factor: 1.5, driver_shaft: 95, driven_shaft: 90}
  expect: {"warning:driver_bush_shallow_key": true, "warning:driven_bush_shallow_key": false}

- example: Renold's bush 3525 has a full key up to 95 mm
  duty: {part: TY140 F, torque: 500, speed: 980, service_factor: 1.5, driver_shaft: 95, driven_shaft: 100}
  expect: {"warning:driver_bush_shallow_key": false, "warning:driven_bush_shallow_key": true}

- example: Asking for taper bushes leaves out the series that have none
  duty: {power: 15, speed: 1460, machine: centrifugal_pump, shaft: 42, hub_kind: taper bush}
  expect: {excluded: {LM: has_no_taper_bush, RRJ: has_no_taper_bush}, offered: [RFC, TYREFLEX]}

- example: A tapered shaft is a question for the maker
  duty: {part: RFC18 B, torque: 300, speed: 1440, service_factor: 2, shaft: 60, driver_bore_type: Z, driven_bore_type: Z1}
  expect: {"check:makers_driver_taper_bore": undetermined, "check:makers_driven_taper_bore": undetermined}

- example: A bush has one keyway
  working: Bush 1610 is taken as 25.4 mm long. 2 x 100000 / (38 x 10 x 25.4) = 20.72 MPa.
  duty: {part: RFC13 F, torque: 100, speed: 1440, service_factor: 2, shaft: 38, keyway: B}
  expect:
    "check:driver_bush_keyway": fail
    "check:driven_bush_keyway": fail
    "demand:driver_key": 20.72
    driver_bore_to_order: false
    driven_bore_to_order: false
