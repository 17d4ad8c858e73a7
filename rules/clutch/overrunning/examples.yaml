- example: A roller clutch within its limits
  working: Tc = 1.5 x 130 = 195, within 210.
  duty: {part: ROLLER-125, torque: 130, speed: 700, service_factor: 1.5, total_engagements: 5000000}
  expect: {verdict: pass, design_torque: 195, "check:overrun_speed": pass, "check:engagement_life": pass, "prefer:rollers_for_light_drives": true}

- example: A roller clutch past its limits
  duty: {part: ROLLER-125, torque: 130, speed: 700, overrun_speed: 900, service_factor: 1.5, total_engagements: 6000000, engagements_per_hour: 4000}
  expect: {"check:overrun_speed": fail, "check:engagement_life": fail, "check:engagement_rate": fail, "limit:torque": 210}

- example: Below both limits a roller clutch carries a fifth more
  working: Tc = 240, within 1.2 x 210 = 252.
  duty: {part: ROLLER-125, torque: 160, speed: 500, service_factor: 1.5, engagements_per_hour: 600}
  expect: {verdict: pass, "limit:torque": 252}

- example: A sprag clutch on a shaft that can take it
  working: A start puts 2 x 400 on the largest shaft; τ = 16 x 800000 / (π x 45³) = 44.7 MPa.
  duty: {part: SPRAG-3, torque: 400, speed: 500, service_factor: 1.5}
  expect: {verdict: pass, "demand:shaft_strength": 44.7, "check:speed": pass}

- example: The sprags are stronger than their shaft
  working: Tc = 225, within 250; at a start τ = 16 x 300000 / (π x 20³) = 191 MPa, above 137.5.
  duty: {part: SPRAG-1, torque: 150, speed: 500, service_factor: 1.5, shaft: 20}
  expect: {verdict: fail, "check:torque": pass, "demand:shaft_strength": 191}

- example: Between the limits of its two rings, the ring must be named
  duty: {part: SPRAG-3, torque: 400, speed: 500, overrun_speed: 1500, service_factor: 1.5}
  expect: {"check:overrun_speed": undetermined}

- example: The inner ring may overrun fast
  duty: {part: SPRAG-3, torque: 400, speed: 500, overrun_speed: 1500, overrunning_ring: inner, service_factor: 1.5}
  expect: {verdict: pass, "limit:overrun_speed": 1800}

- example: The outer ring may not
  duty: {part: SPRAG-3, torque: 400, speed: 500, overrun_speed: 1500, overrunning_ring: outer, service_factor: 1.5}
  expect: {verdict: fail, "limit:overrun_speed": 700}

- example: A roller clutch with a fork passes where no speed is stated
  duty: {part: ROLLER-FORK-80, torque: 20, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 33, "prefer:release_fork": true}

- example: A sprag clutch with a fork passes where no speed is stated
  duty: {part: SPRAG-FORK-150, torque: 90, service_factor: 1.5}
  expect: {verdict: pass, "limit:torque": 150}

- example: Too fast for any overrunning clutch
  duty: {torque: 1, speed: 3600, service_factor: 1.5, purpose: overrunning}
  expect: {verdict: fail, excluded: {ROLLER: general_overrunning_speed}}

- example: Sprags drive at a motor's speed where the inner ring overruns
  working: 14 x 60000 / (π x 108) = 2475 r/min, below the 2600 of the inner ring.
  duty: {part: SPRAG-2, power: 11, speed: 1450, service_factor: 1.5, overrunning_ring: inner}
  expect: {verdict: pass, covered_speed: 2475}

- example: A standard sprag clutch without bearings
  working: Tc = 1.5 x 100 = 150, within 200.
  duty: {part: CKA80x32-30, torque: 100, speed: 1450, service_factor: 1.5, shaft: 30}
  expect: {verdict: pass, "limit:overrun_speed": 1500, "warning:needs_bearings": true}

- example: One with bearings is rated only for its inner ring
  working: 1100 / 5 = 220 r/min is trusted for the outer ring.
  duty: {part: CKZ10, torque: 300, speed: 200, service_factor: 1.5, overrunning_ring: outer}
  expect: {verdict: pass, "limit:overrun_speed": 220, designation: CKZ10-125x92-45 JB/T 9130-2002}

- example: An overrunning speed shows what the clutch is for
  duty: {torque: 100, speed: 100, service_factor: 1.5, overrun_speed: 600}
  expect: {excluded: {QPL: other_purpose}, first: ROLLER-125}
