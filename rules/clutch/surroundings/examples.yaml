- example: Actuation and dry running narrow the field
  duty: {torque: 100, speed: 960, service_factor: 1.5, actuation: electromagnetic, lubrication: dry}
  expect: {excluded: {QPL: other_actuation, ERD: other_lubrication}, offered: [DLM2, DLM4]}

- example: An overload duty leaves out clutches that are engaged on command
  duty: {torque: 100, speed: 100, purpose: overload, reversing: true}
  expect: {excluded: {QPL: other_purpose, JAW-SAFETY-SKEW: one_way_only, SHEAR-PIN: pins_need_a_circle}, offered: [FL, JAW-SAFETY]}

- example: A coil is not for an explosive atmosphere
  duty: {torque: 100, speed: 960, service_factor: 1.5, explosive_atmosphere: true}
  expect: {verdict: undetermined, excluded: {DLM2: coil_in_explosive_atmosphere}}

- example: No other clutch is known to suit an explosive atmosphere or a hot place
  duty: {part: QPL2, torque: 100, speed: 500, service_factor: 1.5, explosive_atmosphere: true, temperature: 55}
  expect: {"check:explosive_atmosphere": undetermined, "check:temperature": undetermined}

- example: Loose plates may drag on a vertical shaft
  duty: {part: DLM3-25, torque: 50, speed: 500, service_factor: 1.5, vertical_shaft: true}
  expect: {"check:vertical_shaft": undetermined}

- example: A dry disc clutch takes mild conditions that its table does not mention
  duty:
    {part: QPL2, torque: 100, speed: 500, service_factor: 1.5, vertical_shaft: true, temperature: 45, humidity: 90, oil_temperature: 40,
     radial_offset: 0.05, axial_offset: 0.1, angular_offset: 0.05, total_engagements: 10000, lining_pressure_limit: 0.3}
  expect:
    {verdict: pass, "check:temperature": pass, "check:humidity": pass, "check:misalignment.radial": pass, "check:misalignment.axial": pass,
     "check:misalignment.angular": pass, "check:engagement_life": pass, "warning:hold_it_open": true, "warning:keep_dry": true,
     "warning:keep_oil_out": true, "warning:lining_pressure_unknown": true}

- example: Beyond those bounds it is undetermined
  duty: {part: QPL2, torque: 100, speed: 500, service_factor: 1.5, radial_offset: 0.3, axial_offset: 1, angular_offset: 0.5, total_engagements: 1000000}
  expect:
    {"check:misalignment.radial": undetermined, "check:misalignment.axial": undetermined, "check:misalignment.angular": undetermined,
     "check:engagement_life": undetermined}

- example: Steel jaws pass at 60 °C, and have no use for data on discs and linings
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 50, service_factor: 1.5, temperature: 60, split_discs: true, lining_friction: 0.3}
  expect: {verdict: pass, all_steel: true, "warning:has_no_discs": true, "warning:has_no_lining": true}

- example: Wet plates in warm oil, with no printed time to engage
  duty: {part: ERD25, torque: 50, speed: 500, service_factor: 1.5, oil_temperature: 70, max_engage_time: 1}
  expect: {verdict: pass, "check:oil_temperature": pass, "check:engage_time": pass}

- example: Oil above the limit of the plates
  duty: {part: ERD25, torque: 50, speed: 500, service_factor: 1.5, oil_temperature: 125, max_engage_time: 0.3}
  expect: {"check:oil_temperature": fail, "check:engage_time": undetermined}

- example: A poorer lining cuts the rating
  working: 660 x 0.2 / 0.4 = 330, below 1.5 x 200 / 0.8 = 375.
  duty: {part: QPL2, torque: 200, speed: 500, service_factor: 1.5, rubbing_speed: 5, lining_friction: 0.2}
  expect: {verdict: fail, "limit:relined_torque": 330}

- example: A dry rating is not a wet one
  duty: {part: DLM2-63, torque: 100, speed: 960, service_factor: 1.5, lubrication: wet}
  expect: {verdict: undetermined, "check:lubrication": undetermined}

- example: An electromagnetic clutch at the edge of its conditions
  duty:
    {part: DLM5-16, torque: 50, speed: 960, machine: lathe, temperature: 50, humidity: 84, supply_voltage: 24, voltage_variation: 5,
     max_engage_time: 0.37, shaft: 45}
  expect:
    {verdict: pass, "check:temperature": pass, "check:humidity": pass, "check:voltage": pass, "check:engage_time": pass, "check:bore.driver": pass,
     "check:bore.driven": pass, "warning:oil_needed": true, "prefer:wet_for_machine_tools": true, designation: DLM5-16A}

- example: An electromagnetic clutch just past them
  working: 26 / 24 - 1 = 8.33 %.
  duty: {part: DLM5-16, torque: 50, speed: 960, machine: lathe, temperature: 51, humidity: 85, supply_voltage: 26, max_engage_time: 0.3, shaft: 48}
  expect:
    {"check:temperature": fail, "check:humidity": fail, "check:voltage": fail, "demand:voltage": 8.33, "check:engage_time": fail,
     "check:bore.driver": fail, "check:bore.driven": fail}

- example: Too little air pressure
  duty: {part: QPL2, torque: 100, speed: 500, service_factor: 1.5, supply_pressure: 4 bar}
  expect: {verdict: fail, "check:supply_pressure": fail}

- example: Enough oil pressure
  duty: {part: DEK70-15bar, torque: 200, speed: 500, service_factor: 1.5, supply_pressure: 1.5}
  expect: {verdict: pass, "check:supply_pressure": pass, "prefer:power_pack": true, designation: "DEK70-15bar"}

- example: A lever that is worked often
  duty: {part: WE50, torque: 50, speed: 500, service_factor: 1.5, engagements_per_hour: 200}
  expect: {verdict: pass, "prefer:lever_worked_often": true}

- example: Shafts between the listed bores
  duty: {part: DLM2-63, torque: 100, speed: 960, service_factor: 1.5, shaft: 46}
  expect: {verdict: pass, "warning:driver_bore_unlisted": true, "warning:driven_bore_unlisted": true}

- example: A splined shaft
  duty: {part: DLM5-16, torque: 50, speed: 960, service_factor: 1.5, shaft: 45, splined_shaft: true}
  expect: {verdict: pass, designation: DLM5-16}

- example: A plain shaft in a clutch that lists only a spline
  duty: {part: DLY1-16, torque: 100, engagement: at_rest, service_factor: 1.5, shaft: 50}
  expect: {"check:bore.driver": undetermined, "check:bore.driven": undetermined}

- example: A flanged clutch has no bore, and says that its connection is not checked
  duty: {part: LT18, torque: 600, speed: 500, service_factor: 1.5, shaft: 80}
  expect: {verdict: pass, "check:bore.driven": absent, "warning:design_the_connection": true, "prefer:needs_connecting": true, "check:driver_key": absent}

- example: Jaws engaged slowly
  working: The rim difference is π x 120 x 100 / 60000 = 0.628 m/s, within 0.7.
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 100, service_factor: 1.5, engagements_per_hour: 10}
  expect:
    {verdict: pass, "check:engagement_speed": pass, "demand:engagement_rim_speed": 0.628, "check:engagement_rate": pass,
     "prefer:jaws_at_rest": true, "prefer:plain_jaws": true, "prefer:trapezoidal_jaws": true}

- example: Larger jaws at the same speed strike too hard
  working: π x 140 x 100 / 60000 = 0.733 m/s.
  duty: {part: JAW-TRAPEZOID-140, torque: 600, speed: 100, service_factor: 1.5}
  expect: {verdict: fail, "check:engagement_rim_speed": fail}

- example: Square jaws engage at 10 r/min at most, and only in line
  duty: {part: JAW-SQUARE-80, torque: 100, speed: 20, service_factor: 1.5, radial_offset: 0.1, angular_offset: 0.1}
  expect: {"check:engagement_speed": fail, "check:misalignment.radial": fail, "check:misalignment.angular": fail}

- example: Jaws have no printed running speed or rate
  working: 14 x 60000 / (π x 120) = 2228 r/min.
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 2500, engagement: at_rest, service_factor: 1.5, engagements_per_hour: 200}
  expect: {verdict: undetermined, "check:speed": undetermined, "check:engagement_rate": undetermined, "prefer:speed_in_doubt": true}

- example: Jaws engaged at rest may then run at a modest rim speed
  duty: {part: JAW-TRAPEZOID-120, torque: 600, speed: 500, engagement: at_rest, service_factor: 1.5, engagements_per_hour: 20}
  expect: {verdict: pass, covered_speed: 2228, "warning:rate_not_rated": true}

- example: Jaws engaged at rest carry twice as much once the shaft is checked
  working: Tc = 1800, within 2 x 1100; τ = 16 x 1800000 / (π x 60³) = 42.4 MPa.
  duty: {part: JAW-TRAPEZOID-120, torque: 1200, speed: 50, engagement: at_rest, service_factor: 1.5, permitted_shear: 50}
  expect: {verdict: pass, "limit:torque": 2200, shaft_stress: 42.4, shaft_stress_limit: 50, "check:shaft_strength": pass}

- example: Without a shaft check they do not
  duty: {part: JAW-TRAPEZOID-120, torque: 1200, speed: 50, engagement: at_rest, service_factor: 1.5}
  expect: {verdict: fail, "limit:torque": 1100}

- example: A slow conveyor that is engaged at rest gets jaws
  working: Tc = 1.5 x 477.5 = 716.
  duty: {power: 3, speed: 60, machine: screw_conveyor_uniform, engagement: at_rest}
  expect: {first: JAW-TRAPEZOID-120}

- example: With no printed range, a clutch passes at 40 °C
  duty: {part: QPL2, torque: 100, speed: 500, service_factor: 1.5, temperature: 40}
  expect: {"check:temperature": pass}

- example: The rubber elements of LT pass at 40 °C with torque in hand
  working: 1.5 x 1.5 x 1000 = 2250, within 8000.
  duty: {part: LT80, torque: 1000, speed: 500, service_factor: 1.5, temperature: 40}
  expect: {"check:temperature": pass, ordinary_highest_temperature: 50}

- example: Near their rating they are not known to
  working: 1.5 x 1.5 x 4000 = 9000, above 8000.
  duty: {part: LT80, torque: 4000, speed: 60, service_factor: 1.5, temperature: 40}
  expect: {"check:temperature": undetermined, ordinary_highest_temperature: 30}
