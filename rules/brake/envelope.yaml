# A brake stands round its drum or disc, so that diameter can fail it and never pass it. A drum that is sold alone is no larger.

- id: diameter_of_a_bare_drum
  defines: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  source: {ref: mechanics}
  for: series.family == 'bare_drum'
  formula: size.drum_diameter
