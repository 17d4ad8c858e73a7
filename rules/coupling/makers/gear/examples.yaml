- example: Gearflex carries more at a smaller angle
  working: Renold's example. 1.5° between the shafts is 0.75° a mesh, so 104668 x 1.30 = 136068.
  duty: {part: GF60DA, torque: 100000, speed: 100, service_factor: 1.3, radial_offset: 0, angular_offset: 1.5}
  expect: {verdict: pass, "limit:torque": 136068, "check:gear_derated_torque": absent}

- example: With the radial offset unknown, Gearflex keeps its rating at the full angle
  duty: {part: GF60DA, torque: 100000, speed: 100, service_factor: 1.3, angular_offset: 1.5}
  expect: {verdict: fail, "limit:torque": 104668}

- example: Only exact alignment doubles the rating
  duty: {part: GF10DA, torque: 1000, speed: 100, service_factor: 1, radial_offset: 0, angular_offset: 0, exact_alignment: true}
  expect: {"limit:torque": 2846}

- example: Gearflex on a conveyor
  working: T = 9550 x 250 / 100 = 23875. Class M all day is 1.5, and fS 1.2, so 42975, above the 41161 of size 45.
  duty: {series: GEARFLEX, power: 250, speed: 100, machine: belt_conveyor_uneven}
  expect: {first: GF50DA}

- example: Two offsets that pass alone tilt a mesh too far together
  working: 1.5° x 1.2 / 2.0 + 1.5° / 2 = 1.65° > 1.5°.
  duty: {part: GF20DA, torque: 1000, speed: 980, service_factor: 1, radial_offset: 1.2, angular_offset: 1.5}
  expect: {verdict: fail, "demand:misalignment.combined": 1.65, "limit:misalignment.angular": 3}

- example: A selection keeps Renold's usual hub wall
  working: Size 20 bores to 78, but 102 / 1.5 = 68. Size 25 has 117 / 1.5 = 78.
  duty: {series: GEARFLEX, torque: 800, speed: 980, machine: centrifugal_pump, shaft: 75}
  expect: {first: GF25DA}

- example: An audit only warns of a thin hub wall
  duty: {part: GF20DA, torque: 800, speed: 980, machine: centrifugal_pump, shaft: 75}
  expect:
    verdict: pass
    "limit:bore.driver": 78
    "limit:bore.driven": 78
    "warning:gearflex_driver_wall_is_thin": true
    "warning:gearflex_driven_wall_is_thin": true

- example: Rathi's gear coupling on a pump
  working: T = 9550 x 500 / 1480 = 3226; x 1.0, above the 2865 of size 15.
  duty: {series: RGD, power: 500, speed: 1480, machine: centrifugal_pump}
  expect: {first: RGD20}

- example: An engine trebles it
  working: 2000 x 3.0 = 6000 > 5061.
  duty: {part: RGD20, torque: 2000, speed: 1500, machine: centrifugal_pump, driver: engine_4_plus}
  expect: {verdict: fail, design_torque: 6000}

- example: A turbine drives a screw pump
  duty: {part: RGD20, torque: 2000, speed: 1500, machine: rotary_pump, driver: turbine}
  expect: {verdict: pass, design_torque: 4000}

- example: A crusher is beyond Rathi's table
  working: Its heaviest factor is 2.0, and JB/T 7511 has 2.75. 2000 x 2.75 = 5500.
  duty: {part: RGD20, torque: 2000, speed: 980, machine: stone_crusher}
  expect: {verdict: fail, design_torque: 5500}

- example: Small offsets pass, and Renold's factors for the angle do not apply to Rathi
  working: 0.75° x 0.3 / 0.8 + 0.5° / 2 = 0.53° at most.
  duty: {part: RGD20, torque: 5000, speed: 980, service_factor: 1, radial_offset: 0.3, angular_offset: 0.5, axial_offset: 0.5}
  expect: {verdict: pass, "limit:torque": 5061, "limit:misalignment.angular": 1.5}

- example: A radial offset beyond the bound is not judged
  duty: {part: RGD20, torque: 1000, speed: 980, service_factor: 1, radial_offset: 1}
  expect: {verdict: undetermined}
