# The room that a safety coupling takes, where its table does not give it outright.

- this_file:
    source: {ref: mechanics}

- id: diameter_with_pulley
  defines: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  for: series.form == 'pulley'
  formula: max(body_or_drum_diameter, size.pulley_diameter)

- id: length_of_at_least_the_hubs
  defines: envelope_length
  title: {en: Length of the whole part, zh: 零件全长}
  for: series.bored_halves == 2 and series.own_method != 'ams'
  when: not known(size.length) and known(driver_ordered_length) and known(driven_ordered_length)
  formula: max(size.length, driver_ordered_length + driven_ordered_length + first(size.hub_gap, 0))
