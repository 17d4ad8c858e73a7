# Parts as an equipment list names them.

- example: BH telescopes, and the length is checked
  duty: {part: SWC315BH×2500 JB 5513-91, torque: 10000, speed: 60, service_factor: 1.5, angular_offset: 3, axial_offset: 10}
  expect: {"check:misalignment.axial": pass, "check:spacer_length": pass}

- example: WH does not telescope
  duty: {part: SWC180WH, torque: 10000, speed: 60, service_factor: 1.5, angular_offset: 3, axial_offset: 10}
  expect: {"check:misalignment.axial": fail}

- example: The stroke of a short form is not known
  duty: {part: SWC285DH1×1500, torque: 10000, speed: 60, service_factor: 1.5, angular_offset: 3, axial_offset: 10}
  expect: {"check:misalignment.axial": undetermined}

- example: ZLD starts at a larger bore than ZL
  duty: {part: ZLD1, torque: 20, service_factor: 1, shaft: 12}
  expect: {verdict: fail, "check:zld_bore.driver": fail}

- example: WGT states its form and spacer
  duty: {part: WGT10-II-500 JB/T 7004-93, torque: 1000, service_factor: 1.5}
  expect: {"demand:spacer_length": 500, designation: WGT10-II-500 JB/T 7004-93}

- example: The GL gear coupling is named apart from the chain coupling
  duty: {part: GL8 gear coupling, torque: 100, service_factor: 1.5}
  expect: {verdict: pass, designation: GL8 gear coupling}

- example: Form A of a flexible link coupling is located axially
  duty: {part: S56 P8A GB/T 14653-93, torque: 1000, service_factor: 1, axial_offset: 1}
  expect: {"check:misalignment.axial": fail, designation: S56 P8A GB/T 14653-93}
