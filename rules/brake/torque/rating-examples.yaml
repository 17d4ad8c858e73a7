- example: TJ2 gives its rating at 40 % duty
  working: Tc = 1.5 x 100 = 150 <= 160. 25 % is not listed, so 40 % is read.
  duty: {part: TJ2-200, load_torque: 100, hoist_duty: light, duty_factor: 25}
  expect: {verdict: pass, "limit:torque": 160, designation: "TJ2-200", "warning:order_magnet": true}

- example: An unstated duty factor is taken as continuous
  working: TJ2-200 gives 8 N·m at 100 %.
  duty: {part: TJ2-200, load_torque: 100, hoist_duty: light}
  expect: {verdict: fail, "limit:torque": 8, "warning:rated_for_continuous_duty": true}

- example: Between listed duty factors the next higher is read
  working: 30 % reads as 40 %, 130 N·m; interpolation would give 150 and pass 1.5 x 95 = 142.5.
  duty: {part: TZ2-200, load_torque: 95, hoist_duty: light, duty_factor: 30}
  expect: {verdict: fail, "limit:torque": 130}

- example: TZ2 passes at 25 % and needs DC
  duty: {part: TZ2-200, load_torque: 95, hoist_duty: light, duty_factor: 25}
  expect: {verdict: pass, "limit:torque": 160, "warning:dc_warning": true, "prefer:needs_dc": true}

- example: TZ2 has no rating above 40 %
  duty: {part: TZ2-200, load_torque: 60, hoist_duty: light, duty_factor: 60}
  expect: {verdict: undetermined, "check:torque": undetermined}

- example: Above its last point it gives no more than at that point
  working: 142.5 > 130.
  duty: {part: TZ2-200, load_torque: 95, hoist_duty: light, duty_factor: 60}
  expect: {"check:torque": fail}

- example: The maker's figure fills the gap
  working: 1.5 x 60 = 90 <= 100.
  duty: {part: TZ2-200, load_torque: 60, hoist_duty: light, duty_factor: 60, duty_rating: 100}
  expect: {verdict: pass, "limit:torque": 100}

- example: The maker's figure does not replace a printed one
  duty: {part: TZ2-200, load_torque: 95, hoist_duty: light, duty_factor: 40, duty_rating: 200}
  expect: {verdict: fail, "limit:torque": 130}

- example: The marking example of the small ZWZ
  working: The 315/300 is marked as 500 N·m, which is its torque at 25 %.
  duty: {part: ZWZ-315/300, brake_torque: 500, duty_factor: 25, supply: dc}
  expect: {verdict: pass, "limit:torque": 500, "prefer:transitional": true, "prefer:needs_dc": false}

- example: ZWZ type C at 60 %
  duty: {part: ZWZ-315/250, brake_torque: 350, duty_factor: 60}
  expect: {verdict: pass, "limit:torque": 355, designation: "ZWZ-315/250 GB 6334-86", "warning:order_duty_factor": true}

- example: A lost shunt rating is at least the continuous one
  working: ZWZ-500/600 gives 1400 at 100 %.
  duty: {part: ZWZ-500/600, brake_torque: 1400, duty_factor: 40}
  expect: {verdict: pass, designation: "ZWZ-500/600-B GB 6334-86"}

- example: Above that it is not known
  duty: {part: ZWZ-500/600, brake_torque: 1500, duty_factor: 40}
  expect: {verdict: undetermined}

- example: Its series-coil ratings survive
  duty: {part: ZWZ-500/600, brake_torque: 3000, duty_factor: 40, coil: series_60}
  expect: {verdict: pass, "limit:torque": 3150, designation: "ZWZ-500/600-C GB 6334-86"}

- example: A series coil that must release at 40 % of current is weaker
  duty: {part: ZWZ500, brake_torque: 1000, duty_factor: 40, coil: series_40}
  expect: {verdict: pass, "limit:torque": 1000, "warning:choose_series_coil": true, "warning:asbestos": true}

- example: Only the large DC brakes have series coils
  duty: {brake_torque: 1000, duty_factor: 40, coil: series_60}
  expect: {offered: [ZWZ, ZWZ-B], excluded: {YWZ5: no_series_coil}}

- example: A series coil cannot run on AC
  duty: {brake_torque: 1000, coil: series_60, supply: ac}
  expect: {refused: coil}

- example: JCZ is trusted at 25 %
  duty: {part: JCZ400/45C, brake_torque: 1500, duty_factor: 25}
  expect: {verdict: pass, "warning:jcz_order": true, "warning:wide_shoes": true}

- example: JCZ names no duty factor for its rating
  duty: {part: JCZ400/45C, brake_torque: 1500, duty_factor: 40}
  expect: {verdict: undetermined}

- example: The marking example of MW on DC
  working: 400 mm, 1250 N·m, rated for continuous duty.
  duty: {part: MW400-1250, brake_torque: 1250, supply: dc}
  expect: {verdict: pass, designation: MWZ400-1250 JB/T 7685.1-95}

- example: The marking example of GB 6333
  working: 400 mm, 1000 N·m, lever ratio 10.
  duty: {part: YWZ-400/90-10, brake_torque: 1000}
  expect: {verdict: pass, "limit:torque": 1000, "prefer:standard_not_product": true}

- example: A brake outside the catalogue passes on the user's word
  duty: {part: BX-1, load_torque: 450, hoist_duty: medium, rated_torque: 800, normally_closed: true}
  expect: {verdict: pass, "check:normally_closed": pass, "finding:unknown_part": true}

- example: It does not hold a hoist until it is said to be normally closed
  duty: {part: BX-1, load_torque: 450, hoist_duty: medium, rated_torque: 800}
  expect: {verdict: undetermined, "check:normally_closed": undetermined}

- example: A normally open version fails a hoist
  duty: {part: YWZ-400/45 JB/ZQ 4388-86, load_torque: 450, hoist_duty: medium, normally_closed: false}
  expect: {verdict: fail, "check:normally_closed": fail}

- example: An outside brake that slips waits for its maker's slip power
  duty: {part: BX-1, braking: tension, load_torque: 10, speed: 300, rated_torque: 50, max_speed: 1500, shaft: 20}
  expect: {verdict: undetermined, "check:outside_slip_power": undetermined, "check:bore": absent, "warning:no_bore": true}

- example: That settles it
  working: 10 x 300 x π / 30 = 314.2 W.
  duty: {part: BX-1, braking: tension, load_torque: 10, speed: 300, rated_torque: 50, max_speed: 1500, rated_slip_power: 400, shaft: 20, bore_max: 25}
  expect: {verdict: pass, "demand:outside_slip_power": 314.2, "check:bore": pass}

- example: An outside brake is taken to suit the stated drum and duty factor
  working: 1.5 x 110 = 165 <= 300.
  duty:
    {part: ACME-200, load_torque: 110, service_factor: 1.5, rated_torque: 300, drum_diameter: 200, normally_closed: true, duty_factor: 40,
     lining: asbestos_resin, temperature: 35}
  expect: {verdict: pass, design_torque: 165, "warning:outside_drum": true, "warning:outside_lining": true}

- example: Or the stated disc
  duty: {part: ACME-400, load_torque: 110, service_factor: 1.5, rated_torque: 300, disc_diameter: 400, normally_closed: true}
  expect: {verdict: pass, "warning:outside_disc": true}

- example: A bare drum is no brake whatever rating is claimed
  duty: {part: DRUM-315, load_torque: 100, rated_torque: 1000}
  expect: {verdict: fail}
