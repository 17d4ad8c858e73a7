- example: A jaw safety clutch
  working: Tc = 1.4 x 70 = 98, within 100.
  duty: {part: JAW-SAFETY-100, torque: 70, speed: 300}
  expect: {verdict: pass, design_torque: 98, "warning:set_release_torque": true, "warning:nuisance_release": true, "prefer:jaws_for_slow_drives": true}

- example: It must not release at a peak that belongs to the work
  working: 1.2 x 120 = 144.
  duty: {part: JAW-SAFETY-100, torque: 70, speed: 300, peak_torque: 120}
  expect: {verdict: fail, design_torque: 144, alternatives: [JAW-SAFETY-160]}

- example: Jaws on too large a diameter lock
  working: tan 25° - 0.15 x 90 / 25 = 0.466 - 0.540 < 0.
  duty: {part: JAW-SAFETY-100, torque: 70, speed: 300, shaft: 25, flank_angle: 30, jaw_diameter: 90}
  expect: {verdict: fail, "check:jaws_release": fail}

- example: The spring of a skew jaw clutch
  working: Tc = 112; F = 2000 x 112 / 50 x (tan 25° - 0.15 x 50 / 25) = 745; F0 = 0.85 x 745 = 633.
  duty: {part: JAW-SAFETY-SKEW-25, torque: 80, speed: 250}
  expect:
    {verdict: pass, spring_force: 745, spring_preload: 633, "check:jaws_release": pass, "check:reset_speed": pass, "warning:jaw_spring": true,
     "prefer:one_way_limiter": true}

- example: Skew jaws that cannot drop back in
  duty: {part: JAW-SAFETY-SKEW-25, torque: 80, speed: 400}
  expect: {verdict: fail, "check:reset_speed": fail}

- example: A ball clutch loses its tolerance
  working: Tc = 1.5 x 72 = 108, above 0.95 x 110 = 104.5.
  duty: {part: BALL-SAFETY-110, torque: 72, speed: 500}
  expect: {verdict: fail, "limit:torque": 104.5, "warning:fixed_release_torque": true, "prefer:balls_release_cleanly": true}

- example: The springs and balls of a ball clutch
  working: >
    Tc = 90; F = 180000 / (90 x 10) x (tan 29° - 0.17) = 76.9; Fn = 180000 / (90 x 10 x cos 31°) = 233.3;
    [Fn] = 220 + 60 x 3.05 / 4 = 265.8; it releases by 1.05 x 110 = 115.5.
  duty: {part: BALL-SAFETY-110, torque: 60, speed: 500, ball_count: 10, flank_angle: 35, protected_torque: 120}
  expect:
    {verdict: pass, spring_force: 76.9, "demand:ball_load": 233.3, "limit:ball_load": 265.8, "demand:protection": 115.5, "warning:ball_spring": true}

- example: Too few balls, and too late a release
  duty: {part: BALL-SAFETY-110, torque: 60, speed: 500, ball_count: 6, flank_angle: 35, protected_torque: 110}
  expect: {"check:ball_load": fail, "check:protection": fail}

- example: A friction limiter with a known scatter
  working: Tc = 1.25 x 150 = 187.5; 1.1 x 187.5 = 206.3.
  duty: {part: LIMITER-A-140, torque: 150, protected_torque: 250, release_tolerance: 10, frequent_overloads: true}
  expect: {verdict: pass, design_torque: 187.5, "demand:protection": 206.3, "prefer:friction_limiter": true, "prefer:soft_springs": true}

- example: Without its scatter the protection is undetermined
  duty: {part: LIMITER-A-140, torque: 150, protected_torque: 250}
  expect: {"check:protection": undetermined}

- example: A limiter on a crusher must clear the crusher's peaks
  working: 1.2 x 2.75 x 300 = 990, above 400.
  duty: {part: LIMITER-B-140, torque: 300, machine: ore_crusher}
  expect: {verdict: fail, design_torque: 990}

- example: A limiter with stacked springs is for slow shafts
  working: 7 x 60000 / (π x 140) = 954 r/min.
  duty: {part: LIMITER-B-140, torque: 300, speed: 1000, service_factor: 1.1}
  expect: {verdict: undetermined, "check:speed": undetermined, trusted_speed: 954, "finding:low_service_factor": true}

- example: A limiter with opposed springs runs at a motor's speed
  working: Tc = 2.25 x 36.22 = 81.50; 14 x 60000 / (π x 115) = 2325 r/min; a jam makes 81.5 x 151.8 = 12.4 kW.
  duty: {part: LIMITER-A-115, power: 5.5, speed: 1450}
  expect: {verdict: pass, design_torque: 81.5, covered_speed: 2325, limiter_slip_power: 12.4, "warning:stop_when_slipping": true}

- example: It is the first choice there
  duty: {purpose: overload, power: 5.5, speed: 1450}
  expect: {first: LIMITER-A-115}

- example: A large limiter is not passed at that speed
  working: 14 x 60000 / (π x 200) = 1336 r/min.
  duty: {part: LIMITER-A-200, torque: 400, speed: 1450}
  expect: {"check:speed": undetermined}

- example: A shear pin by the corrected formula
  working: Tc = 1.7 x 500 = 850; d = √(2546 x 850 / (200 x 1 x 408)) = 5.15 mm; the 6 mm pin holds 12000 x 0.1 = 1200 N·m.
  duty: {part: SHEAR-PIN-6, torque: 500, pin_circle_diameter: 200}
  expect:
    {verdict: pass, pin_neck_diameter: 5.15, "limit:torque": 1200, "warning:groove_the_pins": true, "warning:flanges_not_checked": true,
     "prefer:pins_asked_for": true}

- example: Two hard pins protect nothing
  working: d = √(2546 x 850 / (200 x 2 x 680)) = 2.82 mm; plain pins may hold 0.8 x 1000 x 28.27 x 2 x 0.1 = 4524 N·m.
  duty: {part: SHEAR-PIN-6, torque: 500, pin_circle_diameter: 200, pin_count: 2, pin_strength: 1000, protected_torque: 3000}
  expect: {verdict: fail, pin_neck_diameter: 2.82, "demand:protection": 4524}

- example: A pin of unknown strength is not known to protect
  duty: {part: SHEAR-PIN-6, torque: 500, pin_circle_diameter: 200, protected_torque: 3000}
  expect: {"check:protection": undetermined}

- example: Pins are not for frequent overloads
  duty: {torque: 500, purpose: overload, pin_circle_diameter: 200, frequent_overloads: true}
  expect: {excluded: {SHEAR-PIN: pins_for_rare_overloads}, first: LIMITER-A-240}

- example: A limiter far too strong cannot be set low enough
  working: 1.25 x 20 = 25, below a tenth of 1700.
  duty: {part: LIMITER-A-285, torque: 20}
  expect: {verdict: fail, "check:lowest_setting": fail}

- example: Below a quarter of its rating the maker must say
  working: 1.25 x 200 = 250 lies between 170 and 425.
  duty: {part: LIMITER-A-285, torque: 200}
  expect: {verdict: undetermined, "check:lowest_setting": undetermined}

- example: The maker's lowest setting settles it
  duty: {part: LIMITER-A-285, torque: 200, slip_min: 200}
  expect: {verdict: pass, "limit:lowest_setting": 200}

- example: With room for the widest scatter it protects the drive
  working: 1.4 x 187.5 = 262.5, within 270.
  duty: {part: LIMITER-A-140, torque: 150, protected_torque: 270}
  expect: {verdict: pass, "check:protection": pass}

- example: A stated release torque too near the working torque
  working: 1.2 x 150 = 180 is above 160, and 0.9 x 160 = 144 is below 150.
  duty: {part: LIMITER-A-140, torque: 150, slip_torque: 160, release_tolerance: 10}
  expect: {verdict: fail, design_torque: 160, "check:slip_margin": fail, "check:scatter_margin": fail}

- example: A torque to release at shows what the clutch is for
  duty: {slip_torque: 160, speed: 100}
  expect: {excluded: {QPL: other_purpose}, first: LIMITER-B-115}

- example: A short jam does not overheat a limiter
  working: 187.5 x 10.47 x 5 = 9.82 kJ; 5.37 x 0.523 x 15 = 42.1 kJ.
  duty: {part: LIMITER-A-140, torque: 150, speed: 100, slip_time: 5, driven_inertia: 2, speed_difference: 100}
  expect:
    {verdict: pass, "demand:slip_in_a_jam": 9.82, "limit:slip_in_a_jam": 42.1, "warning:inertia_has_no_bearing": true,
     "warning:difference_has_no_bearing": true}

- example: A limiter outside the catalogue
  working: 1.25 x 100 = 125, within 200 and above half of it.
  duty: {part: XYZ-200, purpose: overload, torque: 100, rated_torque: 200}
  expect: {verdict: pass, design_torque: 125}

- example: With no angle stated, the balls are checked at the steepest
  working: 180000 / (90 x 10 x cos 41°) = 265.0, within 265.8.
  duty: {part: BALL-SAFETY-110, torque: 60, speed: 500, ball_count: 10}
  expect: {verdict: pass, "demand:ball_load": 265.0}
