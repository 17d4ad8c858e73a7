# Every cell of table 4-2, as printed, but for class V with one cylinder, which is printed 3.0.

- example: KA is 1.3 for class I and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: I, driver: electric_motor}
  expect: {design_torque: 130}

- example: KA is 1.5 for class I and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: I, driver: engine_4_plus}
  expect: {design_torque: 150}

- example: KA is 1.8 for class I and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: I, driver: engine_2}
  expect: {design_torque: 180}

- example: KA is 2.2 for class I and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: I, driver: engine_1}
  expect: {design_torque: 220}

- example: KA is 1.5 for class II and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: II, driver: electric_motor}
  expect: {design_torque: 150}

- example: KA is 1.7 for class II and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: II, driver: engine_4_plus}
  expect: {design_torque: 170}

- example: KA is 2.0 for class II and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: II, driver: engine_2}
  expect: {design_torque: 200}

- example: KA is 2.4 for class II and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: II, driver: engine_1}
  expect: {design_torque: 240}

- example: KA is 1.7 for class III and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: III, driver: electric_motor}
  expect: {design_torque: 170}

- example: KA is 1.9 for class III and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: III, driver: engine_4_plus}
  expect: {design_torque: 190}

- example: KA is 2.2 for class III and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: III, driver: engine_2}
  expect: {design_torque: 220}

- example: KA is 2.6 for class III and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: III, driver: engine_1}
  expect: {design_torque: 260}

- example: KA is 1.9 for class IV and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: IV, driver: electric_motor}
  expect: {design_torque: 190}

- example: KA is 2.1 for class IV and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: IV, driver: engine_4_plus}
  expect: {design_torque: 210}

- example: KA is 2.4 for class IV and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: IV, driver: engine_2}
  expect: {design_torque: 240}

- example: KA is 2.8 for class IV and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: IV, driver: engine_1}
  expect: {design_torque: 280}

- example: KA is 2.3 for class V and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: V, driver: electric_motor}
  expect: {design_torque: 230}

- example: KA is 2.5 for class V and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: V, driver: engine_4_plus}
  expect: {design_torque: 250}

- example: KA is 2.8 for class V and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: V, driver: engine_2}
  expect: {design_torque: 280}

- example: KA is 3.2 for class V and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: V, driver: engine_1}
  expect: {design_torque: 320}

- example: KA is 3.1 for class VI and electric_motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: VI, driver: electric_motor}
  expect: {design_torque: 310}

- example: KA is 3.3 for class VI and engine_4_plus
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: VI, driver: engine_4_plus}
  expect: {design_torque: 330}

- example: KA is 3.6 for class VI and engine_2
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: VI, driver: engine_2}
  expect: {design_torque: 360}

- example: KA is 4.0 for class VI and engine_1
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: VI, driver: engine_1}
  expect: {design_torque: 400}

- example: KA for a turbine is that of a motor
  duty: {part: HL3, torque: 100, method: ka_table, ka_class: II, driver: turbine}
  expect: {design_torque: 150}

- example: A named machine gives the KA class
  duty: {part: HL3, torque: 100, method: ka_table, machine: loom}
  expect: {design_torque: 190}

- example: A stated factor still takes the engine's addition
  duty: {part: HL3, torque: 100, method: ka_table, service_factor: 1.4, driver: engine_2}
  expect: {design_torque: 190}

- example: A machine with no KA class is undetermined
  duty: {part: HL3, torque: 100, method: ka_table, machine: stoker}
  expect: {verdict: undetermined}

- example: With no class, a hopeless size still fails
  working: At least 1.3 x 500 = 650 > 630.
  duty: {part: HL3, torque: 500, method: ka_table}
  expect: {"check:torque": fail}

- example: The KA table replaces a series' own method
  duty: {part: LJ1, torque: 100, method: ka_table, ka_class: I}
  expect: {design_torque: 130}

- example: The KA table warns that it ignores heat
  duty: {part: TL6, torque: 100, method: ka_table, ka_class: I, temperature: 50}
  expect: {design_torque: 130, "warning:ka_table_without_temperature": true}
