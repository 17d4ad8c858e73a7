- example: A peak above the maker's momentary rating fails
  duty: {part: ACME-2, power: 22, speed: 120, service_factor: 1.5, peak_torque: 9000, rated_torque: 3000, rated_peak_torque: 6000}
  expect: {"check:peak_torque": fail, "limit:peak_torque": 6000}

- example: The maker's figure settles a peak that the catalogue does not rate
  working: HL3 is rated 630 N·m and has no momentary rating.
  duty: {part: HL3, torque: 300, service_factor: 1.5, peak_torque: 900, rated_peak_torque: 1000}
  expect: {verdict: pass, "limit:peak_torque": 1000}

- example: It never raises a printed overload ratio
  working: TL6 takes 2 x 250 = 500 N·m.
  duty: {part: TL6, torque: 100, service_factor: 1.5, peak_torque: 600, rated_peak_torque: 900}
  expect: {verdict: fail, "limit:peak_torque": 500}

- example: A momentary rating below the rated torque is refused
  duty: {part: ACME-2, torque: 100, service_factor: 1.5, rated_torque: 3000, rated_peak_torque: 6}
  expect: {refused: rated_peak_torque}

- example: The stated speed limit is that of the part's own hubs
  duty: {part: ACME-2, torque: 100, speed: 1450, service_factor: 1.5, rated_torque: 300, max_speed: 3000, hub_material: iron}
  expect: {verdict: pass, "limit:speed": 3000}

- example: A drum coupling outside the catalogue can be settled
  duty: {part: ACME-2, torque: 5000, service_factor: 1.6, rated_torque: 12000, special_use: rope_drum, barrel_radial_load: 30, rated_radial_load: 40, maker_confirms_use: true}
  expect: {verdict: pass, "check:stated_radial_capacity": pass}
