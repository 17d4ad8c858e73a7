- example: A mild vibration passes
  working: The limit is the lower of 250 / 4 and 80; 80 + 40 = 120, within the static 400.
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, vibratory_torque: 40}
  expect: {verdict: pass, "limit:unrated_fatigue_torque": 62.5, "check:unrated_fatigue_torque": pass, "check:crest_is_held": pass}

- example: One whose crest slips the clutch fails
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, vibratory_torque: 330}
  expect: {verdict: fail, "check:crest_is_held": fail}

- example: Magnetic teeth may jump when the motor starts
  working: T = 99.48; K T = 149.2 is within 160, and a direct start may give 218.9.
  duty: {part: EZE16, power: 10, speed: 960, service_factor: 1.5, engagement: at_rest}
  expect: {verdict: undetermined, "check:torque": pass, "check:teeth_at_start": undetermined}

- example: A light start settles it
  duty: {part: EZE16, power: 10, speed: 960, service_factor: 1.5, engagement: at_rest, starting_torque: 130}
  expect: {verdict: pass, "demand:starting_torque": 130, "limit:starting_torque": 160}

- example: A freewheel is warned of a direct start
  working: T = 119.4; K T = 179 is within 210, and 2.2 T = 263 is not.
  duty: {part: ROLLER-125, power: 5, speed: 400, service_factor: 1.5}
  expect: {verdict: pass, "warning:start_slips_it": true}

- example: A clutch that engages after the start does not see it
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, starting_torque: 500}
  expect: {verdict: pass, "warning:starts_released": true}

- example: A maker's momentary rating settles a peak
  duty: {part: EZE25, torque: 100, speed: 960, service_factor: 1.5, engagement: at_rest, peak_torque: 300, rated_peak_torque: 350}
  expect: {verdict: pass, "limit:peak_torque": 350}

- example: It never raises a printed static torque
  duty: {part: DLM3-25, torque: 80, speed: 960, service_factor: 1.5, peak_torque: 500, rated_peak_torque: 900}
  expect: {verdict: fail, "limit:peak_torque": 400}

- example: Jaws that mesh at rest carry a peak of twice their rating on a checked shaft
  working: Table 2-9, note 2; 2 x 1100 = 2200.
  duty: {part: JAW-TRAPEZOID-120, power: 5.5, speed: 100, machine: windlass, engagement: at_rest, peak_torque: 1900, shaft: 55}
  expect: {verdict: pass, "limit:peak_torque": 2200}

- example: A freewheel that a direct start overloads is ranked down
  working: 2.2 x 1193.75 = 2626, above 2600.
  duty: {part: CKZ21, power: 7.5, speed: 60, machine: belt_conveyor_uniform, shaft: 65}
  expect: {"prefer:weak_for_the_start": true}
