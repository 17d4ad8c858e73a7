# Catalogue columns that say whether one part fits in the place of another.

- id: hub_diameter
  field: number
  unit: mm
  safe: higher
  title: {en: Outside diameter of the hub, zh: 轮毂外径}

- id: hub_gap
  field: number
  unit: mm
  title: {en: Gap between the hub faces, zh: 两轮毂端面间隙}

- id: hub_length
  field: number
  unit: mm
  title: {en: "Hub length, as recommended or the only one made", zh: 轮毂长度（推荐值或唯一值）}
