- example: Two brakes share a crane's mass
  working: >-
    ω = 97.39; Jm = 30000 x (1.5 / 97.39)² = 7.117; Tc = 7.517 x 97.39 / 5 = 146.4; a = 1.5 / 5 = 0.3; the wheels skid at 0.14 x 9.81 / 2 = 0.687.
    Empty, J = 0.4 + 7.117 x 2 / 3 = 5.145 and a = 0.438.
  duty: {part: YWZ5-200/23, moving_mass: 60 t, empty_mass: 40 t, linear_speed: 90 m/min, speed: 930, brake_count: 2, inertia: 0.4, stopping_time: 5}
  expect:
    {verdict: pass, braking: travel, design_torque: 146.4, "demand:travel_deceleration": 0.3, "limit:wheel_skid": 0.6867, "demand:empty_wheel_skid": 0.4383}

- example: A brake that cannot be set below 400 N·m skids it
  working: 0.3 x 400 / 146.4 = 0.820.
  duty: {part: YWZ5-400/50, moving_mass: 60 t, linear_speed: 90 m/min, speed: 930, brake_count: 2, inertia: 0.4, stopping_time: 5}
  expect: {verdict: fail, "check:torque": pass, "demand:wheel_skid": 0.8196, "check:deceleration": pass}

- example: With every wheel braked it does not, in the open either
  working: 0.12 x 9.81 = 1.177.
  duty:
    {part: YWZ5-400/50, moving_mass: 60 t, linear_speed: 90 m/min, speed: 930, brake_count: 2, inertia: 0.4, stopping_time: 5, braked_share: 100,
     outdoor: true}
  expect: {verdict: pass, "limit:wheel_skid": 1.177, "warning:wind_not_stated": true, "warning:may_skid_when_empty": true}

- example: A crane with no stopping time or inertia takes the usual ones
  working: t = 1 / 0.25 = 4 s; Jm = 20000 / 97.39² = 2.109; J = 2.109 x 0.5 / 1 = 1.054; Tc = 3.163 x 97.39 / 4 = 77.01.
  duty: {part: YW160-220, braking: travel, moving_mass: 40 t, linear_speed: 1, speed: 930, brake_count: 2}
  expect: {verdict: pass, time_allowed: 4, rotating_inertia: 1.054, design_torque: 77.01, "check:wheel_skid": pass}

- example: The rotor of a named motor is the least inertia
  working: YZR200L-6 has 0.67 kg·m², above the allowance of 10000 / 100.95² x 0.5 = 0.49.
  duty: {part: YW160-220, braking: travel, moving_mass: 10 t, linear_speed: 1, motor: YZR200L-6}
  expect: {rotating_inertia: 0.67}

- example: A crane braked at five times its motor's torque waits for its mass
  duty: {part: YWZ5-400/50, braking: travel, machine: bridge_crane, power: 7.5, speed: 930}
  expect: {verdict: undetermined, "check:wheel_skid": undetermined, crane_may_skid: true}

- example: A magnet with no figure at this duty factor can still be too strong
  working: It gives at least 200 / 3 = 66.7 N·m; J = 0.01 + 2000 x (0.333 / 144.5)² = 0.0206; a >= 7.4 m/s².
  duty: {part: JCZ200/15, braking: travel, moving_mass: 2 t, linear_speed: 20 m/min, speed: 1380, inertia: 0.01}
  expect: {verdict: fail, "check:wheel_skid": fail, least_unlisted_torque: 66.67}

- example: A stated braking torque must stop a crane within a tenth of a minute's travel
  working: J = 1.5 x 200000 / 97.39² = 31.63; t = 31.63 x 97.39 / 150 = 20.5 s > 12.
  duty: {part: YWZ5-200/23, braking: travel, brake_torque: 150, speed: 930, moving_mass: 200 t, linear_speed: 1}
  expect: {verdict: fail, "demand:stopping_distance": 20.54}

- example: The empty mass is part of the whole
  duty: {braking: travel, moving_mass: 10 t, empty_mass: 12 t}
  expect: {refused: empty_mass}

- example: A fast winch that is stopped at once slackens its rope
  working: v = 75.40 x 0.25 / 10 = 1.885; J = 0.2 + 1000 x 0.025² = 0.825; (630 + 245.25) x 1.885 / (0.825 x 75.40) = 26.5 m/s².
  duty: {part: YWZ5-315/80 GB 6333-86, load_mass: 1 t, rope_drum_diameter: 500, gear_ratio: 10, speed: 720, inertia: 0.2, hoist_duty: light}
  expect: {verdict: fail, "demand:rope_deceleration": 26.52}

- example: A brake cannot be set below its band
  working: Tc = 1.5 x 300 = 450 <= 500 < 1000.
  duty: {part: YWZ5-400/121, load_torque: 300, hoist_duty: light, brake_torque: 500}
  expect: {verdict: fail, "check:brake_torque": pass, "limit:lowest_setting": 1000}

- example: One with no listed settings is judged at its rating
  duty: {part: YWZ4-400/50, load_torque: 300, hoist_duty: light, brake_torque: 500}
  expect: {verdict: pass, set_torque: 1000, "warning:no_listed_setting": true}

- example: A travelling mass makes it a travel drive
  duty: {part: YW160-220, moving_mass: 40 t, linear_speed: 1, speed: 930, brake_count: 2, hoist_duty: M5}
  expect: {verdict: pass, braking: travel, design_torque: 77.01}

- example: A trolley braked at three times its motor's torque passes, and is told that skid is not covered
  working: T = 9550 x 3.7 / 908 = 38.92; the lowest setting, 112, is 2.9 times that.
  duty: {part: YWZ5-200/23, braking: travel, machine: bridge_crane, power: 3.7, speed: 908}
  expect:
    {verdict: pass, set_torque: 112, crane_may_skid: false, "warning:skid_not_covered": true, "warning:abrupt_stop": false,
     "warning:set_the_spring_closely": true, "warning:set_the_spring": false}

- example: A hoist brake with no lower setting is told what to ask for
  working: T = 9550 x 45 / 980 = 438.5; x 2 for M6 = 877.04, rounded up to 878. The brake's 1600 is 1.82 times that.
  duty: {part: YPBII-630-800-1600, braking: hoist, power: 45, speed: 980, hoist_duty: M6, inertia: 1.6}
  expect: {verdict: pass, softest_setting: 878, "warning:hoist_stops_hard": true, "warning:abrupt_stop": false}

- example: One that is near the need is not
  working: 1000 / 877 = 1.14.
  duty: {part: YPBII-400-800-1000, braking: hoist, power: 45, speed: 980, hoist_duty: M6}
  expect: {"warning:hoist_stops_hard": false}

- example: A stated deceleration takes the place of a shortest stopping time
  duty: {part: YWZ5-200/23, braking: travel, moving_mass: 15 t, linear_speed: 75 m/min, inertia: 0.3, speed: 930, stopping_time: 4, max_deceleration: 1}
  expect: {harsh_stop_is_judged_otherwise: true, "check:min_stopping_time": absent}
