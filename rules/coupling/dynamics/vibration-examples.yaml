- example: JB/T 7511 example 2, TL6 does not survive resonance
  working: KAJ = 1.01785 / 3.40725; 536 x KAJ x 6 x 1.1 = 1057 (the book has 1058).
  duty: {part: TL6, power: 28, speed: 1500, driver: engine_4_plus, service_factor: 1, load_torque: 148, temperature: 40, elastomer: natural_rubber,
    driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.0294, driven_hub_inertia: 0.00785, driver_excitation_torque: 536,
    excitation_order: 2, resonance_factor: 6, torsional_stiffness: 2900, fatigue_torque: 100}
  expect: {verdict: fail, "demand:resonance_torque": 1057, "limit:resonance_torque": 500}

- example: JB/T 7511 example 2, TL8 does
  working: The book has 1061 N·m, 13.9 Hz, 417 r/min and 33 N·m. Unrounded, KAJ = 0.2999, KV = 0.08345 and Kf = 2.236.
  duty: {part: TL8, power: 28, speed: 1500, driver: engine_4_plus, service_factor: 1, load_torque: 148, temperature: 40, elastomer: natural_rubber,
    driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236, driver_excitation_torque: 536,
    excitation_order: 2, resonance_factor: 6, torsional_stiffness: 5500, fatigue_torque: 150}
  expect: {verdict: pass, "demand:resonance_torque": 1061, natural_frequency: 13.88, resonance_speed: 416.3, "demand:fatigue_torque": 32.99,
    "limit:fatigue_torque": 150, "warning:dynamics_users_figures": true, "warning:dynamics_engine_unchecked": false}

- example: Running near resonance takes the full magnification
  working: 1 kg·m² a side; nR = 100 rad/s = 954.9. KV = √((1 + 1/36) / ((1 - 1.047²)² + 1/36)) = 5.262; 50 x KV x √(16.67 / 10) = 339.7.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, resonance_factor: 6, torsional_stiffness: 5000, fatigue_torque: 150, speed: 1000}
  expect: {verdict: fail, "demand:fatigue_torque": 339.7, "warning:dynamics_near_resonance": true, "prefer:dynamics_avoid_resonance": true}

- example: Well below resonance it is never passed through, and damping is not needed
  working: KV = 1 / (1 - (500 / 954.9)²) = 1.378; Kf = 1; 50 x KV = 68.89.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, torsional_stiffness: 5000, fatigue_torque: 150, speed: 500}
  expect: {verdict: pass, "check:resonance_torque": absent, "demand:fatigue_torque": 68.89}

- example: Just below resonance both checks apply
  working: 700 / 954.9 is above 0.707. 50 x 6 = 300.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, resonance_factor: 6, torsional_stiffness: 5000, fatigue_torque: 150, speed: 700}
  expect: {"demand:resonance_torque": 300}

- example: With no stiffness, resonance is checked and fatigue is undetermined
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, resonance_factor: 6, fatigue_torque: 150, speed: 500}
  expect: {"check:resonance_torque": pass, "check:fatigue_torque": undetermined, natural_frequency: unknown}

- example: With no damping or fatigue rating, both are undetermined
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, torsional_stiffness: 5000, speed: 2000}
  expect: {"check:resonance_torque": undetermined, "check:fatigue_torque": undetermined}

- example: A hopeless size fails without its damping
  working: 3000 x 0.5 x at least 1 is above 1420.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 3000,
    excitation_order: 1, torsional_stiffness: 5000, fatigue_torque: 150, speed: 2000}
  expect: {"check:resonance_torque": fail}

- example: Excitation from the driven end
  working: KLJ = 3 / 4; 100 x 0.75 x 6 = 450. The stated 900 N·m counts only up to the rated 710.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 2.935, driven_inertia: 0.935, excitation_order: 1, resonance_factor: 6,
    torsional_stiffness: 5000, fatigue_torque: 900, speed: 2000, driven_excitation_torque: 100}
  expect: {"demand:resonance_torque": 450, "limit:fatigue_torque": 710}

- example: Excitation from both ends adds
  working: (100 x 0.25 + 100 x 0.75) x 6 = 600.
  duty: {part: TL8, torque: 200, service_factor: 1, driver_inertia: 2.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, resonance_factor: 6, torsional_stiffness: 5000, fatigue_torque: 150, speed: 2000, driven_excitation_torque: 100}
  expect: {"demand:resonance_torque": 600}

- example: A lost inertia that could bring resonance down to the running speed
  working: >-
    HL3 without hubs: 1350 r/min, and 900 is below 0.707 of that. With 0.0512 kg·m² more a side: 949.3; 900 / 949.3 = 0.9481.
  duty: {part: HL3, torque: 200, service_factor: 1, driver_inertia: 0.05, driven_inertia: 0.05, driver_excitation_torque: 100, excitation_order: 1,
    resonance_factor: 6, torsional_stiffness: 500, fatigue_torque: 150, speed: 900}
  expect: {resonance_speed: 1350, dynamics_speed_ratio: 0.9481, "check:resonance_torque": pass, "check:fatigue_torque": fail}

- example: A rubber cup is judged on its catalogue alone
  working: 3400 N·m/rad at 200 N·m gives 13.12 Hz. 100 x 5.7 = 570; 100 / ((50 / 13.12)² - 1) x √5 = 16.55.
  duty: {part: EN180-2, torque: 200, speed: 1500, service_factor: 1, driver_inertia: 0.9816, driven_inertia: 0.9816, driver_excitation_torque: 200,
    excitation_order: 2}
  expect: {verdict: pass, natural_frequency: 13.12, "demand:resonance_torque": 570, "demand:fatigue_torque": 16.55, "limit:fatigue_torque": 160,
    "prefer:dynamics_rated_for_vibration": true, "warning:dynamics_users_figures": false}

- example: Flattering figures do not replace the catalogue
  duty: {part: EN180-2, torque: 200, speed: 1500, service_factor: 1, driver_inertia: 0.9816, driven_inertia: 0.9816, driver_excitation_torque: 200,
    excitation_order: 2, torsional_stiffness: 1000, resonance_factor: 3, fatigue_torque: 300}
  expect: {natural_frequency: 13.12, "demand:resonance_torque": 570, "limit:fatigue_torque": 160, "warning:dynamics_stiffness_differs": true,
    "warning:dynamics_resonance_factor_differs": true, "warning:dynamics_fatigue_torque_differs": true}

- example: Rubber that softens at part load is never safely below resonance
  duty: {part: EN180-2, torque: 50, speed: 100, service_factor: 1, driver_inertia: 0.9816, driven_inertia: 0.9816, driver_excitation_torque: 200,
    excitation_order: 2}
  expect: {dynamics_stiffness: 2000, dynamics_speed_ratio: 1, "check:resonance_torque": pass}

- example: A dynamic stiffness is not below the static one
  duty: {part: XL7, torque: 200, speed: 1500, service_factor: 1, driver_inertia: 0.9816, driven_inertia: 0.9816, driver_excitation_torque: 200,
    excitation_order: 2, flange_connection: true, torsional_stiffness: 1000}
  expect: {dynamics_stiffness: 4068}

- example: A gear coupling is no spring, so the method does not apply
  duty: {part: GICL3, torque: 200, service_factor: 1, driver_inertia: 0.935, driven_inertia: 0.935, driver_excitation_torque: 100,
    excitation_order: 1, resonance_factor: 6, torsional_stiffness: 5000, fatigue_torque: 150, speed: 2000}
  expect: {verdict: undetermined, "check:two_mass_model": undetermined, natural_frequency: unknown}

- example: An engine with no excitation stated passes with a warning
  duty: {part: TL8, torque: 200, speed: 1500, service_factor: 1, driver: engine_4_plus}
  expect: {verdict: pass, "check:resonance_torque": not_checked, "warning:dynamics_engine_unchecked": true}

- example: A stated alternating torque alone is still the user's figure
  working: TL8 lists neither damping nor an alternating torque, and only the latter is stated.
  duty: {part: TL8, torque: 200, speed: 1500, service_factor: 1, driver_excitation_torque: 100, excitation_order: 2, fatigue_torque: 150}
  expect: {"warning:dynamics_users_figures": true, dynamics_users_damping: false, dynamics_users_fatigue: true}

- example: An intermediate shaft is a second spring, so the method does not apply
  duty: {part: S25-6, torque: 2000, speed: 1000, service_factor: 1, spacer_length: 1050, driver_excitation_torque: 100, excitation_order: 2}
  expect: {"check:two_mass_model": undetermined, dynamics_on_a_long_shaft: true}
