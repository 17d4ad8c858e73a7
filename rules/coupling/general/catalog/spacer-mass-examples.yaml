- example: A long tube more than doubles the mass
  working: WGT6 weighs 58.2 kg with 100 mm, and 0.26 kg more for each 10 mm; 58.2 + 310 x 0.26 = 138.8.
  duty: {part: WGT6, power: 45, speed: 1480, service_factor: 2.25, spacer_length: 3200}
  expect: {mass_with_spacer: 138.8, "warning:spacer_adds_mass": true, "warning:spacer_not_in_mass": false}

- example: A short tube needs no word
  working: 58.2 + 4 x 0.26 = 59.24, which is 2 % more.
  duty: {part: WGT6, power: 45, speed: 1480, service_factor: 2.25, spacer_length: 140}
  expect: {mass_with_spacer: 59.24, "warning:spacer_adds_mass": false}

- example: A floating shaft is not in the mass
  duty: {part: GIICLZ5, power: 45, speed: 980, service_factor: 2, spacer_length: 1500}
  expect: {"warning:spacer_not_in_mass": true}
