- example: SWC250 has the strength and the life
  working: Tc = 1.3 x 20 = 26 kN·m. L = 9.97e10 / (100 x 5 x 20^(10/3)) = 9182 h. Slow up to min(18000 / 5, 32 m/s on 250 mm = 2445) / 4 = 611.2.
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: light, angular_offset: 5}
  expect: {verdict: pass, design_torque: 26000, "limit:bearing_life": 9182, "limit:speed": 611.2, "warning:cardan_slow_warning": true, "prefer:cardan_one_piece_yoke": true}

- example: SWC225 is strong enough and wears out
  working: L = 1.99e10 / (100 x 5 x 20^(10/3)) = 1833 h < 5000.
  duty: {part: SWC225, torque: 20000, speed: 100, swc_shock: light, angular_offset: 5}
  expect: {verdict: fail, "check:torque": pass, swc_life: 1833, "check:bearing_life": fail}

- example: The life is checked under any method
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: light, angular_offset: 5, method: jbt7511, service_factor: 1.5, required_life: 10000}
  expect: {design_torque: 30000, "check:bearing_life": fail}

- example: An engine shortens the life, and a small angle earns no more than 3°
  working: L = 9.97e10 / (1.2 x 100 x 3 x 20^(10/3)) = 12753 h.
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: light, angular_offset: 1, driver: engine_4_plus}
  expect: {swc_life: 12753, design_torque: 31200}

- example: A pulsating load is held to 1.45 times the fatigue torque
  working: 1.8 x 20 = 36 <= 1.45 x 31.5 = 45.675 kN·m.
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: medium, angular_offset: 5}
  expect: {verdict: pass, "demand:cardan_fatigue": 36000, "limit:cardan_fatigue": 45675}

- example: A reversing load is held to the fatigue torque
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: medium, angular_offset: 5, reversing: true}
  expect: {verdict: fail, "check:torque": pass, "limit:cardan_fatigue": 31500}

- example: A repeated peak counts towards fatigue
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: light, angular_offset: 5, reversing: true, peak_torque: 40000}
  expect: {"check:cardan_fatigue": fail, "check:peak_torque": pass}

- example: A service factor cannot go below the stated shock class
  duty: {part: SWC250, torque: 20000, speed: 100, swc_shock: heavy, angular_offset: 5, service_factor: 1.5}
  expect: {swc_load_factor: 2}

- example: A crane is taken to reverse, one shock class up
  duty: {part: SWC250, torque: 10000, speed: 100, machine: main_hoist, angular_offset: 5}
  expect: {verdict: pass, design_torque: 30000, "limit:cardan_fatigue": 31500, "prefer:cardan_mill_shaft": true}

- example: A fast SWC needs the lost speed charts
  duty: {part: SWC150, torque: 150, speed: 1450, service_factor: 1.5, angular_offset: 8}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: The chart reading passes it
  duty: {part: SWC150, torque: 150, speed: 1450, service_factor: 1.5, angular_offset: 8, cardan_speed_limit: 2000}
  expect: {verdict: pass, "warning:cardan_stated_speed": true}

- example: A chart reading overrules the slow-running rule
  duty: {part: SWC150, torque: 150, speed: 300, service_factor: 1.5, angular_offset: 8, cardan_speed_limit: 250}
  expect: {"check:speed": fail}

- example: A large SWC lasts at least as long as size 620
  working: L >= 77680e10 / (50 x 8 x 400^(10/3)) = 4118 h. nc = 1.195e8 x 508 / (5280 / cos 8°)² = 2135.
  duty: {part: SWC680-10, torque: 400000, speed: 50, service_factor: 2, angular_offset: 8, required_life: 4000, spacer_length: 6000}
  expect: {verdict: pass, cardan_critical_speed: 2135, "warning:swc_ten_degrees": true, designation: "SWC680BF×6000 (10°) JB 5513-91"}

- example: The source's SWZ example, without its chart
  working: Kn = 10.2 / 100^0.336 = 2.171; Kβ = 1.46 / 3^0.344 = 1.001; T = 300 x (10000 / 9000)^(1 / 2.907) / (2.171 x 1.001) = 143.2 kN·m.
  duty: {part: SWZ550, torque: 300000, speed: 100, service_factor: 1.25, angular_offset: 3, required_life: 10000}
  expect: {verdict: undetermined, swz_bearing_need: 143.2, "check:bearing_life": undetermined, design_torque: 375000}

- example: With the chart's size it passes
  duty: {part: SWZ550, torque: 300000, speed: 100, service_factor: 1.25, angular_offset: 3, required_life: 10000, swz_chart_size: 550}
  expect: {verdict: pass, "warning:swz_stated_size": true, designation: SWZ550BF×L JB/T 3242-93}

- example: SWZ450 is strong enough and below the chart's size
  duty: {part: SWZ450, torque: 300000, speed: 100, service_factor: 1.25, angular_offset: 3, required_life: 10000, swz_chart_size: 550}
  expect: {"check:torque": pass, "check:bearing_life": fail}

- example: The speed of table 1-72 caps any reading
  duty: {part: SWZ550, torque: 300000, speed: 1200, service_factor: 1.25, angular_offset: 3, required_life: 10000, cardan_speed_limit: 1500}
  expect: {"check:speed": fail, "limit:speed": 1100}

- example: Below that ceiling the speed still needs the chart
  duty: {part: SWZ550, torque: 300000, speed: 1000, service_factor: 1.25, angular_offset: 3, required_life: 10000}
  expect: {"check:speed": undetermined}

- example: A plate mill takes the top of its ranges, and reverses
  working: 5.0 x 1.0 x 100 = 500 kN·m > 400.
  duty: {part: SWZ550, torque: 100000, speed: 60, machine: plate_mill, angular_offset: 3}
  expect: {design_torque: 500000, "check:cardan_fatigue": fail}

- example: A service factor cannot go below the mill's range
  duty: {part: SWZ550, torque: 300000, speed: 100, service_factor: 1.25, angular_offset: 3, required_life: 10000, swz_mill: roller_table}
  expect: {swz_load_factor: 2}

- example: SWZ160 has a printed bore, and a length bounded by size 300
  duty: {part: SWZ160, torque: 2000, speed: 100, service_factor: 1.5, shaft: 100, spacer_length: 1800}
  expect: {"limit:bore.driver": 110, "limit:spacer_length": 1600, "warning:swz_bored_hubs": true, "warning:cardan_companion_flange": false}

- example: A shaft above that bore fails
  duty: {part: SWZ160, torque: 2000, speed: 100, service_factor: 1.5, shaft: 120, spacer_length: 1800}
  expect: {"check:bore.driver": fail}

- example: SWP passes at its rating conditions
  working: Ka = 1.3; 1.3 x 10 = 13 <= 16 kN·m.
  duty: {part: SWP160, torque: 10000, speed: 30, machine: ball_mill, angular_offset: 3, cardan_pulsating: false}
  expect: {verdict: pass, design_torque: 13000, designation: SWP160A×L JB 3241-91}

- example: Beyond them the lost factors are needed
  duty: {part: SWP160, torque: 10000, speed: 100, machine: ball_mill, angular_offset: 3, cardan_pulsating: false}
  expect: {verdict: undetermined, design_torque: unknown}

- example: Another method does not get round them
  duty: {part: SWP160, torque: 10000, speed: 100, machine: ball_mill, angular_offset: 3, cardan_pulsating: false, method: jbt7511, service_factor: 1.3}
  expect: {verdict: undetermined, "check:torque": pass, "check:bearing_life": undetermined}

- example: A hopeless SWP fails without them
  duty: {part: SWP160, edition: 1991, torque: 13000, speed: 100, machine: ball_mill, angular_offset: 3, cardan_pulsating: false}
  expect: {verdict: fail}

- example: With the factors SWP is sized, and fatigue leaves them out
  working: 10 x 1.4 x 1.2 x 1.3 x 1.5 = 32.76 <= 40 kN·m; 10 x 1.5 = 15 <= 20; 18000 / 6 = 3000 > 1600.
  duty:
    part: SWP225
    torque: 10000
    speed: 100
    machine: ball_mill
    angular_offset: 6
    cardan_pulsating: false
    required_life: 10000
    reversing: true
    swp_speed_factor: 1.4
    swp_life_factor: 1.2
    swp_angle_factor: 1.3
  expect: {verdict: pass, design_torque: 32760, "demand:cardan_fatigue": 15000, "limit:speed": 1600}

- example: The largest SWP is held by its rim speed
  working: 32 x 60 / (π x 0.64) = 954.9 r/min.
  duty: {part: SWP640, torque: 10000, speed: 1000, machine: ball_mill, angular_offset: 3, cardan_pulsating: false}
  expect: {"check:speed": fail, "limit:speed": 954.9}

- example: Form G is not preferred where length is free
  duty: {part: SWP225G, torque: 10000, speed: 30, machine: ball_mill, angular_offset: 3, cardan_pulsating: false}
  expect: {"prefer:cardan_extra_short": true}

- example: A ball mill on an angled shaft gets an SWC
  working: Tc = 3 x 2388 = 7163 N·m, above SWC150's 5000 and within SWC180's 1.45 x 6300.
  duty: {power: 75, speed: 300, machine: ball_mill, shaft_layout: intersecting, angular_offset: 8}
  expect: {first: SWC180}

- example: A machine that reverses by its name takes the reversing fatigue torque
  working: SWC285 has 45 kN·m reversing, and 1.45 times that pulsating.
  duty: {part: SWC285, torque: 10000, speed: 60, machine: roller_table_reversing, angular_offset: 3}
  expect: {cardan_reverses: true, "limit:cardan_fatigue": 45000}

- example: SWC takes a mixer as heavy shock, although table 1-6 calls it uniform
  working: The range is 2 to 3; 3 x 5000 = 15000.
  duty: {part: SWC225, torque: 5000, speed: 60, machine: agitator_pure_liquid}
  expect: {design_torque: 15000}

- example: And a hammer mill as very heavy shock
  duty: {part: SWC225, torque: 5000, speed: 60, machine: hammer_mill}
  expect: {swc_load_factor: 5}

- example: SWP does not take an unevenly loaded conveyor as steady
  duty: {part: SWP160, torque: 5000, speed: 30, machine: belt_conveyor_uneven}
  expect: {swp_load_factor: 1.3}

- example: A plate mill leaves SWC undetermined on its own factor, with no guide from another table
  duty: {part: SWC620, torque: 50000, speed: 50, machine: plate_mill}
  expect: {verdict: undetermined, "check:torque": undetermined, shock_is_stated: true}

- example: SWP passes beyond its rating conditions on bounded factors
  working: (100 / 33.33)^0.4 = 1.552; (10000 / 5000)^0.4 = 1.320; (6 / 3)^0.4 = 1.320; 2000 x 2.70 = 5404 <= 16000.
  duty: {part: SWP160, torque: 2000, speed: 100, service_factor: 1, required_life: 10000, angular_offset: 6}
  expect: {verdict: pass, "check:swp_bounded_torque": pass, swp_speed_bound: 1.552, swp_life_bound: 1.32, swp_angle_bound: 1.32, swp_life_chart: unknown, swp_angle_chart: unknown}

- example: At its rating conditions SWP needs no bound
  duty: {part: SWP160, torque: 2000, speed: 30, service_factor: 1}
  expect: {"check:swp_torque": pass, design_torque: 2000}

- example: With its length known, SWC runs to half the limits of its kind
  working: 32 m/s on 180 mm is 3395 r/min, and half is 1698.
  duty: {part: SWC180BH, power: 55, speed: 1480, service_factor: 1.5, spacer_length: 1200}
  expect: {verdict: pass, "limit:cardan_speed_by_policy": 1698}

- example: The rim of a large SWP sets its speed
  working: 32 m/s on 640 mm is 955 r/min.
  duty: {part: SWP640, torque: 2000, speed: 1000, service_factor: 1}
  expect: {"check:swp_speed_by_policy": fail, "limit:speed": 955}

- example: A stated medium shock makes even a pump's load pulsate
  working: 1.8 x 20 = 36 kN·m, against 1.45 x 31.5 = 45.675 kN·m.
  duty: {part: SWC250, torque: 20000, speed: 100, machine: centrifugal_pump, swc_shock: medium, angular_offset: 5}
  expect: {cardan_no_shock_stated: false, "demand:cardan_fatigue": 36000, "limit:cardan_fatigue": 45675}
