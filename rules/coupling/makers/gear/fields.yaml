# The bolts of an AGMA flange, by which halves of different makes fit each other.

- id: agma_bolt_count
  field: number
  title: {en: Bolts in the flange, zh: 法兰螺栓数量}

- id: agma_bolt_diameter
  field: number
  unit: mm
  title: {en: Diameter of the flange bolts, zh: 法兰螺栓直径}

- id: agma_bolt_circle
  field: number
  unit: mm
  title: {en: Bolt circle of the flange, zh: 法兰螺栓分布圆直径}
