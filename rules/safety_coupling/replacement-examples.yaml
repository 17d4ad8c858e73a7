# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: A larger friction coupling is slower
  working: Settings 20-160 and 71-500, speed 2800 and 1800, smallest bore 25 and 35.
  duty: {part: AMN2}
  expect:
    "replaces:AMN3": fail
    "falls_short:AMN3": [replacement_lowest_setting, replacement_speed, replacement_bore_min]

- example: Steel balls replace steel shot
  working: More power at each speed, by another method. Smallest bore 32 and 38, radial offset 0.3 and 0.2.
  duty: {part: AS5}
  expect:
    "replaces:AQ6": pass
    "falls_short:AQ6": [replacement_slips_later, replacement_method, replacement_bore_min, replacement_radial_offset]

- example: A pulley keeps its diameter
  working: Pulley 118 and 125, speed 6110 and 5880, and more power.
  duty: {part: AQD1}
  expect:
    "replaces:AQD2": fail
    "falls_short:AQD2": [replacement_slips_later, replacement_speed, replacement_pulley]

- example: A drum keeps its diameter
  working: Drum 400 and 315, largest bore 95 and 85, and less power.
  duty: {part: AQZ9}
  expect:
    "replaces:AQZ8": fail
    "falls_short:AQZ8": [replacement_power, replacement_bore_max, replacement_driven_bore_max, replacement_drum]

- example: A range that starts higher must be confirmed
  working: Settings 630-1250 and 1120-2240, smallest bore 25 and 30, sleeve 52 and 60.
  duty: {part: AYL35DJ}
  expect:
    "replaces:AYL40DJ": undetermined
    "falls_short:AYL40DJ": [replacement_lowest_setting, replacement_bore_min, replacement_sleeve]
