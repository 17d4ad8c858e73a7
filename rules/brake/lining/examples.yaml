- example: A stated lining is checked
  working: N = 787.5 / (0.35 x 0.315) = 7143; A = 125 x π x 315 x 70 / 360 = 24053 mm²; p = 0.297; v = 11.88; pv = 3.527.
  duty: {part: YWZ5-315/80 GB 6333-86, load_torque: 450, hoist_duty: medium, speed: 720, lining: asbestos_resin}
  expect: {verdict: pass, "demand:lining_pressure": 0.297, "limit:lining_pressure": 0.6, "demand:pv": 3.527, "limit:pv": 5}

- example: At twice the speed its pv fails
  working: v = 23.92; pv = 7.10 > 5.
  duty: {part: YWZ5-315/80 GB 6333-86, load_torque: 450, hoist_duty: medium, speed: 1450, lining: asbestos_resin}
  expect: {verdict: fail, "check:pv": fail, "demand:pv": 7.10, alternatives: [YWZ5-400/50]}

- example: With no lining stated that is a warning
  duty: {part: YWZ5-315/80 GB 6333-86, load_torque: 450, hoist_duty: medium, speed: 1450}
  expect: {verdict: pass, "warning:lining_load": true, "prefer:hard_on_its_lining": true, "check:pv": not_checked, "demand:pressure_of_unnamed_lining": 0.297}

- example: A lining that grips less than the ratings presume needs a higher setting
  working: 787.5 x 0.35 / 0.30 = 918.75 <= 1000. pv = 787.5 x 62.83 / (0.6 x 0.02405) = 3.43.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 600, lining: asbestos_oiled}
  expect: {verdict: pass, friction: 0.30, "demand:weak_lining": 918.75, spring_setting: 919}

- example: One that grips far less is the maker's to rate
  duty: {part: YWZ5-315/80, load_torque: 100, hoist_duty: medium, speed: 720, lining: cast_iron}
  expect: {verdict: undetermined, "check:lining_friction": undetermined}

- example: An asbestos-free lining is taken to be as good as the usual one
  duty: {part: YWZ5-315/80 GB 6333-86, load_torque: 450, hoist_duty: medium, speed: 720, lining: asbestos free, inertia: 1, operations_per_hour: 150}
  expect: {verdict: pass, friction: 0.35, "limit:lining_pressure": 0.6, "limit:pv": 5, "limit:heat": 3051}

- example: With no speed only the pressure is checked
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, lining: asbestos_resin}
  expect: {verdict: pass, "check:lining_pressure": pass, "check:pv": not_checked}

- example: A powder brake has no lining
  duty: {part: FZ50, braking: tension, torque: 20, speed: 100, allowable_pressure: 1, allowable_pv: 5, heat_balance: true}
  expect: {verdict: pass, "warning:outside_allowable_pressure": true, "warning:outside_allowable_pv": true}

- example: A series with no wrap angle passes on 60°
  working: A >= 180 x π x 400 x 60 / 360 = 37699 mm²; pv <= 2.857.
  duty: {part: YWZ4-400/50, load_torque: 450, hoist_duty: medium, speed: 720, lining: asbestos_resin}
  expect: {verdict: pass, "check:pv": pass}

- example: At twice the speed it waits for the angle
  working: pv <= 5.75.
  duty: {part: YWZ4-400/50, load_torque: 450, hoist_duty: medium, speed: 1450, lining: asbestos_resin}
  expect: {verdict: undetermined, "check:pv": undetermined}

- example: The wrap angle settles it
  working: N = 1000 / (0.35 x 0.4) = 7143; A = 180 x π x 400 x 60 / 360 = 37699; p = 0.1895; pv = 2.857.
  duty: {part: YWZ4-400/50, load_torque: 450, hoist_duty: medium, speed: 720, lining: asbestos_resin, wrap_angle: 60}
  expect: {verdict: pass, "demand:lining_pressure": 0.1895, "demand:pv": 2.857}

- example: A caliper at its own rating is beyond table 3-4
  working: F = 1600 / (0.35 x 0.318) = 14376; p = 14376 / 17700 = 0.812 > 0.2; pv = 0.812 x 11.99 = 9.74 > 1.4.
  duty: {part: YPBI-400-800-1600, brake_torque: 1500, speed: 720, lining: asbestos_resin}
  expect: {verdict: fail, clamping_force: 14376, "check:lining_pressure": fail, "limit:lining_pressure": 0.2, "demand:pv": 9.74, "limit:pv": 1.4}

- example: It passes on its maker's lining
  duty:
    {part: YPBI-400-800-1600, brake_torque: 1500, speed: 720, lining: other, friction_coefficient: 0.35, allowable_pressure: 1, allowable_pv: 12,
     tight_space: true}
  expect: {verdict: pass, "demand:lining_pressure": 0.812, "prefer:compact_disc": true, "companion:disc_couplings": [WGP4]}

- example: Type II has no friction diameter
  working: At the rim p = 1000 / (0.35 x 0.4) / 6600 = 1.08, and at three quarters of it 1.44. A limit of 1.35 lies between.
  duty: {part: YPBII-400-800-1000, brake_torque: 900, speed: 300, allowable_pressure: 1.35, allowable_pv: 12}
  expect: {verdict: undetermined, "check:lining_pressure": undetermined, "check:pv": pass, least_pad_diameter: 300}

- example: A stated friction diameter settles it
  working: F = 1000 / (0.35 x 0.33) = 8658; p = 1.312.
  duty: {part: YPBII-400-800-1000, brake_torque: 900, speed: 300, allowable_pressure: 1.5, allowable_pv: 12, friction_diameter: 330, disc_diameter: 400}
  expect: {verdict: pass, clamping_force: 8658, "demand:lining_pressure": 1.312, "check:disc_diameter": pass}
