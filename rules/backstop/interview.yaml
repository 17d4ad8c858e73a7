# The order of the interview, and what it asks together. An input is asked only while a rule in play consults it.

- id: power
  asks: [power]
  other_ways: [motor, torque]

- id: torque
  asks: [torque]

- id: speed
  asks: [speed]

- id: seat
  asks: [shaft]

- id: direction
  asks: [rotation]

- id: stops
  asks: [stops_per_day]

- id: conveyor_load
  title: {en: "What does the conveyor carry, and how is it laid out?", zh: 输送机的运量和布置如何？}
  asks: [machine, conveyor_capacity, lift_height, horizontal_length, belt_speed, pulley_diameter, belt_width]
  whole: true

- id: slope
  title: {en: "How long and how steep is the rising part?", zh: 上运段的长度和倾角是多少？}
  when: given(conveyor_capacity) and not given(lift_height)
  asks: [slope_length, incline]
  whole: true

- id: running
  title: {en: "How does the machine run?", zh: 机器的运转条件如何？}
  asks: [downhill, reversing, no_runback, lowest_speed, peak_torque, breakdown_torque_ratio]

- id: installation
  title: {en: "How is the backstop installed?", zh: 逆止器如何安装？}
  asks: [mounting, backstop_count, slipping_drive, shaft_length, arm_length, stop_strength]
  whole: true

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [temperature, underground]

- id: shaft_and_keys
  title: {en: "What is settled about the shaft and its keys?", zh: 轴和键有哪些已定的条件？}
  asks: [shaft_material, keyway, permitted_shear, permitted_key_pressure]
