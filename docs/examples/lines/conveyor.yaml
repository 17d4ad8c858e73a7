project: {name: Quarry conveyor BC-1, number: Q-114, revision: B}
motor: Y250M-4
machine: belt conveyor
stops_per_day: 2
line:
  - {tag: F1, component: fluid_coupling, efficiency: 0.96}
  - {tag: B1, component: brake}
  - {stage: reducer, ratio: 31.5, efficiency: 0.94}
  - {tag: C1, component: coupling, shaft: 130}
  - {tag: S1, component: backstop, shaft: 150}
