# Assemblies that stand in a row take the room and mass of them all.

- this_file:
    source: {ref: mechanics}

- id: length_of_all_assemblies
  defines: envelope_length
  title: {en: Length of the whole part, zh: 零件全长}
  formula: assemblies * size.length

- id: mass_of_all_assemblies
  defines: envelope_mass
  title: {en: Mass of the whole part, zh: 零件总质量}
  formula: assemblies * size.mass
