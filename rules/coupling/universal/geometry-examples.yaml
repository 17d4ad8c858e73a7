- example: An offset becomes a joint angle between the joint centres
  working: a = 1500 - 2 x 110 = 1280; atan(100 / 1280) = 4.467°; 1280 x tan 25° = 596.9.
  duty: {part: SWC180, torque: 2000, speed: 300, service_factor: 1.5, shaft_layout: offset, radial_offset: 100, spacer_length: 1500}
  expect:
    verdict: pass
    cardan_angle: 4.467
    "check:misalignment.angular": pass
    "limit:misalignment.radial": 596.9
    "limit:spacer_length": 810
    "warning:cardan_phasing": true
    "warning:cardan_other_forms": true
    designation: SWC180BH×1500 JB 5513-91

- example: Too large an offset for the gap
  working: atan(700 / 1280) = 28.67° > 25°.
  duty: {part: SWC180, torque: 2000, speed: 300, service_factor: 1.5, shaft_layout: offset, radial_offset: 700, spacer_length: 1500}
  expect: {verdict: fail, "demand:misalignment.angular": 28.67, "check:misalignment.radial": fail}

- example: A tilt adds to the angle from the offset
  working: 4.467 + 2 = 6.467°.
  duty: {part: SWC180, torque: 2000, speed: 300, service_factor: 1.5, shaft_layout: offset, radial_offset: 100, spacer_length: 1500, angular_offset: 2}
  expect: {cardan_angle: 6.467}

- example: An offset with no gap leaves the angle unknown
  duty: {part: SWC180, torque: 2000, speed: 300, service_factor: 1.5, shaft_layout: offset, radial_offset: 100}
  expect: {verdict: undetermined, "check:misalignment.angular": undetermined}

- example: Offset shafts cannot have a joint angle of zero
  duty: {part: SWC180, torque: 2000, speed: 300, service_factor: 1.5, shaft_layout: offset, angular_offset: 0}
  expect: {verdict: undetermined, cardan_angle: unknown}

- example: Intersecting shafts need their angle
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting}
  expect: {verdict: undetermined, "check:misalignment.angular": undetermined}

- example: Two angles that each pass fail together
  working: tan β = √2 x tan 12°; β = 16.73° > 15°.
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 12, cardan_cross_angle: 12}
  expect: {verdict: fail, "demand:misalignment.angular": 16.73}

- example: A W layout halves the angle
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 20, cardan_angle_shared: true}
  expect: {verdict: pass, cardan_angle: 10, "warning:cardan_length_unknown": true, designation: SWC225BH×L JB 5513-91}

- example: A larger angle at rest has no printed limit
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 10, cardan_rest_angle: 20}
  expect: {"check:cardan_angle_at_rest": undetermined}

- example: A gap that only a short form might fit
  working: 4 x 120 = 480 < 700 < 920.
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, spacer_length: 700}
  expect: {"check:spacer_length": undetermined}

- example: The short form's own length settles it
  duty:
    part: SWC225
    torque: 2000
    speed: 100
    service_factor: 1.5
    shaft_layout: intersecting
    angular_offset: 5
    spacer_length: 700
    cardan_form: fixed
    cardan_shortest_length: 520
  expect: {verdict: pass, "warning:cardan_stated_length": true, designation: SWC225WH×700 JB 5513-91}

- example: No form is shorter than two joints
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, spacer_length: 470}
  expect: {"check:spacer_length": fail}

- example: Axial travel needs the form
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, axial_offset: 60}
  expect: {"check:misalignment.axial": undetermined}

- example: A telescopic shaft takes half its stroke each way
  working: 140 / 2 = 70; closed, 1000 - 60 = 940 >= 920.
  duty:
    part: SWC225
    torque: 2000
    speed: 100
    service_factor: 1.5
    shaft_layout: intersecting
    angular_offset: 5
    axial_offset: 60
    spacer_length: 1000
    cardan_form: telescopic
  expect: {verdict: pass, "limit:misalignment.axial": 70, "demand:spacer_length": 940}

- example: A fixed shaft takes no axial travel
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, axial_offset: 2, cardan_form: fixed}
  expect: {"check:misalignment.axial": fail}

- example: A 2 m shaft is far below its critical speed
  working: √(8 x 0.0234 / 4.9) = 195.5 mm; L = 1760 / cos 5° = 1767; nc = 1.195e8 x 195.5 / 1767² = 7483.
  duty: {part: SWC225, torque: 2000, speed: 600, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, spacer_length: 2000}
  expect: {verdict: pass, cardan_critical_speed: 7483, "check:cardan_whirling": pass}

- example: A 6 m shaft whirls
  working: L = 5760 / cos 5° = 5782; nc = 698.7; 0.65 x 698.7 = 454.1 < 600.
  duty: {part: SWC225, torque: 2000, speed: 600, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, spacer_length: 6000}
  expect: {verdict: fail, "limit:cardan_whirling": 454.1}

- example: A stated shaft is a warning on a flanged shaft
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, shaft: 100}
  expect: {verdict: pass, "check:bore.driver": pass, "check:bore.driven": pass, "warning:cardan_companion_flange": true}

- example: A shaft wider than the flange
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, shaft: 240}
  expect: {"check:bore.driver": fail, "check:bore.driven": fail}

- example: No rating is printed for cast iron
  duty: {part: SWC225, torque: 2000, speed: 100, service_factor: 1.5, shaft_layout: intersecting, angular_offset: 5, hub_material: iron}
  expect: {verdict: undetermined, "check:cardan_iron_hubs": undetermined}

- example: Form G fits its own length and stroke
  working: 435 <= 450 - 10, and 450 + 10 <= 435 + 40.
  duty: {part: SWP225G, torque: 5000, speed: 30, service_factor: 1.2, angular_offset: 3, spacer_length: 450, axial_offset: 10}
  expect: {verdict: pass, "check:swp_g_length": pass, "check:cardan_length": pass, designation: "SWP225G JB 3241-91"}

- example: Form G cannot be made longer
  duty: {part: SWP225G, torque: 5000, speed: 30, service_factor: 1.2, angular_offset: 3, spacer_length: 600, axial_offset: 10}
  expect: {verdict: fail, "limit:swp_g_length": 475}
