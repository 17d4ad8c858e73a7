# Leaf-spring couplings, and vibratory torque in rubber rings and cups.

- example: The handbook's example, BC90x20-55
  working: 108 / 166 = 0.651; 0.405 x 166 = 67 and 0.650 x 166 = 108 kN·m. Tc = 1.2 x 108.
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_vibratory_factor: 0.405, leaf_momentary_factor: 0.65, vibratory_chart_ratio: 0.65, vibratory_torque: 60000, momentary_vibratory_torque: 100000}
  expect: {verdict: pass, design_torque: 129600, "limit:vibratory_torque": 67230, "limit:momentary_vibratory_torque": 107900, fatigue_limit: 67230, "warning:charted_vibration_unchecked": false}

- example: Too much vibration for BC90x20-55
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_vibratory_factor: 0.405, leaf_momentary_factor: 0.65, vibratory_chart_ratio: 0.65, vibratory_torque: 68000, momentary_vibratory_torque: 109000}
  expect: {"check:vibratory_torque": fail, "check:momentary_vibratory_torque": fail}

- example: Without the chart the vibration cannot be judged
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, vibratory_torque: 60000}
  expect: {verdict: undetermined, "check:vibratory_torque": undetermined}

- example: A chart reading does not carry over to another size
  duty: {part: BC90x25-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_vibratory_factor: 0.405, leaf_momentary_factor: 0.65, vibratory_chart_ratio: 0.65, vibratory_torque: 60000}
  expect: {"check:vibratory_torque": undetermined}

- example: With no vibration stated, it passes with a warning
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus}
  expect: {verdict: pass, "check:vibratory_torque": not_checked, "warning:charted_vibration_unchecked": true, "warning:dynamics_engine_unchecked": false}

- example: No speed limit is printed for leaf springs
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, speed: 500}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: The maker's speed limit settles it
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, speed: 500, max_speed: 1000}
  expect: {verdict: pass}

- example: A series without U does not reverse
  duty: {torque: 2000, service_factor: 1, driver: engine_4_plus, reversing: true}
  expect: {excluded: {LEAF-55: leaf_one_direction, LEAF-85: leaf_one_direction, LEAF-140: leaf_one_direction}, offered: [LEAF-55U, LEAF-85U, LEAF-140U]}

- example: Heat and damping within the limits
  working: 65.5 kN·m/MPa x 0.3 MPa = 19.65 kN·m.
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_heat_load: 6.8, leaf_damping_load: 19000, leaf_oil_pressure: 0.3}
  expect: {verdict: pass, "check:leaf_heat": pass, "limit:leaf_damping": 19650}

- example: Heat and damping above the limits
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_heat_load: 7, leaf_damping_load: 20000, leaf_oil_pressure: 0.3}
  expect: {"check:leaf_heat": fail, "check:leaf_damping": fail}

- example: The damping limit needs the oil pressure
  duty: {part: BC90x20-55, torque: 108000, service_factor: 1, driver: engine_4_plus, leaf_damping_load: 100}
  expect: {"check:leaf_damping": undetermined}

- example: XL40 carries a vibratory torque at 40 Hz
  working: 500 x sqrt(40 / 10) = 1000.
  duty: {part: XL40, torque: 100, service_factor: 1, vibratory_torque: 500, vibratory_frequency: 40}
  expect: {verdict: pass, "demand:vibratory_torque": 1000, "limit:vibratory_torque": 1000}

- example: Heat tips it over
  duty: {part: XL40, torque: 100, service_factor: 1, vibratory_torque: 500, vibratory_frequency: 40, temperature: 35}
  expect: {"check:vibratory_torque": fail, "demand:vibratory_torque": 1100}

- example: A rubber cup needs the frequency
  duty: {part: EN220-1, torque: 100, service_factor: 1, vibratory_torque: 100}
  expect: {"check:vibratory_torque": undetermined}

- example: A rubber cup fails at any frequency
  duty: {part: EN220-1, torque: 100, service_factor: 1, vibratory_torque: 230}
  expect: {"check:vibratory_torque": fail}

- example: A series with no vibratory rating does not ignore one
  duty: {part: HL3, torque: 100, service_factor: 1, vibratory_torque: 50}
  expect: {verdict: undetermined}
