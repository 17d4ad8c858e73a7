# Limits on diameter, length and mass.

- example: The drum fails a brake whose outline is not held
  duty: {part: YWZ5-250/30, power: 11, speed: 970, max_diameter: 240}
  expect: {"check:envelope.diameter": fail}

- example: The drum does not pass it
  duty: {part: YWZ5-250/30, power: 11, speed: 970, max_diameter: 900, max_mass: 45}
  expect: {"check:envelope.diameter": undetermined, "check:envelope.mass": pass, "demand:envelope.mass": 43.6}

- example: A drum alone is as large as its rim
  duty: {part: DRUM-250, power: 11, speed: 970, max_diameter: 250}
  expect: {"check:envelope.diameter": pass, "demand:envelope.diameter": 250}
