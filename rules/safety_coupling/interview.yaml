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

- id: task
  title: {en: "What must it carry without slipping?", zh: 不打滑时须传递什么样的载荷？}
  asks: [max_working_torque, soft_start]

- id: shafts
  title: {en: "What are the diameters of the shafts?", zh: 两轴的直径是多少？}
  asks: [driver_shaft, driven_shaft]

- id: protection
  title: {en: "Between which torques must it slip?", zh: 滑动转矩应在什么范围内？}
  asks: [slip_torque, damage_torque, starting_torque, stall_torque]

- id: running
  title: {en: "How hard is it driven?", zh: 运转条件如何？}
  asks: [driver, frequent_starts, starts_per_hour, frequent_overloads, variable_speed, driven_inertia]

- id: arrangement
  title: {en: "What does it carry?", zh: 联轴器上装什么、承受什么？}
  asks: [attached_to, brake_surface, drum_diameter, external_loads]

- id: carried_wheel
  title: {en: "What gear or pulley sits on it?", zh: 所带的齿轮或带轮如何？}
  when: attached_to in ['gear', 'pulley']
  asks: [pitch_diameter, mounted_on]

- id: alignment
  title: {en: "How well aligned are the shafts, and how warm is it?", zh: 两轴位移和环境温度如何？}
  asks: [radial_offset, axial_offset, angular_offset, temperature]

- id: materials
  title: {en: "What is settled about materials and keys?", zh: 材料和键有哪些已定的条件？}
  asks: [hub_material, shaft_material, keyway, permitted_shear, permitted_key_pressure, shaft_yield]

- id: after_release
  title: {en: "What happens after it releases?", zh: 松脱后的情况如何？}
  asks: [radial_load, time_after_release]

- id: fitted_hub
  title: {en: "What hub is fitted over it?", zh: 套装在其上的轮毂如何？}
  asks: [hub_diameter, fitted_hub_material, hub_yield]
  whole: true
