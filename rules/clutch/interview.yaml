# The order of the interview, and what it asks together. An input is asked only while a rule in play consults it.

- id: task
  asks: [purpose]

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

- id: operation
  title: {en: "How is it engaged?", zh: 离合器如何接合？}
  asks: [engagement, actuation]

- id: shafts
  title: {en: "What are the diameters of the shafts?", zh: 两轴的直径是多少？}
  asks: [driver_shaft, driven_shaft]

- id: running
  title: {en: "How hard is it driven?", zh: 运转条件如何？}
  asks: [driver, engagements_per_hour, reversing, max_working_torque, peak_torque, vibratory_torque]

- id: run_up
  title: {en: "What must it bring up to speed?", zh: 需要带动什么样的负载？}
  asks: [speed_difference, driven_inertia, load_torque, max_run_up_time, slip_time, variable_speed, belt_drive]

- id: overload
  title: {en: "When must it release?", zh: 对过载脱开有哪些要求？}
  asks: [slip_torque, protected_torque, frequent_overloads, starting_torque, stall_torque, pin_circle_diameter]

- id: overrunning
  title: {en: "How does it overrun?", zh: 超越工况如何？}
  asks: [overrun_speed, overrunning_ring, total_engagements]

- id: slipping
  title: {en: "How does it slip?", zh: 滑差工况如何？}
  asks: [slip_speed, cooling, fast_acting, oil_temperature]

- id: mounting
  title: {en: "How do the shafts lie?", zh: 两轴如何布置？}
  asks: [radial_offset, axial_offset, angular_offset, vertical_shaft, splined_shaft]

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [lubrication, temperature, humidity, explosive_atmosphere]

- id: supply
  title: {en: "What supply works it?", zh: 操纵用的气源、油源或电源如何？}
  asks: [supply_pressure, supply_voltage, voltage_variation, max_engage_time]

- id: shaft_and_keys
  title: {en: "What is settled about the shaft and its keys?", zh: 轴和键有哪些已定的条件？}
  asks: [shaft_material, keyway, permitted_shear, permitted_key_pressure]
