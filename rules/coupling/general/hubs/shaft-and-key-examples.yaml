- example: A stated peak is the shaft's too
  working: 3000000 / (π x 45³ / 16) = 167.7 MPa, above 137.5.
  duty: {part: LZ4, torque: 300, service_factor: 1.5, peak_torque: 3000, shaft: 45}
  expect: {"check:peak_torque": pass, "check:shaft_strength": fail, shaft_peak_shear: 167.7}

- example: A floating shaft is checked once its diameter is stated
  working: 2 x 600000 / (π x 30³ / 16) = 226 MPa.
  duty: {part: GICLZ2, torque: 600, speed: 100, service_factor: 1.25, shaft: 48, spacer_length: 800, floating_shaft_diameter: 30}
  expect: {thinnest_shaft: 30, "check:shaft_strength": fail}

- example: A flanged shaft has no keys of its own
  duty: {part: SWC180BH, torque: 1000, speed: 100, service_factor: 1.5, shaft: 80}
  expect: {has_keys: false, driven_hub_is_keyed: false, "check:driver_key": absent, "check:shaft_strength": pass}

- example: A rope drum's shaft carries the geared torque
  working: 200 x 40 = 8000 N·m, on the short bore of 167 mm.
  duty: {part: WJA9, torque: 200, speed: 720, gear_ratio: 40, service_factor: 1.4, driver_shaft: 120}
  expect: {shaft_torque: 8000, thinnest_shaft: 120, driver_hub_bore_length: 167, driven_hub_is_keyed: false}

- example: A parallel-link coupling has short hubs
  duty: {part: PLG7, torque: 100, speed: 500, shaft: 50}
  expect: {driver_hub_bore_length: 84, driven_hub_bore_length: 84}

- example: A maker's grid coupling has its own hub length
  duty: {part: 1070T10, torque: 100, service_factor: 1.5, shaft: 60}
  expect: {driver_hub_bore_length: 76.2, driven_hub_bore_length: 76.2}

- example: A part outside the catalogue is not credited with long hubs
  duty: {part: ACME-1, torque: 100, service_factor: 1.5, shaft: 40, rated_torque: 500, bore_max: 45}
  expect: {verdict: pass, driver_keyed_hub_length: 40}

- example: A thin shaft that a crusher's peaks would yield is not passed
  working: W = π x 35³ / 16 = 8418 mm³. Twice 536 N·m gives 127 MPa, within 137.5; 2.75 times gives 175 MPa, above 165.
  duty: {part: GICL3, torque: 536, speed: 980, service_factor: 2.75, shaft: 35}
  expect: {"check:shaft_strength": pass, "check:shaft_under_likely_peak": undetermined, likely_shaft_peak: 1474}

- example: Nor is one that the start of a heavy rotor would yield
  working: 2 x 450 x 1.8 x 99 / 100 = 1604 N·m, or 190 MPa. The hubs add under 2 % to the shares.
  duty: {part: GICL3, torque: 450, speed: 980, service_factor: 1.25, shaft: 35, driver_inertia: 10, driven_inertia: 990}
  expect: {"check:shaft_strength": pass, "check:shaft_under_likely_peak": undetermined}
