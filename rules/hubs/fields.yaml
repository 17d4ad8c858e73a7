# Catalogue columns of parts that join two shafts. The plain speed and bores are those of steel hubs.

- id: max_speed_iron
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit with iron hubs, zh: 铸铁半联轴器许用转速}
  symbol: "[n]"

- id: bores_iron
  field: list
  unit: mm
  title: {en: Listed bores of iron hubs, zh: 铸铁半联轴器轴孔直径系列}

- id: bore_max_iron
  field: number
  unit: mm
  safe: lower
  greatest_of: bores_iron
  title: {en: Largest bore of iron hubs, zh: 铸铁半联轴器最大轴孔}

- id: driven_bores
  field: list
  unit: mm
  title: {en: Listed bores of the driven half, zh: 从动端轴孔直径系列}

- id: driven_bore_min
  field: number
  unit: mm
  safe: higher
  least_of: driven_bores
  title: {en: Smallest bore of the driven half, zh: 从动端最小轴孔}

- id: driven_bore_max
  field: number
  unit: mm
  safe: lower
  greatest_of: driven_bores
  title: {en: Largest bore of the driven half, zh: 从动端最大轴孔}

- id: bore_length
  field: number
  unit: mm
  title: {en: "Bore length, where the size has only one", zh: 轴孔长度（该规格仅有一种时）}

- id: radial_limit
  field: number
  unit: mm
  safe: lower
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  symbol: "[ΔY]"

- id: axial_limit
  field: number
  unit: mm
  safe: lower
  title: {en: "Permitted axial offset, each way", zh: 许用轴向补偿量（单向）}
  symbol: "[ΔX]"

- id: angular_limit
  field: number
  unit: °
  safe: lower
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  symbol: "[Δα]"

- id: bore_min_iron
  field: number
  unit: mm
  safe: higher
  least_of: bores_iron
  title: {en: Smallest bore of iron hubs, zh: 铸铁半联轴器最小轴孔}
