# Which series a duty leaves out.

- example: A plain duty leaves out the specialist series
  duty: {torque: 100, service_factor: 1}
  expect: {excluded: {TLL: drum_not_wanted, T63: disc_not_wanted, T31: spacer_not_wanted, LINK-S6: flange_not_wanted, WGC: for_vertical_shafts, SWC: for_angled_shafts, PLG: for_parallel_shafts, WJ: for_rope_drums, XL: for_engines, CL: for_existing_machines}, offered: [TL, HL, YL, CLAMP, KL, T10]}

- example: Moderate shock rules out sleeves and clamps
  duty: {torque: 100, machine: ball_mill}
  expect: {excluded: {CLAMP: rigid_under_shock, SLEEVE-I: rigid_under_shock}, offered: [YL, KL, GL-chain]}

- example: Heavy shock rules out flanges and sliders too
  duty: {torque: 100, machine: ore_crusher}
  expect: {excluded: {YL: rigid_under_shock, KL: slider_under_shock}}

- example: A factor of 1.5 is load class 1
  duty: {part: HL3, torque: 100, service_factor: 1.5}
  expect: {load_class: 1}

- example: A factor of 1.51 is load class 2
  duty: {part: HL3, torque: 100, service_factor: 1.51}
  expect: {load_class: 2}

- example: A factor of 2.5 is load class 3
  duty: {part: HL3, torque: 100, service_factor: 2.5}
  expect: {load_class: 3}

- example: A factor of 2.76 is load class 4
  duty: {part: HL3, torque: 100, service_factor: 2.76}
  expect: {load_class: 4}

- example: KA class II is load class 1
  duty: {part: HL3, torque: 100, ka_class: II}
  expect: {load_class: 1}

- example: KA class IV is load class 2
  duty: {part: HL3, torque: 100, ka_class: IV}
  expect: {load_class: 2}

- example: KA class V is load class 3
  duty: {part: HL3, torque: 100, ka_class: V}
  expect: {load_class: 3}

- example: KA class VI is load class 4
  duty: {part: HL3, torque: 100, ka_class: VI}
  expect: {load_class: 4}

- example: A chain does not reverse under shock
  duty: {torque: 100, machine: reversing_hoist}
  expect: {excluded: {GL-chain: chain_reversing}}

- example: A chain may reverse under a steady load
  duty: {torque: 100, service_factor: 1, reversing: true}
  expect: {offered: [GL-chain]}

- example: A vertical shaft rules out a chain
  duty: {torque: 100, service_factor: 1, vertical_shaft: true}
  expect: {excluded: {GL-chain: not_for_vertical_shafts}, offered: [ML, WGC]}

- example: A greased coupling on a vertical shaft is undetermined where the source is silent
  duty: {part: 1070T10, torque: 100, service_factor: 1, vertical_shaft: true}
  expect: {"check:vertical_shaft": undetermined}

- example: The maker's word settles it
  duty: {part: 1070T10, torque: 100, service_factor: 1, vertical_shaft: true, maker_confirms_use: true}
  expect: {verdict: pass, "warning:rests_on_makers_word": true}

- example: It does not lift a printed exclusion
  duty: {part: GICL2, torque: 100, service_factor: 1, vertical_shaft: true, maker_confirms_use: true}
  expect: {verdict: fail}

- example: A dry pin coupling passes on a vertical pump, with a warning
  duty: {part: TL6, torque: 100, service_factor: 1, vertical_shaft: true}
  expect: {verdict: pass, dry_and_captive: true, "warning:carries_no_thrust": true, "prefer:not_listed_for_vertical_shafts": true}

- example: A jaw coupling suits a vertical shaft
  duty: {part: ML4-b, torque: 100, service_factor: 1, vertical_shaft: true}
  expect: {verdict: pass}

- example: No lubricant rules out grids and chains
  duty: {torque: 100, service_factor: 1, no_lubrication: true}
  expect: {excluded: {T10: needs_lubricant, GL-chain: needs_lubricant}, offered: [JM]}

- example: Intersecting shafts need a universal joint
  duty: {torque: 100, service_factor: 1, shaft_layout: intersecting}
  expect: {excluded: {TL: shafts_not_in_line, WHL: for_levellers}, offered: [SWC]}

- example: Offset shafts call for a link or a floating shaft
  duty: {torque: 100, service_factor: 1, shaft_layout: offset}
  expect: {excluded: {TL: shafts_not_in_line}, offered: [PLG, LJJ]}

- example: A rope drum needs a barrel coupling
  duty: {torque: 100, service_factor: 1, special_use: rope_drum}
  expect: {excluded: {TL: cannot_carry_a_rope_drum}, offered: [WJ]}

- example: A brake drum is asked for
  duty: {torque: 100, service_factor: 1, brake_surface: drum}
  expect: {excluded: {TL: has_no_drum}, offered: [TLL]}

- example: A disc diameter asks for a disc
  duty: {torque: 100, service_factor: 1, disc_diameter: 315}
  expect: {excluded: {TL: has_no_disc}, offered: [T63]}

- example: TLL1 with a 200 mm drum
  duty: {part: TLL1, torque: 100, service_factor: 1, drum_diameter: 200}
  expect: {"check:drum_diameter": pass}

- example: TLL1 with a 250 mm drum
  duty: {part: TLL1, torque: 100, service_factor: 1, drum_diameter: 250}
  expect: {"check:drum_diameter": fail}

- example: 1060T63 with a 315 mm disc
  duty: {part: 1060T63, torque: 100, service_factor: 1, disc_diameter: 315}
  expect: {"check:disc_diameter": pass}

- example: 1060T63 with a 300 mm disc
  duty: {part: 1060T63, torque: 100, service_factor: 1, disc_diameter: 300}
  expect: {"check:disc_diameter": fail}

- example: A spacer is asked for
  duty: {torque: 100, service_factor: 1, spacer_length: 140}
  expect: {excluded: {TL: has_no_spacer}, offered: [T31, JMJ, ZLZ]}

- example: 1070T31 with a 406 mm spacer
  duty: {part: 1070T31, torque: 100, service_factor: 1, spacer_length: 406}
  expect: {"check:spacer_length": pass}

- example: 1070T31 with a 407 mm spacer
  duty: {part: 1070T31, torque: 100, service_factor: 1, spacer_length: 407}
  expect: {"check:spacer_length": fail}

- example: A flange is asked for
  duty: {torque: 100, service_factor: 1, flange_connection: true}
  expect: {excluded: {TL: has_no_flange}, offered: [XL, EF, LINK-S6]}

- example: An engine calls for the damping series
  duty: {torque: 100, service_factor: 1, driver: engine_4_plus}
  expect: {offered: [XL, EN, LEAF-55]}

- example: A series that is ruled out fails an audit
  duty: {part: 1070T10, torque: 100, service_factor: 1, no_lubrication: true}
  expect: {verdict: fail, "check:needs_lubricant": fail}

- example: A specialist series is offered when it is named
  working: The brake is taken at 2.5 x 100 = 250 N·m, which is the rating of TLL2.
  duty: {torque: 100, service_factor: 1, series: [TLL]}
  expect: {recommended: [TLL2]}

- example: A bridge crane reverses, so a chain is ruled out
  duty: {torque: 300, speed: 100, machine: bridge_crane}
  expect: {excluded: {GL-chain: chain_reversing}}

- example: And a grid takes twice its peak
  working: 2 x 600 = 1200 > 994.
  duty: {part: 1070T10, torque: 300, peak_torque: 600, machine: bridge_crane}
  expect: {verdict: fail, design_torque: 1200}

- example: A disc diameter contradicts a drum
  duty: {torque: 300, machine: main_hoist, brake_surface: drum, disc_diameter: 400}
  expect: {refused: disc_diameter}

- example: A drum diameter contradicts a plain coupling
  duty: {torque: 300, machine: main_hoist, brake_surface: none, drum_diameter: 200}
  expect: {refused: drum_diameter}

- example: A flange coupling may join the vertical shaft of an agitator
  duty: {part: YL12, torque: 1000, speed: 63, machine: agitator_pure_liquid, vertical_shaft: true}
  expect: {verdict: pass, "warning:rigid_on_a_vertical_shaft": true}

- example: A JMJ spacer of another length is for the maker to agree
  duty: {part: JMJ7, torque: 300, service_factor: 1, spacer_length: 140}
  expect: {verdict: undetermined, "check:spacer_length": undetermined}
