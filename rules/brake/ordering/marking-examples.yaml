# Parts as an equipment list names them.

- example: A series coil needs its current
  duty: {part: ZWZ500-II JB/ZQ 4386-86, brake_torque: 1400, duty_factor: 25}
  expect: {verdict: undetermined, "check:coil_current": undetermined}

- example: With it the brake passes
  duty: {part: ZWZ500-II, brake_torque: 1400, duty_factor: 25, coil: series_40}
  expect: {verdict: pass, "check:coil": pass, "limit:torque": 1500}

- example: A shunt coil is not a series coil
  duty: {part: ZWZ500-I, brake_torque: 1400, duty_factor: 25, coil: series_60}
  expect: {"check:coil": fail}

- example: The codes of JCZ change no rating
  duty: {part: JCZ 200/15-I-II JB/ZQ 4387-86, brake_torque: 200, duty_factor: 25}
  expect: {verdict: pass, "warning:jcz_order": false}

- example: The codes of FZ give its mounting, cooling and use
  duty: {part: FZ100B.K/Y-G JB/T 5989-92, braking: holding, brake_torque: 50, shaft: 20}
  expect: {"check:bore": fail, reserve_factor: 2, slip_power_limit: 2500}

- example: A solid shaft is not a hollow one
  duty: {part: FZ100.J, braking: holding, brake_torque: 50, hollow_shaft: true}
  expect: {"check:marked_hollow": fail}

- example: The standard's own name lacks the maker's design number
  duty: {series: YWZ-GB, brake_torque: 500}
  expect: {"warning:design_number_blank": true}
