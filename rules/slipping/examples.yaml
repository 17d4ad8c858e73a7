# 5.5 kW at 1450 r/min is 36.22 N·m. A direct start gives 2.2 times that, 79.69, and the motor stalls at 83.32.

- example: An overload clutch is set between the start and the stall
  duty: {component: clutch, part: LIMITER-A-115, power: 5.5, speed: 1450, machine: belt_conveyor_uniform}
  expect: {verdict: pass, design_torque: 81.5, start_load: 79.69, stall_load: 83.32, "check:setting_clears_work": pass}

- example: A safety coupling gets the same setting
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, machine: belt_conveyor_uniform}
  expect: {verdict: pass, design_torque: 81.5, slip_setting: 81.5}

- example: A crusher's peaks do not lift the clutch above the stall
  duty: {component: clutch, part: LIMITER-A-115, power: 5.5, speed: 1450, machine: stone_crusher}
  expect: {design_torque: 81.5, "warning:peaks_above_setting": true}

- example: Nor the coupling
  working: 1.2 x 2.75 x 36.22 = 119.5.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, machine: stone_crusher}
  expect: {design_torque: 81.5, peak_setting: 119.5, "warning:peaks_above_setting": true}

- example: The motor's type gives its own ratios
  working: Y280S-4 gives 9550 x 75 / 1480 = 484 N·m, starts with 1.9 and stalls at 2.2 times that; 2.05 x 484 = 992.1.
  duty: {component: safety_coupling, part: AMN4, motor: Y280S-4}
  expect: {design_torque: 992.1}

- example: A soft start allows a lower setting
  working: 1.2 x 50 = 60.
  duty: {component: clutch, part: LIMITER-A-115, power: 5.5, speed: 1450, starting_torque: 50}
  expect: {verdict: pass, design_torque: 60}

- example: A stated highest torque does not stand for the start
  working: 1.2 x 50 = 60 is below the start, so the setting stays midway between 79.69 and 83.32.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, max_working_torque: 50}
  expect: {verdict: pass, design_torque: 81.5, "warning:slips_at_start": false}

- example: A friction coupling that a weak drive holds below the start does not pass
  working: 70 / 1.06 = 66.0.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, damage_torque: 70}
  expect: {verdict: undetermined, "check:clears_start": undetermined, design_torque: 66.0, "check:damage_torque": pass, "warning:slips_at_start": true}

- example: A shear tube set below a direct start may break at each one
  working: T = 2865; a direct start may give 6303.
  duty: {component: safety_coupling, part: AYL70GJ, power: 300, speed: 1000, slip_torque: 5000}
  expect: {verdict: undetermined, "check:survives_start": undetermined}

- example: One set just above it is warned of
  working: 2.25 x 2865 = 6446.
  duty: {component: safety_coupling, part: AYL70GJ, power: 300, speed: 1000}
  expect: {verdict: pass, design_torque: 6446, "warning:close_to_start": true}

- example: A setting below the stated starting torque fails
  duty: {component: clutch, part: LIMITER-A-115, power: 5.5, speed: 1450, slip_torque: 60, starting_torque: 70}
  expect: {verdict: fail, "check:clears_start": fail}

- example: A setting above the stated stall torque fails
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, slip_torque: 120, stall_torque: 90}
  expect: {verdict: fail, "check:slips_before_stall": fail}

- example: Above an assumed stall torque it is warned of
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, slip_torque: 120}
  expect: {verdict: pass, "warning:above_stall": true}

- example: A ratio typed for the stall torque is refused
  duty: {component: clutch, power: 5.5, speed: 1450, purpose: overload, stall_torque: 2.3}
  expect: {refused: stall_torque}

- example: So is one for the starting torque
  duty: {component: safety_coupling, power: 5.5, speed: 1450, starting_torque: 2}
  expect: {refused: starting_torque}

- example: A drive whose speed is varied has no direct start
  working: 1.2 x 1.5 x 36.22 = 65.2.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, machine: belt_conveyor_uniform, variable_speed: true}
  expect: {verdict: pass, design_torque: 65.2}

- example: A hoist's coupling set below its start and its peaks does not pass
  working: T = 242.0; the start is 532.4 and the peaks 2.3 T = 556.6.
  duty: {component: safety_coupling, part: AMN3, power: 18.5, speed: 730, machine: main_hoist, slip_torque: 450}
  expect: {verdict: undetermined, "check:clears_start": undetermined, "check:clears_peaks": undetermined, peak_to_clear: 556.6}

- example: Under a raised load the setting clears the peaks, though the motor stalls first
  working: 1.2 x 556.6 = 668.0.
  duty: {component: safety_coupling, part: AMN4, power: 18.5, speed: 730, machine: main_hoist}
  expect: {verdict: pass, design_torque: 668.0, "warning:above_stall": true}

- example: Peaks beyond the motor's own torque are left unchecked
  working: 83.32 / 1.2 = 69.4, and the peaks are 2.75 x 36.22 = 99.6.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, machine: stone_crusher}
  expect: {verdict: pass, peak_to_clear: 69.4, set_below_estimated_peak: true, "check:clears_brief_peaks": not_checked, "mode:early_release": partly}

- example: Once stated, such a peak is cleared
  working: 1.2 x 100 = 120.
  duty: {component: safety_coupling, part: AMN2, power: 5.5, speed: 1450, machine: stone_crusher, max_working_torque: 100}
  expect: {verdict: pass, "limit:clears_brief_peaks": 120, "mode:early_release": covered}

- example: A soft start does not excuse a clutch set below the peaks
  working: 50 is above 1.2 x 36.22 = 43.5 and below 69.4.
  duty: {component: clutch, part: LIMITER-A-115, power: 5.5, speed: 1450, machine: stone_crusher, slip_torque: 50, starting_torque: 45}
  expect: {verdict: undetermined, "check:clears_peaks": undetermined}

- example: Nor does a steel-ball coupling pass when it is filled for less than the peaks
  working: T = 143.25, and 200 is below 2.3 T / 1.2 = 274.6.
  duty: {component: safety_coupling, part: AQ3, power: 15, speed: 1000, machine: stone_crusher, slip_torque: 200}
  expect: {"check:charge_clears_peaks": undetermined}

- example: With the usual scatter no setting both clears the start and protects the drive
  working: The start is 2.2 x 300.1 = 660.3, above 900 / 1.4 = 642.8; 900 / 660.3 = 1.363.
  duty: {component: clutch, part: LIMITER-B-170, power: 2.2, speed: 70, max_working_torque: 420, protected_torque: 900}
  expect: {verdict: undetermined, design_torque: 642.8, scatter_for_start: 36, "check:start_needs_less_scatter": undetermined}

- example: With the maker's scatter one does
  working: 2.25 x 300.1 = 675.3, and 1.2 times that is 810.
  duty: {component: clutch, part: LIMITER-B-170, power: 2.2, speed: 70, max_working_torque: 420, protected_torque: 900, release_tolerance: 20}
  expect: {verdict: pass, design_torque: 675.3, "demand:protection": 810.4}
