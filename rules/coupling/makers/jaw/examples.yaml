- example: Rathi sets its factors against the momentary rating
  working: T = 9550 x 30 / 1470 = 194.9 <= 265. A pump takes 1.5, and 292.3 <= 530, so the running torque governs.
  duty: {part: RRJ42-92A, power: 30, speed: 1470, machine: centrifugal_pump}
  expect: {verdict: pass, design_torque: 194.9, rathi_jaw_factored_torque: 292.3, "limit:torque": 265}

- example: A warm mill that starts often is too much for Rathi's yellow spider
  working: T = 9550 x 15 / 1470 = 97.45; x 2.5 x 1.5 x 1.5 = 548.2, above the momentary 530. Half of it is 274.1.
  duty: {part: RRJ 42 yellow, power: 15, speed: 1470, machine: ball_mill, temperature: 50, starts_per_hour: 120}
  expect: {verdict: fail, rathi_jaw_factored_torque: 548.2, design_torque: 274.1}

- example: Rathi's spider stands 90 °C, and 600 starts an hour have a factor
  working: 40 N·m x 2.5 (uniform, two cylinders) x 2 x 2 = 400 <= 900.
  duty: {part: RRJ42-95A, torque: 40, speed: 1470, machine: generator, driver: engine_2, temperature: 85, starts_per_hour: 600}
  expect: {verdict: pass, rathi_jaw_factored_torque: 400, "check:temperature": pass}

- example: A stated service factor goes against Rathi's rated torque
  working: 200 x 1.5 = 300 > 265.
  duty: {part: RRJ42-92A, torque: 200, speed: 1470, service_factor: 1.5}
  expect: {verdict: fail, design_torque: 300}

- example: The bore decides between Rathi's hubs
  working: Hub I of size 42 ends at 45 mm, and hub II runs from 42 to 55.
  duty: {part: RRJ42-95A, torque: 100, speed: 1470, service_factor: 1.5, driver_shaft: 42, driven_shaft: 48}
  expect: {verdict: pass, designation: RRJ42-95A I φ42 / II φ48 Rathi}

- example: Each of Rathi's hubs has its own range of bores
  duty: {part: RRJ42-95A I φ48 / II φ38 Rathi, torque: 100, speed: 1470, service_factor: 1.5}
  expect: {"check:bore.driver": fail, "limit:bore.driver": 45, "check:bore.driven": fail}

- example: KTR's screw compressor, on Chiaravalli's table
  working: >-
    KTR's example of DIN 740-2, with Chiaravalli's St of 1.4. Steady 930 x 1.4 = 1302. MA = 6.8673 / 9.8346 = 0.6983;
    shock 2058 x 0.6983 x 1.8 x 1.4 = 3621 <= 4800. KTR, with St 1.45 and MA 0.7, prints 1348.5 and 3760.
  duty:
    part: GE-T90-94A
    torque: 930
    speed: 1485
    service_factor: 1
    temperature: 70
    driver_shock_torque: 2058
    driver_inertia: 2.9
    driven_inertia: 6.8
    driver_hub_inertia: 0.0673
    driven_hub_inertia: 0.0673
  expect: {verdict: pass, design_torque: 1302, "demand:shock_torque": 3621, "limit:shock_torque": 4800}

- example: By DIN 740-2, frequent starts count against the momentary rating
  working: Steady 200 x 1.25 = 250 <= 265. At 300 starts Sz is 1.4, and 2 x 200 x 1.4 = 560 > 530.
  duty: {part: GE-T42-94A, torque: 200, speed: 2950, machine: centrifugal_pump, starts_per_hour: 300}
  expect: {verdict: fail, design_torque: 250, "demand:din740_start": 560, "warning:chiaravalli_balancing": true}

- example: DIN 740-2 has no factor above 800 starts an hour
  duty: {part: GE-T42-94A, torque: 50, speed: 1450, machine: centrifugal_pump, starts_per_hour: 900}
  expect: {verdict: undetermined}

- example: A reversing engine drive on Chiaravalli's table
  working: 50 x 2.5 (medium shock, diesel) x 1.7 = 212.5.
  duty: {part: GE-T42-94A, torque: 50, speed: 1450, machine: concrete_mixer, driver: engine_4_plus, reversing: true}
  expect: {design_torque: 212.5, "warning:chiaravalli_periodic_torque": true}

- example: SIBRE's size 100 on a crane, by JB/T 7511
  working: T = 9550 x 250 / 985 = 2423.9; x 1.75 = 4241.8 <= 4950.
  duty: {part: ALC 100, power: 250, speed: 985, machine: hook_crane}
  expect: {verdict: pass, design_torque: 4241.8, "limit:torque": 4950}

- example: The backlash-free form on a servo axis
  working: 20 x 1.5 = 30 <= 60; the peak of 55 recurs, and is within the rated 60.
  duty: {part: ROTEX GS 24 98ShA, torque: 20, peak_torque: 55, speed: 3000, machine: servo_axis, shaft: 24}
  expect: {verdict: pass, design_torque: 30, "limit:torque": 60, "limit:peak_torque": 120, "prefer:softer_than_a_disc_pack": true}

- example: The backlash-free form is not offered for a pump
  duty: {power: 15, speed: 1460, machine: centrifugal_pump}
  expect: {excluded: {ROTEX-GS: for_drives_without_backlash}, offered: [RRJ, GE-T, ALC, RFC, SPIDERFLEX, RATHI-T, TYREFLEX]}

- example: The backlash-free form takes more axial movement apart than together
  working: Size 24 takes +1.4 and -0.5 mm.
  duty: {part: ROTEX GS 24 98A, torque: 20, speed: 1000, service_factor: 1.5, axial_offset: 1, shafts_only_move_apart: true}
  expect: {verdict: pass, "limit:misalignment.axial": 1.4}

- example: A stated spider sets the size
  working: 200 x 1.5 = 300 needs size 48 (310) in 92A, where size 38 (325) would do in 95A.
  duty: {series: RRJ, torque: 200, speed: 1460, service_factor: 1.5, spider: yellow}
  expect: {first: RRJ48-92A}

- example: SIBRE's spider counts as the hard grade
  duty: {part: ALC42, torque: 200, speed: 1460, service_factor: 1.5, spider: red}
  expect: {"check:stated_spider": pass}

- example: Radial and angular offsets share one limit
  working: 0.2 / 0.3 + 0.5 / 0.9 = 1.222.
  duty: {part: RRJ42-95A, torque: 100, speed: 1450, service_factor: 1.5, radial_offset: 0.2, angular_offset: 0.5}
  expect: {verdict: fail, "check:misalignment.radial": pass, "demand:misalignment.combined": 1.222}

- example: Offsets count for more at twice the speed
  working: 0.1 x 2 = 0.2; 0.2 x sqrt(2) = 0.283.
  duty: {part: RRJ42-95A, torque: 100, speed: 2900, service_factor: 1.5, radial_offset: 0.1, angular_offset: 0.2}
  expect: {verdict: pass, design_radial_offset: 0.2, design_angular_offset: 0.283}

- example: Rathi's hubs, with the ends changed over
  duty: {part: RRJ42-95A II φ38 / I φ48 Rathi, torque: 100, speed: 1470, service_factor: 1.5}
  expect: {"check:bore.driver": fail, "check:bore.driven": fail, "limit:bore.driven": 45}

- example: A make with one kind of hub is ordered by its bores
  duty: {part: ALC42, torque: 100, speed: 1470, service_factor: 1.5, driver_shaft: 42, driven_shaft: 48, driven_keyway: B1}
  expect: {designation: ALC42 φ42 / φ48 2 opposite keyways SIBRE}
