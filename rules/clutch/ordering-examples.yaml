- example: A clutch that is already chosen needs no words for its order
  duty: {part: ROLLER-125, torque: 130, speed: 700, service_factor: 1.5, driver_shaft: 40, driven_shaft: 35}
  expect:
    ordered_bores: 40 mm (driver) and 35 mm (driven)
    "warning:order_by_dimensions": false
    "warning:order_lacks_bore": false
    "warning:order_the_bore": false

- example: A pick with a choice of bores asks for the shaft
  duty: {series: DLM2, torque: 100, speed: 500, service_factor: 1.5}
  expect: {first: DLM2-63, "warning:order_lacks_bore": true, "warning:order_by_dimensions": false}

- example: And then says which bore to order
  duty: {series: DLM2, torque: 100, speed: 500, service_factor: 1.5, shaft: 45}
  expect: {"warning:order_lacks_bore": false, "warning:order_the_bore": true}

- example: A design of the handbook has no order code
  duty: {series: ROLLER, torque: 100, speed: 500, service_factor: 1.5}
  expect: {"warning:order_by_dimensions": true}

- example: With its shaft given, an order lacks nothing
  duty: {part: DLM3-10, torque: 40, speed: 960, service_factor: 1.5, shaft: 35}
  expect: {order_needs: ""}
