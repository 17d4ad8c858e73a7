- example: With no offset stated, K1 blocks nothing
  duty: {part: GICL5, torque: 2000, speed: 990, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 3000, "check:gear_derated_torque": absent}

- example: With an offset, the lost K1 is needed
  working: 1.5° x 1.9 / 3.8 = 0.75°; 990 / 3300 = 0.3; 0.1 x 3000 = 300.
  duty: {part: GICL5, torque: 2000, speed: 990, service_factor: 1.5, radial_offset: 1.9}
  expect: {verdict: undetermined, "check:gear_derated_torque": undetermined, gear_mesh_angle: 0.75, gear_speed_share: 0.3,
    gear_friction_moment: 300, "warning:gear_confirm_factor": true, "warning:gear_shaft_bending": true}

- example: A stated K1 passes
  working: 0.7 x 5000 = 3500.
  duty: {part: GICL5, torque: 2000, speed: 990, service_factor: 1.5, radial_offset: 1.9, gear_torque_factor: 0.7}
  expect: {verdict: pass, "limit:gear_derated_torque": 3500}

- example: A stated K1 fails
  working: 0.5 x 5000 = 2500, below 3000.
  duty: {part: GICL5, torque: 2000, speed: 990, service_factor: 1.5, radial_offset: 1.9, gear_torque_factor: 0.5}
  expect: {"check:gear_derated_torque": fail}

- example: Two meshes share an angle, and straight teeth need no K1
  duty: {part: CL3, torque: 1000, speed: 990, service_factor: 1.5, angular_offset: 0.9}
  expect: {verdict: pass, "limit:misalignment.angular": 1}

- example: Two offsets that fit together
  working: 0.5° x 0.4 / 0.8 + 0.4° / 2 = 0.45°.
  duty: {part: CL3, torque: 1000, speed: 990, service_factor: 1.5, radial_offset: 0.4, angular_offset: 0.4}
  expect: {verdict: pass, "demand:misalignment.combined": 0.45}

- example: Two offsets that fit only one at a time
  working: 0.5° x 0.6 / 0.8 + 0.6° / 2 = 0.675°.
  duty: {part: CL3, torque: 1000, speed: 990, service_factor: 1.5, radial_offset: 0.6, angular_offset: 0.6}
  expect: {"check:misalignment.radial": pass, "check:misalignment.angular": pass, "check:misalignment.combined": fail,
    "demand:misalignment.combined": 0.675}

- example: A bracketed bore is discouraged
  duty: {part: GIICL22, torque: 200, speed: 500, service_factor: 1.5, edition: 1999, shaft: 680}
  expect: {verdict: pass, "warning:gear_driver_bore_discouraged": true, "warning:gear_driven_bore_discouraged": true}

- example: CL is tapered up to 130 mm
  duty: {part: CL9, torque: 200, speed: 500, service_factor: 1.5, driver_shaft: 130, driven_shaft: 140, driver_bore_type: Z1, driven_bore_type: Z1}
  expect: {"check:taper_bore.driver": pass, "check:taper_bore.driven": fail, "check:bore_type.driver": pass}

- example: WGZ is tapered up to 220 mm
  duty: {part: WGZ14, torque: 200, speed: 500, service_factor: 1.5, driver_shaft: 240, driven_shaft: 220, driver_bore_type: Z1,
    driven_bore_type: Z1}
  expect: {"check:taper_bore.driver": fail, "check:taper_bore.driven": pass}

- example: GIICLD has taper bores of its own
  duty: {part: GIICLD3, torque: 200, speed: 500, service_factor: 1.5, driver_shaft: 63, driven_shaft: 50, driver_bore_type: Z1,
    driven_bore_type: J1}
  expect: {verdict: pass, "limit:taper_bore.driver": 75, "warning:gear_driver_taper_unlisted": true}

- example: NGCLZ has no 56 mm taper, and needs a floating shaft
  duty: {part: NGCLZ5, torque: 200, speed: 500, service_factor: 1.5, shaft: 56, driven_bore_type: Z}
  expect: {verdict: pass, "warning:gear_driven_taper_unlisted": true, "warning:floating_shaft_one_mesh": true,
    "prefer:floating_shaft_not_asked_for": true}

- example: GICLZ has only long cylindrical bores
  duty: {part: GICLZ5, torque: 200, speed: 500, service_factor: 1.5, driver_bore_type: J1, driven_bore_type: Y}
  expect: {"check:bore_type.driver": fail, "check:bore_type.driven": pass}

- example: WGT has no taper bore
  duty: {part: WGT5, torque: 200, speed: 500, service_factor: 1.5, driver_bore_type: J1, driven_bore_type: Z1}
  expect: {"check:bore_type.driver": pass, "check:bore_type.driven": fail}

- example: NGCL lists no Z1/Y pair
  duty: {part: NGCL5, torque: 200, speed: 500, service_factor: 1.5, driver_bore_type: Z1}
  expect: {verdict: pass, "warning:gear_bore_pair": true}

- example: NGCL lists Z1/J1
  duty: {part: NGCL5, torque: 200, speed: 500, service_factor: 1.5, driver_bore_type: Z1, driven_bore_type: J1}
  expect: {"warning:gear_bore_pair": false}

- example: Large TGL sizes are best in form B
  duty: {part: TGL10, torque: 200, speed: 500, service_factor: 1.5}
  expect: {verdict: pass, "warning:gear_tgl_form": true}

- example: GIICL5 of 1999 passes on the general design torque
  duty: {part: GIICL5, torque: 200, speed: 500, service_factor: 1.5, edition: 1999, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GIICL5 of 2001 passes on the general design torque
  duty: {part: GIICL5, torque: 200, speed: 500, service_factor: 1.5, edition: 2001, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GL5 passes on the general design torque
  duty: {part: GL5, torque: 200, speed: 500, service_factor: 1.5, series: GL-gear, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GLB5 passes on the general design torque
  duty: {part: GLB5, torque: 200, speed: 500, service_factor: 1.5, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GLE5 passes on the general design torque
  duty: {part: GLE5, torque: 200, speed: 500, service_factor: 1.5, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GLEB5 passes on the general design torque
  duty: {part: GLEB5, torque: 200, speed: 500, service_factor: 1.5, shaft: 60}
  expect: {verdict: pass, design_torque: 300}

- example: GIICLD is not offered for two long bores
  duty: {torque: 3000, service_factor: 1.5}
  expect: {excluded: {GIICLD: giicld_for_motor_ends}}

- example: It is for a motor's tapered end
  duty: {torque: 3000, service_factor: 1.5, driver_bore_type: Z1}
  expect: {offered: [GIICLD]}

- example: An audit of it with two long bores is warned
  duty: {part: GIICLD7, torque: 3000, service_factor: 1.5, shaft: 110}
  expect: {"warning:giicld_bore_pair": true}

- example: A twentieth of a degree passes on the safe value of K1
  working: Each mesh takes 0.025°; 1 / 1.02² = 0.9612.
  duty: {part: GICL14, power: 55, speed: 42, machine: belt_conveyor_uneven, angular_offset: 0.05}
  expect: {verdict: pass, gear_least_factor: 0.9612, "check:gear_bounded_torque": pass, "warning:gear_confirm_factor": false}

- example: Between the safe value and the rating it is undetermined
  working: Each mesh takes 0.5°; 3550 / 1.4² = 1811 < 2000 <= 3550.
  duty: {part: GICL4, torque: 2000, speed: 500, service_factor: 1, angular_offset: 1}
  expect: {verdict: undetermined, gear_least_factor: 0.5102, "warning:gear_confirm_factor": true}

- example: A large angle at a high speed has no safe value
  working: 0.5° x 3000 / 3600 = 0.417°, above 0.33°.
  duty: {part: GICL4, torque: 100, speed: 3000, service_factor: 1, angular_offset: 1}
  expect: {verdict: undetermined, gear_slides_slowly: false}

- example: A large gear coupling floats by half a percent of its diameter
  working: 0.005 x 520 = 2.6 mm.
  duty: {part: GICL14, torque: 20000, service_factor: 1.5, axial_offset: 2}
  expect: {verdict: pass, "limit:misalignment.axial": 2.6}
