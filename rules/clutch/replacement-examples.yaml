# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: One wet clutch replaces another
  working: Both have 160 N·m dynamic, 250 static, 2500 r/min and a 45 mm bore.
  duty: {part: DLM3-16}
  expect:
    "replaces:DLM5-16": pass
    "falls_short:DLM5-16": []
    wet_or_dry: wet

- example: A larger bore does not take the old shaft
  working: Each has one bore, 55 and 63. Speed 1750 and 1400.
  duty: {part: QPL2}
  expect:
    "replaces:QPL3": fail
    "falls_short:QPL3": [replacement_speed, replacement_bore_reach, replacement_bore_min]

- example: A stronger torque limiter may not protect
  working: Torque 25 and 50, smallest bore 10 and 14.
  duty: {part: LIMITER-A-68}
  expect:
    "replaces:LIMITER-A-88": undetermined
    "falls_short:LIMITER-A-88": [replacement_release, replacement_bore_min]

- example: A shear pin keeps its force
  working: Force 12000 and 700 N.
  duty: {part: SHEAR-PIN-6}
  expect:
    "replaces:SHEAR-PIN-1.5": fail
    "falls_short:SHEAR-PIN-1.5": [replacement_ends, replacement_pin_force]

- example: A centrifugal clutch is compared by power
  working: 0.2 and 0.27 kW at 1500 r/min. Neither has a speed limit.
  duty: {part: CENTRIFUGAL-FREE-I-1a}
  expect:
    "replaces:CENTRIFUGAL-FREE-I-1b": undetermined
    "falls_short:CENTRIFUGAL-FREE-I-1b": []

- example: A powder clutch has ends of its own
  working: Torque 50 and 100, slip power 260 and 420 W.
  duty: {part: FL50}
  expect:
    "replaces:FL100": undetermined
    "falls_short:FL100": [replacement_ends]

- example: A freewheel keeps the overrunning speed of each ring
  working: Outer ring 750 and 600, torque 700 and 250, largest bore 32 and 20.
  duty: {part: SPRAG-2}
  expect:
    "replaces:SPRAG-1": fail
    "falls_short:SPRAG-1": [replacement_rating, replacement_overrun_outer, replacement_bore_max]

- example: A splined bore keeps its spline
  working: Spline 45 and 50.
  duty: {part: DLY1-10}
  expect:
    "replaces:DLY1-16": fail
    "falls_short:DLY1-16": [replacement_spline]
