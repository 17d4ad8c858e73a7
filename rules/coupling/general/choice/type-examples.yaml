- example: Asking for a gear coupling leaves out the others
  duty: {component: gear coupling, power: 55, speed: 980, service_factor: 1.5}
  expect: {offered: [GICL], excluded: {TL: of_another_type, JM: of_another_type}}

- example: Asking for a universal joint offers it for shafts in line
  duty: {coupling_type: universal, torque: 5000, speed: 100, service_factor: 1.5}
  expect: {offered: [SWC], excluded: {GICL: of_another_type}}

- example: A peak given as a share of the running torque
  working: 250 % of 400 N·m is 1000 N·m.
  duty: {part: HL4, torque: 400, speed: 970, service_factor: 1.5, peak_torque: 250%}
  expect: {peak_torque: 1000, "demand:peak_torque": 1000}

- example: A multiple of a torque that is not stated never passes
  duty: {part: HL4, motor: Y180L-6, service_factor: 1.5, peak_torque: 3x}
  expect: {verdict: undetermined, "check:peak_ratio_without_torque": undetermined}

- example: 弹性套柱销联轴器 is the pin and bush type
  duty: {component: 弹性套柱销联轴器, power: 4, speed: 1440, service_factor: 1.5}
  expect: {offered: [LT, TL], excluded: {LX: of_another_type, LZ: of_another_type}}

- example: 弹性柱销联轴器 is the nylon-pin type
  duty: {component: 弹性柱销联轴器, power: 4, speed: 1440, service_factor: 1.5}
  expect: {offered: [LX, HL], excluded: {LT: of_another_type, LZ: of_another_type}}

- example: 弹性柱销齿式联轴器 is the pin gear type
  duty: {component: 弹性柱销齿式联轴器, power: 4, speed: 1440, service_factor: 1.5}
  expect: {offered: [LZ, ZL], excluded: {LT: of_another_type, LX: of_another_type, GICL: of_another_type}}

- example: A pin coupling is any of the three
  duty: {component: pin coupling, power: 4, speed: 1440, service_factor: 1.5}
  expect: {offered: [LT, LX, LZ]}
