- example: Even a plain drum sheds the heat of 150 stops an hour
  working: >-
    t = 75.40 / 337.5 = 0.2234; φ = 8.422; E = 1.2 x 75.40² + 450 x 8.422 = 10.61 kJ (10.57 in the handbook's kgf·m); Q = 1592.
    A1 = 0.0618, A2 = 0.1559; Q1 = 2068; at rest 983, turning 3162; at least 3051 is shed.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, operations_per_hour: 150}
  expect: {verdict: pass, "check:heat": pass, "demand:heat": 1592, "check:operations_per_hour": pass}

- example: The least areas cannot fail a brake
  working: Q = 10.61 x 300 = 3184 > 3051.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, operations_per_hour: 300}
  expect: {verdict: undetermined, "check:heat": undetermined}

- example: Stated areas can
  working: Q1 = (5.44 x 0.08 + 18 x 0.2) x (5.23⁴ - 3.08⁴) = 2656; Q2 = 1354.5 x 0.75; Q3 = 3042 x 0.25; 4432 < 10.61 x 600 = 6367.
  duty:
    {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, operations_per_hour: 600, duty_factor: 25,
     drum_diameter: 315, bright_area: 0.08, dark_area: 0.2, exposed_area: 0.3, swept_area: 0.15}
  expect: {verdict: fail, "check:heat": fail, "demand:heat": 6367, "limit:heat": 4432}

- example: A disc sheds heat from its faces
  working: A = π x 0.4² / 2 - 2 x 0.0177 = 0.2159; t = 75.40 / 1150 = 0.0656; E = 6.822 + 450 x 2.472 = 7.93 kJ; 793 < 773 + 975.
  duty: {part: YPBI-400-800-1600, load_torque: 450, hoist_duty: very_heavy, speed: 720, inertia: 1, operations_per_hour: 100}
  expect: {"check:heat": pass, "demand:heat": 793, plain_bright_area: 0.2159, "check:operations_per_hour": pass}

- example: A brake that lowers the load takes the sliding limits
  working: >-
    W = 10000 x 9.81 x 5 x 0.9 = 441.5 kJ; ten an hour are beyond the least areas. Table 3-4 gives 0.3 MPa and 2.5 MPa·m/s.
    One lowering heats the drum by 34.5 K or more, and at this rate at most 15 + 35 x (1 - 4415 / 9153) = 33.1 K is allowed.
  duty:
    {part: YWZ5-315/30, load_mass: 10 t, rope_drum_diameter: 400, reeving: 3, gear_ratio: 30, efficiency: 0.9, hoist_duty: heavy, speed: 720,
     lowering_height: 5, operations_per_hour: 10}
  expect:
    {verdict: fail, lowering_energy: 441.5, "check:heat": undetermined, "limit:lining_pressure": 0.3, "limit:pv": 2.5}

- example: One stop barely warms a standard drum
  working: 10.61 / (24.5 x 0.523) = 0.828 K.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, drum_mass: 24.5, drum_diameter: 315}
  expect: {verdict: pass, "demand:temperature_rise": 0.828, "limit:temperature_rise": 15, "check:drum_diameter": pass}

- example: A flywheel overheats it
  working: Twenty times the inertia gives 16.57 K.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 20, drum_mass: 24.5, drum_diameter: 315}
  expect: {verdict: fail, "check:temperature_rise": fail, "demand:temperature_rise": 16.57}

- example: A drum's mass says nothing of other drums
  working: The standard drum would warm by 16.57 K, so the verdict rests on the stated 230 kg.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 20, drum_mass: 230}
  expect: {verdict: undetermined, "check:whose_figures": undetermined}

- example: It does no harm where the standard drum will do
  working: 10.61 / (24.5 x 0.523) = 0.828 K.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, drum_mass: 230}
  expect: {verdict: pass, temperature_rise: 0.828}

- example: A heat balance that is asked for waits for its data
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, heat_balance: true}
  expect: {verdict: undetermined, "check:heat": undetermined}

- example: No 315 mm drum sheds the heat of 1000 stops an hour
  working: Q = 10.61 x 1000 = 10610 > 3 x 3051.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, operations_per_hour: 1000}
  expect: {verdict: fail, "check:heat": fail, "warning:motor_could_brake": true}

- example: A motor that slows the hoist first takes most of that heat
  working: 10610 x (144 / 720)² = 424.4. One stop is still from full speed.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, operations_per_hour: 1000, closing_speed: 144}
  expect: {verdict: pass, "demand:heat": 424.4, temperature_rise: 0.828}

- example: An outside brake sheds what a plain drum of its diameter does
  working: >-
    A1 = π x 0.3 x 0.1 / 2 = 0.0471; A2 = 0.1414; Q1 = (5.44 x 0.0471 + 18 x 0.1414) x 658.2 = 1844; at rest 21 x 0.1885 x 215 = 851.
    E = 1.2 x 104.7² / 2 = 6.58 kJ.
  duty:
    {part: BX-1, braking: travel, inertia: 1, speed: 1000, stopping_time: 1, operations_per_hour: 100, rated_torque: 200, normally_closed: true,
     drum_diameter: 300}
  expect: {verdict: pass, "demand:heat": 658, "limit:heat": 2695}

- example: With no diameter it has the least that its torque needs
  working: D >= 100 x 2^(1/3) = 126 mm, which sheds 2695 x (126 / 300)² = 475; m >= 2 kg, which warms by 6.3 K.
  duty:
    {part: BX-1, braking: travel, inertia: 1, speed: 1000, stopping_time: 1, operations_per_hour: 60, rated_torque: 200, normally_closed: true,
     max_speed: 3000}
  expect: {verdict: pass, "limit:heat": 475.4, least_wheel_mass: 2, "check:temperature_rise": pass}

- example: Its maker's thermal rating replaces the estimate
  working: 100 W is 360 kJ/h, below 6.58 x 60 = 395.
  duty:
    {part: BX-1, braking: travel, inertia: 1, speed: 1000, stopping_time: 1, operations_per_hour: 60, rated_torque: 200, normally_closed: true,
     max_speed: 3000, rated_slip_power: 100}
  expect: {verdict: fail, "limit:heat": 360}
