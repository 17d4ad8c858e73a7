# Limits on diameter, length and mass.

- example: The body is larger than its pulley
  working: AQD4 is 190 mm, with a 180 mm pulley, and 150 mm long. Its mass is not listed.
  duty: {part: AQD4, power: 4, speed: 1450, max_diameter: 185, max_length: 150, max_mass: 100}
  expect: {"check:envelope.diameter": fail, "demand:envelope.diameter": 190, "check:envelope.length": pass, "demand:envelope.length": 150, "check:envelope.mass": undetermined}

- example: With no length listed, the hubs can fail it
  working: A long hub of 142 mm and a short one of 107 mm are over 200.
  duty: {part: AMN4, torque: 500, speed: 900, service_factor: 1.5, shaft: 60, max_length: 200}
  expect: {"check:envelope.length": fail}
