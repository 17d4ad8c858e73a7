# The serpentine spring method. Table 1-124 gives 1.7, 1.9, 2.3 and 3.1 for classes III to VI.

- example: JS5 drives a crusher
  working: T = 709.8; the crusher's 2.75 is above class V's 2.3; Tc = 1952 <= 2240.
  duty: {part: JS5, edition: 1999, power: 55, speed: 740, machine: stone_crusher, shaft: 75}
  expect: {verdict: pass, design_torque: 1952}

- example: JS5 of 2000 is too weak for it
  duty: {part: JS5, edition: 2000, power: 55, speed: 740, machine: stone_crusher}
  expect: {verdict: fail, design_torque: 1952, "limit:torque": 630}

- example: JS takes 1.7 for the centrifugal pump
  working: Lighter than any class listed.
  duty: {part: JS3, edition: 1999, torque: 100, machine: centrifugal_pump}
  expect: {design_torque: 170}

- example: JS takes 1.7 for the agitator pure liquid
  working: Class III.
  duty: {part: JS3, edition: 1999, torque: 100, machine: agitator_pure_liquid}
  expect: {design_torque: 170}

- example: JS takes 1.9 for the loom
  working: Class IV.
  duty: {part: JS3, edition: 1999, torque: 100, machine: loom}
  expect: {design_torque: 190}

- example: JS takes 1.9 for the metal planer
  working: Moderate shock, class IV.
  duty: {part: JS3, edition: 1999, torque: 100, machine: metal_planer}
  expect: {design_torque: 190}

- example: JS takes 1.9 for the tractor
  working: Class IV.
  duty: {part: JS3, edition: 1999, torque: 100, machine: tractor}
  expect: {design_torque: 190}

- example: JS takes 2.3 for the hammer mill
  working: A crusher, class V.
  duty: {part: JS3, edition: 1999, torque: 100, machine: hammer_mill}
  expect: {design_torque: 230}

- example: JS takes 2.3 for the tumbling mill
  working: Class V.
  duty: {part: JS3, edition: 1999, torque: 100, machine: tumbling_mill}
  expect: {design_torque: 230}

- example: JS takes 3.1 for the freight elevator
  working: A lift, class VI.
  duty: {part: JS3, edition: 1999, torque: 100, machine: freight_elevator}
  expect: {design_torque: 310}

- example: JS takes 3.1 for the slitter
  working: Rolling equipment, class VI.
  duty: {part: JS3, edition: 1999, torque: 100, machine: slitter}
  expect: {design_torque: 310}

- example: JS takes 3.1 for the blooming mill, as a guide only
  working: Class VI.
  duty: {part: JS3, edition: 1999, torque: 100, machine: blooming_mill}
  expect: {verdict: undetermined, design_torque: 310}

- example: JS takes a stated class
  duty: {part: JS3, edition: 1999, torque: 100, ka_class: III}
  expect: {design_torque: 170}

- example: JS takes a stated factor
  duty: {part: JS3, edition: 1999, torque: 100, service_factor: 1.25}
  expect: {design_torque: 125}

- example: JS with no machine is undetermined
  duty: {part: JS3, edition: 1999, torque: 100}
  expect: {verdict: undetermined}

- example: JS with no machine still fails below the least factor
  working: 1.7 x 400 = 680 > 560.
  duty: {part: JS3, edition: 1999, torque: 400}
  expect: {"check:torque": fail}

- example: An engine adds Kw to the factor of JS
  working: A loom is of class IV; 100 x 1.9 x 1.4 = 266.
  duty: {part: JS3, edition: 1999, torque: 100, machine: loom, driver: engine_2}
  expect: {verdict: pass, design_torque: 266}

- example: JS on an engine can be sized by the KA table
  duty: {part: JS3, edition: 1999, torque: 100, machine: loom, driver: engine_2, method: ka_table}
  expect: {verdict: pass, design_torque: 240}
