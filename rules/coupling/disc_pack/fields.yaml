# Catalogue columns of diaphragm (disc pack) couplings.

- id: disc_pack_gap
  field: number
  unit: mm
  safe: higher
  title: {en: Gap at one disc pack, zh: 单组膜片处的间隙}

- id: spacer_mass_per_metre
  field: number
  unit: kg
  safe: lower
  title: {en: Mass of 1 m of added spacer, zh: 中间段每加长 1 m 的质量}
