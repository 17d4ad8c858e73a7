# The room and mass of a fluid coupling. Its casing is larger than its circuit, so the circuit can fail a size whose casing is not listed.

- this_file:
    source: {ref: mechanics}

- id: fluid_envelope_diameter
  defines: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  cases:
    - when: series.output_form == 'pulley'
      formula: max(body_or_drum_diameter, first(size.circuit_diameter, 0), size.output_pulley_diameter)
    - formula: max(body_or_drum_diameter, first(size.circuit_diameter, 0))

- id: fluid_envelope_length
  defines: envelope_length
  title: {en: Length of the whole part, zh: 零件全长}
  for: series.output_form == 'brake_drum'
  formula: size.length
  assume: {en: the shaft ends are no longer than those of the maker's table, zh: 轴伸不长于制造厂表列值}

- id: fluid_envelope_mass
  defines: envelope_mass
  title: {en: Mass of the whole part, zh: 零件总质量}
  formula: size.mass
  assume: {en: the limit is on the mass without the fluid, zh: 限值针对不含工作液的质量}
