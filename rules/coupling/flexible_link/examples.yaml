# Flexible link couplings. S25-6 has 5900 N·m, i = 135 mm, k = 25 mm and B = 6.05, and allows 12 mrad (0.687°), or 15 mrad for a moment.

- example: The handbook's example, S56 P8
  working: 64.689 / 88.9 = 0.728; 0.38 x 88.9 = 33.782 and 0.572 x 88.9 = 50.851 kN·m.
  duty: {part: S56P8, torque: 64689, service_factor: 1, driver: engine_4_plus, speed: 750, link_vibratory_factor: 0.38, link_momentary_factor: 0.572, vibratory_chart_ratio: 0.73, vibratory_torque: 33000, momentary_vibratory_torque: 50000}
  expect: {verdict: pass, "limit:vibratory_torque": 33782, "limit:momentary_vibratory_torque": 50851, fatigue_limit: 33782}

- example: Too much vibration for S56 P8
  duty: {part: S56P8, torque: 64689, service_factor: 1, driver: engine_4_plus, speed: 750, link_vibratory_factor: 0.38, link_momentary_factor: 0.572, vibratory_chart_ratio: 0.73, vibratory_torque: 34000}
  expect: {"check:vibratory_torque": fail}

- example: The leaf springs' chart is not the links'
  duty: {part: S56P8, torque: 64689, service_factor: 1, driver: engine_4_plus, speed: 750, leaf_vibratory_factor: 0.38, vibratory_chart_ratio: 0.73, vibratory_torque: 1000}
  expect: {"check:vibratory_torque": undetermined}

- example: Angle and axial shift fit together
  working: 0.3° + 0.9 / 135 rad = 0.682°; (0.687° - 0.3°) x 135 mm = 0.912 mm.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, angular_offset: 0.3, axial_offset: 0.9}
  expect: {verdict: pass, "demand:misalignment.angular": 0.682, "limit:misalignment.axial": 0.912}

- example: Each would fit alone, but not both
  working: 0.5° + 0.424° = 0.924°.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, angular_offset: 0.5, axial_offset: 1}
  expect: {"check:misalignment.angular": fail, "check:misalignment.axial": fail}

- example: Axial shift alone
  working: 0.687° x 135 mm = 1.619 mm.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, axial_offset: 1.7}
  expect: {"check:misalignment.axial": fail, "limit:misalignment.axial": 1.619}

- example: One coupling takes no radial offset
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, radial_offset: 0.1}
  expect: {"check:misalignment.radial": fail}

- example: Two on an intermediate shaft do
  working: (0.01199 - 0.5 / 135) x (1050 - 2 x 25) = 8.287 mm.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, radial_offset: 8, axial_offset: 0.5, spacer_length: 1050, shaft_layout: offset}
  expect: {verdict: pass, "limit:misalignment.radial": 8.287, "check:spacer_length": pass, "warning:elastic_shaft_design": true}

- example: But not more than the angle allows
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, radial_offset: 8.5, axial_offset: 0.5, spacer_length: 1050}
  expect: {"check:misalignment.radial": fail}

- example: Two do not fit in 50 mm
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, spacer_length: 50}
  expect: {"check:spacer_length": fail}

- example: A momentary angle within the limit
  working: 0.6° + 0.212° <= 0.859°.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, link_momentary_angle: 0.6, axial_offset: 0.5}
  expect: {"check:link_momentary_misalignment": pass, "demand:link_momentary_misalignment": 0.8122}

- example: A radial offset adds to the momentary angle
  working: 0.6° + 5 / 1000 rad.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, link_momentary_angle: 0.6, radial_offset: 5, spacer_length: 1050}
  expect: {"check:link_momentary_misalignment": fail, "demand:link_momentary_misalignment": 0.8865}

- example: A radial load within the limit
  working: 6.05 x 5900^(2/3) = 1975 N.
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, link_radial_load: 1900}
  expect: {verdict: pass, "limit:link_radial_capacity": 1975.4}

- example: A radial load above it
  duty: {part: S25-6, torque: 3000, service_factor: 1.5, speed: 1500, link_radial_load: 2000}
  expect: {"check:link_radial_capacity": fail}

- example: The factor B of eight links is lost
  duty: {part: S56P8, torque: 64689, service_factor: 1, driver: engine_4_plus, speed: 750, link_radial_load: 100}
  expect: {"check:link_radial_capacity": undetermined}

- example: A long intermediate shaft whirls
  working: nk = 300 x sqrt(76.8 x 206000 / (16 x 7.85e-6)) x 80 / 5000² = 1.0647e8 x 3.2e-6 = 340.7; 0.75 nk = 255.5 r/min.
  duty: {part: S56P8, torque: 20000, speed: 1000, service_factor: 1.5, spacer_length: 5000, floating_shaft_diameter: 80}
  expect: {"check:critical_speed": fail, "limit:critical_speed": 255.5}

- example: With no diameter it is undetermined
  working: The thinnest shaft for 30 kN·m is (16 x 3e7 / 300π)^(1/3) = 79.9 mm, which gives 255 r/min; a wide tube would pass.
  duty: {part: S56P8, torque: 20000, speed: 1000, service_factor: 1.5, spacer_length: 5000}
  expect: {"check:critical_speed": undetermined}

- example: A short one passes in any diameter
  working: 0.75 x 1.0647e8 x 79.9 / 2000² = 1595 r/min.
  duty: {part: S56P8, torque: 20000, speed: 1000, service_factor: 1.5, spacer_length: 2000}
  expect: {"check:critical_speed": pass}
