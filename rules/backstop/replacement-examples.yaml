# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: A backstop keeps its direction and bore
  working: Torque 16000 and 25000, speed 100 and 130, bores 100-130 and 120-160.
  duty: {part: NJ130-S-120}
  expect:
    "replaces:DSN025": pass
    "falls_short:DSN025": [replacement_bore_min]
    replacement: DSN025

- example: A lift-off backstop lifts off no later
  working: Torque 1600 and 2500, lift-off 450 and 425, bores 45-60 and 50-70.
  duty: {part: NF16, rotation: clockwise}
  expect:
    "replaces:NF25": pass
    "falls_short:NF25": [replacement_bore_min]

- example: A strap is made for one belt width
  working: Belt width 650 and 500.
  duty: {part: STRAP-650x500}
  expect:
    "replaces:STRAP-500x500": fail
    "falls_short:STRAP-500x500": [replacement_belt_width]

- example: A stated rating takes no factor
  working: NJ250 has 90000 N·m, and NJ270 125000 with bores 200-270. With the factor, 183000 would need NJ320.
  duty: {part: Acme 9, rated_torque: 122000, shaft: 200, service_factor: 1.5}
  expect:
    replacement: NJ270
