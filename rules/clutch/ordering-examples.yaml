- example: A clutch that is already chosen needs no words for its order
  duty: {part: ROLLER-125, torque: 130, speed: 700, service_factor: 1.5, driver_shaft: 40, driven_shaft: 35}
  expect:
    ordered_bores: 40 mm (driver) and 35 mm (driven)
    "warning:order_by_dimensions": false
    "warning:order_lacks_bore": false
    "warning:order_the_bore": false
