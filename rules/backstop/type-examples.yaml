- example: Power and speed give the contact types on a slow shaft
  working: 95500 N·m needs DSN100 (644 kg) or NJ270 (755 kg).
  duty: {power: 200, speed: 40}
  expect: {recommended: [DSN100, NJ270], excluded: {NF: for_fast_shafts, STRAP: strap_for_a_known_belt}}

- example: Power and speed give the lift-off type on a fast shaft
  working: 9550 x 90 / 1480 x 2 = 1161.
  duty: {power: 90, speed: 1480}
  expect: {recommended: [NF16, CKF208x150], excluded: {DTII: rollers_for_slow_shafts}}

- example: Nothing above 8000 N·m runs between 150 and 310 r/min
  working: 9550 x 110 / 250 x 2 = 8404.
  duty: {power: 110, speed: 250, stops_per_day: 6}
  expect: {verdict: fail}

- example: A stated high-speed shaft rules out the contact types
  duty: {power: 90, speed: 1480, mounting: high_speed_shaft}
  expect: {excluded: {DSN: not_for_high_speed, NJ: not_for_high_speed}}

- example: A stated low-speed shaft rules out the lift-off type
  duty: {part: NF16, torque: 500, mounting: low_speed_shaft}
  expect: {"check:not_for_low_speed": fail}

- example: A reversing drive takes no backstop
  duty: {power: 30, speed: 50, reversing: true}
  expect: {verdict: fail, excluded: {NJ: reversing_drive}}

- example: A hoist is not passed
  duty: {part: NJ160, power: 30, speed: 50, machine: main_hoist}
  expect: {verdict: undetermined, "check:lowers_its_load": undetermined}

- example: NF between its two speeds
  duty: {part: NF16, power: 90, speed: 1480, temperature: 60}
  expect: {verdict: pass, "check:lift_off": pass, "check:temperature": pass, "prefer:lift_off_sprag": true, "warning:holds_through_the_drive": true}

- example: NF below its lift-off speed
  duty: {part: NF16, torque: 500, speed: 440}
  expect: {verdict: fail, "check:lift_off": fail, "limit:lift_off": 450}

- example: NF on a drive that creeps
  duty: {part: NF16, power: 90, speed: 1480, lowest_speed: 300}
  expect: {"check:lift_off": fail}

- example: A contact type may creep
  duty: {part: NJ160, power: 30, speed: 50, lowest_speed: 5}
  expect: {verdict: pass, "check:lift_off": absent}

- example: A lowest speed above the speed is refused
  duty: {power: 30, speed: 50, lowest_speed: 500}
  expect: {refused: lowest_speed}

- example: NF160 is too large for a four-pole motor, and too cold
  duty: {part: NF160, power: 900, speed: 1480, temperature: -25}
  expect: {"check:speed": fail, "check:temperature": fail}

- example: With no printed range, an ordinary temperature passes
  duty: {part: NJ160, power: 30, speed: 50, temperature: 35}
  expect: {verdict: pass, "check:temperature": pass}

- example: With no printed range, hard frost is undetermined
  duty: {part: NJ160, power: 30, speed: 50, temperature: -21}
  expect: {verdict: undetermined, "check:temperature": undetermined}

- example: The maker's figure settles the frost
  duty: {part: NJ160, power: 30, speed: 50, temperature: -10, rated_temperature_min: -20}
  expect: {verdict: pass}

- example: DT II has no speed limit, and is trusted to 100 r/min
  working: 9550 x 15 / 50 x 2 = 5730 <= 6767.
  duty: {part: DTIIN1-10, power: 15, speed: 50}
  expect: {verdict: pass, "check:torque": pass, "check:speed": pass, "limit:speed": 100}

- example: Above that it is undetermined
  duty: {part: DTIIN1-10, power: 15, speed: 120}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: DT II passes with the maker's speed limit
  duty: {part: DTIIN1-10, power: 15, speed: 50, shaft: 100, max_speed: 100}
  expect: {verdict: pass, designation: DTIIN1-10, "warning:direction_not_in_name": true}

- example: DT II on a high-speed shaft needs the speed
  duty: {part: DTIIN1-10, torque: 500, mounting: high_speed_shaft}
  expect: {verdict: undetermined, "check:shaft_is_suited": undetermined}

- example: A part outside the catalogue is judged on its ratings
  duty: {part: X1, power: 15, speed: 1450, rated_torque: 500, max_speed: 1800}
  expect: {verdict: pass, "finding:unknown_part": true, "warning:may_lift_off": true}

- example: It passes no condition that nothing is known about
  duty: {part: X1, power: 15, speed: 1450, rated_torque: 500, max_speed: 1800, temperature: 50, lowest_speed: 300, no_runback: true, shaft: 40}
  expect: {"check:temperature": undetermined, "check:lift_off": undetermined, "check:holds_at_once": undetermined, "check:bore": undetermined}

- example: The maker's word settles them
  duty: {part: X1, power: 15, speed: 1450, rated_torque: 500, max_speed: 1800, temperature: 25, lowest_speed: 300, lift_off_speed: 0, no_runback: true,
    wedging_type: true}
  expect: {verdict: pass, "check:temperature": pass, "check:lift_off": pass, "check:holds_at_once": pass}

- example: A slow part outside the catalogue has no lowest speed
  duty: {part: X1, power: 15, speed: 50, rated_torque: 8000, max_speed: 150, lowest_speed: 10}
  expect: {verdict: pass, "check:lift_off": absent, may_have_lift_off: false}

- example: A lowest speed alone can show that the shaft is too fast
  duty: {part: NJ130, torque: 4000, lowest_speed: 300}
  expect: {verdict: fail, "check:speed": fail}

- example: A belt speed alone says nothing of the shaft
  duty: {part: NJ130, torque: 4000, belt_speed: 2}
  expect: {verdict: pass, "check:speed": absent}

- example: A steel backstop works at 55 °C
  duty: {part: NJ130, torque: 4000, temperature: 55}
  expect: {verdict: pass, "check:temperature": pass}

- example: Nothing holds through a fluid coupling
  duty: {power: 45, speed: 1480, slipping_drive: true}
  expect: {verdict: fail, excluded: {NF: holds_through_a_slipping_drive}}

- example: Hundreds of stops a day need the maker's factor
  duty: {part: NJ130, torque: 4000, stops_per_day: 1000}
  expect: {verdict: undetermined, "check:indexing_duty": undetermined}

- example: A backstop does not hold a downhill conveyor
  duty: {power: 30, speed: 40, downhill: true}
  expect: {verdict: fail, excluded: {NJ: runs_away_forwards}}

- example: A belt conveyor whose slope is not stated is told so
  duty: {part: NJ130, machine: belt_conveyor_uniform, power: 30, speed: 40}
  expect: {verdict: pass, "warning:only_for_a_rising_load": true}

- example: One that is said to rise is not
  duty: {part: NJ130, machine: belt_conveyor_uniform, power: 30, speed: 40, downhill: false}
  expect: {verdict: pass, "warning:only_for_a_rising_load": false}
