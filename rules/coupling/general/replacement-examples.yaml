# Replacements, worked from the rows of both tables. Each pair of figures is the old one and then the new.

- example: A crowned gear coupling replaces a straight-tooth one
  working: Torque 8000 and 10000, speed 1680 and 3300, bores 50-90 and 55-110. GIICL7 has only 7100 N·m.
  duty: {part: CL5}
  expect:
    "replaces:GIICL8": pass
    "falls_short:GIICL8": [replacement_bore_min]
    replacement: GIICL8
    withdrawn: true

- example: The successor keeps the drum
  working: Both have 250 N·m, 3000 r/min, bores 32-42 and a 250 mm drum.
  duty: {part: TLL2}
  expect:
    "replaces:LTZ6": pass
    "falls_short:LTZ6": []
    replacement: LTZ6

- example: A successor may be slower
  working: Speed 5000 and 4750.
  duty: {part: HL3}
  expect:
    "replaces:LX3": fail
    "falls_short:LX3": [replacement_speed]

- example: A stated speed lifts the old speed limit
  working: 1450 is below 4750.
  duty: {part: HL3, speed: 1450}
  expect:
    "replaces:LX3": pass
    "falls_short:LX3": [replacement_speed]
    replacement: LX3

- example: A braking torque is not a nominal torque
  working: Bores to 63 and 60, larger hub 71 and 70, smallest 30 and 40; -30 to 150 °C and -20 to 70 °C.
  duty: {part: JSZ3}
  expect:
    "replaces:LZZ3": fail
    "falls_short:LZZ3": [replacement_temperature_min, replacement_temperature_max, replacement_rating_meaning, replacement_method, replacement_bore_max, replacement_driven_bore_max, replacement_larger_hub, replacement_bore_min]

- example: A disc of another diameter does not serve
  working: Disc 710 and 450, torque 20000 and 2800, bores 55-125 and 85-120, offsets 5.3 mm, 1.5° and 0.51 mm, 0.193°.
  duty: {part: WGP8-710}
  expect:
    "replaces:1110T63": fail
    "falls_short:1110T63": [replacement_rating, replacement_method, replacement_bore_max, replacement_bore_min, replacement_disc, replacement_radial_offset, replacement_angular_offset]

- example: A spacer coupling replaces a spacer coupling
  working: JMIJ7 has the torque, speed and bores of JMJ7.
  duty: {part: JMJ7}
  expect:
    "replaces:JMIJ7": pass
    "falls_short:JMIJ7": []

- example: A flange must be confirmed
  working: Torque 250 and 280 kN·m by different methods; angle 15° and 10°.
  duty: {part: SWC390}
  expect:
    "replaces:SWZ400": undetermined
    "falls_short:SWZ400": [replacement_flange, replacement_method, replacement_angular_offset]

- example: A barrel coupling keeps its radial load
  working: Size 9 of both series has the same torque and radial load, and WJ has a spline in place of a bore.
  duty: {part: WJA9}
  expect:
    "replaces:WJ9": undetermined
    "falls_short:WJ9": [replacement_flange]

- example: A diaphragm is free of backlash, and does not damp
  working: Peak 900 and 800, smallest bore 14 and 35. The old speed is only known to be at least 4000, so 5900 may or may not do.
  duty: {part: ROTEX-GS42-98A}
  expect:
    "replaces:JMII5": undetermined
    "falls_short:JMII5": [replacement_damping, replacement_method, replacement_peak_rating, replacement_bore_min]

- example: No speed is printed for GY in iron
  working: YL10 runs to 3600 in iron; of GY7 only 0.55 x 6000 = 3300 is trusted. Smallest bore 45 and 48.
  duty: {part: YL10, hub_material: iron}
  expect:
    "replaces:GY7": undetermined
    "falls_short:GY7": [replacement_bore_min]
