- example: A pneumatic clutch is chosen on its rated torque, not its dynamic one
  working: T = 9550 x 30 / 960 = 298.4; Km = 0.84; Kv = 0.8; Tc = 1.5 x 298.4 / 0.672 = 666.2. The rim runs at 15.6 m/s.
  duty: {part: QPL2, power: 30, speed: 960, service_factor: 1.5, engagements_per_hour: 180, rubbing_speed: 5}
  expect:
    {verdict: fail, design_torque: 666.2, "limit:torque": 660, "warning:rubbing_speed_low": true, "warning:interference_fit": true,
     "warning:pressure_needed": true, alternatives: [QPL3], designation: QPL2 JB/T 7005-93}

- example: The factors are interpolated
  working: Km = 0.96 - 0.12 x 30 / 60 = 0.9; Kv = (0.75 + 0.68) / 2 = 0.715; Tc = 150 / 0.6435 = 233.1.
  duty: {part: ERD25, torque: 100, speed: 1000, service_factor: 1.5, engagements_per_hour: 150, rubbing_speed: 7}
  expect: {verdict: pass, rate_factor: 0.9, speed_factor: 0.715, design_torque: 233.1}

- example: Km stays at 0.5 from 350 an hour
  working: Tc = 150 / (0.5 x 0.8) = 375.
  duty: {part: ERD25, torque: 100, speed: 1000, service_factor: 1.5, engagements_per_hour: 900, rubbing_speed: 5}
  expect: {verdict: fail, design_torque: 375}

- example: Past its table Kv goes on falling as the cube root of the speed
  working: The rim runs at π x 215 x 1480 / 60000 = 16.66 m/s; Kv = 0.55 x (15 / 16.66)^(1/3) = 0.5311; Tc = 1.5 x 200 / 0.5311 = 564.9.
  duty: {part: DLM2-63, torque: 200, speed: 1480, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 564.9, designation: DLM2-63A JB/ZQ 4385-86}

- example: A user may decline that estimate
  duty: {part: DLM2-63, torque: 200, speed: 1480, service_factor: 1.5, extend_kv: false}
  expect: {verdict: undetermined}

- example: A large motor gets a clutch
  working: K T = 1.3 x 709.8 = 922.7. DLM2-180 rubs at 21.5 m/s, has Kv = 0.4875 and needs 1893; DLM2-250 has 0.4727 and needs 1952.
  duty: {power: 110, speed: 1480, machine: centrifugal_pump}
  expect: {verdict: pass, first: DLM2-250}

- example: A machine tool gets the series that replaces DLM0
  duty: {power: 5.5, speed: 1450, machine_class: machine_tool}
  expect: {first: DLM5-10}

- example: DLM0 ranks below its replacement
  duty: {part: DLM0-16, power: 5.5, speed: 1450, machine_class: machine_tool}
  expect: {verdict: pass, "prefer:replaced_by_dlm5": true}

- example: Between the bounds of Kv a size is undetermined
  working: The rim runs at π x 355 x 1000 / 60000 = 18.59 m/s. K T = 375; 375 / 0.55 = 682 is within 710, and 375 / 0.512 = 732 is not.
  duty: {part: LT7, torque: 250, speed: 1000, service_factor: 1.5}
  expect: {verdict: undetermined, "check:torque_hangs_on_kv": undetermined}

- example: Past the table a hopeless size still fails
  working: Tc is at least 1.5 x 300 / 0.55 = 818, above 710.
  duty: {part: LT7, torque: 300, speed: 1000, service_factor: 1.5}
  expect: {verdict: fail}

- example: The maker's Kv settles it
  working: Tc = 150 / 0.5 = 300.
  duty: {part: LT7, torque: 100, speed: 1000, service_factor: 1.5, rubbing_factor: 0.5}
  expect: {verdict: pass, design_torque: 300}

- example: A stated Kv never raises the table's
  working: Tc = 150 / 0.8 = 187.5.
  duty: {part: ERD25, torque: 100, speed: 1000, service_factor: 1.5, rubbing_speed: 5, rubbing_factor: 1.2}
  expect: {design_torque: 187.5}

- example: A slow clutch must still hold its load
  working: Kv = 1.35; Tc = 1.2 x 650 / 1.35 = 577.8, within 630; but K T = 780 is above the static 756.
  duty: {part: DISC-MANUAL-102, torque: 650, speed: 30, service_factor: 1.2}
  expect: {verdict: fail, design_torque: 577.8, "check:torque": pass, "check:holding_torque": fail}

- example: A slow clutch within its static torque
  working: K T = 720, within 756.
  duty: {part: DISC-MANUAL-102, torque: 600, speed: 30, service_factor: 1.2}
  expect: {verdict: pass, "check:holding_torque": pass, "warning:asbestos": true, "prefer:asbestos_lining": true}

- example: Between 60 % and all of a printed maximum is undetermined
  working: Tc = 1.5 x 200 / 0.8 = 375, between 300 and 500.
  duty: {part: 0-101-200-39-001, torque: 200, rubbing_speed: 5, service_factor: 1.5}
  expect: {"check:torque": undetermined}

- example: Above a printed maximum fails
  working: Tc = 1.5 x 300 / 0.8 = 562.5.
  duty: {part: 0-101-200-39-001, torque: 300, rubbing_speed: 5, service_factor: 1.5}
  expect: {"check:torque": fail}

- example: Heat of an unloaded engagement
  working: ω = 62.83; W = 50 x 62.83² / 2 = 98.7 kJ, within 165; power = 300 x 62.83 = 18.85 kW, within 62.
  duty: {part: DISC-MANUAL-102, torque: 200, speed: 600, service_factor: 1.5, driven_inertia: 50, load_torque: 0}
  expect: {verdict: pass, "demand:engagement_energy": 98.7, "demand:friction_power": 18.85}

- example: The same engagement under full load overheats
  working: Kv = 0.6272 at 10.21 m/s; Tk = 630 x 0.6272 = 395.1; W = 98.7 x 395.1 / 195.1 = 199.9 kJ.
  duty: {part: DISC-MANUAL-102, torque: 200, speed: 600, service_factor: 1.5, driven_inertia: 50}
  expect: {verdict: fail, "demand:engagement_energy": 199.9, "check:engagement_energy": fail}

- example: Too much friction power
  working: 480 x 157.1 = 75.4 kW, above 62; Tc = 480 / 0.8 = 600 passes.
  duty: {part: DISC-MANUAL-102, torque: 320, speed: 1500, service_factor: 1.5, rubbing_speed: 5}
  expect: {"check:torque": pass, "check:friction_power": fail}

- example: Split discs run slower
  duty: {part: DISC-MANUAL-61, torque: 10, speed: 2500, service_factor: 1.5, rubbing_speed: 15, split_discs: true}
  expect: {"check:split_disc_speed": fail}

- example: Split discs within their limit
  duty: {part: DISC-MANUAL-61, torque: 10, speed: 1000, service_factor: 1.5, split_discs: true}
  expect: {verdict: pass, "check:split_disc_speed": pass}

- example: Shafts that turn opposite ways overrun the plates
  duty: {part: DLM5-40, torque: 50, speed: 900, speed_difference: 1800, service_factor: 1.5}
  expect: {verdict: fail, "check:speed": pass, "check:relative_speed": fail}

- example: The plates' limit covers the running speed
  duty: {part: DLM5-40, torque: 50, speed: 1500, service_factor: 1.5}
  expect: {verdict: pass, "check:speed": pass, "check:relative_speed": pass}

- example: Above the speed limit
  duty: {part: QPL3, torque: 100, speed: 1450, service_factor: 1.5}
  expect: {"check:speed": fail}

- example: A flexible clutch takes peaks, vibration and offsets
  duty:
    {part: LT18, torque: 600, speed: 500, machine_class: ship, rubbing_speed: 6, service_factor: 1.5, peak_torque: 4300, vibratory_torque: 430,
     radial_offset: 1.5, axial_offset: 0.8, angular_offset: 0.3}
  expect:
    {verdict: pass, "check:peak_torque": pass, "check:fatigue_torque": pass, "check:misalignment.radial": pass,
     "check:misalignment.axial": pass, "check:misalignment.angular": pass, "prefer:flexible_for_engines": true}

- example: A flexible clutch just past each limit
  duty:
    {part: LT18, torque: 600, speed: 500, service_factor: 1.5, peak_torque: 4400, vibratory_torque: 440, radial_offset: 1.6, axial_offset: 0.9,
     angular_offset: 0.4}
  expect:
    {"check:peak_torque": fail, "check:fatigue_torque": fail, "check:misalignment.radial": fail, "check:misalignment.axial": fail,
     "check:misalignment.angular": fail}

- example: The rating of a clutch outside the catalogue bounds its diameter
  working: D <= 60 x 125^(1/3) = 300 mm; v <= π x 0.3 x 300 / 60 = 4.712; Kv >= 0.55 x (15 / 4.712)^(1/3) = 0.809; Tc <= 90 / 0.809 = 111.2.
  duty: {part: XYZ-200, torque: 60, speed: 300, service_factor: 1.5, rated_torque: 125, max_speed: 3000}
  expect: {verdict: pass, highest_rubbing_speed: 4.712, least_speed_factor: 0.809}

- example: Its stated diameter gives the rubbing speed
  working: v = π x 0.1326 x 1440 / 60 = 10.0; Kv = 0.63; Tc = 75 / 0.63 = 119.
  duty: {part: XYZ-200, torque: 50, speed: 1440, service_factor: 1.5, rated_torque: 125, max_speed: 3000, outer_diameter: 132.6}
  expect: {verdict: pass, design_torque: 119}

- example: A clutch of unknown diameter is told how wide it may be
  working: Kv must be 1.7 x 216.6 / 630 = 0.5845, which table 2-3 gives at 13.28 m/s; 13.28 x 60000 / (π x 970) = 261 mm.
  duty: {part: Acme multi-plate, rated_torque: 630, max_speed: 2400, power: 22, speed: 970, service_factor: 1.7}
  expect: {verdict: undetermined, widest_passing_diameter: 261}

- example: At that diameter it passes
  duty: {part: Acme multi-plate, rated_torque: 630, max_speed: 2400, power: 22, speed: 970, service_factor: 1.7, outer_diameter: 261}
  expect: {verdict: pass}
