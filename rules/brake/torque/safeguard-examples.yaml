- example: A stated inertia that sizes nothing is reported as a stopping time
  working: Ts = 875; t = 2 x 75.4 / (875 - 500) = 0.402 s, rounded up to 0.5.
  duty: {part: YWZ5-315/80, load_torque: 20000, gear_ratio: 40, hoist_duty: medium, speed: 720, inertia: 2}
  expect: {verdict: pass, time_to_stop: 0.5, "warning:stop_takes": true, "warning:stop_not_timed": false}

- example: A stated braking torque does not show that a mass stops in time
  duty: {part: YWZ5-200/23, braking: travel, brake_torque: 150, speed: 930, moving_mass: 500000}
  expect: {"warning:stop_not_timed": true}

- example: A hoist cannot be sized as a travel drive
  duty: {braking: travel, machine: main_hoist, power: 30, speed: 720}
  expect: {refused: machine}

- example: A tension brake has no duty class
  duty: {braking: tension, torque: 10, speed: 100, hoist_duty: heavy}
  expect: {refused: hoist_duty}

- example: With no load, nothing passes
  duty: {speed: 720}
  expect: {verdict: undetermined}

- example: A holding brake with no class takes the highest factor, and hands its coupling a machine
  working: Tc = 2.5 x 9550 x 30 / 1480 = 484.
  duty: {part: YWZ5-315/50, braking: holding, power: 30, speed: 1480}
  expect: {verdict: pass, design_torque: 484, coupling_machine: main_hoist}

- example: A travel drive gets the brake that can be set nearest to its need
  working: Tc = 9550 x 7.5 / 930 = 77. YW160-220 has a setting of 80; YWZ5-200/23 starts at 112, which is 1.45 Tc.
  duty: {braking: travel, power: 7.5, speed: 930}
  expect: {first: YW160-220}

- example: A travel brake with no motor stated sizes its coupling on itself
  working: Tc = 1 x 97.4 / 4 = 24.3; the lowest setting, 112, is 4.6 times that.
  duty: {part: YWZ5-200/23, braking: travel, inertia: 1, speed: 930, stopping_time: 4}
  expect:
    {driving_torque: 224, coupling_machine: bridge_crane, "prefer:travel_brakes_hard": true, "prefer:brakes_far_too_hard": true,
     "warning:separate_drum": false}

- example: No coupling has a 100 mm drum
  duty: {part: YWZ-100/18, power: 1.5, speed: 960, hoist_duty: medium}
  expect: {verdict: pass, "warning:separate_drum": true}

- example: A doubtful low rating does not make a stop gentle
  working: ω = 104.7; on the printed 20 N·m the stop takes 5.2 s, and on 500 N·m it takes 0.209 s.
  duty: {part: TJ2-300, braking: travel, inertia: 1, speed: 1000, stopping_time: 6, min_stopping_time: 2, duty_factor: 100}
  expect: {verdict: fail, "check:torque": pass, "demand:min_stopping_time": 0.2094, strongest_torque: 500}

- example: A thruster brake keeps its rating at any duty factor
  duty: {part: YWZ5-315/80, brake_torque: 800, duty_factor: 60}
  expect: {verdict: pass, brake_rating: 1000}

- example: A drum is not passed above the rim speed of the coupling drums
  working: 39.3 x 60000 / (π x 500) = 1501 r/min.
  duty: {part: YWZ5-500/121, brake_torque: 1500, speed: 1520}
  expect: {"check:speed": undetermined}
