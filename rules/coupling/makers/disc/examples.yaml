- example: Renoldflex on a conveyor
  working: T = 9550 x 75 / 1480 = 484; x 1.5 = 725.9 <= 750.
  duty: {part: Renoldflex 116, power: 75, speed: 1480, machine: belt_conveyor_uniform, temperature: 150}
  expect: {verdict: pass, design_torque: 725.9, "warning:single_pack": true}

- example: An engine adds 1
  working: 300 x (1.75 + 1) = 825 > 750.
  duty: {part: Renoldflex 116, torque: 300, speed: 1500, machine: centrifugal_pump, driver: engine_4_plus}
  expect: {verdict: fail, design_torque: 825}

- example: A small engine has no factor
  duty: {part: Renoldflex 116, torque: 50, speed: 1500, machine: centrifugal_pump, driver: engine_1}
  expect: {"check:torque": undetermined}

- example: A machine that is not listed
  duty: {part: Renoldflex 116, torque: 100, speed: 1480, machine: concrete_mixer}
  expect: {design_torque: 250}

- example: A hard start adds 0.5, and a rare peak may reach 1.75 times the rating
  working: 300 x (1.5 + 0.5) = 600; 1.75 x 750 = 1312.5.
  duty: {part: Renoldflex 116, torque: 300, speed: 1480, machine: rotary_pump, peak_torque: 1200, occasional_peaks: true}
  expect: {verdict: pass, design_torque: 600, "limit:peak_torque": 1312.5}

- example: The same peak may not be rare
  duty: {part: Renoldflex 116, torque: 300, speed: 1480, machine: rotary_pump, peak_torque: 1200}
  expect: {verdict: undetermined, "check:renoldflex_peaks": undetermined}

- example: A repeated peak that reverses counts 1.5 times
  working: 1.5 x 600 = 900 > 750.
  duty: {part: Renoldflex 116, torque: 300, speed: 1480, service_factor: 1, peak_torque: 600, occasional_peaks: false, reversing: true}
  expect: {verdict: fail, "demand:renoldflex_peaks": 900, "demand:renoldflex_reversals": 450}

- example: A small angle leaves most of the rating
  working: (1 - 0.15 / 0.75) x 750 = 600 >= 590.
  duty: {part: Renoldflex 116, torque: 590, speed: 1480, service_factor: 1, angular_offset: 0.15}
  expect: {verdict: pass, renoldflex_share_left: 0.8}

- example: Beyond that the lost chart is needed
  duty: {part: Renoldflex 116, torque: 610, speed: 1480, service_factor: 1, angular_offset: 0.15}
  expect: {verdict: undetermined, "check:renoldflex_offset_torque": undetermined}

- example: A stated f1 settles it
  duty: {part: Renoldflex 116, torque: 610, speed: 1480, service_factor: 1, angular_offset: 0.15, disc_misalignment_factor: 1.2}
  expect: {verdict: pass, "demand:renoldflex_offset_torque": 732}

- example: Above 160 °C its factor is lost
  duty: {part: Renoldflex 116, torque: 100, speed: 1480, service_factor: 1, temperature: 170}
  expect: {verdict: undetermined}

- example: A full bore under heavy shock needs Renold's word
  duty: {part: Renoldflex 116, torque: 100, speed: 980, machine: stone_crusher, shaft: 55}
  expect: {design_torque: 300, "check:renoldflex_heavy_duty_bore": undetermined}

- example: A Renoldflex with a spacer is not judged on the figures of one pack
  duty: {part: Renoldflex 116, torque: 100, speed: 1480, service_factor: 1, spacer_length: 140}
  expect: {verdict: undetermined, "check:spacer_length": undetermined}

- example: Nor is it offered for a spacer
  duty: {torque: 100, speed: 1480, service_factor: 1, spacer_length: 140}
  expect: {excluded: {RENOLDFLEX: renoldflex_spacer_not_offered}, offered: [XTSR52, XTSR71, RNS]}

- example: Thomas on a boiler feed pump
  working: T = 9550 x 160 / 2980 = 512.8; x 1.75 = 897.3 <= 927.
  duty: {series: XTSR52, power: 160, speed: 2980, machine: boiler_feed_pump, spacer_length: 180}
  expect: {first: XTSR52-996}

- example: Its momentary rating is twice the continuous one, and its spacer gives it a radial offset
  working: 2 x 297 = 594. The span is at least 140 - 0.75 x 82 = 78.5, and 78.5 x tan 0.5° = 0.685.
  duty: {part: XTSR52 726, torque: 100, speed: 2980, machine: centrifugal_fan, peak_torque: 500, spacer_length: 140, radial_offset: 0.3, angular_offset: 0.5}
  expect: {verdict: pass, design_torque: 250, "limit:peak_torque": 594, "limit:misalignment.radial": 0.685, "limit:misalignment.angular": 1}

- example: A long spacer at speed may whirl
  duty: {part: XTSR52 996, torque: 100, speed: 6000, service_factor: 1, spacer_length: 780}
  expect: {verdict: undetermined, "check:critical_speed": undetermined}

- example: Above its usual speed it must be balanced
  duty: {part: XTSR52 726, torque: 100, speed: 15000, service_factor: 1}
  expect: {"check:speed": fail, "warning:thomas_needs_balancing": true}

- example: Balanced, it runs faster
  duty: {part: XTSR52 726, torque: 100, speed: 15000, service_factor: 1, disc_balanced: true}
  expect: {verdict: pass, "limit:speed": 20000}

- example: Each end of an XTSR71 takes the hub that its shaft needs
  working: Size 726 bores to 42, 52 and 61. Its hubs are taken as 2 / 3 x 42 = 28 long, so the key of the 42 shaft bears 2 x 80000 / (42 x 3.2 x 16) = 74 MPa, too much for iron.
  duty: {part: Thomas XTSR71 726, torque: 80, speed: 2980, machine: centrifugal_pump, spacer_length: 140, driver_shaft: 48, driven_shaft: 42}
  expect: {verdict: pass, "limit:torque": 297, makers_hub_length: 28, designation: XTSR71-726 DBSE 140 XL φ48 / STD φ42 steel Rexnord}

- example: A stated hub keeps its own bore
  duty: {part: XTSR71-726 STD φ48 / XL φ55, torque: 80, speed: 2980, service_factor: 1}
  expect: {verdict: fail, "limit:bore.driver": 42, "limit:bore.driven": 52}
