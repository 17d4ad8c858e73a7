# One part of each of the series for engines, at half its rated torque with a factor of 1.5, and at its speed limit where one is printed.

- example: XL28 of series XL passes
  duty: {part: XL28, torque: 1400, service_factor: 1.5, speed: 3000}
  expect: {verdict: pass, design_torque: 2100, "limit:torque": 2800}

- example: EN180-2 of series EN passes
  duty: {part: EN180-2, torque: 200, service_factor: 1.5, speed: 3800, driver_shaft: 55, driven_shaft: 42}
  expect: {verdict: pass, design_torque: 300, "limit:torque": 400}

- example: ENG320-2 of series ENG passes
  duty: {part: ENG320-2, torque: 1400, service_factor: 1.5, speed: 2150, driver_shaft: 100, driven_shaft: 85}
  expect: {verdict: pass, design_torque: 2100, "limit:torque": 2800}

- example: EF180-2 of series EF passes
  duty: {part: EF180-2, torque: 200, service_factor: 1.5, speed: 3800, driven_shaft: 42}
  expect: {verdict: pass, design_torque: 300, "limit:torque": 400}

- example: EFG320-2 of series EFG passes
  duty: {part: EFG320-2, torque: 1400, service_factor: 1.5, speed: 2150, driven_shaft: 85}
  expect: {verdict: pass, design_torque: 2100, "limit:torque": 2800}

- example: 41x10-55 of series LEAF-55 passes
  duty: {part: 41x10-55, torque: 8600, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 12900, "limit:torque": 17200}

- example: 48x7.5-85 of series LEAF-85 passes
  duty: {part: 48x7.5-85, torque: 8600, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 12900, "limit:torque": 17200}

- example: 41x10-140 of series LEAF-140 passes
  duty: {part: 41x10-140, torque: 4705, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 7057.5, "limit:torque": 9410}

- example: 41x10-55U of series LEAF-55U passes
  duty: {part: 41x10-55U, torque: 7850, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 11775, "limit:torque": 15700}

- example: 41x10-85U of series LEAF-85U passes
  duty: {part: 41x10-85U, torque: 5500, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 8250, "limit:torque": 11000}

- example: 41x10-140U of series LEAF-140U passes
  duty: {part: 41x10-140U, torque: 3660, service_factor: 1.5}
  expect: {verdict: pass, design_torque: 5490, "limit:torque": 7320}

- example: S35.5-6 of series LINK-S6 passes
  duty: {part: S35.5-6, torque: 8350, service_factor: 1.5, speed: 3700}
  expect: {verdict: pass, design_torque: 12525, "limit:torque": 16700}

- example: S35.5-8 of series LINK-S8 passes
  duty: {part: S35.5-8, torque: 11150, service_factor: 1.5, speed: 3700}
  expect: {verdict: pass, design_torque: 16725, "limit:torque": 22300}

- example: H35.5-6 of series LINK-H6 passes
  duty: {part: H35.5-6, torque: 6700, service_factor: 1.5, speed: 7500}
  expect: {verdict: pass, design_torque: 10050, "limit:torque": 13400}

- example: H35.5-8 of series LINK-H8 passes
  duty: {part: H35.5-8, torque: 8900, service_factor: 1.5, speed: 7500}
  expect: {verdict: pass, design_torque: 13350, "limit:torque": 17800}
