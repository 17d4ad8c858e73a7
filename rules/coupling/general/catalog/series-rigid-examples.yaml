# One part of each of the rigid, sliding and metal series, at half its rated torque with a factor of 1.5, and at its speed limit where one is printed.

- example: SLEEVE-I-8 of series SLEEVE-I passes
  duty: {part: SLEEVE-I-8, torque: 1.1, service_factor: 1.5, speed: 200, shaft: 8}
  expect: {verdict: pass, design_torque: 1.65, "limit:torque": 2.2}

- example: SLEEVE-II-28 of series SLEEVE-II passes
  duty: {part: SLEEVE-II-28, torque: 85, service_factor: 1.5, speed: 200, shaft: 28}
  expect: {verdict: pass, design_torque: 127.5, "limit:torque": 170}

- example: SLEEVE-III-16 of series SLEEVE-III passes
  duty: {part: SLEEVE-III-16, torque: 20, service_factor: 1.5, speed: 200, shaft: 16}
  expect: {verdict: pass, design_torque: 30, "limit:torque": 40}

- example: CLAMP-65 of series CLAMP passes
  duty: {part: CLAMP-65, torque: 700, service_factor: 1.5, speed: 550, shaft: 65}
  expect: {verdict: pass, design_torque: 1050, "limit:torque": 1400}

- example: YL4 of series YL passes
  duty: {part: YL4, torque: 20, service_factor: 1.5, speed: 9500, shaft: 28}
  expect: {verdict: pass, design_torque: 30, "limit:torque": 40}

- example: GY4 of series GY passes
  duty: {part: GY4, torque: 112, service_factor: 1.5, speed: 9000, shaft: 35}
  expect: {verdict: pass, design_torque: 168, "limit:torque": 224}

- example: KL4 of series KL passes
  duty: {part: KL4, torque: 80, service_factor: 1.5, speed: 5700, shaft: 28}
  expect: {verdict: pass, design_torque: 120, "limit:torque": 160}

- example: GL2F of series GL-chain passes
  duty: {part: GL2F, series: [GL-chain], torque: 31.5, service_factor: 1.5, speed: 4500, shaft: 24}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: TGL4 of series TGL passes
  duty: {part: TGL4, torque: 22.5, service_factor: 1.5, speed: 8000, shaft: 28}
  expect: {verdict: pass, design_torque: 33.75, "limit:torque": 45}

- example: JS4 of series JS passes
  duty: {part: JS4, series: [JS], torque: 500, service_factor: 1.5, speed: 1700, shaft: 75}
  expect: {verdict: pass, design_torque: 750, "limit:torque": 1000}

- example: JS4 of series JS-2000 passes
  duty: {part: JS4, series: [JS-2000], torque: 200, service_factor: 1.5, speed: 4500, shaft: 50}
  expect: {verdict: pass, design_torque: 300, "limit:torque": 400}

- example: 1150T05 of series T05 passes
  duty: {part: 1150T05, torque: 19900, service_factor: 1.5, speed: 1500, shaft: 180}
  expect: {verdict: pass, design_torque: 29850, "limit:torque": 39800}

- example: 1050T10 of series T10 passes
  duty: {part: 1050T10, torque: 217.5, service_factor: 1.5, speed: 4500, shaft: 50}
  expect: {verdict: pass, design_torque: 326.25, "limit:torque": 435}

- example: 1050T20 of series T20 passes
  duty: {part: 1050T20, torque: 217.5, service_factor: 1.5, speed: 6000, shaft: 50}
  expect: {verdict: pass, design_torque: 326.25, "limit:torque": 435}

- example: 1050T31 of series T31 passes
  duty: {part: 1050T31, torque: 217.5, service_factor: 1.5, speed: 3600, shaft: 65}
  expect: {verdict: pass, design_torque: 326.25, "limit:torque": 435}

- example: 1050T35 of series T35 passes
  duty: {part: 1050T35, torque: 217.5, service_factor: 1.5, speed: 3600, driver_shaft: 50, driven_shaft: 65}
  expect: {verdict: pass, design_torque: 326.25, "limit:torque": 435}

- example: 1050T61 of series T61 passes
  duty: {part: 1050T61, torque: 101.5, brake_torque: 101.5, service_factor: 1.5, driver_shaft: 50, driven_shaft: 67}
  expect: {verdict: pass, design_torque: 152.25, "limit:torque": 203}

- example: 1090T63 of series T63 passes
  duty: {part: 1090T63, torque: 500, brake_torque: 500, service_factor: 1.5, speed: 2700, driver_shaft: 95, driven_shaft: 110}
  expect: {verdict: pass, design_torque: 750, "limit:torque": 1000}

- example: JM4 of series JM passes
  duty: {part: JM4, torque: 80, service_factor: 1.5, speed: 4500, shaft: 35}
  expect: {verdict: pass, design_torque: 120, "limit:torque": 160}

- example: JMJ4 of series JMJ passes
  duty: {part: JMJ4, torque: 80, service_factor: 1.5, speed: 4500, shaft: 35}
  expect: {verdict: pass, design_torque: 120, "limit:torque": 160}

- example: SLEEVE-SPRING-430 of series SLEEVE-SPRING passes
  duty: {part: SLEEVE-SPRING-430, torque: 215, service_factor: 1.5, speed: 3400, shaft: 45}
  expect: {verdict: pass, design_torque: 322.5, "limit:torque": 430}
