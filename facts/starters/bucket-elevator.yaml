title: {en: Bucket elevator, zh: 斗式提升机}
note:
  en: >-
    It has a fluid coupling of efficiency 0.96, a reducer, and a backstop on the head shaft.
    Unless you give the stops per day, the backstop is sized for three, which takes the higher service factor.
  zh: 设液力偶合器（效率 0.96）、减速器，逆止器装在头轮轴上。未给出每日逆止次数时按三次计，即取较大的工况系数。
figures:
  - {name: load_power, example: 18, title: {en: Power at the head shaft, zh: 头轮轴功率}, unless: [motor, power]}
  - {name: load_speed, example: 40, title: {en: Speed of the head shaft, zh: 头轮转速}}
  - {name: head_shaft, example: 100, sets: [C2.driven_shaft, S1.shaft], title: {en: Head shaft's ends, zh: 头轮轴伸直径}, optional: true}
  - {name: stops_per_day, example: 3, optional: true}
keys: {machine: {en: bucket elevator, zh: 斗式提升机}, stops_per_day: 3}
line:
  - {tag: F1, component: fluid_coupling, efficiency: 0.96}
  - {tag: G1, stage: reducer}
  - {tag: C2, component: coupling}
  - {tag: S1, component: backstop}
