- example: A floating shaft that suits
  working: >-
    A = 2000 - 1.5 x 142 = 1787; 0.0262 A = 46.82. nk = 300 √(76.8 x 206000 x 1.179e6 / (0.03021 x 2000⁴)) = 1863. Its 60.42 kg is below 0.02 x 2 x
    5000 / 0.224 / 9.807 = 91.05 kg.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, shaft_layout: offset,
    radial_offset: 10, gear_torque_factor: 0.8}
  expect: {verdict: pass, "limit:misalignment.radial": 46.82, "limit:critical_speed": 1397, "demand:floating_shaft_weight": 60.42,
    "check:bore.floating_shaft": pass, "limit:spacer_length": 284, "check:floating_shaft_offset_layout": pass}

- example: Too much offset for its length
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, radial_offset: 48}
  expect: {"check:misalignment.radial": fail}

- example: One mesh may take the whole angle
  working: 1.5° x 30 / 46.82 + 0.6° = 1.561°.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, radial_offset: 30,
    angular_offset: 0.6}
  expect: {"limit:misalignment.angular": 1.5, "demand:misalignment.combined": 1.561, "check:misalignment.combined": fail}

- example: An offset layout needs its offset
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, shaft_layout: offset}
  expect: {verdict: undetermined, "check:floating_shaft_offset_layout": undetermined}

- example: A radial offset needs the length
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, floating_shaft_diameter: 70, radial_offset: 1, gear_torque_factor: 1}
  expect: {"check:misalignment.radial": undetermined, "warning:floating_shaft_pair": true}

- example: A long thin shaft whirls
  working: nk = 851.8; 0.75 nk = 638.8.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2500, floating_shaft_diameter: 50}
  expect: {"check:critical_speed": fail, "limit:critical_speed": 638.8}

- example: A tube is judged on its own figures
  working: 0.75 x 2000 = 1500. 0.02 x 2 x 5000 / 0.16 / 9.807 = 127.5 kg.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 3000, floating_shaft_diameter: 70,
    floating_shaft_critical_speed: 2000, floating_shaft_mass: 100, gear_pitch_diameter: 160}
  expect: {verdict: pass, "limit:critical_speed": 1500, "limit:floating_shaft_weight": 127.5}

- example: A weight between the bounds needs the pitch diameter
  working: The limit lies between 91.05 kg and 0.02 x 2 x 5000 / 0.08 / 9.807 = 254.9 kg.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, floating_shaft_mass: 100}
  expect: {"check:floating_shaft_weight": undetermined}

- example: A shaft that is too heavy for any pitch diameter
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000, floating_shaft_diameter: 70, floating_shaft_mass: 260}
  expect: {"check:floating_shaft_weight": fail}

- example: Too short, and too thick for the toothed hub
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 300, floating_shaft_diameter: 85}
  expect: {"check:spacer_length": fail, "check:bore.floating_shaft": fail}

- example: The floating shaft is taken to match the machine shafts
  working: >-
    60 mm: 0.75 nk = 1198; 44.39 kg.
  duty: {part: GIICLZ5, torque: 1500, speed: 990, service_factor: 1.5, spacer_length: 2000, driver_shaft: 60, driven_shaft: 80}
  expect: {verdict: pass, "demand:floating_shaft_weight": 44.39}

- example: With no diameter at all, the thinnest must not whirl
  working: >-
    40 mm: 0.75 nk = 798.5; 80 mm: 1597, and 78.92 kg.
  duty: {part: GICLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 2000}
  expect: {"check:critical_speed": undetermined, "demand:floating_shaft_weight": 78.92}

- example: CLZ takes a third of the offset
  working: 0.00873 x (1000 - 1.5 x 172) = 6.478.
  duty: {part: CLZ5, torque: 2000, speed: 990, service_factor: 1.5, spacer_length: 1000, floating_shaft_diameter: 70, radial_offset: 5}
  expect: {verdict: pass, "limit:misalignment.radial": 6.478}

- example: ZLZ passes as one coupling
  duty: {part: ZLZ3, torque: 200, speed: 990, service_factor: 1.5}
  expect: {verdict: pass, "warning:floating_shaft_pair": true}

- example: No floating shaft is rated for ZLZ
  duty: {part: ZLZ3, torque: 200, speed: 990, service_factor: 1.5, spacer_length: 800}
  expect: {verdict: undetermined, "check:floating_shaft_unrated": undetermined, "check:critical_speed": pass,
    "prefer:floating_shaft_prefer_rated": true}

- example: LJJ does not pass an offset layout
  duty: {part: LJJ1, torque: 200, speed: 990, service_factor: 1.5, shaft_layout: offset, radial_offset: 0.3}
  expect: {verdict: undetermined, "check:floating_shaft_unrated": undetermined}

- example: LJJ fails where any solid shaft would whirl
  working: >-
    48 mm over 3000 mm: nk = 567.9.
  duty: {part: LJJ1, torque: 200, speed: 990, service_factor: 1.5, spacer_length: 3000}
  expect: {"check:critical_speed": fail}

- example: CLZ3 prints a long hub for its 60 mm bore
  working: Table 1-24 gives 172 mm. A = 1000 - 1.5 x 172 = 742; 0.00873 A = 6.478.
  duty: {part: CLZ3, torque: 500, speed: 300, service_factor: 1, spacer_length: 1000, radial_offset: 6.7}
  expect: {verdict: fail, floating_shaft_hub_length: 172, "limit:misalignment.radial": 6.478}
