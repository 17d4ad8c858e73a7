# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: A brake keeps its drum
  working: Both have 630 N·m on a 300 mm drum. Lowest temperature -40 and -20 °C.
  duty: {part: YWZ-300/45}
  expect:
    "replaces:YWZ4-300/50": pass
    "falls_short:YWZ4-300/50": [replacement_temperature_min]
    replacement: YWZ4-300/50

- example: A torque that falls with the duty factor must be confirmed
  working: Both have 160 N·m, but TJ2 only at 40 %, and only on AC. Shoes 70 and 90 mm.
  duty: {part: MW200-160}
  expect:
    "replaces:TJ2-200": undetermined
    "falls_short:TJ2-200": [replacement_dc_supply, replacement_duty_factor, replacement_shoe_width]

- example: A weaker disc brake does not serve
  working: Torque 2500 and 1600, on the same disc.
  duty: {part: YPBI-630-800-2500}
  expect:
    "replaces:YPBII-630-800-1600": fail
    "falls_short:YPBII-630-800-1600": [replacement_rating]

- example: A powder brake keeps its speed
  working: Speed 1500, and for FZ100 only at least 1000.
  duty: {part: FZ50}
  expect:
    "replaces:FZ100": undetermined
    "falls_short:FZ100": []

- example: A bare drum keeps its diameter
  working: Drum 400 and 315, largest bore 85 and 65.
  duty: {part: DRUM-400}
  expect:
    "replaces:DRUM-315": fail
    "falls_short:DRUM-315": [replacement_drum, replacement_bore_max]

- example: A transitional series is not for new use
  working: The standard calls the small ZWZ sizes a transitional series.
  duty: {part: ZWZ-200/300}
  expect:
    withdrawn: true
