# Limits on diameter, length and mass.

- example: YOXZL500 with its drum
  working: Its table has 580 mm, 597 mm and 125 kg.
  duty: {part: YOXZL500-a, power: 110, speed: 1480, max_diameter: 600, max_length: 590, max_mass: 130}
  expect: {"check:envelope.diameter": pass, "demand:envelope.diameter": 580, "check:envelope.length": fail, "demand:envelope.length": 597, "check:envelope.mass": pass, "demand:envelope.mass": 125}

- example: The circuit fails a size whose casing is not listed
  duty: {part: YOTCC450, power: 75, speed: 1480, max_diameter: 440}
  expect: {"check:envelope.diameter": fail}

- example: The circuit does not pass it
  duty: {part: YOTCC450, power: 75, speed: 1480, max_diameter: 2000}
  expect: {"check:envelope.diameter": undetermined}
