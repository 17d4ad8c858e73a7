- example: Shafts and keys carry the stall torque
  working: >-
    T0 = 1210 N·m; 16 x 1210 / (π x 0.05³) = 49.3 MPa. The keys take half, 605 N·m.
    Input: 18 x 11, 97.5 long, 2 x 605000 / (65 x 4.4 x 79.5) = 53.2 MPa. Output: 14 x 9, 75 long, 2 x 605000 / (50 x 3.6 x 61) = 110.2 > 100, so two keys.
  duty: {part: YOX450, power: 75, speed: 1480, driver_shaft: 65, driven_shaft: 50}
  expect: {verdict: pass, "demand:shaft_strength": 49.3, "demand:driver_key": 53.2, driven_one_key_pressure: 110.2, driven_fit: B, driver_takes_two_keys: true,
    load_on_keys: light_shock}

- example: A thin gearbox shaft breaks at stall
  working: 16 x 1210 / (π x 0.03³) = 228 > 137.5 MPa.
  duty: {part: YOX450, power: 75, speed: 1480, driven_shaft: 30}
  expect: {verdict: fail, "check:shaft_strength": fail}

- example: A variable-speed unit with no listed bore is made to order
  duty: {part: YOTHR450, power: 75, speed: 1480, shaft: 65}
  expect: {verdict: pass, has_keys: false, "warning:driver_shaft_to_order": true, "warning:driven_shaft_to_order": true}

- example: A drum with no stated brake is warned of
  duty: {part: YOXZL450, power: 75, speed: 1480}
  expect: {verdict: pass, "warning:brake_unstated": true, "check:brake_torque": not_checked}

- example: A brake within the stall torque of the full coupling
  working: 2.5 x 9550 x 85 x 0.9605 / 1480 = 1317 N·m; the shaft's peak is the brake's 1250, above the 1210 at stall.
  duty: {part: YOXZL450, power: 75, speed: 1480, brake_torque: 1250}
  expect: {verdict: pass, "limit:brake_torque": 1317, shaft_peak_torque: 1250}

- example: A stronger brake is for the maker
  duty: {part: YOXZL450, power: 75, speed: 1480, brake_torque: 2000}
  expect: {"check:brake_torque": undetermined}

- example: A brake torque asks for a drum
  duty: {power: 75, speed: 1480, brake_torque: 600}
  expect: {first: YOXZL450}

- example: With a plain output the brake acts elsewhere
  duty: {part: YOX450, power: 75, speed: 1480, brake_torque: 600, output_form: plain}
  expect: {verdict: pass, "warning:brake_elsewhere": true}

- example: A hoist needs a brake of its own
  duty: {part: YOX450, power: 75, speed: 1480, machine: main_hoist}
  expect: {"warning:holds_no_load": true}

- example: Well aligned shafts pass, and others are for the maker
  working: 0.05 <= 0.1 mm; 0.5 > 0.1°.
  duty: {part: YOX450, power: 75, speed: 1480, radial_offset: 0.05, angular_offset: 0.5}
  expect: {"check:misalignment.radial": pass, "check:misalignment.angular": undetermined}

- example: A unit with its own shafts leaves the offsets to its couplings
  duty: {part: YOTCC650, power: 600, speed: 1490, radial_offset: 0.3, angular_offset: 0.5}
  expect: {verdict: pass, "warning:radial_offset_passes_by": true, "warning:angular_offset_passes_by": true}

- example: A part outside the catalogue passes with its own drum
  working: 1.5 x 9550 x 90 / 1480 = 871 N·m.
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, max_speed: 1500, drum_diameter: 315, stated_drum_diameter: 315, brake_torque: 630}
  expect: {verdict: pass, "check:own_drum": pass, "limit:brake_torque": 871}

- example: Its own pulley is not the one that is needed
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, max_speed: 1500, belt_pulley_diameter: 315, stated_pulley_diameter: 280}
  expect: {verdict: fail, "check:own_pulley": fail}
