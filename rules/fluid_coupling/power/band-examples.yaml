- example: Power and speed give a shortlist
  working: YOX420 ends at 50 x (1480 / 1500)³ = 48.0 kW, and YOX450 at 85.5.
  duty: {power: 75, speed: 1480}
  expect: {first: YOX450}

- example: A motor speed scales the band beside it
  working: (1480 / 1500)³ = 0.9605; x 46 = 44.18; x 89 = 85.49 kW. T0 = 2.5 x 9550 x 75 / 1480 = 1210 N·m.
  duty: {part: YOX450, power: 75, speed: 1480}
  expect: {verdict: pass, "limit:power": 85.49, "limit:least_power": 44.18, "check:speed": pass, stall_torque: 1210}

- example: Within the printed band, and above the scaled one
  working: 85.49 < 88 < 89 kW.
  duty: {part: YOX450, power: 88, speed: 1480}
  expect: {verdict: fail, "check:power": fail}

- example: Too large a coupling protects nothing
  working: 30 < 44.18 kW.
  duty: {part: YOX450, power: 30, speed: 1480}
  expect: {verdict: fail, "check:least_power": fail}

- example: Between two speeds, the safe end of each
  working: Top min(22 x 1.2³, 89 x 0.8³) = 38.02; bottom max(15 x 1.2³, 46 x 0.8³) = 25.92 kW. A straight line would give 48.8.
  duty: {part: YOX450, power: 40, speed: 1200}
  expect: {verdict: fail, band_top: 38.02, band_bottom: 25.92}

- example: Just above a listed speed the top is not raised
  working: Listed at 1470 r/min; bottom 40 x (1490 / 1470)³ = 41.65 kW.
  duty: {part: OAY-420A1, power: 55, speed: 1490}
  expect: {verdict: pass, band_top: 65, band_bottom: 41.65}

- example: One motor speed below the table, the middle of the scaled band passes
  working: At 1000 r/min YOX400 has 8 to 15 kW; x 0.73³ = 3.112 to 5.835. It passes from 1.2 x 3.112 = 3.735 to 0.8 x 5.835 = 4.668 kW.
  duty: {part: YOX400, power: 4, speed: 730}
  expect: {verdict: pass, "check:power_by_policy": pass, "limit:power": 4.668, "check:least_power_by_policy": pass, "limit:least_power": 3.735}

- example: Its upper edge is undetermined
  working: The table starts at 1000 r/min; 22 x 0.74³ = 8.9 kW, and 0.8 x 8.9 = 7.1 < 7.5.
  duty: {part: YOX450, power: 7.5, speed: 740}
  expect: {verdict: undetermined, "check:power": undetermined}

- example: Far below the table nothing passes
  working: 490 < 0.6 x 1000 r/min; 22 x 0.49³ = 2.59 kW is only a bound.
  duty: {part: YOX450, power: 2, speed: 490}
  expect: {verdict: undetermined, "check:power": undetermined}

- example: Far below the table a hopeless size fails
  working: 15 > 8.9 kW.
  duty: {part: YOX450, power: 15, speed: 740}
  expect: {"check:power": fail}

- example: Far above the table nothing passes
  working: The table ends at 1500 r/min.
  duty: {part: YOX450, power: 160, speed: 2950}
  expect: {verdict: undetermined, "check:power": undetermined, "check:speed": undetermined}

- example: A printed speed limit fails it
  working: 1480 > 1000 r/min.
  duty: {part: YOXZL500-a, power: 110, speed: 1480}
  expect: {"check:power": pass, "check:speed": fail}

- example: Water raises both ends
  working: 1.15 x 45 = 51.75; 1.15 x 85 = 97.75 kW.
  duty: {part: YOX450water, power: 90, speed: 1500}
  expect: {verdict: pass, band_bottom: 51.75, band_top: 97.75, designation: Fluid coupling YOX450water}

- example: Torque in place of power
  working: 484 x 1480 / 9550 = 75.0 kW.
  duty: {part: YOX450, torque: 484, speed: 1480}
  expect: {verdict: pass, design_power: 75}

- example: A variable-speed coupling takes 5 % more
  working: 1.05 x 98 = 102.9 > 100 kW.
  duty: {part: YOTHR450, power: 98, speed: 1500}
  expect: {"check:power": fail, design_power: 102.9}

- example: A stated service factor is applied
  working: 1.25 x 75 = 93.75 > 85.49 kW.
  duty: {part: YOX450, power: 75, speed: 1480, service_factor: 1.25}
  expect: {verdict: fail, design_power: 93.75, "warning:service_factor_warning": true}

- example: Well below a single printed power it is undetermined
  working: 0.25 x 20 < 11 < 0.8 x 20 kW.
  duty: {part: YOXD-400, power: 11, speed: 1470}
  expect: {"check:least_power": undetermined}

- example: The diameter formula, torque-limiting
  working: (1.05 x 75 / 1480³)^0.2 = 0.03000 m; x 14.6 = 438.0; x 15.7 = 471.0 mm.
  duty: {part: YOX450, power: 75, speed: 1480}
  expect: {low_circuit_estimate: 438.0, high_circuit_estimate: 471.0, standard_circuit_diameter: 500, "warning:small_circuit": false}

- example: The diameter formula, variable-speed
  working: (1.05 x 600 / 1490³)^0.2 = 0.04529 m; x 14 = 634.0; x 15 = 679.3 mm.
  duty: {part: YOTCC650, power: 600, speed: 1490}
  expect: {low_circuit_estimate: 634.0, high_circuit_estimate: 679.3, standard_circuit_diameter: 750}

- example: A band that is bold beside the formula
  working: 14.6 x (1.05 x 2.2 / 1410³)^0.2 = 222.6 mm; 200 < 0.95 x 222.6.
  duty: {part: OAY-200A1, power: 2.2, speed: 1410}
  expect: {verdict: pass, low_circuit_estimate: 222.6, "warning:small_circuit": true}

- example: An overload ratio within the limit
  working: 2.3 <= 2.4.
  duty: {part: TVA562, power: 200, speed: 1480, permitted_overload_ratio: 2.4}
  expect: {verdict: pass, "check:overload_ratio": pass}

- example: An overload ratio above the limit
  working: 4.5 > 2.5.
  duty: {part: YOXD360, power: 37, speed: 1480, permitted_overload_ratio: 2.5}
  expect: {"check:overload_ratio": fail, "warning:high_overload_ratio": true, "prefer:weak_protection": true}

- example: A band copied at the wrong speed
  working: 89 kW is the figure for 1500 r/min; at 1480 the band is 44.18 to 85.49.
  duty: {part: YOX450, power: 75, speed: 1480, stated_band_top: 89, stated_band_bottom: 46, claimed_design_power: 90}
  expect: {"finding:band_top_mismatch": true, "finding:band_bottom_mismatch": true, "finding:arithmetic_mismatch": true}

- example: Oversized within its band
  working: 50 > 1.5 x 22 kW, and YOX340 reaches 24.
  duty: {part: YOX420, power: 22, speed: 1500}
  expect: {verdict: pass, "finding:oversized": true, alternatives: [YOX340]}

- example: A band upside down is refused
  duty: {part: YOX450, power: 75, speed: 1480, stated_band_top: 40, stated_band_bottom: 80}
  expect: {refused: stated_band_bottom}

- example: A lost band is still bounded by the circuit
  working: 2980³ x (0.45 / 13)⁵ = 1315 kW < 1.05 x 2000; 0.2 x 2980³ x (0.45 / 19.5)⁵ = 34.64 kW.
  duty: {part: YOTC450-b, power: 2000, speed: 2980}
  expect: {"check:power": fail, most_that_circuit_carries: 1315, least_that_circuit_carries: 34.64}

- example: With no speed, a size fails a power that it carries at none
  working: YOX180 ends at 7.2 kW at 3000 r/min.
  duty: {part: YOX180, power: 750}
  expect: {verdict: fail, top_at_any_speed: 7.2}

- example: With no speed, a size fails a torque that it carries at none
  working: 9550 x 7.2 / 3000 = 22.9 < 500 N·m.
  duty: {part: YOX180, torque: 500}
  expect: {verdict: fail, "check:torque_at_any_speed": fail}

- example: A circuit faster than any listed fails
  working: 75 x 60 / (π x 0.65) = 2204 < 2980 r/min.
  duty: {part: YOX650, power: 750, speed: 2980}
  expect: {"check:speed_by_policy": fail, hopeless_speed: 2204}

- example: A service factor raises the fill, and the stall torque with it
  working: 2.5 x 1.25 = 3.125 > 2.5.
  duty: {part: YOX450, power: 55, speed: 1480, service_factor: 1.25, permitted_overload_ratio: 2.5}
  expect: {"check:overload_ratio": fail, stall_ratio: 3.125}

- example: The fill cannot go below the band
  working: 2.5 x 9550 x 44.18 / 1480 = 712.7 N·m, whatever the motor.
  duty: {part: YOX450, power: 30, speed: 1480}
  expect: {stall_torque: 712.7}

- example: Low in its band, it must not be filled to the top
  working: 85.49 > 1.25 x 55 kW; 2.5 x 9550 x 85.49 / 1480 = 1379 N·m.
  duty: {part: YOX450, power: 55, speed: 1480}
  expect: {verdict: pass, "warning:fill_for_power": true, full_stall_torque: 1379}

- example: A variable-speed coupling has no overload ratio
  duty: {part: YOTCC650, power: 600, speed: 1490, permitted_overload_ratio: 2.5}
  expect: {"check:stall_under_speed_control": undetermined}

- example: A part outside the catalogue passes near the top of its band without a bottom
  working: 75 >= 0.8 x 90 = 72 kW.
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, max_speed: 1500, temperature: 25}
  expect: {verdict: pass, "limit:least_power": 72, unknown_part_suits_ordinary_climate: true}
