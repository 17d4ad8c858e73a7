- example: A hoist that runs over 16 hours a day
  working: SATI's example. 70 kW at 1440 r/min, factor 2, so 928.5 N·m; size 180 with plain bores.
  duty: {series: RFC, power: 70, speed: 1440, machine: main_hoist, hours_per_day: 17, driver_shaft: 70, driven_shaft: 75}
  expect: {first: RFC18}

- example: The same hoist with taper bushes
  working: SATI's example. Bush 2517 of size 180 ends at 60 mm, so size 230.
  duty: {series: RFC, power: 70, speed: 1440, machine: main_hoist, driver_shaft: 70, driven_shaft: 75, hub_kind: F}
  expect: {first: RFC23}

- example: Unstated hours are a whole day, and heat takes no factor
  working: 464.2 x 2.0 = 928.5.
  duty: {part: RFC18, power: 70, speed: 1440, machine: main_hoist, temperature: 90}
  expect: {verdict: pass, design_torque: 928.5}

- example: An engine drives a crusher for 12 hours
  working: 200 x 3.55 = 710 > 600.
  duty: {part: RFC15, torque: 200, speed: 1500, machine: stone_crusher, driver: engine_4_plus, hours_per_day: 12}
  expect: {verdict: fail, design_torque: 710}

- example: A pump on one shift takes no factor, and its offset is held to the printed limit
  duty: {part: RFC13, torque: 300, speed: 1440, machine: centrifugal_pump, hours_per_day: 8, radial_offset: 0.4}
  expect: {verdict: pass, design_torque: 300, "demand:misalignment.radial": 0.4}

- example: The heavier of a machine and a stated class counts
  working: Class V is heavy shock, 100 x 3.12.
  duty: {part: RFC13, torque: 100, speed: 1440, machine: centrifugal_pump, ka_class: V}
  expect: {design_torque: 312}
