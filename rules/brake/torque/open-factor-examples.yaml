- example: A heavy shear needs a stated factor
  duty: {part: YW315-800, braking: travel, load_torque: 400, gear_ratio: 1, efficiency: 1, machine: heavy_shear}
  expect: {"check:open_factor": undetermined}

- example: A stated braking torque includes one
  duty: {part: YW315-800, brake_torque: 700, machine: heavy_shear}
  expect: {verdict: pass, "check:open_factor": absent}
