# What a brake must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: withdrawn
  title: {en: Not for new use, zh: 不再用于新设计}
  source: {ref: policy, at: {en: a series that its standard calls transitional is not offered as a replacement, zh: 标准称为过渡系列者不作为替换件}}
  for: series.transitional
  value: true

- id: replacement_kind
  title: {en: Actuator, zh: 驱动装置}
  compare: series.actuation
  is_kind: true
  shown: false

# Its function.

- id: replacement_surface
  title: {en: Kind of brake, zh: 制动器类型}
  compare: series.family
  must_be: equal
  shown: false

- id: replacement_fail_safe
  title: {en: Brakes when the power is off, zh: 断电时制动}
  compare: series.normally_closed
  against: normally_closed if series.stand_in else series.normally_closed
  must_be: equal
  needed: true

- id: replacement_drum
  title: {en: Brake drum diameter, zh: 制动轮直径}
  for: series.family in ['drum', 'bare_drum'] or series.stand_in
  compare: size.drum_diameter
  must_be: equal
  unless: given(drum_diameter) or given(disc_diameter)
  needed: true

- id: replacement_disc
  title: {en: Brake disc diameter, zh: 制动盘直径}
  for: series.family == 'disc'
  compare: size.disc_diameter
  must_be: equal
  unless: given(drum_diameter) or given(disc_diameter)

- id: replacement_ac_supply
  title: {en: Made for an AC supply, zh: 可用交流电源}
  for: "'ac' in series.supply"
  compare: "'ac' in series.supply"
  must_be: true
  if_not: warn
  unless: given(supply)
  shown: false
  message:
    en: It is not made for an AC supply, as the old part is.
    zh: 旧件可用交流电源，而它不能。

- id: replacement_dc_supply
  title: {en: Made for a DC supply, zh: 可用直流电源}
  for: "'dc' in series.supply"
  compare: "'dc' in series.supply"
  must_be: true
  if_not: warn
  unless: given(supply)
  shown: false
  message:
    en: It is not made for a DC supply, as the old part is.
    zh: 旧件可用直流电源，而它不能。

# Its ratings.

- id: replacement_rating
  title: {en: Rated braking torque, zh: 额定制动转矩}
  for: not series.accessory
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_duty_factor
  title: {en: Torque at any duty factor, zh: 制动转矩与通电持续率无关}
  compare: not series.rated_by_duty_factor
  must_be: true
  is_rating: true
  if_not: confirm
  shown: false
  message:
    en: its torque at your duty factor, since the rating shown holds only at the lowest
    zh: 其在实际通电持续率下的制动转矩（所示额定值仅对应最低的通电持续率）

- id: replacement_harder
  title: {en: Lowest torque setting, zh: 最小可调制动转矩}
  for: series.family != 'magnetic_powder' and not series.accessory
  compare: first(size.lowest_torque, size.rated_torque)
  against: size.rated_torque
  must_be: at_most
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: Its lowest listed torque is above the old part's rating, so it may stop the machine harder.
    zh: 其表列最小制动转矩高于旧件的额定值，制动可能更猛。

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  when: given(size.max_speed)
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

- id: replacement_slip_power
  title: {en: "Allowable slip power, self-cooled", zh: 许用滑差功率（自冷）}
  for: series.family == 'magnetic_powder'
  compare: size.slip_power_self_cooled
  must_be: at_least
  is_rating: true

- id: replacement_operations
  title: {en: Most operations per hour, zh: 最高操作频率}
  when: given(size.max_operations_per_hour)
  compare: size.max_operations_per_hour
  must_be: at_least
  if_not: warn
  message:
    en: It permits fewer operations an hour than the old part.
    zh: 其允许的操作频率低于旧件。

- id: replacement_bore_max
  title: {en: Largest bore, zh: 最大轴孔}
  when: given(size.bore_max)
  compare: size.bore_max
  must_be: at_least
  unless: given(shaft)

# Its place in the machine.

- id: replacement_shoe_width
  title: {en: Shoe width, zh: 制动瓦宽度}
  for: series.family == 'drum' or series.stand_in
  compare: size.shoe_width
  must_be: at_most
  if_not: warn
  message:
    en: Its shoes are wider than the old part's; check the width of the drum.
    zh: 其制动瓦比旧件宽，请核对制动轮宽度。

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass
