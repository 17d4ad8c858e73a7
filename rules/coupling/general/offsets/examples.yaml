# Misalignment: the factors of JB/T 7511, and limits that hold on a condition.

- example: Up to 600 r/min an offset is taken as it is
  duty: {part: TL6, torque: 100, service_factor: 1, speed: 600, radial_offset: 0.3, angular_offset: 1}
  expect: {verdict: pass, "demand:misalignment.radial": 0.3, "demand:misalignment.angular": 1}

- example: Speed and heat raise the radial and angular offsets
  working: Kf = sqrt(40 / 10) = 2; Kt = 1.1.
  duty: {part: TL6, torque: 100, service_factor: 1, speed: 2400, temperature: 40, radial_offset: 0.2, angular_offset: 0.5}
  expect: {"check:misalignment.radial": fail, "demand:misalignment.radial": 0.44, "check:misalignment.angular": fail, "demand:misalignment.angular": 1.1}

- example: Only heat raises the axial offset
  working: 0.5 x 1.2 = 0.6, which every ML size is sure to take.
  duty: {part: ML4-b, torque: 100, service_factor: 1, speed: 2400, temperature: 40, axial_offset: 0.5}
  expect: {"check:misalignment.axial": pass, "demand:misalignment.axial": 0.6}

- example: An axial offset above the limit
  duty: {part: HL3, torque: 100, service_factor: 1, axial_offset: 1.1}
  expect: {"check:misalignment.axial": fail}

- example: A limit that is not printed is the least of its kind
  duty: {part: TL6, torque: 100, service_factor: 1, axial_offset: 1}
  expect: {verdict: pass, "check:borrowed_axial_misalignment": pass, "limit:misalignment.axial": 1}

- example: Beyond that it is undetermined
  duty: {part: TL6, torque: 100, service_factor: 1, axial_offset: 1.1}
  expect: {verdict: undetermined, "check:misalignment.axial": undetermined}

- example: The maker's figure settles it
  duty: {part: TL6, torque: 100, service_factor: 1, axial_offset: 1.1, rated_axial_offset: 1.5}
  expect: {verdict: pass, "limit:misalignment.axial": 1.5}

- example: A large grid coupling takes the least limits of its catalogue
  duty: {part: 1180T10, torque: 30000, speed: 60, service_factor: 1.5, radial_offset: 0.2, angular_offset: 0.1, axial_offset: 2}
  expect: {verdict: pass, "limit:borrowed_radial_misalignment": 0.2, "limit:borrowed_angular_misalignment": 0.14, "limit:misalignment.axial": 2.5}

- example: Two offsets that are each near their limit get a warning
  working: At 600 r/min Kf = 1; 0.2 / 0.3 + 0.5 / 1 = 1.17.
  duty: {part: TL6, torque: 100, speed: 600, service_factor: 1, radial_offset: 0.2, angular_offset: 0.5}
  expect: {verdict: pass, offset_shares: 1.167, "warning:offsets_add_up": true, "prefer:worn_by_offsets": true}

- example: A zero offset needs no limit
  duty: {part: TL6, torque: 100, service_factor: 1, axial_offset: 0}
  expect: {verdict: pass}

- example: An offset that is not stated blocks nothing
  duty: {part: TL6, torque: 100, service_factor: 1}
  expect: {verdict: pass, "check:misalignment.radial": not_checked}

- example: A grid is held to its operating limits as printed
  duty: {part: 1070T10, torque: 100, service_factor: 1, speed: 2400, radial_offset: 0.41, axial_offset: 3, angular_offset: 0.2}
  expect: {"check:misalignment.radial": pass, "check:misalignment.axial": pass, "check:misalignment.angular": fail}

- example: A rigid coupling takes no offset
  duty: {part: YL8, torque: 100, service_factor: 1, radial_offset: 0.01, axial_offset: 0.01, angular_offset: 0.01}
  expect: {"check:misalignment.radial": fail, "check:misalignment.axial": fail, "check:misalignment.angular": fail}

- example: Below 70 % of its speed LD has its full limits
  working: 0.7 x 3150 = 2205 r/min; Kf = 1.915.
  duty: {part: LD3, torque: 100, service_factor: 1, speed: 2200, radial_offset: 0.5, axial_offset: 3, angular_offset: 2}
  expect: {verdict: pass, "limit:misalignment.radial": 1, "limit:misalignment.axial": 3, "limit:misalignment.angular": 4}

- example: From 70 % up they are not rated
  duty: {part: LD3, torque: 100, service_factor: 1, speed: 2205, radial_offset: 0.1, axial_offset: 1, angular_offset: 2}
  expect: {"check:misalignment.radial": undetermined, "check:misalignment.axial": undetermined, "check:misalignment.angular": undetermined}

- example: At full speed LD still takes 1°
  working: 0.43 x sqrt(52.5 / 10).
  duty: {part: LD3, torque: 100, service_factor: 1, speed: 3150, angular_offset: 0.43}
  expect: {verdict: pass, "demand:misalignment.angular": 0.9853}

- example: At full speed LD still fails above its table
  duty: {part: LD3, torque: 100, service_factor: 1, speed: 3150, axial_offset: 3.1}
  expect: {"check:misalignment.axial": fail}

- example: HTLA's axial limit is for one direction
  duty: {part: HTLA4, torque: 100, service_factor: 1, axial_offset: 1}
  expect: {verdict: undetermined, "check:htla_axial_direction": undetermined}

- example: HTLA with shafts that only move apart
  duty: {part: HTLA4, torque: 100, service_factor: 1, axial_offset: 2, shafts_only_move_apart: true}
  expect: {verdict: pass}

- example: XL takes one offset to its limit
  duty: {part: XL40, torque: 100, service_factor: 1, speed: 600, radial_offset: 2.2, axial_offset: 0}
  expect: {verdict: pass, "check:xl_combined_offsets": absent}

- example: XL takes three small offsets
  working: 1.1 / 2.2 + 0.3 / 1.2 + 0.8 / 3.2 = 1.
  duty: {part: XL40, torque: 100, service_factor: 1, speed: 600, radial_offset: 1.1, axial_offset: 0.3, angular_offset: 0.8}
  expect: {verdict: pass, xl_total_share: 1}

- example: XL is not rated for two large ones
  duty: {part: XL40, torque: 100, service_factor: 1, speed: 600, radial_offset: 2, axial_offset: 1}
  expect: {verdict: undetermined, "check:xl_combined_offsets": undetermined}

- example: LT takes the offset limits of TL
  working: Kf = sqrt(1470 / 600) = 1.565; 0.1 x 1.565 = 0.157 <= 0.3 mm; 0.2 x 1.565 = 0.313 <= 1°.
  duty: {part: LT7, power: 22, speed: 1470, machine: centrifugal_pump, radial_offset: 0.1, angular_offset: 0.2}
  expect: {verdict: pass, "limit:misalignment.radial": 0.3}

- example: LZ takes those of ZL
  working: Kf = 1 at 600 r/min, and 0.7 > 0.6 mm.
  duty: {part: LZ8, torque: 5000, speed: 600, service_factor: 2, radial_offset: 0.7}
  expect: {"check:misalignment.radial": fail, "limit:misalignment.radial": 0.6}

- example: LM takes an ordinary offset
  duty: {part: LM6-a, power: 22, speed: 1470, machine: centrifugal_pump, radial_offset: 0.1, angular_offset: 0.2}
  expect: {verdict: pass}

- example: Above the least limit of ML it is undetermined
  duty: {part: LM6-a, torque: 100, speed: 600, service_factor: 1, axial_offset: 0.7}
  expect: {"check:misalignment.axial": undetermined}
