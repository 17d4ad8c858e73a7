motor: Y250M-4
machine: belt conveyor
line:
  - {tag: C1, component: coupling, series: LX}
  - {tag: G1, stage: reducer, ratio: 31.5, efficiency: 0.94}
  - {tag: C2, component: coupling, series: GICL}
  - {tag: S1, component: backstop, part: DSN025}
