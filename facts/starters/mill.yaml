title: {en: Mill, zh: 磨机}
note:
  en: A reducer drives the pinion of an open girth gear, and its ratio is the one that gives the mill its speed.
  zh: 采用边缘传动，减速器驱动开式齿轮的小齿轮，其传动比按磨机转速求得。
figures:
  - {name: machine, example: {en: ball mill, zh: 球磨机}, title: {en: Kind of mill, zh: 磨机种类}}
  - {name: power, example: 250, title: {en: Motor power, zh: 电动机功率}, unless: [motor]}
  - {name: speed, example: 740, title: {en: Motor speed, zh: 电动机转速}, unless: [motor]}
  - {name: load_speed, example: 22, title: {en: Speed of the mill, zh: 筒体转速}}
  - {name: girth_ratio, example: 7, sets: [G2.ratio], title: {en: Ratio of the girth gear, zh: 大小齿轮传动比}}
line:
  - {tag: C1, component: coupling}
  - {tag: G1, stage: reducer}
  - {tag: C2, component: coupling}
  - {tag: G2, stage: open_gear}
