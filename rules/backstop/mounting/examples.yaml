- example: The catalogue's marking of DSN
  duty: {part: DSN330, torque: 100000, shaft: 300, rotation: clockwise}
  expect: {designation: DSN(NJZ)330-S-300}

- example: The catalogue's marking of NJ
  duty: {part: NJ200, torque: 10000, shaft: 180, rotation: S, marked_rotation: S}
  expect: {verdict: pass, designation: NJ200-S-180, "check:direction": pass}

- example: The catalogue's marking of NF
  duty: {part: NF80, torque: 3000, speed: 980, shaft: 90, rotation: anticlockwise}
  expect: {designation: NFN80-90 JB/T 9015-1999, "warning:bore_unlisted": false}

- example: The direction is never assumed
  duty: {part: NJ200, torque: 10000}
  expect: {designation: "NJ200-□-□", "warning:blanks_in_name": true}

- example: A part that runs free the wrong way fails
  duty: {part: NJ200, torque: 10000, rotation: clockwise, marked_rotation: anticlockwise}
  expect: {verdict: fail, "check:direction": fail}

- example: A shaft below the smallest bore fails
  duty: {part: NJ200, torque: 10000, shaft: 150}
  expect: {"check:bore": fail, "limit:bore": 160}

- example: A bore that is not preferred passes with a warning
  duty: {part: NF80, torque: 3000, speed: 980, shaft: 92, shaft_length: 170}
  expect: {verdict: pass, "warning:bore_unlisted": true, "check:seat": pass, "check:shaft_end": pass}

- example: A shaft end too long for NF
  duty: {part: NF80, torque: 3000, speed: 980, shaft_length: 210}
  expect: {"check:shaft_end": fail}

- example: A seat too short for DSN
  duty: {part: DSN100, torque: 40000, shaft_length: 200}
  expect: {"check:seat": fail, "limit:seat": 220}

- example: A seat as long as an NJ is enough
  duty: {part: NJ200, torque: 10000, shaft_length: 160}
  expect: {"check:seat": pass}

- example: A shorter one is undetermined
  working: 0.85 x 160 = 136 mm would be enough.
  duty: {part: NJ200, torque: 10000, shaft_length: 130}
  expect: {"check:seat": undetermined}

- example: The smallest bore leaves a highly stressed shaft
  working: 16 x 95500000 / (π x 180³) = 83.4 MPa. The stall puts 2.2 x 47750 = 105050 N·m on it, or 91.7 MPa. Two keys bear 2 x 95500000 / (180 x 10 x 220) / 1.5 = 321.5 MPa.
  duty: {part: DSN100, power: 200, speed: 40, shaft: 180}
  expect: {verdict: fail, "check:shaft_does_not_yield": pass, "demand:key": 321.5, shaft_shear: 83.4, "demand:shaft_does_not_yield": 91.74,
    "warning:thin_shaft": false}

- example: It fails a stated shear stress
  duty: {part: DSN100, power: 200, speed: 40, shaft: 180, permitted_shear: 60}
  expect: {verdict: fail, "check:shaft_strength": fail, "warning:thin_shaft": false}

- example: A thicker shaft under less torque passes it
  working: 16 x 71625000 / (π x 200³) = 45.6 MPa, and 30.4 at the 47750 N·m that it holds.
  duty: {part: DSN100, power: 200, speed: 40, stops_per_day: 2, shaft: 200, permitted_shear: 60}
  expect: {"check:shaft_strength": pass, shaft_shear: 45.6, "demand:shaft_within_stated_stress": 30.4}

- example: The stop force of the standard arm
  working: Table 8; 1.5 x 200000 / 1.14 = 263158.
  duty: {part: DSN200, torque: 80000}
  expect: {stop_force: 263157, stop_force_kn: 263.2, "warning:design_the_stop": true, "warning:no_lever": false}

- example: A shorter arm overloads the stop
  working: 1.5 x 200000 / 0.9 = 333333.
  duty: {part: DSN200, torque: 80000, arm_length: 900, stop_strength: 300 kN}
  expect: {verdict: fail, "check:arm_stop": fail, stop_force: 333333}

- example: NJ has no printed lever
  duty: {part: NJ200, torque: 10000}
  expect: {verdict: pass, stop_force: unknown, "warning:no_lever": true}

- example: Without a lever a strong stop passes
  working: The arm bears outside the 430 mm body, so the force is at most 1.5 x 38000 / 0.215 = 265 kN.
  duty: {part: NJ200, torque: 10000, stop_strength: 270 kN}
  expect: {"check:arm_stop": pass}

- example: A weaker one cannot be checked
  duty: {part: NJ200, torque: 10000, stop_strength: 120 kN}
  expect: {"check:arm_stop": undetermined}

- example: With a lever it can
  working: 1.5 x 38000 / 0.5 = 114000.
  duty: {part: NJ200, torque: 10000, stop_strength: 120 kN, arm_length: 500}
  expect: {"check:arm_stop": pass, stop_force: 114000}

- example: DT II has fixings and no stop
  duty: {part: DTIIN1-10, torque: 2000, stop_strength: 100 kN}
  expect: {verdict: pass, "warning:has_no_arm": true}

- example: With no printed length, a seat of 1.7 diameters is enough
  duty: {part: DTIIN1-10, torque: 2000, shaft: 100, shaft_length: 210}
  expect: {"check:seat": pass, "limit:seat": 170}

- example: With no shaft stated, the usual one is named
  working: (16 x 11000000 / (π x 45)) ** (1/3) = 107.6 mm, above the smallest bore, 100.
  duty: {part: NJ130, torque: 11000, stops_per_day: 1, permitted_shear: 100}
  expect: {comfortable_shaft: 108, "warning:thin_shaft": true, "check:shaft_strength": not_checked}

- example: Two keys must be ordered apart
  working: 2 x 24000000 / (130 x 7.2 x 105) = 488.4 MPa with one key, and 325.6 with two.
  duty: {part: NJ160, torque: 12000, shaft: 130, permitted_key_pressure: 350}
  expect: {verdict: pass, "demand:key": 325.6, "limit:key": 350, "warning:keyways_not_in_name": true}

- example: A keyway may bear no more than the lowered yield strength of a thick shaft
  working: Tc = 1.5 x 17906 = 26859 N·m. One key bears 2 x 26859000 / (160 x 8.8 x 130) = 293.5 MPa, above 0.9 x 300 = 270; two bear 195.7.
  duty: {part: DSN040, power: 90, speed: 48, stops_per_day: 2, shaft: 160}
  expect: {verdict: pass, one_key_pressure: 293.5, "demand:key": 195.7, "limit:key": 270, "warning:needs_two_keys": true}

- example: A part outside the catalogue needs only its largest bore
  duty: {part: X1, torque: 2000, rated_torque: 5000, bore_max: 100, shaft: 90, shaft_length: 120, shaft_length_min: 110}
  expect: {verdict: pass, "check:bore": pass, "check:seat": pass}

- example: With the shaft given, only the direction is asked for
  duty: {part: NJ200, torque: 10000, shaft: 180}
  expect: {designation: "NJ200-□-180", "warning:direction_blank": true, "warning:blanks_in_name": false, "warning:bore_blank": false}

- example: With the direction given, only the shaft is asked for
  duty: {part: NJ200, torque: 10000, rotation: clockwise}
  expect: {designation: "NJ200-S-□", "warning:bore_blank": true, "warning:blanks_in_name": false, "warning:direction_blank": false}
