- example: The mining row does not pass a blooming mill unasked
  duty: {part: QPL2, torque: 100, speed: 500, machine: blooming_mill}
  expect: {verdict: undetermined, "check:open_factor": undetermined}

- example: A stated class does
  duty: {part: QPL2, torque: 100, speed: 500, machine: blooming_mill, machine_class: metals_mining}
  expect: {verdict: pass, "check:open_factor": absent}

- example: The clutch table lists presses, so a heavy one needs no factor
  duty: {part: QPL2, torque: 100, speed: 500, machine: heavy_press}
  expect: {verdict: pass, duty_factor: 3.2}
