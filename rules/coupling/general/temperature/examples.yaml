# Table 1-8, and the limits of temperature.

- example: Kt is 1 for natural rubber at -20 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: -20}
  expect: {verdict: pass, temperature_factor: 1}

- example: Kt is 1 for natural rubber at 30 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 30}
  expect: {verdict: pass, temperature_factor: 1}

- example: Kt is 1.1 for natural rubber at 31 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 31}
  expect: {verdict: pass, temperature_factor: 1.1}

- example: Kt is 1.1 for natural rubber at 40 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 40}
  expect: {verdict: pass, temperature_factor: 1.1}

- example: Kt is 1.4 for natural rubber at 41 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 41}
  expect: {verdict: pass, temperature_factor: 1.4}

- example: Kt is 1.4 for natural rubber at 60 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 60}
  expect: {verdict: pass, temperature_factor: 1.4}

- example: Kt is 1.8 for natural rubber at 61 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 61}
  expect: {verdict: pass, temperature_factor: 1.8}

- example: Kt is 1.8 for natural rubber at 80 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: natural_rubber, temperature: 80}
  expect: {verdict: pass, temperature_factor: 1.8}

- example: Kt is 1.2 for polyurethane at 31 °C
  duty: {part: ML4-b, torque: 50, service_factor: 1, elastomer: polyurethane, temperature: 31}
  expect: {verdict: pass, temperature_factor: 1.2}

- example: Kt is 1.2 for polyurethane at 40 °C
  duty: {part: ML4-b, torque: 50, service_factor: 1, elastomer: polyurethane, temperature: 40}
  expect: {verdict: pass, temperature_factor: 1.2}

- example: Kt is 1.5 for polyurethane at 41 °C
  duty: {part: ML4-b, torque: 50, service_factor: 1, elastomer: polyurethane, temperature: 41}
  expect: {verdict: pass, temperature_factor: 1.5}

- example: Kt is 1.5 for polyurethane at 60 °C
  duty: {part: ML4-b, torque: 50, service_factor: 1, elastomer: polyurethane, temperature: 60}
  expect: {verdict: pass, temperature_factor: 1.5}

- example: Kt is 1 for nitrile at 40 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: nitrile, temperature: 40}
  expect: {verdict: pass, temperature_factor: 1}

- example: Kt is 1 for nitrile at 60 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: nitrile, temperature: 60}
  expect: {verdict: pass, temperature_factor: 1}

- example: Kt is 1.2 for nitrile at 61 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: nitrile, temperature: 61}
  expect: {verdict: pass, temperature_factor: 1.2}

- example: Kt is 1.2 for nitrile at 80 °C
  duty: {part: UL5, torque: 50, service_factor: 1, elastomer: nitrile, temperature: 80}
  expect: {verdict: pass, temperature_factor: 1.2}

- example: In hard frost Kt is 1.2
  duty: {part: UL5, edition: 1986, torque: 100, service_factor: 1, temperature: -21}
  expect: {verdict: pass, design_torque: 120}

- example: Below -30 °C the maker sets Kt
  duty: {part: ML5-a, torque: 100, service_factor: 1, temperature: -31}
  expect: {"check:temperature": pass, "check:torque": undetermined}

- example: A greased steel coupling is trusted to -25 °C, with a word on its grease
  duty: {part: GICL2, torque: 100, service_factor: 1, temperature: -25}
  expect: {verdict: pass, "warning:hot_lubricant": true}

- example: Polyurethane fails above 60 °C
  duty: {part: ML4-b, torque: 100, service_factor: 1, temperature: 61}
  expect: {"check:temperature": fail, "limit:temperature": 60}

- example: An unstated rubber is taken as natural
  duty: {part: TL6, torque: 100, service_factor: 1, temperature: 50}
  expect: {temperature_factor: 1.4}

- example: An element that is not listed takes the worse factor
  duty: {part: ML4-b, torque: 100, service_factor: 1, temperature: 50, elastomer: nitrile}
  expect: {temperature_factor: 1.5, "warning:other_elastomer": true, "prefer:not_in_stated_elastomer": true}

- example: Asking for nylon does not lift a rubber series
  duty: {part: TL6, torque: 100, service_factor: 1, temperature: 50, elastomer: nylon}
  expect: {temperature_factor: 1.4, "warning:other_elastomer": true}

- example: Nylon is not derated up to its limit
  duty: {part: HL3, torque: 100, service_factor: 1, temperature: 70}
  expect: {verdict: pass, temperature_factor: 1}

- example: Nylon fails above it
  duty: {part: HL3, torque: 100, service_factor: 1, temperature: 71}
  expect: {"check:temperature": fail}

- example: And below its lowest temperature
  duty: {part: HL3, torque: 100, service_factor: 1, temperature: -21}
  expect: {"check:temperature": fail, "limit:temperature": -20}

- example: With no printed limit, 30 °C passes
  duty: {part: JM5, torque: 100, service_factor: 1, temperature: 30}
  expect: {verdict: pass}

- example: With no printed limit, an all-metal coupling passes at 40 °C
  duty: {part: JM5, torque: 100, service_factor: 1, temperature: 40}
  expect: {verdict: pass, temperature_factor: 1}

- example: A rubber with no printed range passes at 60 °C on the factor of natural rubber
  duty: {part: LN5, torque: 40, service_factor: 1, temperature: 60}
  expect: {verdict: pass, temperature_factor: 1.4, ordinary_highest_temperature: 60}

- example: It is undetermined at 61 °C
  duty: {part: LN5, torque: 30, service_factor: 1, temperature: 61}
  expect: {"check:temperature": undetermined}

- example: And at 31 °C by a method that does not derate it
  duty: {part: LN5, torque: 40, service_factor: 1, temperature: 31, method: ka_table}
  expect: {"check:temperature": undetermined}

- example: A part outside the catalogue passes in an ordinary climate
  working: At 45 °C Kt is at most 1.5, and 150 <= 500.
  duty: {part: ACME-1, torque: 100, service_factor: 1, rated_torque: 500, temperature: 45}
  expect: {verdict: pass, unknown_part_suits_ordinary_climate: true, unknown_part_lowest_temperature: -20}

- example: Beyond it, it needs its maker's range
  duty: {part: ACME-1, torque: 100, service_factor: 1, rated_torque: 500, temperature: 61, elastomer: all metal}
  expect: {verdict: undetermined, "check:temperature": undetermined, design_torque: 100}

- example: With its maker's range, it passes on the factor of the weakest element
  working: 100 x 1.5 = 150 for polyurethane.
  duty: {part: ACME-1, torque: 100, service_factor: 1, rated_torque: 150, temperature: 50, rated_temperature_min: -20, rated_temperature_max: 80}
  expect: {verdict: pass}

- example: It does not fail on an element that it may not have
  duty: {part: ACME-1, torque: 100, service_factor: 1, rated_torque: 140, temperature: 50, rated_temperature_min: -20, rated_temperature_max: 80}
  expect: {verdict: undetermined, "check:torque": undetermined}

- example: Nor does it pass where polyurethane is not permitted
  duty: {part: ACME-1, torque: 100, service_factor: 1, rated_torque: 5000, temperature: 70, rated_temperature_min: -20, rated_temperature_max: 80}
  expect: {verdict: undetermined, "check:torque": undetermined}

- example: The grid of 2000 is rated to 150 °C, with a lubricant to match
  duty: {part: JS7, edition: 2000, torque: 500, service_factor: 1.7, temperature: 150}
  expect: {verdict: pass, "warning:hot_lubricant": true}

- example: And fails above it
  duty: {part: JS7, edition: 2000, torque: 500, service_factor: 1.7, temperature: 151}
  expect: {"check:temperature": fail}

- example: With no printed limit, steel is trusted to 80 °C
  duty: {part: JM5, torque: 100, service_factor: 1, temperature: 80}
  expect: {verdict: pass, all_steel: true}

- example: And 81 °C is undetermined
  duty: {part: JM5, torque: 100, service_factor: 1, temperature: 81}
  expect: {"check:temperature": undetermined, temperature_factor: 1}

- example: And so is -21 °C
  duty: {part: JM5, torque: 100, service_factor: 1, temperature: -21}
  expect: {"check:temperature": undetermined, ordinary_lowest_temperature: -20}
