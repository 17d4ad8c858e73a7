# What a backstop must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_kind
  title: {en: Kind of backstop, zh: 逆止器类型}
  compare: series.family
  is_kind: true
  shown: false

- id: replacement_holds_at_once
  title: {en: Run-back before it holds, zh: 逆止前是否倒转}
  compare: series.rolls_back
  must_be: at_most
  shown: false

- id: replacement_shaft_speed_class
  title: {en: High-speed or low-speed type, zh: 高速型或低速型}
  compare: series.mounted_on == 'high_speed_shaft'
  must_be: equal
  unless: known(shaft_speed) or given(mounting)
  shown: false

- id: replacement_on_belt
  title: {en: Fitted at the belt, zh: 装在输送带处}
  for: series.mounted_on == 'belt'
  compare: series.mounted_on == 'belt'
  must_be: equal
  unless: given(shaft)
  shown: false

- id: replacement_belt_width
  title: {en: Belt width, zh: 带宽}
  for: series.mounted_on == 'belt'
  compare: size.belt_width
  must_be: equal
  unless: given(belt_width) or given(shaft)

- id: replacement_rating
  title: {en: Rated torque, zh: 额定逆止力矩}
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_rating_meaning
  title: {en: Meaning of the rating, zh: 额定值的含义}
  compare: series.rated_at_maximum
  must_be: equal
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: One of the two is printed as a maximum torque and the other as a rated torque; a duty settles it.
    zh: 两者中一个给出的是最大力矩，另一个是额定力矩；给出工况即可判定。

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  compare: size.max_speed
  must_be: at_least
  unless: known(shaft_speed) or given(speed)

- id: replacement_lift_off
  title: {en: Lift-off speed, zh: 最小非接触转速}
  when: given(size.lift_off_speed)
  compare: size.lift_off_speed
  must_be: at_most
  if_not: warn
  unless: known(shaft_speed)
  message:
    en: Its sprags lift off at a higher speed than the old part's; state `speed` to have it checked.
    zh: 其最小非接触转速高于旧件；给出 `speed` 即可校核。

- id: replacement_bore_max
  title: {en: Largest bore, zh: 最大轴孔}
  compare: size.bore_max
  must_be: at_least
  unless: given(shaft)
  needed: true

- id: replacement_bore_reach
  title: {en: "Smallest bore, against the old part's largest", zh: 最小轴孔（对比旧件的最大轴孔）}
  compare: first(size.bore_min, 0)
  against: size.bore_max
  must_be: at_most
  unless: given(shaft)
  needed: true
  shown: false

- id: replacement_bore_min
  title: {en: Smallest bore, zh: 最小轴孔}
  compare: size.bore_min
  must_be: at_most
  if_not: warn
  unless: given(shaft)
  message:
    en: It cannot be bored as small as the old part could; check the shaft.
    zh: 其最小轴孔大于旧件的最小轴孔，请核对轴径。

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_arm
  title: {en: Torque arm dimension H, zh: 力臂尺寸 H}
  compare: size.arm_dimension

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass
