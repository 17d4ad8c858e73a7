# Brakes from makers' tables, and names that two tables share.

- example: A hoist on the maker's YWB
  working: 20000 x 0.9 / 40 = 450; x 1.75 = 787.5. YWB315-800 is 500 to 1000 N·m, so it is ordered for 788.
  duty: {part: YWB315-800, braking: hoist, load_torque: 20000, gear_ratio: 40, efficiency: 0.9, hoist_duty: medium, speed: 720}
  expect: {verdict: pass, design_torque: 787.5, "limit:torque": 1000, "prefer:second_hand_table": true, designation: YWB315-800-788 JB/T 6406.1-1992}

- example: The torque in its designation must cover the need
  duty: {part: YWB315-500-560, brake_torque: 600}
  expect: {verdict: fail, "check:torque": pass, "check:marked_torque_is_enough": fail, "check:marked_torque_is_made": pass}

- example: And it is the torque that stops the machine
  duty: {part: YWB315-500-560, brake_torque: 400}
  expect: {verdict: pass, set_torque: 560}

- example: A torque that the size is not made for
  duty: {part: YWB315-500-700, brake_torque: 600}
  expect: {verdict: fail, "check:marked_torque_is_made": fail}

- example: YWZ5-200/30 between its two ratings depends on the edition
  working: GB 6333-86 gives 315 N·m, and the later maker's table 280.
  duty: {part: YWZ5-200/30, brake_torque: 300}
  expect: {verdict: undetermined, "finding:edition_dependent": true}

- example: The earlier edition has its own figure
  duty: {part: YWZ5-200/30 GB 6333-86, brake_torque: 300}
  expect: {verdict: pass, "limit:torque": 315}

- example: And so has the later
  duty: {part: YWZ5-200/30, edition: 1992, brake_torque: 300}
  expect: {verdict: fail, "limit:torque": 280}

- example: Below both ratings the edition does not matter
  duty: {part: YWZ5-200/E30, brake_torque: 250}
  expect: {verdict: pass, "limit:torque": 280}

- example: The maker rates YW200-300 above the standard
  working: The standard gives 224 N·m, and the maker 280.
  duty: {part: YW200-300, brake_torque: 250}
  expect: {verdict: undetermined, "finding:edition_dependent": true}

- example: A cited standard means its own table
  duty: {part: YW200-300 JB/T 6406-92, brake_torque: 250}
  expect: {verdict: fail, "limit:torque": 224}

- example: A thruster written with its letter
  duty: {part: YWZ4-400/E80, brake_torque: 1500}
  expect: {verdict: pass, "limit:torque": 1600}

- example: A conveyor on YWZ2
  working: >-
    YWZ2-400/100 is 800 to 1600 N·m with 180 mm shoes. At 1200 N·m a shoe bears 1200 / (0.35 x 0.4) = 8571 N,
    on at least 0.18 x π x 0.4 x 60 / 360 = 0.0377 m², which is 0.227 MPa.
  duty: {part: YWZ2-400/100, brake_torque: 1200, speed: 740, operations_per_hour: 1000, temperature: -25}
  expect: {"limit:torque": 1600, set_torque: 1200, shoe_force: 8571, "check:lining_pressure": pass, "limit:operations_per_hour": 1200, "check:temperature": pass}

- example: YWZB cannot be set below its band
  working: YWZB-300/50 is 315 to 630 N·m.
  duty: {part: YWZB-300/50, brake_torque: 200}
  expect: {verdict: pass, "limit:torque": 630, set_torque: 315, designation: YWZB-300/50 JB/ZQ 4388-1997}

- example: A YPZ2 disc brake in frost
  working: Type II with a 500 mm disc and an Ed80/6 has 1965 N·m at 400 mm. F = 1965 / (0.35 x 0.4) = 14036 N.
  duty: {part: YPZ2-II-500 Ed 80/6, brake_torque: 1800, speed: 980, temperature: -30}
  expect: {verdict: pass, "limit:torque": 1965, clamping_force: 14036, "warning:thruster_for_frost": true, designation: Jiaozuo YPZ2-II-500-Ed80/6}

- example: Its pads pass on the least area
  working: F = 270 / (0.35 x 0.235) = 3283 N; on 66 cm² that is 0.497 MPa.
  duty: {part: YPZ2-I-315/E23, brake_torque: 200, allowable_pressure: 0.6}
  expect: {"check:lining_pressure": pass}

- example: Beyond that the maker's area is needed
  duty: {part: YPZ2-I-315/E23, brake_torque: 200, allowable_pressure: 0.4}
  expect: {"check:lining_pressure": undetermined}

- example: And settles it
  working: 3283 N on 100 cm² is 0.328 MPa.
  duty: {part: YPZ2-I-315/E23, brake_torque: 200, allowable_pressure: 0.4, rated_pad_area: 100}
  expect: {"check:lining_pressure": pass, "demand:lining_pressure": 0.328}

- example: A shuffled rating is not taken as printed
  working: 7315 x 670 / 580 = 8450, where 9710 is printed.
  duty: {part: YPZ2-III-800/201, brake_torque: 9000}
  expect: {verdict: fail, "limit:torque": 8450}

- example: A hoist on SIBRE's brake
  working: 20000 x 0.9 / 40 x 1.75 = 787.5. TE315/50/6 is 75 to 1050 N·m.
  duty: {part: SIBRE TE 315/50/6, braking: hoist, load_torque: 20000, gear_ratio: 40, efficiency: 0.9, hoist_duty: medium, speed: 720}
  expect: {verdict: pass, "limit:torque": 1050, set_torque: 787.5, designation: SIBRE TE315/50/6}

- example: Galvi's brake of the same drum and thrust is weaker
  working: N.315.HYD.050/06 is 95 to 870 N·m.
  duty: {part: Galvi NV.315.HYD.050/06, brake_torque: 1000}
  expect: {verdict: fail, "limit:torque": 870}

- example: Another lining leaves at least its share of a maker's rating
  working: 870 x 0.35 / 0.45 = 676.7.
  duty: {part: N.315.HYD.050/06, brake_torque: 650, friction_coefficient: 0.35}
  expect: {verdict: pass, torque_with_stated_lining: 676.7}

- example: Above that share the maker must say
  duty: {part: N.315.HYD.050/06, brake_torque: 800, friction_coefficient: 0.35}
  expect: {verdict: undetermined, "check:other_lining": undetermined}

- example: A thruster's letter fits both tables of YWZ5
  working: With 220 N of thrust on a 200 mm drum, GB 6333-86 gives 224 N·m and the later table 200.
  duty: {part: YWZ5-200/E23, brake_torque: 210}
  expect: {verdict: undetermined, "finding:edition_dependent": true}
