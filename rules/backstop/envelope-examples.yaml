# Limits on diameter, length and mass.

- example: NF40 in a tight place
  working: Its table has 250 mm, 183 mm and 49 kg.
  duty: {part: NF40, power: 90, speed: 980, max_diameter: 260, max_length: 180, max_mass: 50}
  expect: {"check:envelope.diameter": pass, "demand:envelope.diameter": 250, "check:envelope.length": fail, "demand:envelope.length": 183, "check:envelope.mass": pass, "demand:envelope.mass": 49}

- example: With the shaft given, the order code lacks only the direction
  duty: {part: NF40, power: 90, speed: 980, shaft: 70}
  expect: {order_needs: give the direction of rotation}
