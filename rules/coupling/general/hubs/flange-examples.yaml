# Flanged ends and intermediate shafts.

- example: A shaft does not block XL40, which has no bores
  duty: {part: XL40, torque: 100, service_factor: 1, shaft: 80}
  expect: {verdict: pass, "check:bore.driver": not_checked, "warning:flange_end_driver_hub": true, "warning:flange_end_driven_hub": true, "prefer:flange_end_needs_hub": true}

- example: A shaft does not block S25-6, which has no bores
  duty: {part: S25-6, torque: 100, service_factor: 1, shaft: 80}
  expect: {verdict: pass, "check:bore.driver": not_checked, "warning:flange_end_driver_hub": true, "warning:flange_end_driven_hub": true, "prefer:flange_end_needs_hub": true}

- example: A shaft does not block 41x5-55, which has no bores
  duty: {part: 41x5-55, torque: 100, service_factor: 1, shaft: 80}
  expect: {verdict: pass, "check:bore.driver": not_checked, "warning:flange_end_driver_hub": true, "warning:flange_end_driven_hub": true, "prefer:flange_end_needs_hub": true}

- example: EF has a hub on the driven side
  duty: {part: EF220-1, torque: 100, service_factor: 1, shaft: 60}
  expect: {"check:bore.driver": not_checked, "check:bore.driven": fail, "warning:flange_end_driven_hub": false}

- example: The bore of a mating flange is checked once stated
  duty: {part: XL40, torque: 100, service_factor: 1, driver_shaft: 80, driven_shaft: 100, bore_max: 90}
  expect: {"check:bore.driver": pass, "check:bore.driven": fail}

- example: The flange of MLZ joins its own parts, and cannot be bolted to a flywheel
  duty: {torque: 100, service_factor: 1, flange_connection: true}
  expect: {excluded: {MLZ: has_no_flange, MLS: has_no_flange}}

- example: MLZ joins two shafts, and ranks below the plain form
  duty: {part: MLZ4-b, torque: 100, service_factor: 1, shaft: 28}
  expect: {verdict: pass, "check:bore.driven": pass, "prefer:jaw_with_inner_flange": true}

- example: No floating shaft is rated for LJJ
  duty: {part: LJJ1, torque: 100, service_factor: 1, spacer_length: 316}
  expect: {verdict: undetermined, "check:spacer_length": undetermined, "warning:floating_shaft_strength": true, "warning:elastic_shaft_design": false}

- example: NGCLZ is offered for a brake drum on a floating shaft
  duty: {torque: 200, service_factor: 1.5, brake_surface: drum, spacer_length: 1000}
  expect: {verdict: undetermined, offered: [NGCLZ], excluded: {NGCL: has_no_spacer}}

- example: The critical speed of its floating shaft can still fail it
  working: A solid 40 mm shaft 4 m long whirls near 300 r/min.
  duty: {part: NGCLZ3, torque: 200, speed: 960, service_factor: 1.5, spacer_length: 4000, floating_shaft_diameter: 40}
  expect: {verdict: fail, "check:critical_speed": fail}

- example: Under twice their diameter, two flexible link couplings may not fit
  duty: {part: S25-6, torque: 100, service_factor: 1, spacer_length: 300}
  expect: {"check:elastic_shaft_crowded": undetermined, "prefer:elastic_shaft_to_be_made": true}

- example: Two hubs cannot fit in 40 mm
  duty: {part: LJJ1, torque: 100, service_factor: 1, spacer_length: 40}
  expect: {"check:spacer_length": fail, "limit:spacer_length": 50}

- example: Offset shafts need a figure for the offset
  duty: {part: S25-6, torque: 100, service_factor: 1, shaft_layout: offset}
  expect: {verdict: undetermined, "check:elastic_shaft_offset": undetermined}

- example: With the figure, LJJ still lacks a rating for its floating shaft
  duty: {part: LJJ1, torque: 100, service_factor: 1, speed: 500, shaft_layout: offset, radial_offset: 1}
  expect: {verdict: undetermined, "check:spacer_length": undetermined}

- example: A flanged end cannot join a shaft thicker than itself
  duty: {part: XL28, torque: 1000, service_factor: 1.5, shaft: 900}
  expect: {verdict: fail, "check:flange.driver": fail, "check:flange.driven": fail}
