# DLM3-25 weighs 8.6 kg and is 166 mm across and 78.5 mm long. At 960 r/min, ω = 100.53 and Kv = 0.6714, so it grips with 167.9 N·m.

- example: An electromagnetic clutch takes a small inertia
  working: >
    W = 0.5 x 100.53² / 2 x 167.9 / 117.9 = 3.598 kJ; 8.6 x 0.523 x 5 = 22.49 kJ.
    A = π x 0.166 x (0.083 + 0.0785) = 0.08422 m²; v = 4.172 m/s; α = 25.7 x 4.172^0.73 = 72.91; 72.91 x 0.08422 x 80 / 3.6 = 136.5 W.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 0.5, engagements_per_hour: 60}
  expect:
    {verdict: pass, "demand:engagement_energy": 3.598, "limit:engagement_energy": 22.49, "demand:hourly_heat": 59.97, "limit:hourly_heat": 136.5}

- example: Each engagement is mild, and together they burn it
  working: At 600 an hour Km = 0.5, so it grips with 83.9; W = 1 x 100.53² / 2 x 83.9 / 33.9 = 12.5 kJ, or 2083 W, above 10 x 136.5.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 1, engagements_per_hour: 600}
  expect: {verdict: fail, "check:torque": pass, "check:engagement_energy": pass, "check:hourly_heat": fail}

- example: With no rate, the rate that it can shed is given
  working: W = 14.39 kJ; 136.5 x 3.6 / 14.39 = 34.1.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 2}
  expect: {verdict: pass, cooled_rate: 34, "warning:engage_seldom": true}

- example: A larger inertia needs the maker's limit
  working: W = 35.98 kJ, between 22.49 and 8.6 x 0.523 x 150 = 675.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 5}
  expect: {verdict: undetermined, "check:engagement_energy": undetermined}

- example: That limit settles it
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 5, rated_engagement_energy: 50}
  expect: {verdict: pass, "limit:engagement_energy": 50}

- example: A huge inertia fails whatever the maker says
  working: W = 1439 kJ, above 675; t = 0.4 + 200 x 100.53 / 117.9 = 171 s.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, driven_inertia: 200}
  expect: {verdict: fail, "check:engagement_energy": fail, "demand:slip_time": 171, "warning:long_slip": true}

- example: With no inertia, the largest that it can start is given
  working: 2 x 22490 x (1 - 50 / 167.9) / 100.53² = 3.125 kg·m².
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, reversing: true}
  expect: {verdict: pass, largest_inertia: 3.125, "warning:heat_not_checked": true, "warning:reversed_while_turning": true}

- example: Frequent engagement asks for the inertia
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, engagements_per_hour: 300}
  expect: {verdict: pass, "warning:rate_needs_inertia": true}

- example: A stated slip time gives the heat too
  working: 75 x 100.53 x 2 / 2 = 7.54 kJ.
  duty: {part: DLM3-25, torque: 50, speed: 960, service_factor: 1.5, slip_time: 2}
  expect: {verdict: pass, "demand:engagement_energy": 7.54}

- example: A clutch stronger than its motor starts the load no sooner
  working: T = 39.79, and the motor stalls at 91.52. t = 0.4 + 1 x 100.53 / 51.73 = 2.343 s.
  duty: {part: DLM3-25, power: 4, speed: 960, service_factor: 1.5, driven_inertia: 1, max_run_up_time: 1.5}
  expect: {verdict: fail, "demand:run_up_time": 2.343}

- example: Jaws pick up a small inertia
  working: 0.4 x 6.283² / 2 = 7.90 J; 1100 x 0.01745 / 2 = 9.60 J.
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 60, service_factor: 1.5, driven_inertia: 0.4}
  expect: {verdict: pass, "demand:engagement_blow": 0.0079, "limit:engagement_blow": 0.0096}

- example: A flywheel breaks them
  working: 100 x 6.283² / 2 = 1974 J, above 960.
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 60, service_factor: 1.5, driven_inertia: 100}
  expect: {verdict: fail, "check:engagement_blow": fail}

- example: The inertia that it is known to start allows for the rate
  working: >
    It sheds 200 W, so 200 x 3600 / 1200 = 600 J an engagement, below the 5 kJ of one alone. It slips at 400 x 0.5 x 0.8 = 160 N·m;
    J = 2 x 600 x (1 - 40 / 160) / 104.7² = 0.0821.
  duty:
    {part: XYZ-200, torque: 40, speed: 1000, service_factor: 1.5, rubbing_speed: 5, rated_torque: 400, max_speed: 3000, engagements_per_hour: 1200,
     rated_slip_power: 200, rated_engagement_energy: 5}
  expect: {known_energy_at_rate: 0.6, largest_inertia: 0.0821}

- example: A centrifuge started by a friction clutch is told of better ways
  working: K T = 2.25 x 142.9 = 322 N·m, and the clutch is rated for 35500.
  duty: {part: LT360, machine: centrifuge_heavy, power: 22, speed: 1470, driven_inertia: 60}
  expect: {"warning:sized_by_heat": true}

- example: A slip time has no bearing on a freewheel
  duty: {part: ROLLER-125, torque: 20, speed: 300, service_factor: 1.5, slip_time: 2}
  expect: {"warning:inertia_has_no_bearing": true}
