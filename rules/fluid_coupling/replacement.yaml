# What a fluid coupling must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_kind
  title: {en: How the fill is controlled, zh: 充液量调节方式}
  compare: series.fill_control
  is_kind: true
  shown: false

# Its function.

- id: replacement_is_a_product
  title: {en: Can be ordered, zh: 可订购}
  compare: not series.sizing_guide
  must_be: true
  shown: false

- id: replacement_function
  title: {en: What it is for, zh: 用途}
  compare: series.fluid_function
  must_be: equal
  shown: false

- id: replacement_fluid
  title: {en: Working fluid, zh: 工作介质}
  compare: series.working_fluid
  must_be: equal
  shown: false

- id: replacement_output
  title: {en: Form of the output, zh: 输出型式}
  for: series.output_form != 'unstated'
  compare: series.output_form
  must_be: equal
  shown: false

- id: replacement_lock_up
  title: {en: Locks up, zh: 闭锁}
  compare: series.locks_up
  must_be: equal
  shown: false

- id: replacement_geared
  title: {en: Has gearing, zh: 带齿轮传动}
  compare: series.geared
  must_be: equal
  shown: false

- id: replacement_engine
  title: {en: Fits particular engines, zh: 配特定发动机}
  compare: series.engine_mounted
  must_be: equal
  shown: false

# Its power band: at every listed speed, or at the one that is stated.

- id: replacement_band_top
  title: {en: Top of the power band at each speed, zh: 各转速下的传递功率上限}
  when: not (given(speed) or series.stand_in)
  compare: size.power_max
  must_be: at_least
  unless: given(speed)
  is_rating: true

- id: replacement_band_bottom
  title: {en: Bottom of the power band at each speed, zh: 各转速下的传递功率下限}
  when: not (given(speed) or series.stand_in)
  compare: size.power_min
  must_be: at_most
  unless: given(speed)
  is_rating: true
  if_not: confirm
  message:
    en: that the motor is not below its power band, which starts higher than the old part's
    zh: 电动机功率是否低于其功率范围（其下限高于旧件）

- id: replacement_band_overlap
  title: {en: Overlap of the power bands, zh: 功率范围的重叠}
  when: not (given(speed) or series.stand_in)
  compare: size.power_min
  against: size.power_max
  must_be: at_most
  is_rating: true
  shown: false

- id: replacement_top_at_speed
  title: {en: Top of the power band, zh: 传递功率上限}
  when: given(speed) or series.stand_in
  compare: band_top
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_bottom_at_speed
  title: {en: Bottom of the power band, zh: 传递功率下限}
  when: given(speed) or series.stand_in
  compare: band_bottom
  must_be: at_most
  is_rating: true
  if_not: confirm
  message:
    en: that the motor is not below its power band, which starts higher than the old part's
    zh: 电动机功率是否低于其功率范围（其下限高于旧件）

- id: replacement_overlap_at_speed
  title: {en: Overlap of the power bands, zh: 功率范围的重叠}
  when: given(speed) or series.stand_in
  compare: band_bottom
  against: band_top
  must_be: at_most
  is_rating: true
  shown: false

- id: replacement_circuit
  title: {en: Circuit diameter, zh: 有效直径}
  compare: size.circuit_diameter
  must_be: at_least
  is_rating: true
  if_not: warn
  message:
    en: Its circuit is smaller than the old part's, and power goes with the fifth power of that.
    zh: 其有效直径小于旧件，而传递功率与有效直径的五次方成正比。

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  when: given(size.max_speed)
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

- id: replacement_overload
  title: {en: Highest overload factor, zh: 最大过载系数}
  when: given(size.overload_factor_max)
  compare: size.overload_factor_max
  must_be: at_most
  if_not: warn
  message:
    en: It may pass more torque at a stall than the old part, and so protect less.
    zh: 其堵转时传递的转矩可能大于旧件，保护作用较弱。

# Its ends and its place in the machine.

- id: replacement_bore_max
  title: {en: Largest input bore, zh: 输入端最大轴孔}
  when: given(size.bore_max) or not (given(size.stub_shaft_diameter) or series.fluid_function == 'variable_speed')
  compare: size.bore_max
  must_be: at_least
  unless: given(driver_shaft)
  needed: true

- id: replacement_bore_reach
  title: {en: "Smallest bore, against the old part's largest", zh: 最小轴孔（对比旧件的最大轴孔）}
  when: given(size.bore_max)
  compare: first(size.bore_min, 0)
  against: size.bore_max
  must_be: at_most
  unless: given(driver_shaft)
  needed: true
  shown: false

- id: replacement_output_bore
  title: {en: Largest output bore, zh: 输出端最大轴孔}
  when: given(size.output_bore_max) or series.output_form in ['bore', 'brake_drum']
  compare: size.output_bore_max
  must_be: at_least
  unless: given(driven_shaft)

- id: replacement_own_shafts
  title: {en: Diameter of its own shafts, zh: 自带轴伸直径}
  for: series.fluid_function == 'variable_speed'
  compare: size.stub_shaft_diameter
  must_be: equal
  if_not: warn
  message:
    en: Its shafts differ from the old part's, so the couplings at its ends must change.
    zh: 其轴伸直径与旧件不同，两端的联轴器须随之更换。

- id: replacement_spline
  title: {en: Output spline diameter, zh: 输出花键直径}
  for: series.output_form == 'spline'
  compare: size.output_spline_diameter
  must_be: equal
  unless: given(driven_shaft)

- id: replacement_pulley
  title: {en: Belt pulley diameter, zh: 带轮直径}
  when: given(size.output_pulley_diameter) or (not series.stand_in and series.output_form == 'pulley')
  compare: size.output_pulley_diameter
  must_be: equal
  unless: given(belt_pulley_diameter)

- id: replacement_drum
  title: {en: Brake drum diameter, zh: 制动轮直径}
  when: given(size.drum_diameter)
  compare: size.drum_diameter
  must_be: equal
  unless: given(drum_diameter)

- id: replacement_drum_width
  title: {en: Brake drum width, zh: 制动轮宽度}
  when: given(size.drum_diameter)
  compare: size.drum_width

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass
