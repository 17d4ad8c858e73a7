# Points for the ranking, and the warnings that go with them.

- example: A pin and bush coupling suits a pump
  duty: {part: TL6, torque: 100, machine: centrifugal_pump}
  expect: {"prefer:general_purpose": true, "prefer:motor_to_pump": true, "prefer:superseded": true, "prefer:elastic": false, "prefer:far_too_large": false, "warning:superseded_warning": true}

- example: Its successor is not marked down
  duty: {part: LT6, torque: 100, machine: centrifugal_pump}
  expect: {"prefer:general_purpose": true, "prefer:superseded": false, "warning:superseded_warning": false}

- example: 2000 N·m is not yet a heavy drive
  duty: {part: HL6, torque: 2000, service_factor: 1}
  expect: {"prefer:general_purpose": true, "prefer:heavy_and_steady": false}

- example: Above it, nylon pins suit a steady load
  duty: {part: HL6, torque: 2001, service_factor: 1}
  expect: {"prefer:heavy_and_steady": true, "prefer:general_purpose": false}

- example: A grid suits a heavy drive with shock
  duty: {part: 1120T10, torque: 3000, machine: ore_crusher}
  expect: {"prefer:heavy_duty": true, "prefer:absorbs_shock": true, "prefer:one_maker": true, "prefer:needs_upkeep": false}

- example: On a light drive its lubricant counts against it
  duty: {part: 1040T10, torque: 100, service_factor: 1}
  expect: {"prefer:elastic": true, "prefer:needs_upkeep": true, "prefer:heavy_duty": false}

- example: Nylon pins are too stiff for a crusher
  duty: {part: HL3, torque: 100, machine: ore_crusher}
  expect: {"prefer:too_stiff_for_shock": true}

- example: A tyre suits an engine, reversals and dust
  duty: {part: UL5, torque: 100, service_factor: 1, driver: engine_2, reversing: true, damp_or_dusty: true}
  expect: {"prefer:absorbs_shock": true, "prefer:starts_and_reversals": true, "prefer:damp_or_dust": true}

- example: A diaphragm suits a fast, steady drive
  duty: {part: JM5, torque: 100, service_factor: 1, speed: 3700}
  expect: {"prefer:fast_and_steady": true}

- example: But has no edge on a slow one
  duty: {part: JM5, torque: 100, service_factor: 1, speed: 1450}
  expect: {"prefer:fast_and_steady": false}

- example: A flange is marked down unless the shafts are aligned
  duty: {part: YL8, torque: 100, service_factor: 1}
  expect: {"prefer:rigid_needs_alignment": true, "prefer:rigid_when_aligned": false, "warning:rigid_warning": true}

- example: With aligned shafts it is preferred
  duty: {part: YL8, torque: 100, service_factor: 1, exact_alignment: true}
  expect: {"prefer:rigid_when_aligned": true, "prefer:rigid_needs_alignment": false, "warning:rigid_warning": false}

- example: WGC is made for vertical shafts
  duty: {part: WGC3-I, torque: 100, service_factor: 1, vertical_shaft: true}
  expect: {"prefer:made_for_the_use": true}

- example: CL is only for existing machines
  duty: {part: CL1, torque: 100, service_factor: 1}
  expect: {"prefer:legacy": true, "warning:legacy_warning": true}

- example: A size far above the need is marked down
  duty: {part: HL4, torque: 100, service_factor: 1}
  expect: {"prefer:far_too_large": true}

- example: A successor ranks above its predecessor
  duty: {power: 11, speed: 1450, machine: centrifugal_pump, shaft: 38, series: [TL, LT]}
  expect: {recommended: [LT6, TL6]}

- example: For a crusher a tyre ranks above nylon pins
  working: 2.75 x 50 = 137.5 N·m; both are rated 160.
  duty: {torque: 50, machine: ore_crusher, series: [HL, UL]}
  expect: {recommended: [UL5, HL1]}

- example: A hot fan with shafts that stay aligned takes a disc pack before a greased grid
  working: T = 580.7 N·m. JMII6 takes 75 mm, but its momentary 1250 is below 2.3 T = 1336. JMI9 is the first JMI bored to 75, and has 4000.
  duty: {power: 90, speed: 1480, machine: centrifugal_fan, temperature: 90, shaft: 75, exact_alignment: true}
  expect: {first: JMI9}

- example: A kiln at 70 °C takes steel before a tyre
  working: T = 9550 x 45 / 980 = 438.5; Tc = 877 N·m. GICL3 is the first that takes 60 mm.
  duty: {power: 45, speed: 980, machine: cement_kiln, temperature: 70, shaft: 60, damp_or_dusty: true, series: [GICL, UL, LLB, LX]}
  expect: {first: GICL3}

- example: The tyre is marked down for the heat
  duty: {part: UL12, power: 45, speed: 980, machine: cement_kiln, temperature: 70}
  expect: {"prefer:ages_in_heat": true}

- example: And a grid is marked up
  duty: {part: 1080T10, power: 45, speed: 980, machine: cement_kiln, temperature: 70}
  expect: {verdict: pass, "prefer:stands_heat_and_shock": true}

- example: For want of anything that heat can spoil
  duty: {part: JM9, torque: 580, machine: centrifugal_fan, temperature: 90}
  expect: {"prefer:stands_heat": true}
