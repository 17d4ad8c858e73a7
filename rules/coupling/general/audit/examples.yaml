# Findings, parts outside the catalogue, and duties that are refused.

- example: A stated design torque within 2 % is accepted
  duty: {part: HL2, torque: 100, service_factor: 1.5, claimed_design_torque: 152}
  expect: {"finding:arithmetic_mismatch": false}

- example: One further off is a finding, and no failure
  duty: {part: HL2, torque: 100, service_factor: 1.5, claimed_design_torque: 100}
  expect: {verdict: pass, "finding:arithmetic_mismatch": true, "finding:unit_slip": false}

- example: A design torque in N·mm is recognised
  duty: {part: HL2, torque: 100, service_factor: 1.5, claimed_design_torque: 150000}
  expect: {"finding:unit_slip": true}

- example: So is one in kN·m
  duty: {part: HL2, torque: 100, service_factor: 1.5, claimed_design_torque: 0.15}
  expect: {"finding:unit_slip": true}

- example: A part is oversized when a lighter one passes
  duty: {part: LX4, torque: 100, service_factor: 1.5}
  expect: {verdict: pass, "finding:oversized": true, alternatives: [LX1]}

- example: It is not when its bore sets the size
  duty: {part: HL4, torque: 100, service_factor: 1.5, shaft: 60}
  expect: {"finding:oversized": false}

- example: A rating copied from another size is caught
  duty: {part: TL6, torque: 400, service_factor: 1.5, rated_torque: 2000}
  expect: {verdict: fail, "finding:rating_mismatch": true, "limit:torque": 250}

- example: A factor below the table's is flagged
  duty: {part: HL3, torque: 100, machine: ball_mill, service_factor: 1.5}
  expect: {design_torque: 150, "finding:low_service_factor": true, "warning:below_table_factor": true}

- example: The table's own factor is not
  duty: {part: HL3, torque: 100, machine: ball_mill, service_factor: 2.25}
  expect: {"finding:low_service_factor": false, "warning:below_table_factor": false}

- example: With no factor at all, nothing passes
  duty: {part: HL3, torque: 100}
  expect: {verdict: undetermined, "finding:no_service_factor": true}

- example: The edition of JS3 decides its verdict
  working: 300 N·m, against 560 in 1999 and 224 in 2000.
  duty: {part: JS3, torque: 200, service_factor: 1.5}
  expect: {verdict: undetermined, "finding:edition_dependent": true}

- example: A part outside the catalogue is judged on the stated ratings
  duty: {part: ACME-40, torque: 100, service_factor: 1.5, speed: 1450, shaft: 40, rated_torque: 160, max_speed: 4000, bore_max: 45}
  expect: {verdict: pass, "finding:unknown_part": true, "limit:torque": 160}

- example: Its conditions of use are not known
  duty: {part: ACME-40, torque: 100, service_factor: 1.5, speed: 1450, shaft: 40, rated_torque: 160, max_speed: 4000, bore_max: 45, no_lubrication: true}
  expect: {verdict: undetermined, "check:conditions_of_use": undetermined}

- example: Power and torque that disagree are refused
  working: 10 kW at 955 r/min is 100 N·m.
  duty: {power: 10, speed: 955, torque: 103, service_factor: 1}
  expect: {refused: torque}

- example: A peak below the running torque is refused
  duty: {torque: 100, service_factor: 1, peak_torque: 97}
  expect: {refused: peak_torque}

- example: A service factor below 1 is refused
  duty: {torque: 100, service_factor: 0.9}
  expect: {refused: service_factor}
