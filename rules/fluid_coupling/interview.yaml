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

- id: speed_control
  asks: [variable_speed]

- id: driver_shaft
  asks: [driver_shaft]

- id: driven_shaft
  asks: [driven_shaft]

- id: start
  title: {en: "How heavy is the start?", zh: 启动条件如何？}
  asks: [driver, starts_per_hour, driven_inertia, load_torque, permitted_overload_ratio]

- id: arrangement
  title: {en: "How is the drive arranged?", zh: 传动如何布置？}
  asks: [output_form, vertical_shaft, lock_up, geared_output, lowest_output_speed]

- id: drum
  title: {en: "What brake acts on its drum?", zh: 制动轮上装什么样的制动器？}
  when: output_form == 'brake_drum'
  asks: [drum_diameter, brake_torque]

- id: pulley
  when: output_form == 'pulley'
  asks: [belt_pulley_diameter]

- id: engine
  when: driver in ['engine_4_plus', 'engine_2', 'engine_1']
  asks: [engine_model]

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [temperature, explosive_atmosphere, working_fluid]

- id: alignment
  title: {en: "How far out of line can the shafts be?", zh: 两轴可能有多大的位移？}
  asks: [radial_offset, angular_offset]

- id: shaft_and_keys
  title: {en: "What is settled about the shaft and its keys?", zh: 轴和键有哪些已定的条件？}
  asks: [shaft_material, keyway, permitted_shear, permitted_key_pressure]
