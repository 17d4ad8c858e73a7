- example: TLL6 on a 45 kW hoist does not pass on the motor's torque
  working: T = 9550 x 45 / 735 = 584.7; the brake is 2.5 T = 1461.7; Tc = 2 x 1461.7 = 2923 > 2000.
  duty: {part: TLL6, power: 45, speed: 735, machine: main_hoist}
  expect: {verdict: fail, assumed_brake_torque: 1461.7, design_torque: 2923, "warning:brake_on_the_load_side": true}

- example: A stated brake torque takes its place
  duty: {part: TLL6, power: 45, speed: 735, machine: main_hoist, brake_torque: 900}
  expect: {verdict: pass, design_torque: 1800}

- example: On a conveyor the brake is taken at twice the torque
  working: 2 x 200 x 1.5 = 600.
  duty: {part: TLL4, torque: 200, machine: belt_conveyor_uneven}
  expect: {verdict: pass, design_torque: 600, "warning:brake_on_the_load_side": false}

- example: So it is on a part outside the catalogue that has a drum
  duty: {part: ACME-1, torque: 200, machine: belt_conveyor_uneven, rated_torque: 500, drum_diameter: 200}
  expect: {verdict: fail, design_torque: 600}

- example: The shaft feels the brake too
  working: 1500000 / (π x 63³ / 16) = 30.55 MPa.
  duty: {part: TLL6, torque: 300, service_factor: 1.25, brake_torque: 1500, shaft: 63}
  expect: {shaft_peak_torque: 1500, shaft_peak_shear: 30.55}

- example: A crane's travel reverses, and raises nothing
  working: 2 x 100 x 2 = 400.
  duty: {part: TLL4, torque: 100, machine: crane_travel}
  expect: {design_torque: 400, reversing_duty: true, raises_a_load: false}
