- example: A flywheel of 900 kg·m² burns a 315 mm drum
  working: >-
    ω = 103.67; E = 1.2 x 900 x 103.67² / 2 = 5804 kJ; 5804 / (24.5 x 0.523) = 453 K.
    The stop takes 120 s, so pv = 777.5 x 103.67 / (0.7 x 0.02405) = 4.79 has the sliding limit.
  duty: {part: YWZ5-315/80 GB 6333-86, braking: travel, speed: 990, inertia: 900, stopping_time: 120}
  expect: {verdict: fail, "check:torque": pass, "check:temperature_rise": fail, temperature_rise: 453, "demand:pv": 4.79, "limit:pv": 2.5}

- example: An aluminium drum of the same shape holds less heat
  working: 10.61 / (24.5 / 3 x 0.879) = 1.478 K.
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720, inertia: 1, drum_material: aluminium}
  expect: {verdict: pass, "demand:temperature_rise_check": 1.478}

- example: With no inertia the heat of a stop is not checked
  duty: {part: YWZ5-315/80, load_torque: 450, hoist_duty: medium, speed: 720}
  expect: {verdict: pass, "check:temperature_rise": not_checked}

- example: The work of a lowered load is enough to fail it
  working: 10000 x 9.81 x 5 x 0.9 = 441.5 kJ; 441.5 / (24.5 x 0.523) = 34 K, whatever the inertia.
  duty:
    {part: YWZ5-315/30, load_mass: 10 t, rope_drum_diameter: 400, reeving: 3, gear_ratio: 30, efficiency: 0.9, hoist_duty: heavy, speed: 720,
     lowering_height: 5}
  expect: {verdict: fail, "check:rise_from_part_of_the_inertia": fail}

- example: A conveyor's drum has cooled before it stops
  working: >-
    ω = 155.8; T1 = 1604.5; Ts = 2406.8; t = 40 x 155.8 / 802.3 = 7.769 s; E = 1.2 x 485.6 + 1604.5 x 155.8 x 7.769 / 2000 = 1554 kJ;
    1554 / (100.6 x 0.523) = 29.53 K, against 50 x (0.7769)^0.5 = 44.07.
  duty: {part: YWZ5-500/201, machine: belt_conveyor_uneven, power: 250, speed: 1488, inertia: 40}
  expect: {verdict: pass, "demand:rare_stop": 29.53, "limit:rare_stop": 44.07, "warning:let_it_cool": true}

- example: Not if it stops thirty times an hour
  duty: {part: YWZ5-500/201, machine: belt_conveyor_uneven, power: 250, speed: 1488, inertia: 40, starts_per_hour: 30}
  expect: {verdict: fail, "limit:temperature_rise": 15, "check:heat": fail}

- example: A fan waits for its operating rate
  working: E = 1.2 x 100 x 103.67² / 2 = 644.9 kJ; 644.9 / (60.7 x 0.523) = 20.31 K.
  duty: {part: YWZ5-400/50, machine: centrifugal_fan, speed: 990, inertia: 100, stopping_time: 30}
  expect: {verdict: undetermined, temperature_rise: 20.31}

- example: One stop an hour settles it
  duty: {part: YWZ5-400/50, machine: centrifugal_fan, speed: 990, inertia: 100, stopping_time: 30, operations_per_hour: 1}
  expect: {verdict: pass}

- example: So does the maker's limit
  duty: {part: YWZ5-400/50, machine: centrifugal_fan, speed: 990, inertia: 100, stopping_time: 30, allowable_temperature_rise: 25}
  expect: {verdict: pass, "limit:temperature_rise": 25}

- example: Half a solid disc may not take the heat that a whole one does
  working: >-
    7850 x π x 0.2² x 0.02 / 2 = 9.865 kg, and 29.59 kg if solid and 30 mm thick. E = 20 x 7.93 = 158.7 kJ, which is 30.8 K or 10.3 K.
  duty: {part: YPBI-400-800-1600, load_torque: 450, hoist_duty: very_heavy, speed: 720, inertia: 20}
  expect: {verdict: undetermined, "check:temperature_rise": undetermined, usual_disc_mass: 9.865, heaviest_disc_mass: 29.59}

- example: Its mass settles it
  working: 158.7 / (25 x 0.523) = 12.14 K.
  duty: {part: YPBI-400-800-1600, load_torque: 450, hoist_duty: very_heavy, speed: 720, inertia: 20, drum_mass: 25, disc_diameter: 400}
  expect: {verdict: pass, temperature_rise: 12.14}

- example: A braking torque alone bounds the load that heats the drum
  working: The load is at most 900 / 1.5 = 600; t = 2 x 75.40 / 300 = 0.5027; E = 2.4 x 5.685 + 600 x 75.40 x 0.5027 / 2000 = 25.01 kJ.
  duty: {part: YWZ5-315/80, brake_torque: 900, speed: 720, inertia: 2}
  expect: {verdict: pass, stop_energy: 25.01}

- example: An outside brake does not pass a flywheel unseen
  duty: {part: BX-1, braking: travel, speed: 990, inertia: 900, stopping_time: 120, rated_torque: 1000, max_speed: 1500, normally_closed: true}
  expect: {verdict: undetermined, "check:temperature_rise": undetermined}

- example: A fan sized on its motor is told how little inertia the drum can stop
  working: ω = 311.0; J = 2 x 10 x 523 x 15 / (1.2 x 311.0²) = 1.352.
  duty: {part: YWZ5-200/30, machine: centrifugal_fan, power: 90, speed: 2970}
  expect: {largest_inertia: 1.352, "warning:inertia_may_overheat_it": true}

- example: A load that drives leaves room for less inertia
  working: The brake is set to 1.5 T1, so the factor is 1.2 + 1 / 0.5 = 3.2; J = 2 x 60.7 x 523 x 15 / (3.2 x 155.0²) = 12.39.
  duty: {part: YWZ5-400/121, machine: belt_conveyor_uniform, power: 160, speed: 1480}
  expect: {largest_inertia: 12.39}
