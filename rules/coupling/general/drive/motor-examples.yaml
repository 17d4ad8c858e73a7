# Y280S-4 is 75 kW at 1480 r/min, with a 75 mm shaft, torque ratios of 1.9 and 2.2, and a rotor of 1.12 kg·m².

- example: A type gives power, speed and shaft
  working: T = 9550 x 75 / 1480 = 483.95; x 1.9 = 919.5; x 2.2 = 1064.7. The bores of HL4 end at 63 mm.
  duty: {part: HL4, motor: Y280S-4, service_factor: 1.25}
  expect: {verdict: fail, power: 75, speed: 1480, driver_shaft: 75, nominal_torque: 483.95, motor_starting_torque: 919.5,
    motor_breakdown_torque: 1064.7, "check:bore.driver": fail, "warning:motor_torques": true, "warning:motor_shaft_differs": false}

- example: The catalogue ratio never passes the peak torque
  working: LX5 is the first with a 75 mm bore, and its 3150 N·m is above 1064.7.
  duty: {part: LX5, motor: y280s 4, service_factor: 1.25}
  expect: {verdict: pass, "check:peak_torque": not_checked, "warning:motor_may_overload": false}

- example: The motor can give more than the coupling takes
  working: Y180L-4 gives 9550 x 22 / 1470 = 142.9, and 2.2 times that is 314.4. HL1 is rated 160 and has no peak rating.
  duty: {part: HL1, motor: Y180L-4, service_factor: 1}
  expect: {motor_highest_torque: 314.4, "warning:motor_may_overload": true}

- example: Stated values win, and are pointed out
  working: T = 9550 x 55 / 1400 = 375.2. 1400 is 5.4 % below 1480; 600 is below 1064.7; 4.48 is 4 x 1.12.
  duty: {part: LX5, motor: Y280S-4, service_factor: 1.25, power: 55, speed: 1400, driver_shaft: 65, peak_torque: 600, driver_inertia: 4.48}
  expect: {nominal_torque: 375.2, "warning:motor_power_differs": true, "warning:motor_speed_differs": true, "warning:motor_shaft_differs": true,
    "warning:peak_below_motor_torque": true, "warning:motor_inertia_differs": true}

- example: A rounded speed is the motor's
  working: 1500 is 1.4 % above 1480.
  duty: {part: LX5, motor: Y280S-4, service_factor: 1.25, speed: 1500}
  expect: {driver_shaft: 75, "warning:motor_speed_differs": false, "warning:not_at_motor_speed": false}

- example: A stated torque takes the place of the motor's power
  working: 300 is below 0.95 x 483.95.
  duty: {part: LX5, motor: Y280S-4, service_factor: 1.25, torque: 300}
  expect: {verdict: pass, nominal_torque: 300, speed: 1480, "warning:motor_torque_differs": true}

- example: Power and torque that imply another speed are not refused
  working: 75 kW and 1000 N·m mean 716 r/min, so 1480 is not assumed.
  duty: {part: LX5, motor: Y280S-4, service_factor: 1.25, power: 75, torque: 1000}
  expect: {nominal_torque: 1000, motor_speed_clashes: true}

- example: Behind a reducer only the power is the motor's
  working: T = 9550 x 75 / 47 = 15239.
  duty: {part: LX9, motor: Y280S-4, service_factor: 1.25, speed: 47}
  expect: {nominal_torque: 15239, "check:bore.driver": not_checked, "warning:not_at_motor_speed": true}

- example: A far thicker shaft is not given the motor's speed
  working: 130 mm is above 1.5 x 75 = 112.5.
  duty: {part: LX9, motor: Y280S-4, service_factor: 1.25, shaft: 130}
  expect: {verdict: undetermined, largest_shaft_at_motor: 112.5, "warning:motor_shaft_differs": true}

- example: Nor is a far higher torque given the motor's shaft
  working: 15000 is above 3 x 483.95.
  duty: {part: LX9, motor: Y280S-4, service_factor: 1.25, torque: 15000}
  expect: {torque_is_not_motors: true, "check:bore.driver": not_checked}

- example: A drum coupling with a gear ratio takes the motor's speed, and not its shaft
  working: YZR250M1-8 is 30 kW at 720 r/min. T = 397.9; x 40 x 1.4 = 22283.
  duty: {motor: YZR250M1-8, gear_ratio: 40, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJ9}
  expect: {speed: 720, design_torque: 22283, on_motor_shaft: false, "warning:motor_shaft_tapered": false}

- example: With no ratio it has no speed
  duty: {motor: YZR250M1-8, special_use: rope_drum, barrel_crane_class: M5, barrel_radial_load: 45, part: WJ9}
  expect: {verdict: undetermined}

- example: A crane motor has a tapered shaft and an intermittent rating
  working: YZR200L-6 is 22 kW at 964 r/min, with a 60 mm taper. T = 217.9.
  duty: {part: LX4, motor: YZR200L-6, service_factor: 2}
  expect: {nominal_torque: 217.9, driver_shaft: 60, driver_bore_type: Z, "warning:motor_shaft_tapered": true,
    "warning:motor_rated_intermittently": true, "warning:motor_torques": false}

- example: A clamp does not fit that taper
  duty: {motor: YZR200L-6, service_factor: 1, series: [CLAMP]}
  expect: {excluded: {CLAMP: no_bore_for_tapered_motor}}

- example: The rotor is the driver's inertia
  working: Each half of LX5 has 0.0955. KAJ = 3.0955 / (1.2155 + 3.0955) = 0.718; 1000 x 0.718 x 1.8 = 1292.
  duty: {part: LX5, motor: Y280S-4, service_factor: 1.25, driven_inertia: 3, driver_shock_torque: 1000}
  expect: {verdict: pass, driver_inertia: 1.12, "demand:shock_torque": 1292}

- example: A family with no table takes its frame's shaft, and a speed from its poles
  working: Frame 160 has a 42 mm shaft. 0.96 x 1500 = 1440; T = 9550 x 11 / 1440 = 72.95.
  duty: {part: LX3, motor: YE3-160M-4, power: 11, service_factor: 1.25}
  expect: {verdict: pass, driver_shaft: 42, loaded_speed: 1440, nominal_torque: 72.95}

- example: It takes no power
  duty: {part: LX3, motor: YE3-160M-4, service_factor: 1.25}
  expect: {verdict: undetermined}

- example: A large frame has a thinner shaft with 2 poles
  working: Frame 280 has 65 mm with 2 poles, and 75 mm with more.
  duty: {part: LX5, motor: IEC 280S, power: 75, speed: 2970, service_factor: 1.25}
  expect: {driver_shaft: 65}

- example: A NEMA frame gives its shaft, and runs on 60 Hz
  working: 254T has 1.625 in = 41.275 mm. 120 x 60 / 4 = 1800. One maker lists 15 hp = 11.19 kW.
  duty: {part: LX3, motor: 254T, power: 15 hp, poles: 4, service_factor: 1.25}
  expect: {driver_shaft: 41.275, synchronous_speed: 1800, frame_power: 11.19, "warning:power_unusual_for_frame": false}

- example: A power that the frame is unlikely to hold
  working: 1180 r/min means 6 poles, for which 7.5 hp = 5.593 kW is listed. 15 kW is 2.7 times that.
  duty: {part: LX3, motor: NEMA 254T, power: 15, speed: 1180, service_factor: 1.25}
  expect: {frame_power: 5.593, "warning:power_unusual_for_frame": true}

- example: A 50 Hz motor on 60 Hz keeps its torque
  working: 1480 x 1.2 = 1776; 75 x 1.2 = 90.
  duty: {part: LX5, motor: Y280S-4, supply_frequency: 60, service_factor: 1.25}
  expect: {speed: 1776, power: 90, nominal_torque: 483.95}

- example: Poles put the torque at the low speed
  working: Below 4 kW, 0.84 x 750 = 630; T = 9550 x 1.1 / 630 = 16.67, above the 16 of LT2. At 750 r/min it would be 14.0.
  duty: {part: LT2, power: 1.1, poles: 8, service_factor: 1}
  expect: {verdict: fail, speed: 630, nominal_torque: 16.67}

- example: And the speed limit at the high
  working: LZ7 runs to 2900 r/min, between 0.96 x 3000 = 2880 and 3000.
  duty: {part: LZ7, power: 200, poles: 2, service_factor: 1.25}
  expect: {verdict: fail, speed: 3000, "check:speed": fail}

- example: Stated poles win over the type's
  working: Six poles give 1000 r/min at most.
  duty: {part: LX5, motor: Y280S-4, poles: 6, service_factor: 1.25}
  expect: {synchronous_speed: 1000, "warning:motor_poles_differ": true}

- example: A speed that the poles do not give
  duty: {part: LX3, power: 11, poles: 4, speed: 960, service_factor: 1.25}
  expect: {"warning:speed_differs_from_poles": true}

- example: Poles come in pairs
  duty: {power: 11, poles: 3, service_factor: 1.25}
  expect: {refused: poles}

- example: A motor and an engine
  duty: {part: LX5, motor: Y280S-4, driver: engine_4_plus, service_factor: 1.25}
  expect: {"warning:motor_and_engine": true}

- example: A coupling on the gearbox's output is not on the motor's shaft, though no ratio is given
  working: The 80 mm shaft end of a Y315L1-4 is below the smallest bore of ZL11, and does not concern it.
  duty: {part: ZL11, motor: Y315L1-4, machine: belt_conveyor_uniform, gearbox_side: output}
  expect: {verdict: undetermined, "check:side_of_gearbox": undetermined}
