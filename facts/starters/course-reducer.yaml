title: {en: Reducer of a course design, zh: 课程设计减速器}
note:
  en: >-
    A two-stage reducer drives an evenly loaded belt conveyor. Each coupling has an efficiency of 0.99, and each gear pair
    with its bearings 0.96. The second stage takes the rest of the ratio.
  zh: 两级圆柱齿轮减速器驱动载荷均匀的带式输送机。每个联轴器的效率取 0.99，每级齿轮连同轴承取 0.96。其余传动比分配给低速级。
figures:
  - {name: belt_pull, example: 2600}
  - {name: belt_speed, example: 1.5}
  - {name: pulley_diameter, example: 400}
  - {name: first_ratio, example: 5, sets: [G1.ratio], title: {en: Ratio of the first stage, zh: 高速级传动比}}
  - {name: input_shaft, example: 30, sets: [G1.input_shaft], optional: true}
  - {name: output_shaft, example: 45, sets: [G2.output_shaft], optional: true}
keys: {machine: belt_conveyor_uniform}
line:
  - {tag: C1, component: coupling, efficiency: 0.99}
  - {tag: G1, stage: gear, efficiency: 0.96}
  - {tag: G2, stage: gear, efficiency: 0.96}
  - {tag: C2, component: coupling, efficiency: 0.99}
