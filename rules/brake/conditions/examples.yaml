- example: YWZ at the ends of its printed limits
  duty: {part: YWZ-400/45 JB/ZQ 4388-86, brake_torque: 900, temperature: -40, humidity: 90, tilt: 15, operations_per_hour: 720, shaft: 60}
  expect: {verdict: pass, "check:temperature": pass, "check:humidity": pass, "check:tilt": pass, coupling_temperature: -40, "warning:no_bore": true}

- example: YWZ beyond them
  duty: {part: YWZ-400/45 JB/ZQ 4388-86, brake_torque: 900, temperature: 51, humidity: 95, tilt: 20, operations_per_hour: 800, altitude: 2500}
  expect: {"check:temperature": fail, "check:humidity": fail, "check:tilt": fail, "check:operations_per_hour": fail, "check:altitude": undetermined}

- example: YWZ3 is for 2000 m and is generally level
  duty: {part: YWZ3-315/90-10, brake_torque: 700, altitude: 2500, tilt: 5}
  expect: {"check:altitude": fail, "check:tilt": undetermined}

- example: ZWZ400 must be level
  duty: {part: ZWZ400, brake_torque: 500, altitude: 2000, tilt: 5, temperature: 65}
  expect: {"check:altitude": pass, "check:tilt": fail, "check:temperature": pass}

- example: YWZ4 needs other oil in the cold
  duty: {part: YWZ4-400/50, brake_torque: 900, temperature: -25}
  expect: {verdict: undetermined, "check:temperature": undetermined}

- example: A series with no printed range is accepted to 40 °C
  duty: {part: YW315-800, brake_torque: 700, temperature: 40}
  expect: {verdict: pass, torque_code: 2}

- example: Beyond that it is not known
  duty: {part: YW315-800, brake_torque: 700, temperature: 45}
  expect: {verdict: undetermined}

- example: A rim within 40 m/s needs no printed limit
  working: π x 0.4 x 1800 / 60 = 37.7 m/s.
  duty: {part: YWZ5-400/50, brake_torque: 500, speed: 1800}
  expect: {"check:speed": pass}

- example: A faster one does
  working: π x 0.4 x 2900 / 60 = 60.7 m/s.
  duty: {part: YWZ5-400/50, brake_torque: 500, speed: 2900}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: No catalogue brake is known to suit an explosive atmosphere
  duty: {brake_torque: 900, explosive_atmosphere: true}
  expect: {verdict: undetermined, excluded: {YWZ5: not_for_explosive_places}}

- example: Nor corrosive gas
  duty: {brake_torque: 900, corrosive_atmosphere: true}
  expect: {verdict: undetermined, excluded: {YWZ3: not_for_corrosive_places}}

- example: YWZ has protected versions to order
  duty: {part: YWZ-400/45 JB/ZQ 4388-86, brake_torque: 900, explosive_atmosphere: true, corrosive_atmosphere: true}
  expect: {"check:explosive_version": undetermined, "check:corrosive_version": undetermined, "prefer:special_order_exists": true}

- example: Of YW nothing is said
  duty: {part: YW315-800, brake_torque: 900, explosive_atmosphere: true, corrosive_atmosphere: true}
  expect: {"check:explosive_atmosphere": undetermined, "check:corrosive_atmosphere": undetermined}

- example: An existing drum and a DC supply narrow the choice
  duty: {brake_torque: 1000, drum_diameter: 400, supply: dc}
  expect: {first: MW400-1250, excluded: {YWZ5: other_supply, YPB-I: other_kind}}

- example: A brake for another drum does not fit
  duty: {part: YWZ5-315/80, brake_torque: 800, drum_diameter: 300}
  expect: {verdict: fail, "check:drum_diameter": fail}

- example: Nor one for another disc
  duty: {part: YPBII-400-800-1000, brake_torque: 800, disc_diameter: 500}
  expect: {verdict: fail, "check:disc_diameter": fail}

- example: Little room calls for a disc brake
  working: 1.75 x 500 = 875; the lightest disc brake above it is the 400 mm type II.
  duty: {load_torque: 500, hoist_duty: medium, speed: 980, tight_space: true}
  expect: {first: YPBII-400-800-1000}

- example: Each start is taken for an operation of the brake
  duty: {part: YWZ-400/45 JB/ZQ 4388-86, brake_torque: 900, starts_per_hour: 800}
  expect: {"check:operations_per_hour": fail}

- example: With no printed limits a thruster brake is trusted at an ordinary site
  duty: {part: YWZ-400/90-10, brake_torque: 900, operations_per_hour: 720, humidity: 90, altitude: 2000, tilt: 5, fail_safe: true}
  expect:
    {verdict: pass, "limit:ordinary_operations_per_hour": 720, "limit:ordinary_humidity": 90, "limit:ordinary_altitude": 2000, "limit:ordinary_tilt": 5}

- example: A magnet is trusted less far
  duty: {part: TZ2-200, brake_torque: 100, duty_factor: 25, operations_per_hour: 400, altitude: 1500, humidity: 95, tilt: 10}
  expect: {"check:operations_per_hour": undetermined, "check:altitude": undetermined, "check:humidity": undetermined, "check:tilt": undetermined}

- example: The maker's figures settle it
  duty:
    {part: TZ2-200, brake_torque: 100, duty_factor: 25, operations_per_hour: 400, altitude: 1500, humidity: 95, tilt: 10,
     rated_operations_per_hour: 600, rated_altitude: 2000, rated_humidity: 95, rated_tilt: 15}
  expect: {verdict: pass}

- example: An outside brake takes the rim speed of its drum, and an ordinary climate
  working: 39.3 x 60000 / (π x 200) = 3753 r/min.
  duty: {part: BX-1, brake_torque: 100, rated_torque: 200, normally_closed: true, drum_diameter: 200, speed: 1450, temperature: 35, supply: ac}
  expect: {verdict: pass, "limit:speed": 3753, unknown_part_suits_ordinary_climate: true, "warning:outside_supply": true}
