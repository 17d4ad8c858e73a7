# PLG and PLH: torque, the life of the link bearings, and the working offset.

- id: pl_load_stated
  title: {en: The kind of load is stated, zh: 已给出载荷性质}
  source: {ref: zhang2000, at: {en: "section 5.21, selection", zh: 第 5.21 节，选用}}
  formula: given(machine) or given(service_factor) or given(ka_class)

- id: pl_load_factor
  title: {en: Service factor, zh: 工况系数}
  source: {ref: policy, at: {en: "the method has no load factor, but a stated machine or factor is not ignored", zh: 该方法不含载荷系数，但已给出的工作机或系数仍予计入}}
  cases:
    - {when: pl_load_stated, formula: machine_factor}
    - value: 1
      assume: {en: "a steady load, as in the standard's method; give `machine` otherwise", zh: 按标准的方法视为平稳载荷；否则请给出 `machine`}

- id: pl_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: zhang2000, at: {en: "section 5.21, selection", zh: 第 5.21 节，选用}}
  for: series.own_method == 'pl'
  when: method == 'auto'
  formula: own_method_torque * pl_load_factor * driver_factor

- id: pl_life
  title: {en: Life to size for, zh: 计算所用的寿命}
  symbol: Lh
  source: {ref: zhang2000, at: table 1-159}
  unit: h
  cases:
    - when: not given(required_life)
      value: 10000
      assume: {en: as in the standard's example; give `required_life` for another, zh: 同标准的算例；其他寿命请给出 `required_life`}
    - {when: "required_life <= 50000 [h]", formula: "max(required_life, 1000 [h])"}
    - refer: {en: the life table ends at 50000 h; ask the maker, zh: 寿命系数表只到 50000 h，请咨询制造厂}
      at_least: 50000

- id: pl_speed
  title: {en: Speed for the life factor, zh: 查寿命系数所用的转速}
  source: {ref: zhang2000, at: table 1-159}
  note: {en: "The table begins at 10 r/min. A slower shaft is taken at that speed with its own torque, which is safe.", zh: 该表从 10 r/min 起。转速更低时按原转矩和 10 r/min 计，偏于安全。}
  unit: r/min
  formula: max(speed, 10 [r/min])

- id: pl_life_factor
  title: {en: Life and speed factor, zh: 寿命—速度系数}
  symbol: K
  source: {ref: zhang2000, at: table 1-159}
  note:
    en: The life is printed as (Tn / n)^(10/3) / n, which does not give the table. K = n^0.7 / Lh^0.3 does, but for three misprinted cells (2.502, 5.391 and 13.63).
    zh: 寿命公式印作 (Tn / n)^(10/3) / n，与表不符。K = n^0.7 / Lh^0.3 与全表相符，仅三处误印（2.502、5.391、13.63）除外。
  formula: (pl_speed / 1 [r/min]) ** 0.7 / (pl_life / 1 [h]) ** 0.3

- id: pl_needed_capacity
  title: {en: Performance factor needed, zh: 所需性能系数}
  symbol: Q
  source: {ref: zhang2000, at: {en: "section 5.21, selection", zh: 第 5.21 节，选用}}
  formula: nominal_torque * pl_speed / 9550 [N·m·rpm] / pl_life_factor

- id: pl_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: The link bearings last long enough, zh: 连杆轴承寿命满足要求}
  source: {ref: zhang2000, at: tables 1-159 and 1-160}
  for: series.own_method == 'pl'
  require: pl_needed_capacity <= size.pl_capacity

- id: pl_least_offset
  title: {en: Smallest working offset, zh: 最小工作偏移量}
  symbol: S1
  source: {ref: zhang2000, at: {en: "section 5.21, selection, item 3", zh: 第 5.21 节，选用，第 3 项}}
  for: series.own_method == 'pl'
  unit: mm
  formula: 0.25 * size.parallel_offset_max

- id: pl_greatest_offset
  title: {en: Largest working offset, zh: 最大工作偏移量}
  symbol: S2
  source: {ref: zhang2000, at: {en: "section 5.21, selection, item 3", zh: 第 5.21 节，选用，第 3 项}}
  for: series.own_method == 'pl'
  unit: mm
  formula: 0.75 * size.parallel_offset_max

- id: pl_offset
  reported_as: misalignment.radial
  covers: misalignment
  title: {en: The offset is within the working range, zh: 两轴中心距在工作范围内}
  source: {ref: zhang2000, at: {en: "section 5.21, selection, item 3", zh: 第 5.21 节，选用，第 3 项}}
  note:
    en: The source's example picks PLG7 for 80 mm, outside the 22.5 to 67.5 mm that this clause advises; its 382 N·m is also above that size's 380.
    zh: 原书算例对 80 mm 选用 PLG7，超出本条推荐的 22.5～67.5 mm；其 382 N·m 也大于该规格的 380 N·m。
  for: series.own_method == 'pl'
  about: [radial_offset, shaft_layout]
  require: pl_least_offset <= radial_offset <= pl_greatest_offset

- id: pl_compact
  title: {en: Joins offset shafts in a short space, zh: 能在很短的轴向距离内联接错开的两轴}
  source: {ref: zhang2000, at: table 1-3}
  for: series.own_method == 'pl'
  prefer: 3
