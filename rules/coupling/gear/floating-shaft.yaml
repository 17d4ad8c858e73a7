# Two couplings with a floating shaft between them: the diameter of that shaft, and what the user is told about it.

- this_file:
    source: {ref: zhang2000, at: section 2.2}

- id: floating_shaft_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  topic: arrangement
  symbol: df
  title: {en: Floating shaft diameter, zh: 中间轴直径}
  question: {en: "What is the diameter of the solid floating shaft?", zh: 实心中间轴的直径是多少？}
  definition:
    en: The diameter over most of the length of the shaft between the two halves.
    zh: 两半联轴器之间的中间轴在大部分长度上的直径。
  typical: 70
  sketch: floating_shaft
  aliases: [中间轴轴径, 浮动轴直径]

- id: floating_shaft_largest_bore
  title: {en: Largest bore for the floating shaft, zh: 中间轴端最大轴孔}
  source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  for: series.form == 'floating_shaft' or series.half_geared
  unit: mm
  formula: first(size.floating_shaft_bore_max, size.bore_max)

- id: floating_shaft_bore
  reported_as: bore.floating_shaft
  covers: bore_fit
  title: {en: The floating shaft is within the range of bores, zh: 中间轴直径在轴孔范围内}
  source: {ref: zhang2000, at: {en: the notes to the tables of each series, zh: 各系列参数表的注}}
  for: series.form == 'floating_shaft' or series.half_geared
  when: given(floating_shaft_diameter)
  require: size.bore_min <= floating_shaft_diameter <= floating_shaft_largest_bore

- id: floating_shaft_usual
  title: {en: Likely diameter of the floating shaft, zh: 中间轴的估计直径}
  source: {ref: policy, at: {en: a floating shaft carries the same torque as the shafts that it joins, zh: 中间轴与其所联接的两轴传递相同的转矩}}
  for: series.form == 'floating_shaft' or series.half_geared
  when: given(driver_shaft) or given(driven_shaft)
  unit: mm
  formula: min(first(driver_shaft, driven_shaft), first(driven_shaft, driver_shaft), floating_shaft_largest_bore)
  assume: {en: "solid steel, as thick as the thinner machine shaft if the hub allows", zh: 实心钢轴，在轴孔允许时与两轴中较细者同径}

- id: floating_shaft_offset_layout
  covers: misalignment
  title: {en: The offset and the length of the floating shaft are known, zh: 两轴错开量和中间轴长度均已知}
  source: {ref: policy, at: {en: a floating shaft takes up an offset only in proportion to its length, zh: 中间轴所能补偿的偏移量与其长度成正比}}
  for: series.form == 'floating_shaft' or series.half_geared
  when: shaft_layout == 'offset'
  require: radial_offset >= 0 and spacer_length > 0

- id: floating_shaft_pair
  title:
    en: It works in pairs, one at each end of a floating shaft. Give that shaft's length as `spacer_length` to have it checked.
    zh: 须成对使用，分别装在中间轴的两端；请用 `spacer_length` 给出中间轴长度，以便校核。
  for: series.form == 'floating_shaft'
  warn: not given(spacer_length)

- id: floating_shaft_strength
  title:
    en: The floating shaft is of your own design, with a coupling at each end. Its torsion is checked only with `floating_shaft_diameter`, and its keys not at all.
    zh: 中间轴由用户自行设计，两端各装一个联轴器；给出 `floating_shaft_diameter` 时才校核其扭转强度，其键联接不作校核。
  for: series.form == 'floating_shaft' or series.half_geared
  warn: given(spacer_length)

- id: floating_shaft_one_mesh
  title:
    en: It is taken to have one tooth mesh, and then needs a floating shaft with a second coupling at the far end. That shaft is not checked.
    zh: 按仅一侧有齿啮合考虑，须接中间轴并在另一端再装一个联轴器；中间轴未校核。
  for: series.half_geared and series.form != 'floating_shaft'
  warn: not given(spacer_length)

- id: floating_shaft_not_asked_for
  title: {en: "Needs a floating shaft, and none is asked for", zh: 须接中间轴，而工况未要求}
  for: series.half_geared and series.form != 'floating_shaft'
  when: not given(spacer_length)
  prefer: -3
