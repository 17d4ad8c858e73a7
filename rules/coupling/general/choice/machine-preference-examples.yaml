- example: A 400 kW two-pole drive is heavy, although its torque is not
  working: T = 9550 x 400 / 2980 = 1282 N·m.
  duty: {part: LM9-a, power: 400, speed: 2980, machine: centrifugal_compressor}
  expect: {heavy_drive: true, "prefer:general_purpose": false}

- example: A large pump with shafts that stay aligned takes a diaphragm before a greased gear coupling
  working: T = 9550 x 630 / 1485 = 4052. JM11 has 4000; JM12 has 6300, 1600 r/min and bores of 90 to 125.
  duty: {power: 630, speed: 1485, machine: centrifugal_pump, driver_shaft: 110, driven_shaft: 95, exact_alignment: true, series: [GICL, JM]}
  expect: {first: JM12}

- example: Between shafts that may move, the gear coupling comes before the single pack
  working: GICL7 is bored to 100 mm, and GICL8 to 110.
  duty: {power: 630, speed: 1485, machine: centrifugal_pump, driver_shaft: 110, driven_shaft: 95, series: [GICL, JM]}
  expect: {first: GICL8}

- example: The points for a large pump
  duty: {part: JM12, power: 630, speed: 1485, machine: centrifugal_pump}
  expect: {"prefer:large_pump_or_fan": true}

- example: An unevenly loaded conveyor is not called steady
  duty: {part: HL4, torque: 300, machine: belt_conveyor_uneven}
  expect: {"prefer:steady_conveyor": false}

- example: A hoist takes steel teeth before a plastic spider
  working: Tc = 2 x 630 = 1260. WGZ5 is the first with a 315 mm drum.
  duty: {power: 30, speed: 720, machine: main_hoist, drum_diameter: 315, brake_torque: 630, series: [MLL-II, WGZ]}
  expect: {first: WGZ5}

- example: So does a reversing roller table
  duty: {part: GICL6, torque: 1400, machine: roller_table_reversing}
  expect: {"prefer:crane_or_mill": true}

- example: A tyre on a hoist is marked down, with a warning
  duty: {part: UL10, torque: 300, machine: main_hoist}
  expect: {"prefer:parts_when_torn": true, "warning:not_under_a_raised_load": true}

- example: On a crusher it is not
  duty: {part: UL10, torque: 200, machine: stone_crusher}
  expect: {"prefer:parts_when_torn": false, "warning:not_under_a_raised_load": false}

- example: A diesel generator takes a highly elastic coupling
  duty: {part: XL28, power: 250, speed: 1500, machine: generator, driver: engine_4_plus}
  expect: {"prefer:made_for_engines": true}

- example: A piston compressor favours a tyre, and its vibration is flagged
  duty: {part: UL14, power: 110, speed: 740, machine: reciprocating_compressor_multi_cylinder}
  expect: {"prefer:damps_pulsation": true, "warning:piston_machine_unchecked": true}

- example: A spider rated at the running torque leaves nothing for the start
  working: T = 9550 x 7.5 / 1440 = 49.7, and 50 < 1.3 x 49.7.
  duty: {part: LM2-a, power: 7.5, speed: 1440, machine: centrifugal_fan}
  expect: {verdict: pass, "prefer:little_reserve": true, "warning:starting_unchecked": true}

- example: A pin and bush coupling has a momentary rating
  duty: {part: LT4, power: 7.5, speed: 1440, machine: centrifugal_fan}
  expect: {"prefer:little_reserve": false, "warning:starting_unchecked": false}
