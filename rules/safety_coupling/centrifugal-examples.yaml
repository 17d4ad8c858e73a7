- example: At a listed speed the listed power holds
  working: K P = 1.5 x 13 = 19.5 <= 20 kW. 9550 x 19.5 / 1500 = 124.15; 9550 x 20 / 1500 = 127.3.
  duty: {part: AQ6, power: 13, speed: 1500, machine: belt_conveyor_uniform, driver_shaft: 42, driven_shaft: 48}
  expect: {verdict: pass, design_torque: 124.15, "limit:torque": 127.3, "warning:charge": true, "prefer:loaded_start": true,
    designation: AQ6 42×112/J1 48×84 JB/T 5987-92}

- example: The motor's true speed costs 8 % of the power
  working: 20 x (1460 / 1500)³ = 18.44 < 19.5 kW.
  duty: {part: AQ6, power: 13, speed: 1460, machine: belt_conveyor_uniform}
  expect: {verdict: fail, power_at_speed: 18.44, "limit:torque": 120.6}

- example: A straight line between listed speeds would pass this one
  working: The line gives 13 kW at 1250 r/min. 20 x (1250 / 1500)³ = 11.57 < 1.5 x 8.
  duty: {part: AQ6, power: 8, speed: 1250, ka_class: II}
  expect: {verdict: fail, power_at_speed: 11.57}

- example: A motor just below the lowest listed speed is rated by the cube law
  working: 0.5 x (1400 / 1500)³ = 0.4065 >= 1.3 x 0.25.
  duty: {part: AQ1, power: 0.25, speed: 1400, machine: centrifugal_fan}
  expect: {verdict: pass, power_at_speed: 0.4065, load_factor: 1.3}

- example: Far below it there is no rating
  duty: {part: AQ1, power: 0.05, speed: 970, machine: centrifugal_fan}
  expect: {verdict: undetermined, "check:torque": undetermined}

- example: A hopeless size fails there all the same
  duty: {part: AQ1, power: 5, speed: 970, machine: centrifugal_fan}
  expect: {verdict: fail}

- example: Nor is there a rating above the last listed speed
  duty: {part: AQ11, power: 100, speed: 1750, machine: centrifugal_fan}
  expect: {verdict: undetermined}

- example: A listed power does not lift the speed limit
  duty: {part: AQ9, power: 500, speed: 3000, ka_class: I}
  expect: {verdict: fail, "check:torque": pass, "limit:speed": 2850}

- example: The overload limit governs when it is the higher
  working: K T = 1.5 x 9550 x 10 / 1500 = 95.5; the limit is 140 > 127.3.
  duty: {part: AQ6, power: 10, speed: 1500, ka_class: II, slip_torque: 140}
  expect: {verdict: fail, design_torque: 140, "check:slip_torque": fail}

- example: With no machine, the lowest class still bounds the size
  working: T = 63.67; 1.3 T = 82.77 > 1.2 x 65 = 78.
  duty: {part: AQ6, power: 10, speed: 1500, max_working_torque: 65}
  expect: {verdict: pass, design_torque: 82.77, release_torque: 78}

- example: A ball mill is outside the series' table, and takes the general factor
  working: 2.25 x 9550 x 90 / 985 = 1963. The limit is the lower of 95 x (985 / 750)³ = 215.2 and 240 x 0.985³ = 229.4 kW, or 2086 N·m.
  duty: {part: AQ12, power: 90, speed: 985, machine: ball_mill, soft_start: true, frequent_starts: true}
  expect: {verdict: pass, design_torque: 1963, "limit:torque": 2086, "prefer:starts_often": true}

- example: The steel-ball table has no factor for an engine
  duty: {part: AQ7, power: 15, speed: 1500, ka_class: II, driver: engine_4_plus}
  expect: {verdict: undetermined, "check:driver_covered": undetermined}

- example: The steel-shot table has one
  working: K = 1.7; 1.7 x 12 = 20.4 <= 22 kW.
  duty: {part: AS6, power: 12, speed: 1500, ka_class: II, driver: engine_4_plus}
  expect: {verdict: pass, load_factor: 1.7, "check:driver_covered": absent}

- example: Where the power rises slowly, the torque of the lower speed holds, in forged steel
  working: 3.5 x 1750 / 1500 = 4.083, above 8 x (1750 / 3000)³ = 1.59.
  duty: {part: AS3, power: 3, speed: 1750, ka_class: I}
  expect: {verdict: pass, power_at_speed: 4.083, "warning:order_forged_steel": true}

- example: Cast iron cannot have that rating
  duty: {part: AS3, power: 3, speed: 1750, ka_class: I, hub_material: iron}
  expect: {verdict: fail, "check:forged_steel": fail}

- example: It can have an unstarred one
  duty: {part: AS3, power: 2.2, speed: 1500, ka_class: I, hub_material: iron}
  expect: {verdict: pass, "check:forged_steel": pass}

- example: The drum form is marked as in the handbook
  duty: {part: AQZ5, power: 7.5, speed: 1500, ka_class: II, shaft: 55, drum_diameter: 250, temperature: 70}
  expect: {verdict: pass, "check:drum_diameter": pass, designation: AQZ5 55×112/J1 55×84 JB/T 5987-92, "warning:rubber_bushes": true}

- example: Another drum, or a long driven bore, is not made
  duty: {part: AQZ5, power: 7.5, speed: 1500, ka_class: II, drum_diameter: 200, driven_bore_type: Y}
  expect: {verdict: fail, "check:drum_diameter": fail, "check:short_driven_bore": fail}

- example: A short tapered driven bore is made, here in unlisted diameters
  duty: {part: AQ5, power: 7.5, speed: 1500, ka_class: II, shaft: 50, driven_bore_type: Z1}
  expect: {verdict: pass, "check:short_driven_bore": pass, "warning:driver_bore_unlisted": true, "warning:driven_bore_unlisted": true}

- example: The pulley form has one bore, and is marked as in the handbook
  duty: {part: AQD8, power: 45, speed: 1500, ka_class: II, driver_shaft: 75, driven_shaft: 120, pitch_diameter: 280}
  expect: {verdict: pass, "check:pulley_diameter": pass, designation: AQD8 75×142 JB/T 5987-92, "prefer:own_pulley": true}

- example: Its pulley comes in one diameter
  duty: {part: AQD8, power: 45, speed: 1500, ka_class: II, attached_to: pulley, pitch_diameter: 315}
  expect: {verdict: fail, "check:pulley_diameter": fail}

- example: The steel-shot pulley form has its own bore length
  duty: {part: ASD6, power: 11, speed: 1500, ka_class: II, driver_shaft: 45}
  expect: {verdict: pass, designation: ASD6 45×117 JB/T 5986-92}

- example: A bore whose length is not the standard's is left unmarked
  duty: {part: AS1, power: 0.12, speed: 1500, ka_class: I, shaft: 14}
  expect: {verdict: pass, designation: AS1 JB/T 5986-92}

- example: So is such a bore at the driver end
  duty: {part: AS1, power: 0.12, speed: 1500, ka_class: I, driver_shaft: 14, driver_bore_type: J1, driven_shaft: 16}
  expect: {driver_bore_is_small_and_short: true, driven_bore_is_small_and_short: false, designation: AS1 JB/T 5986-92}

- example: A far too large size may not slip low enough
  working: 9550 x 80 / 1500 = 509.3 against 1.5 x 9550 x 5 / 1500 = 47.75, which lies between a twentieth and a fifth of it.
  duty: {part: AQ8, power: 5, speed: 1500, ka_class: II, rated_torque: 1000}
  expect: {"check:lowest_setting": undetermined, "prefer:far_too_large": true, "warning:small_charge": true, "finding:rating_mismatch": true}

- example: With the maker's lowest charge it passes, and is oversized
  duty: {part: AQ8, power: 5, speed: 1500, ka_class: II, slip_min: 40}
  expect: {verdict: pass, "finding:oversized": true}

- example: It is filled to slip before the motor stalls
  working: K T = 2.25 x 872.6 = 1963; 2.3 x 872.6 / 1.2 = 1672.
  duty: {part: AQ12, power: 90, speed: 985, machine: ball_mill, starting_torque: 1900}
  expect: {verdict: pass, design_torque: 1963, release_torque: 1672, "warning:start_is_its_own": true}

- example: The time and heat of a start
  working: >
    T = 63.67 and Ts = 95.5; t = 2 x 157.08 / 31.83 = 9.869 s; W = 95.5 x 157.08 x 9.869 / 2 = 74.02 kJ, or 82.2 W at 4 an hour.
    AQ6 is 200 mm across and 262 mm long: 1500 x π x 0.01 x 0.262 x 0.523 x 70 = 452 kJ.
  duty: {part: AQ6, power: 10, speed: 1500, ka_class: II, driven_inertia: 2, starts_per_hour: 4}
  expect: {verdict: pass, "demand:slip_time": 9.869, "demand:start_heat": 74.02, "limit:start_heat": 452, "demand:hourly_heat": 82.2}

- example: A heavy fan keeps it slipping too long
  working: t = 30 x 157.08 / 31.83 = 148 s.
  duty: {part: AQ6, power: 10, speed: 1500, ka_class: II, driven_inertia: 30}
  expect: {verdict: fail, "check:slip_time": fail}
