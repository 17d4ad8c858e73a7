# Parts as an equipment list names them.

- example: The bore in the designation fits the shaft
  duty: {part: AYL80DJ-71 JB/T 7355-94, max_working_torque: 6000, speed: 100, driver_shaft: 71}
  expect: {verdict: pass, "check:bore.marked": pass}

- example: It sits on the shaft that it fits
  duty: {part: AYL80DJ-71, max_working_torque: 6000, speed: 100, driver_shaft: 65, driven_shaft: 71}
  expect: {verdict: pass, seat: driven, "check:bore.marked": pass}

- example: Another shaft does not fit it
  duty: {part: AYL80DJ-71, max_working_torque: 6000, speed: 100, shaft: 70}
  expect: {verdict: fail, "check:bore.marked": fail}

- example: A bore that is not made
  duty: {part: AYL80DJ-95, max_working_torque: 6000, speed: 100}
  expect: {verdict: fail, "check:bore.marked": fail}

- example: The flanged form needs its type
  duty: {part: AYL80GF, max_working_torque: 6000, speed: 100}
  expect: {designation: AYL80GF JB/T 7355-94, "warning:order_flange_type": true}

- example: Nor does another driven shaft
  duty: {part: AYL80DJ-71, max_working_torque: 6000, speed: 100, driven_shaft: 70}
  expect: {verdict: fail, "check:bore.marked": fail}

- example: A pulley type asks only for the motor shaft
  duty: {part: AQD4, power: 4, speed: 1450}
  expect: {order_needs: give the diameter of the driver shaft}

- example: A keyed hydraulic coupling asks for its one shaft
  duty: {part: AYL70DJ, torque: 1000, speed: 100, service_factor: 1.5}
  expect: {order_needs: give the diameter of the shaft that it sits on}
