- example: A roller backstop of the user's own design
  working: Tc = 2000; tan 3° = 0.05241; Fn = 2 x 1.4 x 2000000 / (6 x 0.05241 x 250) = 71236; σH = 190 x sqrt(71236 / (15 x 60)) = 1690;
    [Fn] = 50 x 30 x 60 = 90000; capacity = 2000 x 90000 / 71236 = 2527; on a 400 mm arm, 1.5 x 2527 / 0.4 = 9476 N.
  duty: {part: own design, torque: 1000, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, wedge_angle: 6, arm_length: 400}
  expect: {verdict: pass, roller_force: 71236, contact_stress: 1690, "limit:torque": 2527, "check:wedge_locks": pass, "check:roller_stress": pass,
    stop_force: 9476, "warning:rollers_only": true, "warning:roller_proportions": false}

- example: A narrower wedge overloads the same rollers
  working: tan 2° = 0.03492; Fn = 106909; σH = 2071; capacity = 1684. The printed μ = tan 3.5° would give 61040 N, and pass it.
  duty: {part: own design, torque: 1000, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, wedge_angle: 4}
  expect: {verdict: fail, contact_stress: 2071, "check:roller_stress": fail, "check:torque": fail, "limit:torque": 1684}

- example: The angle from the dimensions, with a softer steel
  working: cos α = (189 + 30) / 220, so α = 5.465°; Fn = 2 x 1.2 x 2000000 / (6 x 0.04773 x 250) = 67047; [Fn] = 90000 x 0.75² = 50625.
  duty: {part: own design, torque: 1000, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, ramp_distance: 94.5,
    roller_load_factor: 1.2, permitted_contact_stress: 1500}
  expect: {verdict: fail, wedge: 5.465, roller_force: 67047, roller_force_limit: 50625}

- example: A wedge of 7° slips
  duty: {part: own design, torque: 100, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, wedge_angle: 7}
  expect: {verdict: fail, "check:wedge_locks": fail, "warning:roller_proportions": true}

- example: A stated rating does not excuse the rollers
  duty: {part: own design, torque: 2000, rated_torque: 5000, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, wedge_angle: 6}
  expect: {verdict: fail, "check:roller_torque": fail}

- example: Some of the dimensions are not enough
  duty: {part: own design, torque: 1000, roller_count: 6, race_diameter: 250}
  expect: {verdict: undetermined}

- example: Roller dimensions do not belong to a sprag type
  duty: {part: NJ200, torque: 1000, roller_count: 6}
  expect: {verdict: undetermined, "check:has_no_rollers": undetermined}

- example: Rollers that do not fit are refused
  duty: {part: own design, torque: 1000, roller_count: 30, race_diameter: 250, roller_diameter: 30}
  expect: {refused: roller_diameter}

- example: A ramp that leaves no wedge is refused
  duty: {part: own design, torque: 1000, race_diameter: 250, roller_diameter: 30, ramp_distance: 95}
  expect: {refused: ramp_distance}

- example: An angle that contradicts the dimensions is refused
  duty: {part: own design, torque: 1000, race_diameter: 250, roller_diameter: 30, ramp_distance: 94.5, wedge_angle: 4}
  expect: {refused: wedge_angle}

- example: Six rollers fit around the hub
  working: Two rollers take 60 mm of the 250 mm bore; six take 180 mm of the π x 220 = 691 mm circle through their centres.
  duty: {part: own design, torque: 1000, roller_count: 6, race_diameter: 250, roller_diameter: 30, roller_length: 60, wedge_angle: 6}
  expect: {verdict: pass, rollers_leave_no_hub: false, rollers_overlap_in_ring: false}
