- example: Special kinds are left out of a plain duty
  duty: {power: 75, speed: 1480}
  expect: {excluded: {YOTHR: speed_control_not_wanted, YOX-water: water_not_wanted, YOXB: lock_up_not_wanted, WX: for_two_engines,
    CIRCUIT: not_a_product, YOXR: pulley_not_wanted, YOXZL: brake_drum_not_wanted, YL-spline: spline_not_wanted}}

- example: Speed control
  duty: {power: 75, speed: 1480, variable_speed: true}
  expect: {excluded: {YOX: cannot_vary_speed, YOCH: gearing_not_wanted}, offered: [YOTHR, YOTCC]}

- example: A fan brings in speed control
  working: 1.05 x 600 = 630 kW; YOTCC650 has 250 to 730 at 1500 r/min.
  duty: {power: 600, speed: 1490, machine: centrifugal_fan}
  expect: {first: YOTCC650, offered: [YOX]}

- example: Speed control of a fan
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: centrifugal_fan, driver_shaft: 110}
  expect: {verdict: pass, "prefer:saves_power": true, "warning:slip_heat": false, "warning:own_shafts": true, "check:bore.driver": absent,
    "warning:driver_shaft_not_in_a_bore": true}

- example: Nor does the driven shaft block it
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: centrifugal_fan, shaft: 110}
  expect: {verdict: pass, "warning:driven_shaft_not_in_a_bore": true}

- example: Speed control of a conveyor
  duty: {part: YOTCC650, power: 600, speed: 1490, machine: belt_conveyor_uniform}
  expect: {"warning:slip_heat": true}

- example: A conveyor drive
  working: The bores go to 70 mm.
  duty: {part: YOX450, power: 75, speed: 1480, machine: belt_conveyor_uniform, shaft: 70}
  expect: {verdict: pass, "check:bore.driver": pass, "check:bore.driven": pass, "prefer:soft_start": true, "prefer:general_range": true, "prefer:own_band": true}

- example: Shafts too large
  working: 75 > 70 mm.
  duty: {part: YOX450, power: 75, speed: 1480, shaft: 75}
  expect: {"check:bore.driver": fail, "check:bore.driven": fail}

- example: A spline of its own diameter
  duty: {part: YL-450A, power: 75, speed: 1480, driver_shaft: 75, driven_shaft: 65}
  expect: {verdict: pass, "check:spline_diameter": pass}

- example: A spline of another diameter
  duty: {part: YL-450A, power: 75, speed: 1480, driven_shaft: 60}
  expect: {"check:bore.driven": fail}

- example: A drum is asked for
  duty: {power: 75, speed: 1480, drum_diameter: 315}
  expect: {first: YOXZL450, excluded: {YOX: has_no_brake_drum}}

- example: The right drum
  duty: {part: YOXZL450, power: 75, speed: 1480, drum_diameter: 315}
  expect: {"check:drum_diameter": pass, designation: "Fluid coupling YOXZL450", "warning:order_drum": true}

- example: The wrong drum
  duty: {part: YOXZL450, power: 75, speed: 1480, drum_diameter: 400}
  expect: {"check:drum_diameter": fail}

- example: A pulley is asked for
  working: YOXR280 ends at 8.7 kW, and YOXR340 has 12.5 to 24.
  duty: {power: 15, speed: 1460, output_form: pulley}
  expect: {first: YOXR340, excluded: {YOX: has_no_pulley}}

- example: The listed pulley
  duty: {part: YOXR340, power: 15, speed: 1460, belt_pulley_diameter: 300}
  expect: {verdict: pass, "check:belt_pulley_diameter": pass, "check:smaller_pulley": absent}

- example: A larger pulley
  duty: {part: YOXR340, power: 15, speed: 1460, belt_pulley_diameter: 315}
  expect: {"check:belt_pulley_diameter": fail}

- example: A smaller pulley
  duty: {part: YOXR340, power: 15, speed: 1460, belt_pulley_diameter: 250}
  expect: {verdict: undetermined, "check:smaller_pulley": undetermined}

- example: A spline is asked for
  duty: {power: 75, speed: 1480, output_form: spline}
  expect: {first: YL-450A, excluded: {YOX: has_no_spline}}

- example: A plain output is asked for
  duty: {power: 75, speed: 1480, output_form: plain, series: [YOXR]}
  expect: {excluded: {YOXR: has_no_plain_output}}

- example: Lock-up is asked for
  duty: {power: 200, speed: 1480, lock_up: true}
  expect: {recommended: [YOXB560], excluded: {YOX: does_not_lock}}

- example: Gearing is asked for
  duty: {power: 4000, speed: 1490, variable_speed: true, geared_output: true}
  expect: {recommended: [YOCH1000], excluded: {YOTCC: has_no_gearing}}

- example: Water is asked for
  duty: {power: 75, speed: 1480, working_fluid: water}
  expect: {first: YOX450water, excluded: {YOX: other_fluid}}

- example: Water in a coal mine
  duty: {part: YOX450water, power: 75, speed: 1480, explosive_atmosphere: true}
  expect: {verdict: pass, "check:explosive_atmosphere": absent, "check:freezing": pass}

- example: Oil in a coal mine
  duty: {part: YOX450, power: 75, speed: 1480, explosive_atmosphere: true}
  expect: {verdict: undetermined, "check:explosive_atmosphere": undetermined}

- example: Water in a frost
  duty: {part: YOX450water, power: 75, speed: 1480, temperature: -5}
  expect: {"check:freezing": fail}

- example: Great heat, many starts and a vertical shaft are not rated
  duty: {part: YOX450, power: 75, speed: 1480, temperature: 60, starts_per_hour: 20, vertical_shaft: true}
  expect: {"check:temperature": undetermined, "check:starting_heat": undetermined, "check:vertical_shaft": undetermined}

- example: WX on its engine
  duty: {part: WX462, power: 88, speed: 1500, engine_model: 6135}
  expect: {"check:engine_model": pass, "prefer:fits_the_engine": true}

- example: WX on another driver
  duty: {part: WX462, power: 88, speed: 1500, driver: electric_motor}
  expect: {"check:engine_model": fail}

- example: WX on an unnamed engine
  duty: {part: WX462, power: 88, speed: 1500, driver: engine_4_plus}
  expect: {verdict: undetermined}

- example: A part outside the catalogue, on its own ratings
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, stated_band_bottom: 45, max_speed: 1500}
  expect: {verdict: pass, "limit:power": 90}

- example: The same part, with a spline and on water
  duty: {part: ACME-1, power: 75, speed: 1480, stated_band_top: 90, stated_band_bottom: 45, max_speed: 1500, output_form: spline, working_fluid: water}
  expect: {verdict: undetermined, "check:other_output": undetermined, "check:made_for_water": undetermined}

- example: A drum diameter on a pulley output is refused
  duty: {power: 55, speed: 1480, output_form: pulley, drum_diameter: 315}
  expect: {refused: drum_diameter}

- example: A drum and a pulley together are refused
  duty: {power: 55, speed: 1480, drum_diameter: 315, belt_pulley_diameter: 165}
  expect: {refused: belt_pulley_diameter}

- example: The heat of the starts is listed as not checked
  duty: {part: YOX450, power: 75, speed: 1480}
  expect: {verdict: pass, "check:starting_heat": not_checked}

- example: A fan is offered speed control unless it is declined
  duty: {part: YOTCC650, power: 315, speed: 1485, machine: centrifugal_fan}
  expect: {verdict: pass, offers_speed_control: true}

- example: A belt conveyor is told where its brake goes, under the shorter name of the coupling
  duty: {part: YOXIIZ500, machine: belt_conveyor_uniform, power: 110, speed: 1480}
  expect: {verdict: pass, "warning:holds_no_slope": true}
