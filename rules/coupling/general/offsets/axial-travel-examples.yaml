- example: Half of an unsigned axial limit passes
  working: JM4 has 1 mm, printed without ±; 0.5 mm is half of it.
  duty: {part: JM4, torque: 50, speed: 1000, service_factor: 1.5, axial_offset: 0.5}
  expect: {verdict: pass, "check:axial_travel": absent}

- example: More than half of an unsigned axial limit is undetermined
  working: 0.5 < 0.8 <= 1 mm.
  duty: {part: JM4, torque: 50, speed: 1000, service_factor: 1.5, axial_offset: 0.8}
  expect: {verdict: undetermined, "check:axial_travel": undetermined, "check:misalignment.axial": pass}

- example: More than the whole of it fails
  working: 1.2 > 1 mm.
  duty: {part: JM4, torque: 50, speed: 1000, service_factor: 1.5, axial_offset: 1.2}
  expect: {verdict: fail, "check:misalignment.axial": fail}

- example: A jaw coupling is sure of 0.6 mm each way
  working: Table 1-3 prints 1.2 to 5 mm without ±; 1.2 / 2 = 0.6.
  duty: {part: ML5-b, torque: 100, speed: 1000, service_factor: 1.5, axial_offset: 0.6}
  expect: {verdict: pass, "check:misalignment.axial": pass}

- example: A jaw coupling is not sure of 0.7 mm
  working: 0.7 > 0.6, and the figure of this size is not printed.
  duty: {part: ML5-b, torque: 100, speed: 1000, service_factor: 1.5, axial_offset: 0.7}
  expect: {verdict: undetermined, "check:misalignment.axial": undetermined}
