- example: A conveyor's start
  working: >-
    ω = 154.99 rad/s; 15 x ω² / 2 = 180.2 kJ; x 2 / (2 - 1) = 360.3 kJ. D³ = 0.09113 m³; 70 x 1.3 + 520 x 0.5 = 351, so C is at least 31.98 kJ/K.
    It runs 50 x 75 / 85.49 = 43.9 K warm, and can take 31.98 x (117 - 20 - 43.9) = 1699 kJ.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 15}
  expect: {verdict: pass, start_heat: 360.3, least_heat_capacity: 31.98, "check:heat_of_one_start": pass, "limit:heat_of_one_start": 1699}

- example: A very large inertia melts the plug
  working: 900 kg·m² makes 21618 kJ. C is at most 0.09113 x (1080 + 350) = 130.3 kJ/K; 20 + 166 = 186 > 138 °C.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 900}
  expect: {verdict: fail, "check:heat_of_one_start": fail, greatest_heat_capacity: 130.3}

- example: Between the bounds it is for the maker
  working: 100 kg·m² makes 2402 kJ, or 18 to 75 K; 63.9 + 75 > 117 °C.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 100}
  expect: {verdict: undetermined, "check:heat_of_one_start": undetermined}

- example: The maker's heat capacity settles it
  working: 63.9 + 2402 / 50 = 111.9 °C.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 100, heat_capacity: 50}
  expect: {verdict: pass, coupling_heat_capacity: 50}

- example: A fan starts against a third of its torque
  working: 1201 kJ x 2 / (2 - 1/3) = 1441 kJ; 63.9 + 45.1 = 109 °C.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 100, machine: centrifugal_fan}
  expect: {verdict: pass, start_heat: 1441, "warning:heavy_start": false}

- example: A mill with no stated inertia is warned of
  duty: {part: YOX450, power: 75, speed: 1480, machine: ball_mill}
  expect: {verdict: pass, "warning:heavy_start": true, "check:heat_of_one_start": not_checked}

- example: Water holds more heat and boils sooner
  working: >-
    6.8 x 4 + 260 x 0.09113 = 50.89 kJ/K. With a ratio of 1.5 the heat is 3 x 180.2 = 540.5 kJ.
    It can take 50.89 x (100 - 20 - 50 x 75 / 93.89) = 2039 kJ.
  duty: {part: YOX450water, power: 75, speed: 1480, driven_inertia: 15}
  expect: {verdict: pass, least_heat_capacity: 50.89, start_heat: 540.5, "limit:heat_of_one_start": 2039}

- example: A part outside the catalogue takes the smallest circuit for its band
  working: 13 x (90 / 1.15 / 1480³)^0.2 = 0.3895 m; 351 x 0.0591 = 20.74 kJ/K.
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, max_speed: 1500, driven_inertia: 15}
  expect: {verdict: pass, least_heat_capacity: 20.74}

- example: Two starts an hour need no calculation
  duty: {part: YOX450, power: 75, speed: 1480, starts_per_hour: 2}
  expect: {verdict: pass, "check:starting_heat": pass, "limit:starting_heat": 5, "check:heat_of_repeated_starts": not_checked,
    "mode:starts_overheat": partly}

- example: Ten starts an hour pass with their inertia
  working: 10 x 360.3 / 3600 = 1.001 kW, against 0.015 x 85.49 = 1.282 kW; 43.9 + 50 x 0.78 + 360.3 / 31.98 = 94.2 K, within 117 - 20.
  duty: {part: YOX450, power: 75, speed: 1480, starts_per_hour: 10, driven_inertia: 15}
  expect: {verdict: pass, "check:heat_of_repeated_starts": pass, cooling_between_starts: 1.282}

- example: Five heavy starts an hour are not passed on their number
  working: 60 kg·m² makes 1441 kJ, and one start ends at 109 °C. Five an hour add 50 x 2.0 / 1.282 = 78 K.
  duty: {part: YOX450, power: 75, speed: 1480, starts_per_hour: 5, driven_inertia: 60}
  expect: {"check:heat_of_one_start": pass, "check:starting_heat": undetermined}

- example: At 45 °C it passes with a tenth of its band in hand
  working: 45 + 50 x 75 / 85.49 = 88.9 <= 90 °C.
  duty: {part: YOX450, power: 75, speed: 1480, temperature: 45}
  expect: {verdict: pass, "check:running_heat": pass, ordinary_highest_temperature: 50}

- example: At the top of its band it may run too hot
  working: 45 + 50 x 85 / 85.49 = 94.7 °C.
  duty: {part: YOX450, power: 85, speed: 1480, temperature: 45}
  expect: {"check:running_heat": undetermined}

- example: It breaks the load away
  working: T = 484 N·m; 800 < 2 x 484 = 968.
  duty: {part: YOX450, power: 75, speed: 1480, load_torque: 800}
  expect: {verdict: pass, "check:breakaway": pass, "limit:breakaway": 968}

- example: A load above the stall torque never starts
  working: 1300 > 2.5 x 484 = 1210 N·m.
  duty: {part: YOX450, power: 75, speed: 1480, load_torque: 1300}
  expect: {"check:breakaway": fail}

- example: With no printed lower ratio, 1.5 is certain
  working: 1.5 x 484 = 726 < 800 < 1210 N·m.
  duty: {part: YOXZL450, power: 75, speed: 1480, load_torque: 800}
  expect: {"check:breakaway_by_policy": undetermined, least_start_torque: 726}

- example: Speed control of a fan loses at most 4/27
  working: 4 / 27 x 600 = 88.9 kW.
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: centrifugal_fan}
  expect: {verdict: pass, slip_loss: 88.9, "check:heat_of_speed_control": pass, "warning:order_cooling": true}

- example: A conveyor at half speed turns half its power into heat
  working: 600 x 0.5 = 300 kW, above 4 / 27 x 715.5 = 106.
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: belt_conveyor_uniform, lowest_output_speed: 745}
  expect: {verdict: undetermined, slip_loss: 300, "check:heat_of_speed_control": undetermined}

- example: A lowest output speed asks for speed control
  duty: {power: 75, speed: 1480, lowest_output_speed: 1300}
  expect: {excluded: {YOX: cannot_vary_speed}, offered: [YOTHR]}

- example: A lowest output speed above the input is refused
  duty: {power: 75, speed: 1480, lowest_output_speed: 1500}
  expect: {refused: lowest_output_speed}

- example: A stated plug sets the limit
  working: 31.98 x (125 - 20 - 43.9) = 1955 kJ.
  duty: {part: YOX450, power: 75, speed: 1480, driven_inertia: 15, fusible_plug: 125}
  expect: {"limit:heat_of_one_start": 1955}

- example: A varying speed is that of the input
  duty: {part: YOX450, power: 75, speed: 1480, speed_varies: true}
  expect: {"warning:input_speed_varies": true}

- example: A boiler feed pump is centrifugal
  working: 4 / 27 x 2000 = 296.3 kW.
  duty: {part: GWT58, power: 2000, speed: 2980, machine: boiler_feed_pump}
  expect: {verdict: pass, slip_loss: 296.3}

- example: A Roots blower keeps its torque at low speed
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: roots_blower}
  expect: {torque_falls_with_speed: false, "warning:slip_heat": true}

- example: A centrifuge is slow to start
  duty: {part: YOX450, power: 75, speed: 1480, machine: centrifuge_heavy}
  expect: {"warning:heavy_start": true}

- example: A large fan is run up against the cooler
  working: >-
    900 x 156.03² / 2 = 10956 kJ; x 1.5 / (1.5 - 1/3) = 14086 kJ. The top is 1450.6 kW; (214.9 - 83.3) x 60 = 7894 kJ.
    148.1 x (97 - 50 x 1000 / 1450.6) + 7894 = 17154 kJ.
  duty: {part: YOTCC750, power: 1000, speed: 1490, machine: induced_draught_fan, driven_inertia: 900}
  expect: {verdict: pass, start_heat: 14086, cooled_during_start: 7894, "limit:heat_of_one_start": 17154}

- example: A start that would pass empty asks for the load
  working: >
    E = 700 x 103.1² / 2 = 3724 kJ, and at least 1.67 times that under full load. The least capacity is 96.4 kJ/K, and at least 97 - 50 = 47 K
    is left, so 4530 kJ is certain.
  duty: {part: YOX650, machine: hammer_crusher, power: 132, speed: 985, driven_inertia: 700}
  expect: {verdict: undetermined, "check:starting_load": undetermined}

- example: The load settles it
  duty: {part: YOX650, machine: hammer_crusher, power: 132, speed: 985, driven_inertia: 700, load_torque: 130}
  expect: {verdict: pass}
