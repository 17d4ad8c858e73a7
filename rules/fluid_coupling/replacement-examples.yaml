# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: The new band covers the old at every speed
  working: 8-15 and 5-15 kW at 1000 r/min; 20-45 and 20-50 kW at 1500.
  duty: {part: YOX400}
  expect:
    "replaces:YOXE420": pass
    "falls_short:YOXE420": []
    replacement: YOXE420

- example: A band that starts higher must be confirmed
  working: At 1500 r/min, 20-45 and 45-85 kW.
  duty: {part: YOX400, speed: 1500}
  expect:
    "replaces:YOXE450": undetermined
    "falls_short:YOXE450": [replacement_bottom_at_speed]

- example: A fluid coupling keeps its drum
  working: Both have a 315 mm drum, and YOXZL420 the wider band at each speed.
  duty: {part: YOXZL400}
  expect:
    "replaces:YOXZL420": pass
    "falls_short:YOXZL420": []

- example: A variable-speed coupling has shafts of its own
  working: At 1500 r/min, 30-63 and 40-106 kW. Shafts 60 and 70.
  duty: {part: YOTC400}
  expect:
    "replaces:YOTC450-a": undetermined
    "falls_short:YOTC450-a": [replacement_band_bottom, replacement_own_shafts]

- example: Bands at different speeds are not compared
  working: One is listed at 1470 r/min, the other at 1000 and 1500. Overload factor 1.57 and 2.4.
  duty: {part: YOXD-420}
  expect:
    "replaces:YL-420": undetermined
    "falls_short:YL-420": [replacement_overload]

- example: Bands that do not meet rule it out
  working: At 1500 r/min, 4.5-8.7 and 9.5-17 kW.
  duty: {part: YOXR280}
  expect:
    "replaces:YOXDM280": fail
    "falls_short:YOXDM280": [replacement_band_bottom, replacement_band_overlap]
