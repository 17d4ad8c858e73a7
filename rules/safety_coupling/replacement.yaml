# What a safety coupling must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_kind
  title: {en: Kind of safety coupling, zh: 安全联轴器类型}
  compare: series.family
  is_kind: true
  shown: false

# Its function.

- id: replacement_form
  title: {en: Form, zh: 结构型式}
  compare: series.form
  must_be: equal
  shown: false

- id: replacement_connection
  title: {en: How it joins the drive, zh: 联接方式}
  compare: series.connection
  must_be: equal
  shown: false

- id: replacement_ends
  title: {en: Number of shafts that it is bored for, zh: 轴孔数}
  compare: series.bored_halves
  must_be: equal
  shown: false

- id: replacement_soft_start
  title: {en: Lets the motor start unloaded, zh: 可使电动机空载启动}
  compare: series.soft_start
  must_be: equal
  shown: false

# Its range of settings. One that is too strong protects nothing.

- id: replacement_rating
  title: {en: Highest slip torque, zh: 滑动转矩上限}
  for: not series.soft_start
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_lowest_setting
  title: {en: Lowest slip torque, zh: 滑动转矩下限}
  for: not series.soft_start
  compare: size.slip_min
  must_be: at_most
  is_rating: true
  if_not: confirm
  message:
    en: that the old setting is within its range, which starts higher than the old part's
    zh: 旧件的整定值是否在其调节范围内（其下限高于旧件）

- id: replacement_overlap
  title: {en: Overlap of the ranges of setting, zh: 调节范围的重叠}
  for: not series.soft_start
  compare: size.slip_min
  against: size.rated_torque
  must_be: at_most
  is_rating: true
  shown: false

- id: replacement_power
  title: {en: Power at each speed, zh: 各转速下的传递功率}
  for: series.soft_start
  compare: size.rated_power
  must_be: at_least
  is_rating: true

- id: replacement_slips_later
  title: {en: Slip torque, zh: 滑动转矩}
  for: series.soft_start
  compare: size.rated_power
  must_be: at_most
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: It carries more than the old part, so its charge must be set to slip at the old torque.
    zh: 其传递功率大于旧件，须调整填充量，使其在原转矩下打滑。

- id: replacement_method
  title: {en: Method behind the rating, zh: 额定值对应的选型方法}
  compare: series.own_method
  must_be: equal
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: Its rating goes with another method's service factors, so equal ratings may not be equally strong; a duty settles it.
    zh: 其额定值对应另一种选型方法的工况系数，额定值相同未必强度相同；给出工况即可判定。

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

# Its bores and its place in the machine.

- id: replacement_bore_max
  title: {en: Largest bore, zh: 最大轴孔}
  when: given(size.bore_max) or series.bored_halves > 0
  compare: size.bore_max
  must_be: at_least
  unless: (given(driver_shaft) and given(driven_shaft)) or (series.bored_halves < 2 and (given(driver_shaft) or given(driven_shaft)))
  needed: true

- id: replacement_bore_reach
  title: {en: "Smallest bore, against the old part's largest", zh: 最小轴孔（对比旧件的最大轴孔）}
  when: given(size.bore_max) or series.bored_halves > 0
  compare: first(size.bore_min, 0)
  against: size.bore_max
  must_be: at_most
  unless: (given(driver_shaft) and given(driven_shaft)) or (series.bored_halves < 2 and (given(driver_shaft) or given(driven_shaft)))
  needed: true
  shown: false

- id: replacement_bore_min
  title: {en: Smallest bore, zh: 最小轴孔}
  when: given(size.bore_max) or series.bored_halves > 0
  compare: size.bore_min
  must_be: at_most
  if_not: warn
  unless: (given(driver_shaft) and given(driven_shaft)) or (series.bored_halves < 2 and (given(driver_shaft) or given(driven_shaft)))
  message:
    en: It cannot be bored as small as the old part could; check the shaft.
    zh: 其最小轴孔大于旧件的最小轴孔，请核对轴径。

- id: replacement_driven_bore_max
  title: {en: Largest bore of the driven half, zh: 从动端最大轴孔}
  for: series.bored_halves == 2
  compare: first(size.driven_bore_max, size.bore_max)
  must_be: at_least
  unless: given(driven_shaft)
  shown: false

- id: replacement_driven_bore_reach
  title: {en: "Smallest driven bore, against the old part's largest", zh: 从动端最小轴孔（对比旧件的最大轴孔）}
  for: series.bored_halves == 2
  compare: first(size.driven_bore_min, size.bore_min, 0)
  against: first(size.driven_bore_max, size.bore_max)
  must_be: at_most
  unless: given(driven_shaft)
  needed: true
  shown: false

- id: replacement_drum
  title: {en: Brake drum diameter, zh: 制动轮直径}
  for: series.form == 'brake_drum'
  compare: size.drum_diameter
  must_be: equal
  unless: given(drum_diameter)

- id: replacement_drum_width
  title: {en: Brake drum width, zh: 制动轮宽度}
  for: series.form == 'brake_drum'
  compare: size.drum_width

- id: replacement_pulley
  title: {en: Pulley diameter, zh: 带轮直径}
  for: series.form == 'pulley'
  compare: size.pulley_diameter
  must_be: equal

- id: replacement_sleeve
  title: {en: Outside diameter of the sleeve, zh: 套筒外径}
  for: series.takes_hub
  compare: size.sleeve_diameter
  must_be: equal
  if_not: warn
  message:
    en: Its sleeve differs, so the hub round it must be bored again or made anew.
    zh: 其套筒外径与旧件不同，外面的轮毂须重新镗孔或另制。

- id: replacement_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  for: series.bored_halves == 2
  compare: size.radial_limit
  must_be: at_least
  if_not: warn
  unless: given(radial_offset)
  message:
    en: It permits less misalignment than the old part; see the table.
    zh: 其许用补偿量小于旧件，见对照表。

- id: replacement_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  for: series.bored_halves == 2
  compare: size.angular_limit
  must_be: at_least
  if_not: warn
  unless: given(angular_offset)
  message:
    en: It permits less misalignment than the old part; see the table.
    zh: 其许用补偿量小于旧件，见对照表。

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass

- id: replacement_lubrication
  title: {en: Needs lubricant, zh: 需要润滑}
  compare: series.lubricated
