# Limits on diameter, length and mass.

- example: Limits that are not stated are not listed as unchecked
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48}
  expect: {"check:envelope.diameter": absent, "check:envelope.length": absent, "check:envelope.mass": absent, "mode:excess_mass": absent}

- example: LX4 just meets all three limits
  working: Its table has 195 mm and 22 kg. Two long hubs and the gap are 112 + 112 + 3 = 227 mm.
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_diameter: 195, max_length: 227, max_mass: 22}
  expect: {verdict: pass, "check:envelope.diameter": pass, "demand:envelope.diameter": 195, "check:envelope.length": pass, "demand:envelope.length": 227, "check:envelope.mass": pass, "demand:envelope.mass": 22}

- example: LX4 just misses all three limits
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_diameter: 194, max_length: 226, max_mass: 21}
  expect: {verdict: fail, "check:envelope.diameter": fail, "check:envelope.length": fail, "check:envelope.mass": fail}

- example: Short hubs make it shorter
  working: 84 + 84 + 3 = 171.
  duty: {part: LX4 J1 55×84/J1 48×84, torque: 100, speed: 1450, service_factor: 1.5, max_length: 200}
  expect: {"check:envelope.length": pass, "demand:envelope.length": 171}

- example: With no shafts the recommended hubs are taken
  working: 2 x 142 + 3 = 287.
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, max_length: 300}
  expect: {"check:envelope.length": pass, "demand:envelope.length": 287}

- example: With no gap held, the hubs alone can fail a part
  working: 112 + 112 = 224 > 220.
  duty: {part: HL4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_length: 220}
  expect: {"check:envelope.length": fail}

- example: With no gap held, the hubs alone cannot pass a part
  duty: {part: HL4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_length: 400}
  expect: {verdict: undetermined, "check:envelope.length": undetermined}

- example: The length with the longest hubs passes a part
  working: LM7 is listed as 263 mm at most.
  duty: {part: LM7-a, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_length: 263}
  expect: {"check:envelope.length": pass}

- example: The length with the longest hubs does not fail one with shorter hubs
  working: Its hubs are 84 + 84 = 168, so it lies between 168 and 263 mm.
  duty: {part: LM7-a J1 55×84/J1 48×84, torque: 100, speed: 1450, service_factor: 1.5, max_length: 230}
  expect: {"check:envelope.length": undetermined}

- example: Hubs longer than the listed ones add to the listed length
  working: 123 + 2 x (70 - 60.3) = 142.4.
  duty: {part: 1050T10 45×70, torque: 100, speed: 1450, service_factor: 1.5, max_length: 130}
  expect: {"check:envelope.length": fail, "demand:envelope.length": 142.4}

- example: A spacer adds to the length, and its mass is not listed
  working: 112 + 82 + 250 = 444. The 13.4 kg are with a spacer of 140 mm.
  duty: {part: JMIJ6, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 42, driven_shaft: 38, spacer_length: 250, max_length: 450, max_mass: 20}
  expect: {"check:envelope.length": pass, "demand:envelope.length": 444, "check:envelope.mass": undetermined}

- example: A flanged coupling on a shaft is longer than the shaft
  duty: {part: S25 P6, torque: 100, speed: 1450, service_factor: 1.5, spacer_length: 1500, max_length: 1400}
  expect: {"check:envelope.length": fail}

- example: Long hubs may take a light coupling over the limit
  working: LT8 is 23.12 kg with 70 mm hubs. The added 84 mm weigh at most 7850 x 0.785 x 0.224² x 0.084 = 26.0 kg.
  duty: {part: LT8, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_mass: 24}
  expect: {most_mass_of_longer_hubs: 26.0, "check:envelope.mass": undetermined}

- example: Long hubs cannot take it over a generous limit
  working: 23.12 + 26.0 = 49.1.
  duty: {part: LT8, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, max_mass: 50}
  expect: {"check:envelope.mass": pass}

- example: A disc whose diameter is not held leaves the diameter open
  duty: {part: 1050T61, torque: 100, speed: 1450, service_factor: 1.5, max_diameter: 1000}
  expect: {"check:envelope.diameter": undetermined}

- example: A part outside the catalogue has no dimensions
  duty: {part: ACME 7, rated_torque: 500, torque: 100, speed: 1450, service_factor: 1.5, max_mass: 1000}
  expect: {verdict: undetermined, "check:envelope.mass": undetermined}
