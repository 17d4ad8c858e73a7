# What a locking assembly must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_kind
  title: {en: How it clamps, zh: 夹紧方式}
  compare: series.locking_form
  is_kind: true
  shown: false

- id: replacement_side
  title: {en: Clamps from outside the hub, zh: 从轮毂外侧夹紧}
  compare: series.locking_form == 'shrink_disc'
  must_be: equal
  shown: false

- id: replacement_shaft
  title: {en: Shaft diameter, zh: 轴径}
  compare: size.bore_max
  must_be: equal
  unless: given(shaft)
  needed: true

- id: replacement_hub_seat
  title: {en: Hub seat that it clamps, zh: 所夹紧的轮毂外径}
  for: series.locking_form == 'shrink_disc'
  compare: size.clamped_hub_diameter
  must_be: equal

- id: replacement_rating
  title: {en: Rated torque, zh: 额定转矩}
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_axial_force
  title: {en: Rated axial force, zh: 额定轴向力}
  compare: size.rated_axial_force
  must_be: at_least
  is_rating: true

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  when: given(size.max_speed)
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

- id: replacement_pressure
  title: {en: Contact pressure on the shaft, zh: 轴上的接触压力}
  for: series.locking_form != 'shrink_disc'
  compare: size.shaft_pressure
  must_be: at_most
  if_not: warn
  message:
    en: It presses harder than the old part; state the duty and the hub to have the hub checked.
    zh: 其接触压力高于旧件；给出工况和轮毂尺寸即可校核轮毂。

- id: replacement_hub_bore
  title: {en: Bore of the hub, zh: 轮毂孔径}
  for: series.locking_form != 'shrink_disc'
  compare: size.outer_diameter
  must_be: equal
  if_not: warn
  shown: false
  message:
    en: Its outer diameter differs, so the hub must be bored again or made anew.
    zh: 其外径与旧件不同，轮毂须重新镗孔或另制。

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass
