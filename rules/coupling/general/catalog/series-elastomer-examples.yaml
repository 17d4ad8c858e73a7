# One part of each of the series with a rubber or plastic element, at half its rated torque with a factor of 1.5, and at its speed limit where one is printed.

- example: TL4 of series TL passes
  duty: {part: TL4, torque: 31.5, service_factor: 1.5, speed: 5700, shaft: 28}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: TLL4 of series TLL passes
  duty: {part: TLL4, torque: 355, brake_torque: 355, service_factor: 1.5, speed: 2400, shaft: 63}
  expect: {verdict: pass, design_torque: 532.5, "limit:torque": 710}

- example: LT4 of series LT passes
  duty: {part: LT4, torque: 31.5, service_factor: 1.5, speed: 5700, shaft: 28}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: HL4 of series HL passes
  duty: {part: HL4, torque: 625, service_factor: 1.5, speed: 4000, shaft: 63}
  expect: {verdict: pass, design_torque: 937.5, "limit:torque": 1250}

- example: HLL4 of series HLL passes
  duty: {part: HLL4, torque: 625, brake_torque: 625, service_factor: 1.5, speed: 1900, shaft: 63}
  expect: {verdict: pass, design_torque: 937.5, "limit:torque": 1250}

- example: ZL4 of series ZL passes
  duty: {part: ZL4, torque: 800, service_factor: 1.5, speed: 4000, shaft: 60}
  expect: {verdict: pass, design_torque: 1200, "limit:torque": 1600}

- example: ZLL4 of series ZLL passes
  duty: {part: ZLL4, torque: 2000, brake_torque: 2000, service_factor: 1.5, speed: 2400, driver_shaft: 90, driven_shaft: 80}
  expect: {verdict: pass, design_torque: 3000, "limit:torque": 4000}

- example: ZLZ4 of series ZLZ passes
  duty: {part: ZLZ4, torque: 800, service_factor: 1.5, speed: 4000, shaft: 60}
  expect: {verdict: pass, design_torque: 1200, "limit:torque": 1600}

- example: LZ4 of series LZ passes
  duty: {part: LZ4, torque: 900, service_factor: 1.5, speed: 4200, shaft: 60}
  expect: {verdict: pass, design_torque: 1350, "limit:torque": 1800}

- example: UL4 of series UL passes
  duty: {part: UL4, edition: 1986, torque: 50, service_factor: 1.5, speed: 4500, shaft: 30}
  expect: {verdict: pass, design_torque: 75, "limit:torque": 100}

- example: LLA4 of series LLA passes
  duty: {part: LLA4, torque: 80, service_factor: 1.5, speed: 3150, shaft: 35}
  expect: {verdict: pass, design_torque: 120, "limit:torque": 160}

- example: LLB4 of series LLB passes
  duty: {part: LLB4, torque: 80, service_factor: 1.5, speed: 4200, shaft: 30}
  expect: {verdict: pass, design_torque: 120, "limit:torque": 160}

- example: LAK4 of series LAK passes
  duty: {part: LAK4, torque: 125, service_factor: 1.5, speed: 3000, shaft: 48}
  expect: {verdict: pass, design_torque: 187.5, "limit:torque": 250}

- example: ML2-a of series ML passes
  duty: {part: ML2-a, torque: 31.5, service_factor: 1.5, speed: 10900, shaft: 32}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: MLZ2-a of series MLZ passes
  duty: {part: MLZ2-a, torque: 31.5, service_factor: 1.5, speed: 6900, shaft: 32}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: MLS2-a of series MLS passes
  duty: {part: MLS2-a, torque: 31.5, service_factor: 1.5, speed: 6900, shaft: 32}
  expect: {verdict: pass, design_torque: 47.25, "limit:torque": 63}

- example: MLL4-I-200-a of series MLL-I passes
  duty: {part: MLL4-I-200-a, torque: 70, brake_torque: 70, service_factor: 1.5, speed: 3800, shaft: 42}
  expect: {verdict: pass, design_torque: 105, "limit:torque": 140}

- example: MLL4-II-200-a of series MLL-II passes
  duty: {part: MLL4-II-200-a, torque: 70, brake_torque: 70, service_factor: 1.5, speed: 3800, shaft: 42}
  expect: {verdict: pass, design_torque: 105, "limit:torque": 140}

- example: LM2-b of series LM passes
  duty: {part: LM2-b, torque: 50, service_factor: 1.5, speed: 12000, shaft: 30}
  expect: {verdict: pass, design_torque: 75, "limit:torque": 100}

- example: LN4 of series LN passes
  duty: {part: LN4, torque: 50, service_factor: 1.5, speed: 4500, shaft: 38}
  expect: {verdict: pass, design_torque: 75, "limit:torque": 100}

- example: HTLA4 of series HTLA passes
  duty: {part: HTLA4, torque: 50, service_factor: 1.5, speed: 5000, shaft: 40}
  expect: {verdict: pass, design_torque: 75, "limit:torque": 100}

- example: LD4 of series LD passes
  duty: {part: LD4, torque: 140, service_factor: 1.5, speed: 2500, shaft: 55}
  expect: {verdict: pass, design_torque: 210, "limit:torque": 280}

- example: LJ4 of series LJ passes
  duty: {part: LJ4, torque: 2250, service_factor: 1.5, speed: 3500, shaft: 75}
  expect: {verdict: pass, design_torque: 3375, "limit:torque": 4500}

- example: LJD4 of series LJD passes
  duty: {part: LJD4, torque: 2250, service_factor: 1.5, speed: 3500, shaft: 75}
  expect: {verdict: pass, design_torque: 3375, "limit:torque": 4500}

- example: LJJ4 of series LJJ passes
  duty: {part: LJJ4, torque: 2250, service_factor: 1.5, speed: 3500, shaft: 75}
  expect: {verdict: pass, design_torque: 3375, "limit:torque": 4500}

- example: LJZ4 of series LJZ passes
  duty: {part: LJZ4, torque: 2250, brake_torque: 2250, service_factor: 1.5, speed: 1900, shaft: 75}
  expect: {verdict: pass, design_torque: 3375, "limit:torque": 4500}
