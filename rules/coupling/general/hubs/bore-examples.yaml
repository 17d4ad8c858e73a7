# Bores and bore types.

- example: Both ends of the range of bores fit
  duty: {part: TL6, torque: 100, service_factor: 1, driver_shaft: 32, driven_shaft: 42}
  expect: {verdict: pass, "check:bore.driver": pass, "check:bore.driven": pass, "warning:driver_bore_unlisted": false}

- example: Just outside it they do not
  duty: {part: TL6, torque: 100, service_factor: 1, driver_shaft: 43, driven_shaft: 31}
  expect: {"check:bore.driver": fail, "limit:bore.driver": 42, "check:bore.driven": fail, "limit:bore.driven": 32}

- example: An unlisted bore passes with a warning
  duty: {part: TL6, torque: 100, service_factor: 1, shaft: 36}
  expect: {verdict: pass, "warning:driver_bore_unlisted": true, "warning:driven_bore_unlisted": true}

- example: Iron hubs take smaller shafts
  duty: {part: TL6, torque: 100, service_factor: 1, shaft: 42, hub_material: iron}
  expect: {"check:bore.driver": fail, "limit:bore.driver": 40, "check:bore.driven": fail}

- example: Iron hubs may also start higher
  duty: {part: YL15, torque: 100, service_factor: 1, shaft: 90, hub_material: iron}
  expect: {"check:bore.driver": fail, "limit:bore.driver": 100}

- example: The iron bores of HL are lost
  duty: {part: HL3, torque: 100, service_factor: 1, shaft: 40, hub_material: iron}
  expect: {"check:bore.driver": undetermined}

- example: The two halves may differ
  duty: {part: EN220-1, torque: 100, service_factor: 1, shaft: 60}
  expect: {"check:bore.driver": pass, "check:bore.driven": fail, "limit:bore.driven": 55}

- example: Above the last legible bore it is undetermined
  duty: {part: LD10, torque: 100, service_factor: 1, shaft: 130}
  expect: {"check:bore.driver": undetermined}

- example: T10 prints no smallest bore
  duty: {part: 1070T10, torque: 100, service_factor: 1, shaft: 30}
  expect: {verdict: pass, "warning:smallest_bore_unknown": true}

- example: Sleeves and clamps need equal shafts
  duty: {torque: 100, service_factor: 1, driver_shaft: 30, driven_shaft: 35}
  expect: {excluded: {SLEEVE-II: muff_equal_shafts, CLAMP: muff_equal_shafts}}

- example: LJJ has only plain bores
  duty: {torque: 100, service_factor: 1, driver_bore_type: Z, series: [LJJ]}
  expect: {excluded: {LJJ: ljj_plain_bores_only}}

- example: One taper rules out only sleeves and clamps
  duty: {torque: 100, service_factor: 1, driven_bore_type: Z1}
  expect: {excluded: {SLEEVE-I: muff_cylindrical_shafts}, offered: [ZL, LAK, LD, LLA]}

- example: Two tapers rule out more
  duty: {torque: 100, service_factor: 1, driver_bore_type: Z1, driven_bore_type: Z1}
  expect: {excluded: {ZL: elastic_one_taper_only, LAK: elastic_one_taper_only, LD: elastic_one_taper_only, LLA: lla_one_special_bore_only}}

- example: LJ1 takes 42 mm as Z or J
  duty: {part: LJ1, torque: 100, service_factor: 1, driver_bore_type: Z, driven_bore_type: J, shaft: 42}
  expect: {verdict: pass, "check:lj_driver_bore_type": pass, "check:lj_driven_bore_type": pass, "warning:taper_bore": true}

- example: But not 45 mm
  duty: {part: LJ1, torque: 100, service_factor: 1, driver_bore_type: Z, driven_bore_type: J, shaft: 45}
  expect: {"check:lj_driver_bore_type": fail, "check:lj_driven_bore_type": fail}

- example: And 46 mm is for the maker to say
  duty: {part: LJ1, torque: 100, service_factor: 1, driver_bore_type: Z, driven_bore_type: J, shaft: 46}
  expect: {"check:lj_driver_special_bore_type": undetermined, "check:lj_driven_special_bore_type": undetermined}

- example: LJ1 takes 45 mm as Y
  duty: {part: LJ1, torque: 100, service_factor: 1, shaft: 45}
  expect: {verdict: pass}

- example: ZLD3 starts at 32 mm
  duty: {part: ZLD3, torque: 100, service_factor: 1, driver_bore_type: Z1, shaft: 32}
  expect: {verdict: pass, "check:zl_taper_form": pass}

- example: So 30 mm fails with a taper
  duty: {part: ZLD3, torque: 100, service_factor: 1, driver_bore_type: Z1, shaft: 30}
  expect: {"check:zld_bore.driver": fail, "check:zld_bore.driven": fail}

- example: Without a taper it passes as ZL3
  duty: {part: ZL3, torque: 100, service_factor: 1, shaft: 30}
  expect: {verdict: pass, "warning:zl_not_as_zld": true}

- example: There is no ZLD13
  duty: {part: ZL13, torque: 100, service_factor: 1, driven_bore_type: Z}
  expect: {"check:zl_taper_form": fail}

- example: KL advises against 17 mm
  duty: {part: KL3, torque: 20, service_factor: 1, driver_shaft: 20, driven_shaft: 17}
  expect: {verdict: pass, "warning:kl_discouraged_bore": true}

- example: LJJ has no taper bore at the driven end either
  duty: {torque: 100, service_factor: 1, driven_bore_type: Z, series: [LJJ]}
  expect: {excluded: {LJJ: ljj_plain_bores_only}}
