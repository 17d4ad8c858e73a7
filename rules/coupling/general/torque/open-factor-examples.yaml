- example: The overload factors of SWZ do not pass a plate mill unasked
  duty: {part: SWZ550, torque: 50000, speed: 60, machine: plate_mill, angular_offset: 3}
  expect: {"check:open_factor": undetermined}

- example: A stated kind of mill is a class
  duty: {part: SWZ550, torque: 50000, speed: 60, machine: plate_mill, angular_offset: 3, swz_mill: blooming}
  expect: {"check:open_factor": absent}

- example: Nor does the machine's own KA class pass it
  duty: {part: HL3, torque: 100, machine: blooming_mill, method: ka_table}
  expect: {verdict: undetermined, "check:open_factor": undetermined}

- example: A stated KA class does
  duty: {part: HL3, torque: 100, machine: blooming_mill, method: ka_table, ka_class: VI}
  expect: {verdict: pass, "check:open_factor": absent}

- example: The guide figure still fails a size
  duty: {part: HL3, torque: 230, machine: blooming_mill, method: ka_table}
  expect: {verdict: fail}
