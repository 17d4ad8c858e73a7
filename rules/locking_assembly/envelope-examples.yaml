# Limits on diameter, length and mass.

- example: Two assemblies in a row
  working: 2 x 27.5 = 55 mm, and 2 x 0.3 = 0.6 kg.
  duty: {part: Z2-28x55, torque: 200, service_factor: 1.5, shaft: 28, assemblies: 2, max_diameter: 55, max_length: 50, max_mass: 1}
  expect: {"check:envelope.diameter": pass, "demand:envelope.diameter": 55, "check:envelope.length": fail, "demand:envelope.length": 55, "check:envelope.mass": pass, "demand:envelope.mass": 0.6}
