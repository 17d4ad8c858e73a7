# Chinese standards and makers' types.

- example: Only Chinese standards
  duty: {torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, sourcing: chinese_standards}
  expect: {offered: [LM, LT, JM], excluded: {RRJ: not_of_a_chinese_standard, T10: not_of_a_chinese_standard}}

- example: Only makers' types
  duty: {torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, sourcing: makers_types}
  expect: {offered: [RRJ, T10], excluded: {LM: not_a_makers_type, JS-2000: not_a_makers_type}}

- example: An audit judges a part whatever its origin
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48, sourcing: makers_types}
  expect: {verdict: pass}

- example: A maker's second-hand table ranks lower
  duty: {part: RFC13, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48}
  expect: {"prefer:makers_second_hand_table": true}

- example: A standard's second-hand table does not
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48}
  expect: {"prefer:makers_second_hand_table": false, "prefer:less_common_kind": false}

- example: A less common kind ranks lower
  duty: {part: HTLA7, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 55, driven_shaft: 48}
  expect: {"prefer:less_common_kind": true}
