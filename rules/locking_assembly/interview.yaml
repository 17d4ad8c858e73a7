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

- id: seat
  asks: [shaft]

- id: loads
  title: {en: "What else loads the joint?", zh: 联接还承受哪些载荷？}
  asks: [driver, peak_torque, axial_force, radial_force, bending_moment]

- id: arrangement
  title: {en: "How is the joint arranged?", zh: 胀紧联接如何布置？}
  asks: [clamp_position, assemblies, hubs, external_clamping]

- id: hub
  title: {en: "What hub does it clamp?", zh: 轮毂的尺寸和材料如何？}
  asks: [hub_diameter, hub_width, hub_yield]

- id: shaft_strength
  title: {en: "What is settled about the shaft?", zh: 轴有哪些已定的条件？}
  asks: [shaft_material, shaft_yield, permitted_shear, hollow_shaft_bore]

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [temperature, damp_or_dusty, corrosive_atmosphere]
