- example: A medium-duty hoist takes the adjustable 315 mm thruster brake
  working: T1 = 20000 x 0.9 / 40 = 450; Tc = 1.75 x 450 = 787.5. The lightest YWZ5 above that is 315/80, 630 to 1000.
  duty: {braking: hoist, load_torque: 20000, gear_ratio: 40, efficiency: 0.9, hoist_duty: medium, speed: 720}
  expect: {verdict: pass, first: YWZ5-315/80, excluded: {FZ: not_normally_closed, DRUM: not_a_brake}}

- example: YWZ5-315/80 is set to the design torque
  working: Tc = 787.5. The coupling sees the top of the band, 1000, and a lifting torque of 20000 / (40 x 0.9) = 555.6.
  duty: {part: YWZ5-315/80 GB 6333-86, load_torque: 20000, gear_ratio: 40, efficiency: 0.9, hoist_duty: medium, speed: 720}
  expect:
    verdict: pass
    design_torque: 787.5
    "check:torque": pass
    "check:pv": pass
    "check:heat": not_checked
    spring_setting: 788
    "warning:set_the_spring": true
    "warning:lining_load": false
    "prefer:drum_brake": true
    "prefer:thruster": true
    "prefer:can_be_set": true
    "companion:drum_couplings": [TLL4, ZLL4]
    strongest_torque: 1000
    driving_torque: 555.6
    coupling_machine: main_hoist
    designation: YWZ5-315/80 GB 6333-86

- example: YWZ5-315/50 is too weak for it
  working: 787.5 > 630.
  duty: {part: YWZ5-315/50, load_torque: 20000, gear_ratio: 40, efficiency: 0.9, hoist_duty: medium}
  expect: {verdict: fail, "check:torque": fail, "limit:torque": 630, alternatives: [YWZ5-315/80]}

- example: Light duty takes 1.5
  working: 1.5 x 380 = 570.
  duty: {part: YWZ5-315/80, load_torque: 380, hoist_duty: light}
  expect: {design_torque: 570, "finding:no_service_factor": false}

- example: Very heavy duty takes 2.5
  working: 2.5 x 380 = 950.
  duty: {part: YWZ5-315/80, load_torque: 380, hoist_duty: very_heavy}
  expect: {design_torque: 950, "finding:no_service_factor": false}

- example: An unstated class is taken as very heavy
  working: 2.5 x 450 = 1125 > 1000.
  duty: {part: YWZ5-315/80, load_torque: 450}
  expect: {verdict: fail, design_torque: 1125, "finding:no_service_factor": true}

- example: A stated factor cannot lower the table's
  working: Heavy duty needs 2.0; 2.0 x 550 = 1100, where 1.5 would give 825.
  duty: {part: YWZ5-315/80, load_torque: 550, hoist_duty: heavy, service_factor: 1.5, claimed_design_torque: 825}
  expect: {verdict: fail, design_torque: 1100, "finding:low_service_factor": true, "warning:below_table_factor": true, "finding:arithmetic_mismatch": true}

- example: A stated factor with no class is still at least 1.5
  working: 1.5 x 500 = 750.
  duty: {part: YWZ5-315/80, load_torque: 500, service_factor: 1.2}
  expect: {design_torque: 750, "finding:low_service_factor": true}

- example: A stated factor can raise the table's
  working: 3 x 300 = 900.
  duty: {part: YWZ5-315/80, load_torque: 300, hoist_duty: light, service_factor: 3}
  expect: {design_torque: 900}

- example: A mine hoist takes 3 even with two brakes
  working: 3 x 300 = 900.
  duty: {part: YWZ5-315/80, load_torque: 300, mine_hoist: true, brake_count: 2}
  expect: {design_torque: 900, "warning:mine_rules": true}

- example: Each of two brakes on a ladle hoist takes 1.25
  working: 1.25 x 700 = 875.
  duty: {part: YWZ5-315/80, load_torque: 700, hoist_duty: heavy, molten_metal: true, brake_count: 2}
  expect: {verdict: pass, design_torque: 875, "check:two_brakes": pass, "warning:each_of_two": true}

- example: One brake never holds molten metal
  duty: {part: YWZ5-400/121, load_torque: 700, hoist_duty: heavy, molten_metal: true, brake_count: 1}
  expect: {verdict: fail, "check:torque": pass, "check:two_brakes": fail}

- example: Molten metal waits for the number of brakes
  duty: {load_torque: 700, molten_metal: true}
  expect: {verdict: undetermined}

- example: A load given as a mass on a rope
  working: TL = 10000 x 9.81 x 0.2 / 3 = 6540; T1 = 6540 x 0.9 / 30 = 196.2; Tc = 2 x 196.2 = 392.4.
  duty: {part: YWZ5-315/30, load_mass: 10 t, rope_drum_diameter: 400, reeving: 3, gear_ratio: 30, efficiency: 0.9, hoist_duty: heavy}
  expect: {verdict: pass, shaft_load_torque: 196.2, design_torque: 392.4}

- example: A short stopping time outweighs the safety factor
  working: Jm = 10000 x 0.9 x (0.4 / 180)² = 0.0444; ω = 75.40; 196.2 + 2.0444 x 75.40 / 0.5 = 504.5 > 392.4.
  duty:
    {part: YWZ5-315/30, load_mass: 10 t, rope_drum_diameter: 400, reeving: 3, gear_ratio: 30, efficiency: 0.9, hoist_duty: heavy,
     speed: 720, inertia: 2, stopping_time: 0.5}
  expect: {verdict: fail, design_torque: 504.5}

- example: A mass with no rope drum settles nothing
  duty: {load_mass: 10 t, hoist_duty: heavy}
  expect: {verdict: undetermined}

- example: With only the motor known its whole torque is the load
  working: 9550 x 22 / 720 = 291.8; x 1.75 = 510.7.
  duty: {part: YWZ5-315/50, power: 22, speed: 720, hoist_duty: medium}
  expect: {verdict: pass, design_torque: 510.7}

- example: Tonnes typed as kilograms show against the motor
  working: Tc = 2.5 x 10 x 9.81 x 0.2 / 30 = 1.6, against a motor torque of 291.8.
  duty: {part: YWZ-100/18, load_mass: 10, rope_drum_diameter: 400, gear_ratio: 30, power: 22, speed: 720}
  expect: {"warning:motor_outpulls_brake": true}

- example: A braking torque alone is taken as the design torque
  duty: {part: YWZ5-315/80, brake_torque: 800}
  expect: {verdict: pass, design_torque: 800, "warning:load_not_checked": true}

- example: A strong brake that is set too low fails
  working: Tc = 1.75 x 450 = 787.5 > 700.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, brake_torque: 700}
  expect: {verdict: fail, "check:brake_torque": fail}

- example: A setting between the need and the rating passes
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, brake_torque: 900}
  expect: {verdict: pass, "check:brake_torque": pass, set_torque: 900}

- example: A light class does not fit a duty factor of 40 %
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: light, duty_factor: 40}
  expect: {verdict: pass, "warning:class_too_light": true}

- example: An oversized brake with a miscopied rating
  working: Tc = 1.5 x 200 = 300; 2000 > 3 x 300, and its lowest setting, 1000, is above 2 x 300.
  duty: {part: YWZ5-400/121, load_torque: 200, hoist_duty: light, rated_torque: 2240}
  expect: {verdict: pass, "finding:oversized": true, "finding:rating_mismatch": true, "warning:abrupt_stop": true, "prefer:brakes_too_hard": true}

- example: M3 counts as light duty
  working: 1.5 x 400 = 600.
  duty: {part: YWZ5-315/80, load_torque: 400, hoist_duty: M3}
  expect: {design_torque: 600}

- example: M5 counts as medium duty
  working: 1.75 x 400 = 700. Medium duty is usual up to 25 %.
  duty: {part: YWZ5-315/80, load_torque: 400, 工作级别: m5, duty_factor: 40}
  expect: {verdict: pass, design_torque: 700, "warning:class_too_light": true}

- example: FEM 3m is M6, and counts as heavy duty
  working: 2 x 400 = 800.
  duty: {part: YWZ5-315/80, load_torque: 400, hoist_duty: FEM 3m}
  expect: {design_torque: 800}

- example: M8 counts as very heavy duty
  working: 2.5 x 400 = 1000.
  duty: {part: YWZ5-315/80, load_torque: 400, hoist_duty: M8}
  expect: {design_torque: 1000}

- example: The margin is that of the torque code to be ordered
  working: 1.75 x 180 = 315; the codes of YW250-500 give 280, 355 and 450.
  duty: {part: YW250-500, load_torque: 180, hoist_duty: medium}
  expect: {verdict: pass, "limit:torque_with_reserve": 355, torque_code: 2}

- example: A gear ratio is not applied to the motor's torque
  duty: {part: YWZ5-315/50, power: 22, speed: 720, gear_ratio: 30, hoist_duty: medium}
  expect: {design_torque: 510.7, "warning:ratio_not_applied": true}

- example: A peak that must be held raises the setting
  duty: {part: YWZ5-315/80, braking: holding, load_torque: 300, peak_torque: 900, fail_safe: true}
  expect: {verdict: pass, set_torque: 900, "limit:friction_peak_torque": 1000}

- example: A lift is told that its own safety rules are not checked
  duty: {part: YW250-300, machine: freight_elevator, power: 15, speed: 1440}
  expect: {"warning:lift_rules": true}
