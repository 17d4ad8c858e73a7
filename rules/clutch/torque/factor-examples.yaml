- example: A belt conveyor takes the top of its range
  working: T = 147.7; v = π x 215 x 970 / 60000 = 10.92; Kv = 0.6177; Tc = 1.5 x 147.7 / 0.6177 = 358.6.
  duty: {part: DLM2-63, power: 15, speed: 970, machine: belt_conveyor_uniform}
  expect: {verdict: pass, design_torque: 358.6, "prefer:discs_at_speed": true, "prefer:runs_dry": true, "prefer:remote_control": true}

- example: Power, speed and a machine give a shortlist
  duty: {power: 15, speed: 970, machine: belt_conveyor_uniform}
  expect: {first: DLM2-63, excluded: {EZE: jaws_at_speed, SPRAG: special_purpose}}

- example: A crusher behind a twin-cylinder engine
  working: K = 3.2 + 0.5.
  duty: {part: QPL5, torque: 500, speed: 400, machine: ore_crusher, driver: engine_2}
  expect: {duty_factor: 3.7, "prefer:air_for_heavy_drives": true}

- example: A tractor's factor already allows for its engine
  duty: {part: QPL5, torque: 500, speed: 400, machine: tractor, driver: engine_4_plus}
  expect: {duty_factor: 3}

- example: A machine that table 2-1 lacks takes the higher of the other two tables
  working: Table 1-6 gives 1.75, and class IV of the textbook 1.9.
  duty: {part: QPL5, torque: 500, speed: 400, machine: concrete_mixer}
  expect: {duty_factor: 1.9}

- example: A hoist needs a brake
  duty: {part: QPL5, torque: 500, speed: 400, machine: main_hoist, machine_class: handling_unloaded}
  expect: {duty_factor: 1.35, "warning:hoist_needs_brake": true}

- example: With no machine nothing passes
  duty: {part: QPL5, torque: 500, speed: 400}
  expect: {verdict: undetermined, "finding:no_service_factor": true}

- example: With no machine a hopeless size still fails
  duty: {part: QPL1, torque: 500, speed: 400}
  expect: {verdict: fail}

- example: The highest working torque governs
  working: Tc = 1.5 x 200 = 300.
  duty: {part: EZE25, torque: 100, max_working_torque: 200, engagement: at_rest, service_factor: 1.5}
  expect: {verdict: fail, design_torque: 300}

- example: A report with a low factor, no Km or Kv, and the dynamic torque for a rating
  working: K T = 1.5 x 400 = 600; Tc = 600 / 0.8 = 750. Table 2-1 starts at 1.8 for mining.
  duty: {part: QPL2, torque: 400, speed: 400, machine: ore_crusher, service_factor: 1.5, rubbing_speed: 5, claimed_design_torque: 600, rated_torque: 1100}
  expect:
    {verdict: fail, "finding:low_service_factor": true, "warning:below_table_factor": true, "finding:no_slip_factors": true,
     "finding:arithmetic_mismatch": true, "finding:rating_mismatch": true}

- example: A factor inside the printed range is no finding
  duty: {part: QPL6, torque: 100, speed: 400, machine: ore_crusher, service_factor: 1.8}
  expect: {verdict: pass, "finding:low_service_factor": false, "finding:oversized": true, "prefer:far_too_large": true, alternatives: [QPL1]}

- example: A part outside the catalogue is judged as a friction clutch
  working: Tc = 150 / 0.8 = 187.5.
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rubbing_speed: 5, rated_torque: 200, max_speed: 1500, shaft: 40, bore_max: 45}
  expect: {verdict: pass, design_torque: 187.5, "finding:unknown_part": true}

- example: A part outside the catalogue with little in hand needs its rubbing speed
  working: Tc lies between 150 / 1.35 = 111 and 150 / 0.36 = 417.
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 300, max_speed: 1500}
  expect: {verdict: undetermined}

- example: With more in hand it passes at any rubbing speed
  working: D <= 60 x 420^(1/3) = 449.3 mm; v <= 22.59 m/s; Kv >= 0.55 x (15 / 22.59)^(1/3) = 0.480.
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 420, max_speed: 1500, temperature: 35, reversing: true}
  expect: {verdict: pass, least_speed_factor: 0.48, unknown_part_suits_ordinary_climate: true, "warning:confirm_both_ways": true}

- example: A machine with heavy shock is not sized as a light one of its class
  working: Table 2-1 gives machine tools 1.5, and table 1-6 gives a tapping machine 2.5.
  duty: {part: QPL5, torque: 500, speed: 400, machine: tapping_machine}
  expect: {duty_factor: 2.5}

- example: Jaws outside the catalogue, engaged at rest
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 150, max_speed: 1500, positive_engagement: true, engagement: at_rest}
  expect: {verdict: pass, design_torque: 150}

- example: Jaws outside the catalogue, engaged at speed
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 150, max_speed: 1500, positive_engagement: true}
  expect: {verdict: undetermined, "check:engagement_speed": undetermined}

- example: A freewheel outside the catalogue is not settled by its torque
  duty: {part: XYZ-200, purpose: overrunning, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 500, max_speed: 1500}
  expect: {verdict: undetermined, "check:overrun_speed": undetermined}

- example: Its maker's overrunning speed settles it
  duty: {part: XYZ-200, purpose: overrunning, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 500, max_speed: 1500, rated_overrun_speed: 1500}
  expect: {verdict: pass, "limit:overrun_speed": 1500}

- example: A starting clutch outside the catalogue is not settled by its torque
  duty: {part: XYZ-200, purpose: soft_start, torque: 100, speed: 960, service_factor: 1.5, rated_torque: 500, max_speed: 1500}
  expect: {verdict: undetermined, "check:outside_catalogue_use": undetermined}

- example: A part outside the catalogue is not trusted in very damp air
  duty: {part: XYZ-200, torque: 100, speed: 960, service_factor: 1.5, rubbing_speed: 5, rated_torque: 200, max_speed: 1500, humidity: 95}
  expect: {verdict: undetermined}

- example: A peak below the running torque is refused
  duty: {torque: 100, speed: 960, service_factor: 1.5, peak_torque: 50}
  expect: {refused: peak_torque}

- example: Shafts at rest have no speed difference
  duty: {torque: 100, speed: 960, service_factor: 1.5, engagement: at_rest, speed_difference: 50}
  expect: {refused: speed_difference}

- example: A propeller is a ship's drive
  duty: {part: LT18, torque: 300, speed: 500, machine: propeller, driver: engine_4_plus}
  expect: {duty_factor: 2.5}

- example: A drilling rig has its own row
  duty: {part: QPL5, torque: 300, speed: 400, machine: drilling_rig}
  expect: {duty_factor: 4}

- example: Air is preferred on a press, however light
  working: K T = 1.5 x 200 = 300 N·m, well below the 1000 N·m of a heavy drive.
  duty: {part: QPL5, torque: 200, speed: 400, machine: punch_press_geared, service_factor: 1.5}
  expect: {factored_torque: 300, "prefer:air_for_heavy_drives": true}
