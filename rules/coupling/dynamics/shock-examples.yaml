- example: JB/T 7511 example 1, TL5 takes the starting shock
  working: 68 x 1.1 = 74.8. KAJ = 0.1033 / 0.1919 = 0.5383; 145 x KAJ x 1.8 x 1.1 x 1.3 = 200.9 (the book rounds to 202).
  duty: {part: TL5, power: 11, speed: 1450, service_factor: 1, load_torque: 68, starts_per_hour: 150, temperature: 40, elastomer: natural_rubber,
    driver_inertia: 0.0736, driven_inertia: 0.0883, driver_hub_inertia: 0.015, driven_hub_inertia: 0.015, driver_shock_torque: 145}
  expect: {verdict: pass, "demand:load_torque": 74.8, "demand:shock_torque": 200.9, "limit:shock_torque": 250, "warning:dynamics_backlash": false}

- example: A shock from the driven end, with half the catalogue inertia on each side
  working: Hubs 0.011 / 2. KLJ = 0.1055 / 0.411; 400 x KLJ x 1.8 = 184.8.
  duty: {part: TL5, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driven_shock_torque: 400}
  expect: {verdict: pass, "demand:shock_torque": 184.8}

- example: Shocks from both ends add
  working: (100 x 0.3055 + 400 x 0.1055) / 0.411 x 1.8 = 318.6, above 250.
  duty: {part: TL5, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 100,
    driven_shock_torque: 400}
  expect: {verdict: fail, "demand:shock_torque": 318.6}

- example: A stated shock factor replaces 1.8
  working: 400 x 0.1055 / 0.411 x 2.5 = 256.7.
  duty: {part: TL5, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driven_shock_torque: 400,
    dynamics_shock_factor: 2.5}
  expect: {"check:shock_torque": fail, "demand:shock_torque": 256.7}

- example: A load above the rating fails
  duty: {part: TL5, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, load_torque: 130}
  expect: {"check:load_torque": fail, "warning:dynamics_load_above_driver": true, "check:shock_torque": not_checked}

- example: A lost inertia is replaced by its upper bound on the far side
  working: >-
    HL3: 8 x 0.16² / 4 = 0.0512. KAJ = 0.3512 / 0.4512; 300 x KAJ x 1.8 = 420.3, within the rated 630.
  duty: {part: HL3, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 300}
  expect: {verdict: pass, "demand:shock_torque": 420.3, "warning:dynamics_backlash": true, "prefer:dynamics_backlash_under_shock": true}

- example: With no inertia or diameter in the catalogue, the whole shock can pass
  working: 80 x 1 x 1.8 = 144, within 160.
  duty: {part: HL1, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 80}
  expect: {verdict: pass, "demand:shock_torque": 144}

- example: But the whole shock cannot fail a size
  working: 150 x 1.8 = 270 at worst, above 1.5 x 160 = 240; and 202.5 with weightless hubs.
  duty: {part: HL1, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 150}
  expect: {"check:shock_torque": undetermined}

- example: Stated hub inertias settle it
  working: 100 x 0.305 / 0.41 x 1.8 = 133.9.
  duty: {part: HL1, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 100,
    driver_hub_inertia: 0.005, driven_hub_inertia: 0.005}
  expect: {verdict: pass, "demand:shock_torque": 133.9}

- example: A large shock with no inertias is undetermined
  duty: {part: TL5, torque: 70, speed: 1450, service_factor: 1, driver_shock_torque: 300}
  expect: {"check:shock_torque": undetermined}

- example: A rigid coupling under shock carries a warning
  duty: {part: YL7, torque: 70, speed: 1450, service_factor: 1, driver_inertia: 0.1, driven_inertia: 0.3, driver_shock_torque: 100}
  expect: {"check:shock_torque": pass, "warning:dynamics_rigid_shock": true}

- example: A rubber cup pushes back radially
  working: 0.5 mm x 350 N/mm = 175 N.
  duty: {part: EN180-2, torque: 200, speed: 500, service_factor: 1, radial_offset: 0.5}
  expect: {restoring_radial_force: 175, "warning:dynamics_radial_bearing_load": true}

- example: The higher of two stiffnesses gives the restoring force
  working: 0.5 mm x 400 N/mm = 200 N.
  duty: {part: EN180-2, torque: 200, speed: 500, service_factor: 1, radial_offset: 0.5, dynamics_radial_stiffness: 400}
  expect: {restoring_radial_force: 200}

- example: A flexible link pushes back axially and in bending
  working: 0.4 x 1020 = 408 N; 0.2° x π / 180 x 9000 = 31.42 N·m.
  duty: {part: S25-6, torque: 200, speed: 500, service_factor: 1, flange_connection: true, axial_offset: 0.4, angular_offset: 0.2}
  expect: {restoring_axial_force: 408, restoring_angular_moment: 31.42, "warning:dynamics_axial_bearing_load": true,
    "warning:dynamics_angular_bearing_load": true}

- example: With no stiffness there is no restoring force to report
  duty: {part: TL6, torque: 200, speed: 500, service_factor: 1, radial_offset: 0.1}
  expect: {verdict: pass, restoring_radial_force: unknown, "warning:dynamics_radial_bearing_load": false}
