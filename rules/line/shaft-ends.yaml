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

- id: sits_on_the_motor
  title: {en: It sits on the motor's shaft end, zh: 它装在电动机轴伸上}
  formula: joins_shafts and before.is_motor_shaft

- id: bore_is_the_stated_motor_shaft
  title: {en: It has the same shaft end as the motor, zh: 它与电动机的轴伸直径一致}
  when: sits_on_the_motor and given(end_offered_backwards) and given(driver_shaft)
  require: driver_shaft <= end_offered_backwards <= driver_shaft

- id: bore_is_the_tabled_motor_shaft
  title: {en: It has the same shaft end as the motor, zh: 它与电动机的轴伸直径一致}
  source: {ref: policy, at: {en: "0.5 mm allows for a rounded inch size", zh: 留 0.5 mm 作为英制尺寸的圆整误差}}
  when: sits_on_the_motor and given(end_offered_backwards) and not given(driver_shaft) and known(motor_shaft_diameter)
  undetermined: abs(end_offered_backwards - motor_shaft_diameter) > 0.5 [mm]
  refer:
    en: this motor's tabled shaft end is another; state only the part's `driven_shaft`, or `driver_shaft` for the whole line if the motor has a special one
    zh: 该电动机的表列轴伸与此不同；请只给出该部件的 `driven_shaft`；若电动机为特殊轴伸，请对整条传动链给出 `driver_shaft`

- id: motor_shaft_is_taken
  carried: flag
  title: {en: A part so far sits on the motor's shaft end, zh: 至此已有部件装在电动机轴伸上}
  formula: not is_motor and (sits_on_the_motor or before.motor_shaft_is_taken)

- id: motor_shaft_is_unused
  title:
    en: The line's `driver_shaft` is the motor's shaft end, and no part sits on that. State a part's shaft on its element.
    zh: 整条传动链的 `driver_shaft` 指电动机轴伸，但其上没有部件。部件的轴径请写在该元件中。
  warn: is_motor and given(driver_shaft) and not machine_end.motor_shaft_is_taken
