# The masses and stiffness are those of example 2 of JB/T 7511: 13.88 Hz, so resonance lies at 416 r/min.

- example: Both ends of the range pass, and the resonance between them does not
  working: 200 x 0.2999 = 59.98; x √(1 + 6²) x √1.388 = 429.8 > 150.
  duty: {part: TL8, torque: 150, service_factor: 1, driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236,
    excitation_order: 2, torsional_stiffness: 5500, driver_excitation_torque: 200, resonance_factor: 6, fatigue_torque: 150, speed: 150~1500}
  expect: {verdict: undetermined}

- example: With its lowest speed stated, it fails
  duty: {part: TL8, torque: 150, service_factor: 1, driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236,
    excitation_order: 2, torsional_stiffness: 5500, driver_excitation_torque: 200, resonance_factor: 6, fatigue_torque: 150, speed: 1500, lowest_running_speed: 150}
  expect: {verdict: fail, "check:fatigue_torque": pass, "check:dwells_at_resonance": fail, dwelling_torque: 429.8}

- example: A range that lies above the resonance passes
  working: 600 > √2 x 416.
  duty: {part: TL8, torque: 150, service_factor: 1, driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236,
    excitation_order: 2, torsional_stiffness: 5500, driver_excitation_torque: 200, resonance_factor: 6, fatigue_torque: 150, speed: 1500, lowest_running_speed: 600}
  expect: {verdict: pass, resonance_in_range: false}

- example: So does one that lies below it
  working: At 200 r/min KV = 1 / (1 - 0.48²) = 1.3, and 78 <= 150.
  duty: {part: TL8, torque: 150, service_factor: 1, driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236,
    excitation_order: 2, torsional_stiffness: 5500, driver_excitation_torque: 200, resonance_factor: 6, fatigue_torque: 150, speed: 100~200}
  expect: {verdict: pass}

- example: Running at resonance does not pass for want of an amplitude
  duty: {part: TL8, torque: 150, service_factor: 1, driver_inertia: 2.36, driven_inertia: 1.01, driver_hub_inertia: 0.053, driven_hub_inertia: 0.0236,
    excitation_order: 2, torsional_stiffness: 5500, speed: 420}
  expect: {"check:resonance_without_amplitude": undetermined}

- example: A large drive whose speed varies gets a warning
  duty: {part: GICL8, power: 500, speed: 990, service_factor: 1.5, speed_varies: true}
  expect: {verdict: pass, "warning:sweep_unchecked": true}

- example: A spacer may not dwell at its critical speed either
  working: Its critical speed is 1402 r/min; 500 and 2200 each pass alone, and 500 < 1.35 x 1402.
  duty: {part: WGT6, torque: 5000, speed: 2200, lowest_running_speed: 500, service_factor: 1.5, spacer_length: 4000}
  expect: {verdict: fail, "check:wg_range_above_critical": fail}
