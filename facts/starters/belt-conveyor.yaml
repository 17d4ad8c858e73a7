title: {en: Belt conveyor, zh: 带式输送机}
note:
  en: >-
    A rising conveyor with a fluid coupling of efficiency 0.96, a reducer, and a backstop on the pulley's shaft.
    A level one needs no backstop, and a falling one needs a brake instead.
    Unless you give the stops per day, the backstop is sized for three, which takes the higher service factor.
  zh: 按上运输送机计，设液力偶合器（效率 0.96）、减速器，逆止器装在滚筒轴上。水平输送机不需要逆止器，下运输送机须改用制动器。未给出每日逆止次数时按三次计，即取较大的工况系数。
figures:
  - {name: belt_pull, example: 25kN, unless: [motor, power, load_power]}
  - {name: belt_speed, example: 2}
  - {name: pulley_diameter, example: 800}
  - {name: pulley_shaft, example: 160, sets: [C2.driven_shaft, S1.shaft], title: {en: Pulley's shaft ends, zh: 滚筒轴伸直径}, optional: true}
  - {name: stops_per_day, example: 3, optional: true}
keys: {machine: {en: belt conveyor, zh: 带式输送机}, stops_per_day: 3}
line:
  - {tag: F1, component: fluid_coupling, efficiency: 0.96}
  - {tag: G1, stage: reducer}
  - {tag: C2, component: coupling}
  - {tag: S1, component: backstop}
