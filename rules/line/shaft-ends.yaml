# Two neighbours that meet on one shaft end have one diameter. A brake, a backstop or a locking assembly has a seat of its own.

- this_file:
    source: {ref: mechanics}

- id: end_offered_onwards
  carried: number
  title: {en: Shaft end on the machine's side, zh: 工作机一侧的轴端直径}
  unit: mm
  cases:
    - {when: joins_shafts, formula: "first(own.driven_shaft, own.shaft)"}
    - {when: is_brake, formula: before.end_offered_onwards}
    - {formula: element.output_shaft}

- id: end_offered_backwards
  carried: number
  title: {en: Shaft end on the motor's side, zh: 电动机一侧的轴端直径}
  unit: mm
  cases:
    - {when: joins_shafts, formula: "first(own.driver_shaft, own.shaft)"}
    - {when: is_brake, formula: after.end_offered_backwards}
    - {formula: element.input_shaft}

- id: shared_driver_shaft
  feeds: [driver_shaft]
  title: {en: Shaft end of the element before, zh: 前一元件的轴端直径}
  unit: mm
  formula: before.end_offered_onwards

- id: shared_driven_shaft
  feeds: [driven_shaft]
  title: {en: Shaft end of the element after, zh: 后一元件的轴端直径}
  unit: mm
  formula: after.end_offered_backwards

- id: shaft_ends_agree
  title: {en: It has the same shaft end as the element before it, zh: 它与前一元件的轴端直径一致}
  when: (joins_shafts or is_stage) and given(end_offered_backwards) and given(shared_driver_shaft)
  require: shared_driver_shaft <= end_offered_backwards <= shared_driver_shaft
