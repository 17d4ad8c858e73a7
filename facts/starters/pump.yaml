title: {en: Pump or fan, zh: 泵或风机}
note:
  en: The motor drives it directly. A proposed motor has no reserve, so state the most power that the machine takes.
  zh: 由电动机直接驱动。推荐的电动机未留功率储备，请按工作机的最大轴功率填写。
figures:
  - {name: machine, example: {en: centrifugal pump, zh: 离心泵}, title: {en: Kind of pump or fan, zh: 泵或风机的种类}}
  - {name: load_power, example: 20, title: {en: Most power at its shaft, zh: 最大轴功率}, unless: [motor, power]}
  - {name: load_speed, example: 1470, title: {en: Speed, zh: 转速}, unless: [motor, speed]}
  - {name: driven_shaft, example: 42, title: {en: Its shaft end, zh: 工作机轴伸直径}, optional: true}
line:
  - {tag: C1, component: coupling}
