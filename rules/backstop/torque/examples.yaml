- example: Sized on the drive power, with few stops
  working: 9550 x 200 / 40 = 47750; x 1.5 = 71625.
  duty: {part: DSN100, power: 200, speed: 40, stops_per_day: 2, shaft: 200}
  expect: {verdict: pass, holding_torque: 47750, design_torque: 71625, "check:torque": pass, "check:speed": pass, "check:bore": pass,
    "finding:no_service_factor": false, "prefer:contact_sprag": true}

- example: The size below is too weak
  working: 71625 > 50000.
  duty: {part: DSN050, power: 200, speed: 40, stops_per_day: 2, shaft: 200}
  expect: {verdict: fail, "check:torque": fail, alternatives: DSN100}

- example: Three stops a day take the higher factor
  working: 47750 x 2 = 95500 > 90000.
  duty: {part: NJ250, power: 200, speed: 40, stops_per_day: 3}
  expect: {verdict: fail, design_torque: 95500}

- example: Unstated stops take the higher factor
  working: 47750 x 2 = 95500 <= 125000.
  duty: {part: NJ270, power: 200, speed: 40}
  expect: {verdict: pass, design_torque: 95500, "finding:no_service_factor": true}

- example: Underground, the top of the range is taken
  working: 47750 x 4 = 191000.
  duty: {part: DSN200, power: 200, speed: 40, stops_per_day: 1, underground: true}
  expect: {verdict: pass, design_torque: 191000}

- example: A stated factor is used, and underground it must exceed 2
  working: 47750 x 2 = 95500.
  duty: {part: DSN100, power: 200, speed: 40, service_factor: 2, underground: true}
  expect: {design_torque: 95500, "finding:low_service_factor": true, "warning:below_table_factor": true}

- example: A factor of 1.5 is too low for frequent stops
  duty: {part: DSN100, power: 200, speed: 40, service_factor: 1.5, stops_per_day: 10}
  expect: {"finding:low_service_factor": true}

- example: A factor of 1.5 is right for rare stops
  duty: {part: DSN100, power: 200, speed: 40, service_factor: 1.5, stops_per_day: 1}
  expect: {"finding:low_service_factor": false, "warning:below_table_factor": false}

- example: Of a torque and a power that agree, the larger is used
  working: 9550 x 200 / 40 = 47750 > 47000.
  duty: {part: DSN100, power: 200, speed: 40, torque: 47000}
  expect: {holding_torque: 47750}

- example: A torque that contradicts the power is refused
  duty: {power: 200, speed: 40, torque: 4775}
  expect: {refused: torque}

- example: Two backstops take three quarters each
  working: 100000 x 2 x 1.5 / 2 = 150000.
  duty: {part: DSN130, torque: 100000, backstop_count: 2}
  expect: {verdict: fail, design_torque: 150000, "warning:whole_machine": true}

- example: Three backstops
  working: 100000 x 2 x 2.2 / 3 = 146667.
  duty: {part: NJ300, torque: 100000, backstop_count: 3}
  expect: {verdict: pass, design_torque: 146667}

- example: Four backstops
  working: 100000 x 2 x 2.75 / 4 = 137500.
  duty: {part: DSN200, torque: 100000, backstop_count: 4}
  expect: {design_torque: 137500}

- example: Beyond the table, each holds the whole
  duty: {part: DSN200, torque: 100000, backstop_count: 5}
  expect: {design_torque: 200000}

- example: No sharing is published for NF
  working: 9550 x 400 / 1480 x 2 = 5162.
  duty: {part: NF40, power: 400, speed: 1480, backstop_count: 2}
  expect: {verdict: fail, design_torque: 5162}

- example: The maker's share replaces the table
  working: 5162 x 0.6 = 3097.
  duty: {part: NF40, power: 400, speed: 1480, backstop_count: 2, load_share: 0.6}
  expect: {verdict: pass, design_torque: 3097}

- example: A share below an equal one is refused
  duty: {torque: 1000, backstop_count: 2, load_share: 0.4}
  expect: {refused: load_share}

- example: A peak within the rating passes
  duty: {part: NJ200, torque: 10000, peak_torque: 38000}
  expect: {verdict: pass, "check:peak_torque": pass}

- example: A peak above the rating is undetermined
  duty: {part: NJ200, torque: 10000, peak_torque: 40000}
  expect: {verdict: undetermined, "check:peak_torque": undetermined}

- example: A peak above the maximum of DT II fails
  working: 690 kgf·m x 9.80665 = 6767 N·m.
  duty: {part: DTIIN1-9, torque: 3000, peak_torque: 7000}
  expect: {"check:peak_torque": fail, "limit:peak_torque": 6767, "warning:no_reserve": true}

- example: An audit finds a wrong rating, wrong arithmetic and too large a size
  working: 9550 x 30 / 40 x 1.5 = 10744; 125000 is above three times that.
  duty: {part: NJ270, power: 30, speed: 40, stops_per_day: 1, rated_torque: 180000, claimed_design_torque: 7163}
  expect: {verdict: pass, "finding:rating_mismatch": true, "finding:arithmetic_mismatch": true, "finding:oversized": true, alternatives: NJ110}

- example: A stated factor never goes below the catalogue's underground
  working: T = 9550 x 200 / 48 = 39792; Tc = 2 T = 79583, above 40000.
  duty: {part: DSN040, power: 200, speed: 48, service_factor: 1, underground: true}
  expect: {verdict: fail, design_torque: 79583, "warning:below_table_factor": true}

- example: A stated factor never goes below 1.5
  working: Tc = 1.5 x 30000 = 45000, above 40000.
  duty: {part: DSN040, torque: 30000, speed: 48, service_factor: 1.2}
  expect: {verdict: fail, design_torque: 45000}

- example: Where only the unstated stops keep a size out, they are asked for
  working: 14000 x 1.5 = 21000 <= 25000 < 28000 = 14000 x 2. The next size is not bored below 160 mm.
  duty: {torque: 14000, speed: 42, shaft: 150}
  expect: {verdict: undetermined}

- example: Two stops a day settle it
  duty: {torque: 14000, speed: 42, shaft: 150, stops_per_day: 2}
  expect: {first: DSN025}

- example: An audit fails it on the higher factor, and asks for them too
  duty: {part: DSN025, torque: 14000, speed: 42, shaft: 150}
  expect: {verdict: fail, stops_decide: true, "check:stops_unstated": undetermined}
