- example: A servo axis gets no coupling with backlash
  working: Tc = 30 N·m. JMII1 is rated 40 N·m and takes 19 mm.
  duty: {torque: 20, speed: 3000, service_factor: 1.5, shaft: 19, special_use: servo}
  expect: {first: JMII1, excluded: {LT: has_backlash, LM: has_backlash, LX: has_backlash, GICL: has_backlash, T10: has_backlash}}

- example: A pin coupling fails an audit there
  duty: {part: TL5, torque: 20, service_factor: 1.5, no_backlash: true}
  expect: {verdict: fail, backlash_barred: true}

- example: A disc pack is preferred, with a word on its keys
  duty: {part: JM3, torque: 20, service_factor: 1.5, no_backlash: true}
  expect: {verdict: pass, "prefer:stiff_without_backlash": true, "warning:keys_have_play": true}

- example: A tyre has no play, and is too soft to be preferred
  duty: {part: UL4, torque: 20, service_factor: 1.5, no_backlash: true}
  expect: {verdict: pass, "prefer:winds_up": true}

- example: A part outside the catalogue needs its maker's word
  duty: {part: ACME-1, torque: 20, service_factor: 1.5, rated_torque: 100, no_backlash: true}
  expect: {"check:conditions_of_use": undetermined}

- example: The auxiliary drive of a machine tool is offered a disc pack first
  duty: {torque: 20, speed: 3000, shaft: 19, machine: machine_tool_auxiliary_drive}
  expect: {first: JMII1, offered: [LT]}

- example: Another kind passes there, with a warning
  duty: {part: TL4, torque: 20, machine: machine_tool_auxiliary_drive}
  expect: {verdict: pass, "warning:feed_axis_unstated": true}

- example: A servo axis named as the machine rules out backlash
  working: Tc = 1.5 x 20 = 30 N·m. JMII1 is rated 40 N·m and takes 19 mm.
  duty: {torque: 20, speed: 3000, shaft: 19, machine: servo_axis}
  expect: {first: JMII1, excluded: {LT: has_backlash, LM: has_backlash}}

- example: A servo's peak is held to the rated torque
  working: 60 N·m is within the 63 N·m that JMII1 takes for a moment, and above its rated 40.
  duty: {part: JMII1, torque: 20, speed: 3000, machine: servo_axis, peak_torque: 60}
  expect: {verdict: fail, "check:peak_torque": pass, "check:servo_peak_recurs": fail}

- example: With no peak stated, a small reserve is pointed out
  working: 40 < 4 x 20.
  duty: {part: JMII1, torque: 20, speed: 3000, machine: servo_axis}
  expect: {verdict: pass, "warning:servo_peak_unstated": true}
