# The grid catalogue's method and its two worked examples.

- example: The catalogue's fan takes 1070T10
  duty: {power: 55, speed: 1500, service_factor: 1.25, driver_shaft: 60, driven_shaft: 45, series: [T10]}
  expect: {recommended: [1070T10]}

- example: The figures of the fan
  working: 1.25 x 350 = 438 N·m; K is applied once.
  duty: {part: 1070T10, power: 55, speed: 1500, service_factor: 1.25, driver_shaft: 60, driven_shaft: 45}
  expect: {verdict: pass, design_torque: 437.7, "limit:torque": 994}

- example: 1060T10 is strong enough for the fan, and its bore too small
  duty: {part: 1060T10, power: 55, speed: 1500, service_factor: 1.25, driver_shaft: 60, driven_shaft: 45}
  expect: {"check:torque": pass, "check:bore.driver": fail}

- example: The catalogue's reversing roller table outgrows the T35 table
  working: 2 x 17000 = 34000 N·m; the table ends at 1140T35, with 28600.
  duty: {power: 37, speed: 77, machine: roller_table_reversing, peak_torque: 17000, driver_shaft: 100, driven_shaft: 135, spacer_length: 180, series: [T35]}
  expect: {verdict: fail}

- example: The figures of the roller table
  duty: {part: 1140T35, power: 37, speed: 77, machine: roller_table_reversing, peak_torque: 17000, driver_shaft: 100, driven_shaft: 135, reversing: true}
  expect: {design_torque: 34000, "check:peak_torque": fail}

- example: Its 1150T35 is not in the catalogue
  duty: {part: 1150T35, power: 37, speed: 77, machine: roller_table_reversing, peak_torque: 17000, driver_shaft: 100, driven_shaft: 135}
  expect: {verdict: undetermined, "finding:unknown_part": true}

- example: Without a spacer, 1150T10 has the rating that it quotes
  duty: {power: 37, speed: 77, machine: roller_table_reversing, peak_torque: 17000, driver_shaft: 100, driven_shaft: 135, series: [T10]}
  expect: {recommended: [1150T10]}

- example: A peak that does not reverse is taken as it is
  duty: {part: 1070T10, torque: 100, service_factor: 1, peak_torque: 994}
  expect: {verdict: pass, design_torque: 994, "check:peak_torque": pass}

- example: An occasional peak is halved
  duty: {part: 1070T10, torque: 100, service_factor: 1, peak_torque: 1900, occasional_peaks: true}
  expect: {verdict: pass, design_torque: 950}

- example: But not when it reverses
  duty: {part: 1070T10, torque: 100, service_factor: 1, peak_torque: 600, occasional_peaks: true, reversing: true}
  expect: {verdict: fail, design_torque: 1200}

- example: A reversing drive passes without its peak on the highest likely one
  working: 2 x max(1.5 x 100, 2.5 x 100) = 500 <= 994.
  duty: {part: 1070T10, torque: 100, service_factor: 1, reversing: true}
  expect: {verdict: pass, "check:grid_unstated_peak": pass}

- example: Beyond that it needs its peak
  working: 2 x 2.5 x 200 = 1000 > 994.
  duty: {part: 1070T10, torque: 200, service_factor: 1, reversing: true}
  expect: {"check:peak_torque": undetermined}

- example: So does a machine that reverses by its name
  working: 2 x 1.5 x 2 x 200 = 1200 > 994.
  duty: {part: 1070T10, torque: 200, machine: reversing_hoist}
  expect: {verdict: undetermined, reversing_duty: true}

- example: Unless the user says that it does not
  duty: {part: 1070T10, torque: 100, machine: reversing_hoist, reversing: false}
  expect: {verdict: pass, design_torque: 200}

- example: A brake is multiplied by the service factor
  duty: {part: 1070T10, torque: 100, service_factor: 1.5, brake_torque: 400}
  expect: {design_torque: 600}

- example: An engine adds its factor to a grid
  duty: {part: 1070T10, torque: 100, service_factor: 1, driver: engine_2}
  expect: {design_torque: 140}

- example: T31 is outside the standard method
  duty: {part: 1070T31, torque: 100, service_factor: 1}
  expect: {"warning:grid_standard_method_excluded": true}

- example: With a peak it is inside the formula method
  duty: {part: 1070T31, torque: 100, service_factor: 1, peak_torque: 300}
  expect: {verdict: pass, "warning:grid_standard_method_excluded": false}

- example: The listed speed of a spacer coupling covers its spacer
  duty: {part: 1070T31, torque: 300, speed: 1480, service_factor: 1.5, spacer_length: 180}
  expect: {verdict: pass, "check:grid_spacer_whirl": pass}
