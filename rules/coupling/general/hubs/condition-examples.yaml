# Speed, hub material and enclosure.

- example: TL6 in steel at 3800 r/min
  duty: {part: TL6, torque: 100, service_factor: 1, speed: 3800}
  expect: {"check:speed": pass, "limit:speed": 3800}

- example: TL6 in steel at 3801 r/min
  duty: {part: TL6, torque: 100, service_factor: 1, speed: 3801}
  expect: {"check:speed": fail, "limit:speed": 3800}

- example: TL6 in iron is slower
  duty: {part: TL6, torque: 100, service_factor: 1, speed: 3500, hub_material: iron}
  expect: {"check:speed": fail, "limit:speed": 3300}

- example: No speed is printed for an iron chain coupling
  working: GL4F runs to 4000 r/min in steel, and 0.55 of that is 2200.
  duty: {part: GL4F, torque: 100, service_factor: 1, speed: 2500, hub_material: iron}
  expect: {"check:speed": undetermined}

- example: With no speed stated, none is checked
  duty: {part: TL6, torque: 100, service_factor: 1}
  expect: {verdict: pass, "check:speed": not_checked}

- example: A sleeve at 200 r/min
  duty: {part: SLEEVE-II-30, torque: 100, service_factor: 1, speed: 200}
  expect: {"check:speed": pass}

- example: A sleeve at 250 r/min
  duty: {part: SLEEVE-II-30, torque: 100, service_factor: 1, speed: 250}
  expect: {"check:speed": undetermined}

- example: A sleeve at 251 r/min
  duty: {part: SLEEVE-II-30, torque: 100, service_factor: 1, speed: 251}
  expect: {"check:speed": fail}

- example: An iron sleeve is no faster
  duty: {part: SLEEVE-II-30, torque: 100, service_factor: 1, speed: 251, hub_material: iron}
  expect: {"check:speed": fail}

- example: The clamp is of iron
  duty: {part: CLAMP-40, torque: 100, service_factor: 1, speed: 100}
  expect: {verdict: pass, "warning:clamp_construction": true}

- example: It is not made in steel
  duty: {torque: 100, service_factor: 1, hub_material: steel}
  expect: {excluded: {CLAMP: clamp_iron_only}}

- example: Some series are not made in iron
  duty: {torque: 100, service_factor: 1, hub_material: iron}
  expect: {excluded: {LAK: steel_hubs_only, LJ: steel_hubs_only}, offered: [CLAMP, TL]}

- example: YL8 in iron passes, inside a guard
  duty: {part: YL8, torque: 100, service_factor: 1, hub_material: iron, shaft: 42}
  expect: {verdict: pass, "check:yl_made_in_iron": pass, "warning:yl_guard": true}

- example: YL18 has no iron bores
  duty: {part: YL18, torque: 100, service_factor: 1, hub_material: iron, shaft: 150}
  expect: {verdict: fail, "check:yl_made_in_iron": fail}

- example: An open chain fails in dust
  duty: {part: GL4, series: [GL-chain], torque: 100, service_factor: 1, damp_or_dusty: true}
  expect: {"check:chain_cover": fail}

- example: A covered chain passes
  duty: {part: GL4F, torque: 100, service_factor: 1, damp_or_dusty: true}
  expect: {verdict: pass, "check:chain_cover": pass}

- example: A rubber cup is of grey iron
  duty: {part: EN220-1, torque: 100, service_factor: 1, speed: 3500}
  expect: {"check:speed": fail, "limit:speed": 3100, "warning:cup_needs_nodular_iron": true}

- example: In nodular iron it is faster
  duty: {part: EN220-1, torque: 100, service_factor: 1, speed: 3500, cup_nodular_iron: true}
  expect: {verdict: pass, "limit:speed": 4300}

- example: Iron hubs that the series does not list need the maker's word, with or without a speed
  duty: {part: LT8, torque: 100, service_factor: 1.5, hub_material: iron}
  expect: {verdict: undetermined, "check:iron_unlisted": undetermined}

- example: They then run to 0.55 of the speed for steel
  working: 0.55 x 3000 = 1650.
  duty: {part: LT8, torque: 100, speed: 1480, service_factor: 1.5, hub_material: iron, maker_confirms_use: true}
  expect: {verdict: pass, "limit:unlisted_iron_speed": 1650}
