- example: The WGC8 example of the handbook
  working: 1.2 / 5.3 x 1.5° = 0.34°; f = 0.9352; 0.9352 x 4250 = 3974.6.
  duty: {part: WGC8, torque: 5000, speed: 3900, service_factor: 1.5, vertical_shaft: true, radial_offset: 1.2}
  expect: {verdict: pass, wg_equivalent_angle: 0.34, wg_speed_derating: 0.9352, "limit:speed": 3975}

- example: The same offset at 4100 r/min
  duty: {part: WGC8, torque: 5000, speed: 4100, service_factor: 1.5, vertical_shaft: true, radial_offset: 1.2}
  expect: {"check:speed": fail}

- example: With no offset stated, the listed speed holds
  duty: {part: WGC8, torque: 5000, speed: 4100, service_factor: 1.5, vertical_shaft: true}
  expect: {verdict: pass, "limit:speed": 4250}

- example: An angular offset adds to the equivalent angle
  working: 2.65 / 5.3 x 1.5° + 0.25° = 1°; 0.4 x 1700 = 680.
  duty: {part: WGP8, torque: 5000, speed: 600, service_factor: 1.5, radial_offset: 2.65, angular_offset: 0.25}
  expect: {verdict: pass, "limit:speed": 680, "demand:misalignment.combined": 1}

- example: Offsets that fit only one at a time
  working: 4 / 5.3 x 1.5° + 1° = 2.132°.
  duty: {part: WGC8, torque: 5000, speed: 100, service_factor: 1.5, vertical_shaft: true, radial_offset: 4, angular_offset: 1}
  expect: {"check:misalignment.combined": fail, "demand:misalignment.combined": 2.132, "check:speed": undetermined}

- example: A bounded speed is derated too
  working: At least 0.42 x 2000 = 840.
  duty: {part: WGZ6, torque: 5000, brake_torque: 5000, speed: 800, service_factor: 1.5, angular_offset: 1}
  expect: {verdict: pass, wg_speed_derating: 0.42}

- example: No speed is listed for iron
  duty: {part: WGC8, torque: 5000, speed: 100, service_factor: 1.5, vertical_shaft: true, hub_material: iron}
  expect: {"check:speed": undetermined}

- example: WGT below its critical speed
  working: >-
    0.26 kg and 0.0017 kg·m² per 10 mm make a 168.1 x 155.1 mm tube. A = 2000 + 1.5 x 112 = 2168; nk = 5181; 0.0262 A = 56.8. The teeth stand 47.9 x
    60 / (π x 0.245) = 3734.
  duty: {part: WGT6, torque: 1000, speed: 1500, service_factor: 1.5, spacer_length: 2000, radial_offset: 5, shaft: 50}
  expect: {verdict: pass, wg_critical_speed: 5181, "limit:critical_speed": 3886, "limit:misalignment.radial": 56.8, wg_proven_speed: 3734,
    "check:speed": pass, "check:spacer_length": pass, "warning:wg_rests_on_corrected_sign": false, designation: "WGT6 B50×112-2000 JB/T 7004-93", "warning:wg_order_bores": true}

- example: WGT at its critical speed
  working: A = 4168; nk = 1402.
  duty: {part: WGT6, torque: 5000, speed: 1500, service_factor: 1.5, spacer_length: 4000}
  expect: {"check:critical_speed": fail, "limit:critical_speed": 1051}

- example: WGT above its critical speed
  working: 1.35 x 1402 = 1892, below 2200.
  duty: {part: WGT6, torque: 5000, speed: 2200, service_factor: 1.5, spacer_length: 4000}
  expect: {verdict: pass, "warning:wg_passes_through_critical": true, "prefer:wg_avoid_supercritical": true}

- example: WGT near its second critical speed
  working: A = 6168; nk = 640.1; 3 nk = 1920.
  duty: {part: WGT6, torque: 5000, speed: 2400, service_factor: 1.5, spacer_length: 6000}
  expect: {"check:critical_speed": fail, "limit:critical_speed": 1920}

- example: Form II has shorter rings
  working: 0.0262 x (300 + 1.1 x 67) = 9.791; as printed it would be 5.929.
  duty: {part: WGT6-II, torque: 5000, speed: 500, service_factor: 1.5, spacer_length: 300, radial_offset: 8}
  expect: {verdict: pass, "limit:misalignment.radial": 9.791, "warning:wg_rests_on_corrected_sign": true, designation: "WGT6-II-300 JB/T 7004-93", wg_form_code: "-II"}

- example: Beyond the speed that the teeth are known to stand
  working: 0.33 x 3734 = 1232 at 1°.
  duty: {part: WGT6, torque: 5000, speed: 1500, service_factor: 1.5, spacer_length: 300, angular_offset: 1}
  expect: {"check:speed": undetermined, wg_proven_speed: 1232}

- example: A spacer below the shortest
  duty: {part: WGT6, torque: 5000, speed: 1500, service_factor: 1.5, spacer_length: 90}
  expect: {"check:spacer_length": fail}

- example: With no spacer length the critical speed is not known
  duty: {part: WGT6, torque: 5000, speed: 1500, service_factor: 1.5}
  expect: {verdict: undetermined, "check:critical_speed": undetermined}

- example: A lost ring length does not block a short, slow spacer
  working: 1.5° x 2 / 26.2 = 0.1145°.
  duty: {part: WGT22, torque: 5000, speed: 300, service_factor: 1.5, spacer_length: 1000, radial_offset: 2}
  expect: {verdict: pass, wg_equivalent_angle: 0.1145, designation: WGT22-1000 JB/T 7004-93}
