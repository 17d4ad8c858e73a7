- example: A heavy fan is checked for a direct start
  working: With the hubs, the mass factor is 5.013 / 5.226 = 0.9592. 2 x 150 x 0.9592 x 1.8 = 518 > 500.
  duty: {part: TL6, torque: 150, machine: centrifugal_fan, driver_inertia: 0.2, driven_inertia: 5}
  expect: {verdict: undetermined, "check:direct_start": undetermined}

- example: A light pump passes it
  working: 0.063 / 0.276 = 0.228; 2 x 150 x 0.228 x 1.8 = 123.
  duty: {part: TL6, torque: 150, machine: centrifugal_pump, driver_inertia: 0.2, driven_inertia: 0.05}
  expect: {verdict: pass, "check:direct_start": pass, "warning:inertia_unused": false}

- example: A soft start settles the fan
  working: 200 x 0.9592 x 1.8 = 345.3.
  duty: {part: TL6, torque: 150, machine: centrifugal_fan, driver_inertia: 0.2, driven_inertia: 5, driver_shock_torque: 200}
  expect: {verdict: pass, "demand:shock_torque": 345.3, driving_peak: 345.3}

- example: The driver's inertia alone blocks nothing
  duty: {part: TL6, torque: 150, machine: centrifugal_fan, driver_inertia: 0.2}
  expect: {verdict: pass, "warning:inertia_unused": true}

- example: A shock is held to the borrowed rating
  working: 400 x 1.8 = 720, between 630 and 1.5 x 630.
  duty: {part: HL3, torque: 200, service_factor: 1, driver_shock_torque: 400}
  expect: {verdict: pass, "limit:shock_on_borrowed_rating": 945}

- example: A reversing drive with no reserve needs its peak
  working: 250 < 1.5 x 200.
  duty: {part: TL6, torque: 200, machine: centrifugal_fan, reversing: true}
  expect: {"check:reversal_reserve": undetermined}

- example: Iron hubs on a hoist get a warning
  duty: {part: TL6, torque: 100, machine: main_hoist, hub_material: iron}
  expect: {"warning:brittle_hubs": true}

- example: A required life does not hold up a coupling with no bearings
  duty: {part: TL6, torque: 100, service_factor: 1, required_life: 20000}
  expect: {verdict: pass, "warning:no_bearings_to_wear_out": true}

- example: A small vibratory torque passes with no fatigue rating
  working: Six pulses a turn at 400 r/min are 40 Hz, so Kf = 2; 2 x 10 <= 250 / 10.
  duty: {part: TL6, torque: 100, speed: 400, service_factor: 1, vibratory_torque: 10}
  expect: {verdict: pass, "demand:plain_vibratory_torque": 20, "limit:plain_vibratory_torque": 25}

- example: A larger one needs the maker's figure
  duty: {part: TL6, torque: 100, speed: 400, service_factor: 1, vibratory_torque: 30}
  expect: {"check:vibratory_torque": undetermined}

- example: Which can fail it
  duty: {part: TL6, torque: 100, speed: 400, service_factor: 1, vibratory_torque: 30, fatigue_torque: 50}
  expect: {"check:vibratory_torque": fail}

- example: A momentary vibratory torque rides on the running torque
  working: 100 + 450 > 2 x 250.
  duty: {part: TL6, torque: 100, service_factor: 1, momentary_vibratory_torque: 450}
  expect: {"check:plain_momentary_vibratory_torque": fail, "demand:plain_momentary_vibratory_torque": 550}

- example: A load above the driver's torque takes the service factor too
  working: 200 x 1.5 = 300 > 250.
  duty: {part: TL6, torque: 100, load_torque: 200, service_factor: 1.5}
  expect: {verdict: fail, design_torque: 300}

- example: A fan coupling at its full rating is warned of the start
  working: T = 9550 x 37 / 1470 = 240.4; 2.3 T = 553 > 2 x 250.
  duty: {part: TL6, power: 37, speed: 1470, machine: centrifugal_fan}
  expect: {verdict: pass, "warning:start_may_overload": true, "prefer:little_reserve_for_a_start": true}

- example: A reversing peak above the rated torque is warned of
  working: 710 < 1400 <= 2 x 710.
  duty: {part: TL8, torque: 300, service_factor: 1.5, peak_torque: 1400, reversing: true}
  expect: {verdict: pass, "warning:peak_at_every_reversal": true}

- example: A selection passes over a size that the assumed start would overload
  working: T = 9550 x 132 / 2970 = 424.4, and a start is 849. JMII5 is rated 500 with a momentary 800; JMII6 has 1250.
  duty: {power: 132, speed: 2970, machine: centrifugal_pump, driver_shaft: 65, driven_shaft: 48, series: [JMII]}
  expect: {first: JMII6}

- example: An audit of that size passes with a warning
  duty: {part: JMII5, power: 132, speed: 2970, machine: centrifugal_pump}
  expect: {verdict: pass, "warning:start_may_overload": true, "check:start_above_rating": absent, assumed_start: unknown}

- example: The next size holds the assumed start
  working: 2 x 424.4 = 849 <= 1250.
  duty: {part: JMII6, power: 132, speed: 2970, machine: centrifugal_pump}
  expect: {verdict: pass, "check:start_above_rating": pass, "limit:start_above_rating": 1250, "mode:peak_overload": partly}
