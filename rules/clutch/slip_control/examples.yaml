- example: A tension drive
  working: Tc = 1.5 x 20 = 30; the slip power is 20 x 10.47 = 209 W, within 260.
  duty: {part: FL50, torque: 20, speed: 300, slip_speed: 100}
  expect: {verdict: pass, design_torque: 30, "demand:slip_power": 209.4, designation: FL50-A JB/T 5988-92}

- example: With no slip speed the output is taken to stall
  working: 20 x 31.42 = 628 W.
  duty: {part: FL50, torque: 20, speed: 300}
  expect: {verdict: fail, "demand:slip_power": 628.3, "limit:slip_power": 260}

- example: Liquid cooling takes the heat
  duty: {part: FL50, torque: 20, speed: 300, cooling: liquid}
  expect: {verdict: pass, "limit:slip_power": 1200, "warning:cooling_liquid_needed": true, designation: FL50/Y-A JB/T 5988-92}

- example: A fast clutch with forced air
  working: Tc = 2 x 20 = 40.
  duty: {part: FL50, purpose: switching, torque: 20, speed: 150, cooling: forced_air, fast_acting: true}
  expect: {verdict: pass, design_torque: 40, "warning:cooling_air_needed": true, "prefer:side_use": true, designation: FL50/F-G JB/T 5988-92}

- example: A size that is chosen for its heat may drag too much
  working: 4 N·m is below 5 % of 100; K = 2 for textiles.
  duty: {part: FL100, torque: 4, speed: 900, machine: textile_winder}
  expect: {verdict: undetermined, "check:lowest_setting": undetermined, design_torque: 8, "warning:residual_torque": true}

- example: A hydroviscous fan drive
  working: T = 9550 x 200 / 1480 = 1290.5; Tc = 1.7 x 1290.5 = 2194; ratio = 1 - 740 / 1480 = 0.5; heat = 100 kW.
  duty: {part: YT25, power: 200, speed: 1480, machine: centrifugal_fan, slip_speed: 740, oil_temperature: 50, temperature: 0, vertical_shaft: true}
  expect:
    {verdict: pass, design_torque: 2194, "demand:control_range": 0.5, oil_heat: 100, "check:oil_temperature": pass, "warning:oil_heater": true,
     "warning:oil_cooler": true, "warning:viscous_protection": true, designation: YTL25 GB/T 15096-94}

- example: Too slow an output, and too hot an oil
  working: 1 - 1200 / 1480 = 0.19.
  duty: {part: YT25, power: 200, speed: 1480, machine: centrifugal_fan, slip_speed: 1200, oil_temperature: 55}
  expect: {"check:control_range": fail, "check:oil_temperature": fail, designation: YT25 GB/T 15096-94}

- example: Below its own drag a powder clutch controls nothing
  working: 2 N·m is below 3 % of 100.
  duty: {part: FL100, torque: 2, speed: 900}
  expect: {verdict: fail, "check:lowest_setting": fail}

- example: A powder clutch that starts an inertia often, in a warm place
  working: >
    ω = 10.47; W = 2 x 10.47² / 2 x 30 / (30 - 20) = 0.329 kJ, or 32.9 W at 360 an hour.
    Its slip makes 20 x 5.236 = 105 W, within three quarters of 260.
  duty: {part: FL50, torque: 20, speed: 100, slip_speed: 50, driven_inertia: 2, engagements_per_hour: 360, temperature: 45}
  expect: {verdict: pass, "demand:hourly_heat": 32.9, "check:temperature": pass, "warning:powder_rate": true}

- example: A hydroviscous clutch leaves the heat of a start to its cooler
  duty: {part: YT25, power: 200, speed: 1480, machine: centrifugal_fan, driven_inertia: 50}
  expect: {verdict: pass, "warning:viscous_start": true}

- example: A working torque that may be below the powder's drag does not pass
  working: 3 to 5 % of 100 N·m.
  duty: {part: FL100, machine: textile_winder, torque: 4, speed: 900}
  expect: {verdict: undetermined, unprinted_drag: unknown, "check:lowest_setting": undetermined}

- example: The maker's drag settles it
  duty: {part: FL100, machine: textile_winder, torque: 4, speed: 900, rated_drag_torque: 2}
  expect: {verdict: pass, "limit:lowest_setting": 2}
