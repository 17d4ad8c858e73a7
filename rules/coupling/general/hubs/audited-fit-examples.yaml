- example: An audit asks for the fit where a single key would be crushed
  working: A 20 x 12 key, 142 long, on 70 mm bears 2000 x 4000 / (70 x 4.8 x 122) = 195 MPa.
  duty: {part: LX6, torque: 4000, speed: 100, service_factor: 1, shaft: 70}
  expect: {verdict: undetermined, "check:driver_fit_in_doubt": undetermined, "check:driven_fit_in_doubt": undetermined}

- example: And passes once an interference fit is stated
  duty: {part: LX6, torque: 4000, speed: 100, service_factor: 1, shaft: 70, keyway: U}
  expect: {verdict: pass}
