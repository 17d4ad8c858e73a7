# The general method, factor by factor. HL3 is rated 630 N·m, and TL6 250 N·m.

- example: All four factors multiply
  working: 72.45 x 1.4 x 1.5 x 1.3 x 1.1.
  duty: {part: TL6, power: 11, speed: 1450, machine: rotary_pump, driver: engine_2, starts_per_hour: 150, temperature: 40, elastomer: natural_rubber}
  expect: {verdict: pass, nominal_torque: 72.45, design_torque: 217.56}

- example: A design torque equal to the rating passes
  duty: {part: HL3, torque: 420, service_factor: 1.5}
  expect: {verdict: pass, "check:torque": pass}

- example: One just above it fails
  duty: {part: HL3, torque: 420.1, service_factor: 1.5}
  expect: {"check:torque": fail}

- example: Kw is 1 for turbine
  duty: {part: HL3, torque: 100, service_factor: 1, driver: turbine}
  expect: {design_torque: 100}

- example: Kw is 1.2 for engine_4_plus
  duty: {part: HL3, torque: 100, service_factor: 1, driver: engine_4_plus}
  expect: {design_torque: 120}

- example: Kw is 1.4 for engine_2
  duty: {part: HL3, torque: 100, service_factor: 1, driver: engine_2}
  expect: {design_torque: 140}

- example: Kw is 1.6 for engine_1
  duty: {part: HL3, torque: 100, service_factor: 1, driver: engine_1}
  expect: {design_torque: 160}

- example: Kz is 1 at 120 starts an hour
  duty: {part: HL3, torque: 100, service_factor: 1, starts_per_hour: 120}
  expect: {design_torque: 100}

- example: Kz is 1.3 at 121 starts an hour
  duty: {part: HL3, torque: 100, service_factor: 1, starts_per_hour: 121}
  expect: {design_torque: 130}

- example: Kz is 1.3 at 240 starts an hour
  duty: {part: HL3, torque: 100, service_factor: 1, starts_per_hour: 240}
  expect: {design_torque: 130}

- example: Above 240 starts the maker decides
  duty: {part: HL3, torque: 100, service_factor: 1, starts_per_hour: 241}
  expect: {verdict: undetermined, design_torque: unknown}

- example: Above 240 starts a hopeless size still fails
  working: At least 1.3 x 500.
  duty: {part: HL3, torque: 500, service_factor: 1, starts_per_hour: 300}
  expect: {"check:torque": fail}

- example: A method with no start factor ends at 240 starts too
  duty: {part: LAK5, torque: 100, service_factor: 1, starts_per_hour: 241}
  expect: {"check:frequent_starts": undetermined}

- example: Up to 240 it warns
  duty: {part: LAK5, torque: 100, service_factor: 1, starts_per_hour: 240}
  expect: {verdict: pass, design_torque: 100, "warning:method_without_start_factor": true}

- example: An open machine factor cannot pass
  duty: {part: HL3, torque: 100, machine: blooming_mill}
  expect: {verdict: undetermined}

- example: An open machine factor can fail
  working: Above 2.75 x 230 = 632.5.
  duty: {part: HL3, torque: 230, machine: blooming_mill}
  expect: {"check:torque": fail}

- example: A stated factor settles it
  duty: {part: HL3, torque: 100, machine: blooming_mill, service_factor: 3}
  expect: {verdict: pass, design_torque: 300}

- example: A machine that only the textbook names takes its KA
  duty: {part: HL3, torque: 100, machine: tractor}
  expect: {design_torque: 190}

- example: A stated KA class is not lost beside a lighter machine
  duty: {part: HL3, torque: 100, machine: centrifugal_pump, ka_class: V}
  expect: {design_torque: 230}

- example: A stronger brake sets the torque
  duty: {part: HL3, torque: 100, service_factor: 1.5, brake_torque: 200}
  expect: {design_torque: 300}

- example: A weaker brake does not
  duty: {part: HL3, torque: 100, service_factor: 1.5, brake_torque: 80}
  expect: {design_torque: 150}

- example: Of a torque and a power that agree, the higher is taken
  duty: {part: HL3, torque: 99, power: 10, speed: 955, service_factor: 1}
  expect: {nominal_torque: 100}

- example: TL carries twice its rating for a moment
  duty: {part: TL6, torque: 100, service_factor: 1, peak_torque: 500}
  expect: {"check:peak_torque": pass, "limit:peak_torque": 500}

- example: Heat and starts raise the peak
  working: 400 x 1.1 x 1.3.
  duty: {part: TL6, torque: 100, service_factor: 1, peak_torque: 400, temperature: 40, starts_per_hour: 150}
  expect: {"check:peak_torque": fail, "demand:peak_torque": 572}

- example: A printed peak rating is used
  duty: {part: UL5, torque: 100, service_factor: 1, peak_torque: 501}
  expect: {"check:peak_torque": fail, "limit:peak_torque": 500}

- example: With no peak rating, the rated torque is still safe
  duty: {part: HL3, torque: 100, service_factor: 1, peak_torque: 630}
  expect: {"check:peak_torque": pass}

- example: A nylon pin coupling is trusted to half as much again
  working: 1.5 x 630 = 945.
  duty: {part: HL3, torque: 100, service_factor: 1, peak_torque: 945}
  expect: {"check:peak_on_borrowed_rating": pass, "limit:peak_torque": 945}

- example: And above that nothing is known
  duty: {part: HL3, torque: 100, service_factor: 1, peak_torque: 946}
  expect: {"check:peak_torque": undetermined}

- example: Nor above the rated torque when it reverses
  duty: {part: HL3, torque: 100, service_factor: 1, peak_torque: 631, reversing: true}
  expect: {"check:peak_torque": undetermined}

- example: Above 240 starts the maker's factor is used
  working: 9550 x 11 / 715 = 146.9; x 1.75 x 1.6 = 411.4.
  duty: {part: HL4, power: 11, speed: 715, machine: bridge_crane, starts_per_hour: 300, maker_start_factor: 1.6}
  expect: {verdict: pass, design_torque: 411.4}

- example: It counts for no less than the table's
  duty: {part: HL4, torque: 100, service_factor: 1, starts_per_hour: 300, maker_start_factor: 1.1}
  expect: {start_factor: 1.3}

- example: A method with no start factor takes it too
  working: 100 x 1.6 x 1.5 = 240.
  duty: {part: 1070T10, torque: 100, service_factor: 1.5, starts_per_hour: 300, maker_start_factor: 1.6}
  expect: {verdict: pass, design_torque: 240}

- example: SWZ takes it once
  duty: {part: SWZ160, torque: 100, service_factor: 1.5, starts_per_hour: 300, maker_start_factor: 1.6}
  expect: {design_torque: 240}
