- example: An ordinary motor's stall is within the lowest service factor
  working: T = 9550 x 55 / 50 = 10505; 1.3 + 0.37 x 0.2 / 0.5 = 1.448; x 10505 = 15211 <= 16000.
  duty: {part: NJ130, power: 55, speed: 50, stops_per_day: 1}
  expect: {verdict: pass, "demand:stall": 15211, "check:peak_torque": absent}

- example: A stronger motor overloads the same backstop
  working: Tsubaki's factor at 250 % is 1.67; x 10505 = 17543.
  duty: {part: NJ130, power: 55, speed: 50, stops_per_day: 1, breakdown_torque_ratio: 2.5}
  expect: {verdict: fail, "check:torque": pass, "check:stall": fail, "demand:stall": 17543}

- example: A named motor brings its own ratio
  working: Y160L-4 has 15 kW and a ratio of 2.3, so 1.522 x 9550 x 15 / 50 = 4361.
  duty: {part: NJ85, motor: Y160L-4, speed: 50, stops_per_day: 1}
  expect: {stall_ratio: 2.3, "demand:stall": 4361}

- example: A rating that is a maximum must take the whole stall torque
  working: T = 9550 x 22 / 50 = 4202; 1.5 x 4202 = 6303 <= 6767, but 2.2 x 4202 = 9244.
  duty: {part: DTIIN1-10, power: 22, speed: 50, stops_per_day: 1}
  expect: {verdict: fail, "check:torque": pass, "check:stall": fail, "demand:stall": 9244}

- example: So must a stated momentary rating
  working: 2.2 x 10505 = 23111.
  duty: {part: X1, power: 55, speed: 50, stops_per_day: 1, rated_torque: 16000, rated_peak_torque: 24000, max_speed: 100}
  expect: {verdict: pass, "demand:stall": 23111, "limit:stall": 24000}

- example: A momentary rating below the rating is a slip
  duty: {part: X1, power: 55, speed: 50, rated_torque: 16000, rated_peak_torque: 24}
  expect: {refused: rated_peak_torque}

- example: A stated peak takes the place of the stall
  duty: {part: DTIIN1-10, power: 22, speed: 50, stops_per_day: 1, peak_torque: 6500}
  expect: {verdict: pass, "check:stall": absent, "check:peak_torque": pass}

- example: A pass that rests on the overload says so
  working: T = 9550 x 75 / 60 = 11938; 1.448 x 11938 = 17285 <= 25000, but the stall itself is 2.2 x 11938 = 26263.
  duty: {part: DSN025, power: 75, speed: 60, stops_per_day: 6}
  expect: {verdict: pass, stall_torque: 26263, "warning:stall_uses_overload": true}
