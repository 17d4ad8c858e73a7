# Each shaft must lie between the smallest and the largest bore of its hub.
# The driven hub has the bores of the driver hub, unless the size lists its own. Iron hubs may have a narrower range.

- this_file:
    source: {ref: textbook, at: {en: "section 4.1, choosing the size, step 3", zh: 第 4.1 节，型号的选择，第 3 步}}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: driver_smallest_bore
  title: {en: Smallest bore, zh: 最小轴孔}
  note:
    en: Where only the largest bore is printed, the hub is bored to order from the solid.
    zh: 仅给出最大轴孔时，轴孔按订货要求加工。
  fallback: true
  unit: mm
  by: hub_material
  table:
    steel: {formula: "first(size.bore_min, 0)"}
    iron: {formula: "max(first(size.bore_min, 0), first(size.bore_min_iron, 0))"}

- id: driven_smallest_bore
  title: {en: Smallest bore, zh: 最小轴孔}
  note:
    en: Where only the largest bore is printed, the hub is bored to order from the solid.
    zh: 仅给出最大轴孔时，轴孔按订货要求加工。
  fallback: true
  unit: mm
  by: hub_material
  table:
    steel: {formula: "first(size.driven_bore_min, size.bore_min, 0)"}
    iron: {formula: "max(first(size.driven_bore_min, size.bore_min, 0), first(size.bore_min_iron, 0))"}

- id: driver_largest_bore
  title: {en: Largest bore, zh: 最大轴孔}
  fallback: true
  unit: mm
  cases:
    - when: hub_material == 'iron' and given(size.bore_max_iron)
      formula: min(size.bore_max, size.bore_max_iron)
    - formula: size.bore_max

- id: driven_largest_bore
  title: {en: Largest bore, zh: 最大轴孔}
  fallback: true
  unit: mm
  cases:
    - when: hub_material == 'iron' and given(size.bore_max_iron)
      formula: min(first(size.driven_bore_max, size.bore_max), size.bore_max_iron)
    - formula: first(size.driven_bore_max, size.bore_max)

- id: bore.<end>
  title: {en: The <end> shaft is within the range of bores, zh: <end>轴直径在轴孔范围内}
  about: [<end>_shaft]
  covers: bore_fit
  fallback: true
  require: <end>_smallest_bore <= <end>_shaft <= <end>_largest_bore

- id: driver_bore_unlisted
  title:
    en: "{driver_shaft} mm is not a listed bore; the driver hub must be bored to order."
    zh: "{driver_shaft} mm 不是标准轴孔直径，主动端须按订货要求加工。"
  when: driver_shaft not in size.bores
  warn: driver_smallest_bore <= driver_shaft <= driver_largest_bore

- id: driven_bore_unlisted
  title:
    en: "{driven_shaft} mm is not a listed bore; the driven hub must be bored to order."
    zh: "{driven_shaft} mm 不是标准轴孔直径，从动端须按订货要求加工。"
  when: driven_shaft not in first(size.driven_bores, size.bores)
  warn: driven_smallest_bore <= driven_shaft <= driven_largest_bore

- id: smallest_bore_unknown
  title:
    en: No smallest bore is given for this size; confirm that the hub can be bored for the smaller shaft.
    zh: 该规格未给出最小轴孔，请确认可按较细的轴加工。
  warn: (given(driver_shaft) or given(driven_shaft)) and given(size.bore_max) and not given(size.bore_min)
