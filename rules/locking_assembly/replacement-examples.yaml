# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: A locking assembly keeps its shaft
  working: Both are 50 x 80. Torque 1770 and 2070, axial force 71 and 82, pressure 190 and 255.
  duty: {part: Z2-50x80}
  expect:
    "replaces:Z3-50x80": pass
    "falls_short:Z3-50x80": [replacement_pressure]

- example: A stated speed limit is not known to be met
  working: No speed is printed for Z3.
  duty: {part: Z2-50x80, max_speed: 1000}
  expect:
    "replaces:Z3-50x80": undetermined
    "falls_short:Z3-50x80": [replacement_pressure]

- example: A shrink disc is rated for one shaft
  working: Shaft 95 and 100.
  duty: {part: Z7A-125x185/95}
  expect:
    "replaces:Z7A-125x185/100": fail
    "falls_short:Z7A-125x185/100": [replacement_shaft]
