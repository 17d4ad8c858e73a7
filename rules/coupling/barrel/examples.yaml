- example: The radial load sets the size of a hoist coupling
  working: Tc = 1.4 x 9550 x 30 / 720 x 40 = 22283 N·m, which WJA7 carries; 45 kN needs the 49 kN of size 9.
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45}
  expect: {recommended: [WJA9, WJ9]}

- example: WJA7 has the torque and not the radial capacity
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJA7}
  expect: {verdict: fail, design_torque: 22283, "check:torque": pass, "check:barrel_radial": fail}

- example: The thinnest shaft of WJA9 fails in 45 steel
  working: 2 x 15917000 / (π x 100³ / 16) = 162 MPa, above 137.5.
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJA9, shaft: 100}
  expect: {verdict: fail, "check:shaft_strength": fail}

- example: In alloy steel it passes, with a warning and an interference fit
  working: 720 / 40 = 18 r/min; 16 x 22283000 / (π x 100³) = 113.5 MPa. Two keys would bear 2000 x 15917 / (100 x 6.4 x 139 x 1.5) = 239 MPa.
  duty:
    power: 30
    speed: 720
    gear_ratio: 40
    special_use: rope_drum
    barrel_crane_class: M5
    barrel_radial_load: 45
    part: WJA9
    shaft: 100
    shaft_material: 40Cr
  expect:
    verdict: pass
    "demand:speed": 18
    "check:bore.driven": pass
    barrel_shaft_stress: 113.5
    "warning:barrel_thin_shaft": true
    "prefer:barrel_keyed": true
    designation: WJA9 U 100×167 JB/T 7009-93

- example: Another method still counts the gearbox
  working: 2.5 x 397.9 x 40 = 39792 > 35500 N·m.
  duty:
    power: 30
    speed: 720
    gear_ratio: 40
    special_use: rope_drum
    barrel_crane_class: M5
    barrel_radial_load: 45
    part: WJA9
    method: jbt7511
    service_factor: 2.5
  expect: {"check:torque": fail, "demand:torque": 39792}

- example: The motor's brake and peak are geared up
  working: 600 x 40 x 1.4 = 33600; 800 x 40 = 32000.
  duty:
    power: 30
    speed: 720
    gear_ratio: 40
    special_use: rope_drum
    barrel_crane_class: M5
    barrel_radial_load: 45
    part: WJ9
    brake_torque: 600
    peak_torque: 800
  expect: {verdict: pass, design_torque: 33600, "demand:peak_torque": 32000, "warning:barrel_spline_order": true}

- example: A peak above the rated torque has no printed limit
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJ9, peak_torque: 1000}
  expect: {"check:peak_torque": undetermined}

- example: A motor's speed without the ratio does not pass
  duty: {part: WJA1, power: 30, speed: 720, barrel_radial_load: 10}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: The radial load must be given, and the class defaults to M8
  duty: {part: WJA9, torque: 15000, speed: 18}
  expect: {verdict: undetermined, design_torque: 30000, "check:barrel_radial": undetermined}

- example: A spline cannot be checked
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJ9, driver_shaft: 130}
  expect: {"check:bore.driver": undetermined}

- example: The drum end has no bore
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJA9, driven_shaft: 130}
  expect: {"check:bore.driven": undetermined}

- example: It takes no radial offset
  duty: {power: 30, speed: 720, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJA9, radial_offset: 0.5}
  expect: {"check:misalignment.radial": fail}
