# The order of the interview, and what it asks together. An input is asked only while a rule in play consults it.

- id: power
  asks: [power]
  other_ways: [motor, torque]

- id: torque
  asks: [torque]

- id: speed
  asks: [speed]

- id: machine
  asks: [machine]

- id: service_factor
  asks: [service_factor]

- id: driver_shaft
  asks: [driver_shaft]

- id: driven_shaft
  asks: [driven_shaft]

- id: running
  title: {en: "How hard is it driven?", zh: 运转条件如何？}
  asks: [driver, starts_per_hour, reversing, peak_torque, occasional_peaks]

- id: alignment
  title: {en: "How far out of line can the shafts be?", zh: 两轴可能有多大的位移？}
  asks: [shaft_layout, radial_offset, axial_offset, angular_offset]

- id: arrangement
  title: {en: "How is the drive arranged?", zh: 传动如何布置？}
  asks: [special_use, spacer_length, vertical_shaft, flange_connection, no_backlash, exact_alignment, gear_ratio]

- id: brake
  title: {en: "What brake acts on this shaft?", zh: 此轴上装什么样的制动器？}
  asks: [brake_torque, brake_surface, drum_diameter, disc_diameter]

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [temperature, damp_or_dusty, no_lubrication]

- id: materials
  title: {en: "What is settled about materials and keys?", zh: 材料和键有哪些已定的条件？}
  asks: [hub_material, elastomer, shaft_material, keyway, permitted_shear, permitted_key_pressure]

- id: shocks
  title: {en: "Which shock or pulsing torques are known?", zh: 已知哪些冲击转矩或脉动转矩？}
  asks: [driver_shock_torque, driven_shock_torque, driver_excitation_torque, driven_excitation_torque, excitation_order, load_torque, vibratory_torque, momentary_vibratory_torque]

- id: motor_and_inertia
  title: {en: "Which motor drives it, and what inertia does it drive?", zh: 电动机是什么型号，工作机的转动惯量是多少？}
  when: driver == 'electric_motor'
  asks: [motor, driven_inertia]
  other_ways: [driver_inertia]
  whole: true

- id: inertias
  title: {en: "What inertias does it join?", zh: 两侧的转动惯量是多少？}
  asks: [driver_inertia, driven_inertia]
  whole: true

- id: rope_drum
  title: {en: "What does the rope drum put on it?", zh: 卷筒的载荷情况如何？}
  asks: [barrel_radial_load, barrel_crane_class]

- id: universal_shaft
  title: {en: "What is asked of a universal shaft?", zh: 对万向联轴器有哪些要求？}
  asks: [required_life, cardan_form, swc_shock, swz_mill, cardan_pulsating, cardan_angle_shared, cardan_cross_angle, cardan_rest_angle]
