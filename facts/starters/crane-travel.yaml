title: {en: Crane travel, zh: 起重机运行机构}
note:
  en: >-
    One drive, indoors, with its brake on the motor's coupling. For one of several drives, state its share of the mass.
    Whether the motor can start the mass is not checked.
  zh: 按室内的一套驱动装置计，制动器作用于电动机侧的联轴器。分别驱动时，请填写每套装置分担的质量。未校核电动机的启动能力。
figures:
  - {name: motor, example: YZR160M1-6, unless: [power]}
  - {name: moving_mass, example: 20t, title: {en: Travelling mass with its load, zh: 运行质量（含载荷）}}
  - {name: linear_speed, example: 60m/min}
  - {name: travel_wheel_diameter, example: 500}
keys: {machine: crane_travel}
line:
  - {tag: C1, component: coupling}
  - {tag: B1, component: brake}
  - {tag: G1, stage: reducer}
  - {tag: C2, component: coupling}
