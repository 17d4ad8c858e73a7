# Catalogue columns and series traits of locking assemblies.
# A row is rated on one shaft, so bore_min and bore_max are equal. outer_diameter is the hub bore, except for a shrink disc.

- id: rated_axial_force
  field: number
  unit: kN
  safe: lower
  title: {en: Rated axial force, zh: 额定轴向力}
  symbol: Fn

# No safe side: it is a capacity against radial load, and a load on a hollow shaft.
- id: shaft_pressure
  field: number
  unit: N/mm²
  title: {en: Contact pressure on the shaft, zh: 与轴结合面上的压力}

- id: contact_width
  field: number
  unit: mm
  safe: lower
  title: {en: Width of the inner ring, zh: 内环宽度}
  symbol: l

- id: ring_width
  field: number
  unit: mm
  safe: higher
  title: {en: Width without the screw heads, zh: 不含螺钉头的宽度}
  symbol: B1

- id: clamped_hub_diameter
  field: number
  unit: mm
  title: {en: Hub seat that a shrink disc clamps, zh: 锁紧盘所夹轮毂的外径}

- id: hub_diameter_min
  field: curve
  unit: mm
  by_unit: N/mm²
  safe: higher
  title: {en: Smallest hub diameter by yield strength, zh: 按屈服强度的最小轮毂外径}

- id: hub_diameter_min_pair
  field: curve
  unit: mm
  by_unit: N/mm²
  safe: higher
  title: {en: Smallest hub diameter over two assemblies by yield strength, zh: 用两个胀套时按屈服强度的最小轮毂外径}

- id: locking_form
  trait: text
  choices: [taper_rings, internal, shrink_disc]
  title: {en: How it clamps, zh: 胀紧形式}
