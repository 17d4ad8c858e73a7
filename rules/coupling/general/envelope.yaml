# The room and mass of a coupling as it is ordered, with its hubs and spacer.

- this_file:
    source: {ref: mechanics}
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: coupling_envelope_diameter
  defines: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  cases:
    # A drum or disc whose diameter is not held leaves only a lower bound.
    - when: series.form == 'brake_drum'
      formula: max(swept_diameter, size.drum_diameter)
    - when: series.form == 'brake_disc'
      formula: max(swept_diameter, size.disc_diameter)
    - formula: swept_diameter

- id: swept_diameter
  title: {en: Diameter with any cover or joint, zh: 计入罩壳或万向节的直径}
  unit: mm
  formula: max(body_or_drum_diameter, first(size.grid_cover_diameter, 0), first(size.cardan_swing_diameter, 0))

- id: <end>_hub_as_ordered
  title: {en: Length of the <end> hub, zh: <end>轮毂长度}
  unit: mm
  cases:
    - {when: given(<end>_bore_length), formula: <end>_bore_length}
    # Of two unequal hubs, the hub length is the longer.
    - {when: given(size.bore_length), formula: "max(size.bore_length, first(size.hub_length, 0))"}
    - {when: series.standard == '', formula: size.hub_length}
    - {when: given(<end>_shaft) or not given(size.hub_length), formula: <end>_ordered_length}
    - formula: size.hub_length
      assume: {en: "the recommended length, as no shaft is given", zh: 未给出轴径，按推荐长度计}

- id: both_hubs_length
  title: {en: Length of both hubs, zh: 两轮毂长度之和}
  symbol: Lh
  unit: mm
  formula: max(driver_hub_as_ordered, 0) + max(driven_hub_as_ordered, 0)

- id: <end>_stated_extra_length
  title: {en: Stated length of the <end> hub beyond the usual, zh: 所填<end>轮毂长度超出通常值的部分}
  unit: mm
  cases:
    - {when: not given(<end>_bore_length), value: 0}
    - {when: series.standard == '', formula: "max(<end>_bore_length - first(size.bore_length, size.hub_length), 0)"}
    - formula: max(<end>_bore_length - <end>_usual_length, 0)

- id: span_between_hubs
  title: {en: Distance between the hubs, zh: 两轮毂之间的距离}
  unit: mm
  cases:
    - {when: given(spacer_length), formula: "spacer_length + first(size.hub_gap, 0)"}
    - when: series.form in ['spacer', 'floating_shaft'] and known(size.spacer_min)
      formula: size.spacer_min + first(size.hub_gap, 0)
      assume: {en: the shortest spacer, zh: 按最短的中间段计}
    - {when: "series.form in ['spacer', 'floating_shaft']", formula: "max(spacer_length, 0)"}
    - formula: max(first(size.grid_hub_gap, size.disc_pack_gap, size.hub_gap), 0)

- id: listed_length_applies
  title: {en: "Its overall length is listed, and it has no spacer", zh: 表中列有总长，且不带中间段}
  formula: known(size.length) and not given(spacer_length) and series.form not in ['spacer', 'floating_shaft']

- id: listed_length
  title: {en: "Listed length, with any hub that is stated to be longer", zh: 计入所填轮毂加长量的表列总长}
  unit: mm
  formula: size.length + driver_stated_extra_length + driven_stated_extra_length

- id: hubs_come_in_lengths
  title: {en: The lengths of its hubs follow the shafts, zh: 轮毂长度随轴径而定}
  formula: >-
    series.standard != '' and not given(size.bore_length) and given(driver_shaft) and given(driven_shaft)
    and series.form != 'flanged' and series.family not in ['sleeve', 'clamp', 'universal', 'parallel_link']

- id: length_between_shorter_hubs
  title: {en: Length that is not in the hubs, zh: 轮毂以外部分的长度}
  unit: mm
  refer: {en: the length is listed only with the longest hubs; ask the maker, zh: 资料只给出配最长轮毂时的总长，请咨询制造厂}
  at_least: 0

- id: coupling_envelope_length
  defines: envelope_length
  title: {en: Length of the whole part, zh: 零件全长}
  symbol: L0
  cases:
    # The length that is stated for a universal shaft is its installed length.
    - when: series.own_method in ['swp', 'swz', 'swc'] and (given(spacer_length) or not given(size.length))
      formula: spacer_length
    - when: given(spacer_length) and (series.form == 'flanged' or series.family == 'universal')
      formula: max(spacer_length, size.length) + unlisted_length
    # Where hubs come in several lengths, the table has the longest. The part lies between that and its own two hubs.
    - when: listed_length_applies and hubs_come_in_lengths
      formula: max(both_hubs_length + first(size.hub_gap, 0), min(listed_length, both_hubs_length + length_between_shorter_hubs))
    - {when: listed_length_applies, formula: listed_length}
    - {when: series.form == 'flanged' or series.family == 'universal', formula: size.length}
    - formula: max(both_hubs_length + span_between_hubs, first(size.drum_width, 0))
      assume: {en: the two hubs and the gap or spacer between them, zh: 按两轮毂长度加其间的间隙或中间段计}

- id: unlisted_length
  title: {en: Length of the ends beyond the spacer, zh: 中间段以外两端的长度}
  unit: mm
  refer: {en: the length with this spacer is not listed; ask the maker, zh: 资料未给出带此中间段时的总长，请咨询制造厂}
  at_least: 0

- id: unlisted_mass
  title: {en: Mass that the table leaves out, zh: 表列质量未计入的部分}
  unit: kg
  refer: {en: the listed mass is not that of the hubs or spacer as ordered; ask the maker, zh: 表列质量所对应的轮毂或中间段与订货的不同，请咨询制造厂}
  at_least: 0

- id: most_mass_of_longer_hubs
  title: {en: Most that hubs longer than the listed ones can add, zh: 轮毂加长后质量增量的上限}
  note: {en: The added length is taken as solid steel., zh: 加长部分按实心钢件计。}
  unit: kg
  cases:
    - {when: not given(size.hub_length) or given(size.bore_length), value: 0}
    - formula: >-
        7850 [kg/m³] * pi / 4 * first(size.hub_diameter, size.outer_diameter) ** 2
        * max(both_hubs_length - 2 * size.hub_length, 0)

- id: coupling_envelope_mass
  defines: envelope_mass
  title: {en: Mass of the whole part, zh: 零件总质量}
  cases:
    - when: known(mass_with_spacer)
      formula: mass_with_spacer + min(unlisted_mass, most_mass_of_longer_hubs)
    - when: series.form == 'floating_shaft' or (given(spacer_length) and spacer_length > first(size.spacer_min, 0))
      formula: size.mass + unlisted_mass
    - formula: size.mass + min(unlisted_mass, most_mass_of_longer_hubs)
      assume: {en: "the listed mass, which varies a little with the bores", zh: 按表列质量计，实际随轴孔略有不同}
