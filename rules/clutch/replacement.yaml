# What a clutch must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: replacement_kind
  title: {en: Kind of clutch, zh: 离合器类型}
  compare: series.family
  is_kind: true
  shown: false

# Its function.

- id: replacement_purpose
  title: {en: What it is for, zh: 用途}
  compare: series.purpose
  must_be: equal
  shown: false

- id: replacement_actuation
  title: {en: What engages it, zh: 操纵方式}
  compare: series.actuation
  must_be: equal
  shown: false

- id: replacement_engagement
  title: {en: How it carries torque, zh: 传力方式}
  compare: series.engagement
  must_be: equal
  shown: false

- id: replacement_one_way
  title: {en: Drives in one direction only, zh: 仅单向传动}
  compare: series.one_way
  must_be: equal
  shown: false

- id: replacement_shear_pin
  title: {en: Releases by shearing a pin, zh: 靠剪断销脱开}
  compare: series.torque_basis == 'pin_force'
  must_be: equal
  shown: false

- id: replacement_pulley
  title: {en: Built into a pulley, zh: 带带轮}
  compare: series.in_pulley
  must_be: equal
  shown: false

- id: replacement_ends
  title: {en: Its ends, zh: 联接端}
  for: series.own_ends
  compare: "false"
  must_be: true
  if_not: confirm
  shown: false
  message:
    en: that its flanges or shaft ends fit, since their dimensions are not held
    zh: 其法兰或轴伸能否对上（目录未收录这些尺寸）

- id: wet_or_dry
  title: {en: Wet or dry, zh: 湿式或干式}
  by: series.lubrication
  table:
    wet: {text: {en: wet, zh: 湿式}}
    dry: {text: {en: dry, zh: 干式}}
    either: {text: {en: wet or dry, zh: 干湿两用}}
    unstated: {refer: {en: the source does not say whether it runs wet or dry, zh: 资料未说明是湿式还是干式}}

- id: replacement_lubrication
  title: {en: Lubrication, zh: 润滑}
  compare: wet_or_dry

- id: replacement_runs_wet
  title: {en: Runs in oil, zh: 可在油中工作}
  for: series.lubrication in ['wet', 'either']
  compare: series.lubrication in ['wet', 'either']
  must_be: true
  if_not: confirm
  shown: false
  message:
    en: that it may run in oil, as the old part may
    zh: 它能否像旧件一样在油中工作

- id: replacement_runs_dry
  title: {en: Runs dry, zh: 可干式工作}
  for: series.lubrication in ['dry', 'either']
  compare: series.lubrication in ['dry', 'either']
  must_be: true
  if_not: confirm
  shown: false
  message:
    en: that it may run dry, as the old part may
    zh: 它能否像旧件一样干式工作

- id: replacement_voltage
  title: {en: Coil voltage, zh: 线圈电压}
  for: series.actuation == 'electromagnetic'
  compare: size.coil_voltage
  must_be: equal
  if_not: warn
  message:
    en: Its coil takes another voltage than the old part's.
    zh: 其线圈电压与旧件不同。

- id: replacement_pressure
  title: {en: Pressure at which the rating holds, zh: 额定值对应的工作压力}
  for: series.actuation in ['pneumatic', 'hydraulic']
  compare: size.actuating_pressure
  must_be: at_most
  is_rating: true
  if_not: confirm
  message:
    en: that the supply gives the higher pressure on which its rating rests
    zh: 气源或油源能否提供其额定值所需的较高压力

# Its ratings.

- id: replacement_rating
  title: {en: Rated torque, zh: 额定转矩}
  for: series.torque_basis not in ['power_at_speed', 'pin_force']
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_rating_meaning
  title: {en: Meaning of the rating, zh: 额定值的含义}
  compare: series.torque_basis
  must_be: equal
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: The two ratings differ in kind (rated, dynamic or maximum torque); a duty settles it.
    zh: 两者额定值的含义不同（额定转矩、动转矩或最大转矩）；给出工况即可判定。

- id: replacement_static_torque
  title: {en: Static torque, zh: 静转矩}
  when: given(size.static_torque)
  compare: first(size.static_torque, size.rated_torque)
  must_be: at_least
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: It is not known to hold the old part's static torque.
    zh: 不能确定它能达到旧件的静转矩。

- id: replacement_release
  title: {en: Release torque, zh: 脱开转矩}
  for: series.purpose == 'overload' and series.torque_basis != 'pin_force'
  compare: size.rated_torque
  must_be: at_most
  is_rating: true
  if_not: confirm
  shown: false
  message:
    en: that it can be set as low as the old part, or it will not protect the drive
    zh: 它能否调到与旧件一样低的转矩，否则起不到保护作用

- id: replacement_pin_force
  title: {en: Force that shears one pin, zh: 单销剪断力}
  for: series.torque_basis == 'pin_force'
  compare: size.pin_shear_force
  must_be: equal
  is_rating: true

- id: replacement_power
  title: {en: Power at the reference speed, zh: 参考转速下的传递功率}
  for: series.torque_basis == 'power_at_speed'
  compare: size.reference_power
  must_be: at_least
  is_rating: true

- id: replacement_reference_speed
  title: {en: Reference speed, zh: 参考转速}
  for: series.torque_basis == 'power_at_speed'
  compare: size.reference_speed
  must_be: equal
  is_rating: true
  if_not: confirm
  message:
    en: its power at your speed, since the two are rated at different speeds
    zh: 其在实际转速下的传递功率（两者的额定值对应不同的转速）

- id: replacement_slip_power
  title: {en: Permitted slip power, zh: 许用滑差功率}
  when: given(size.slip_power)
  compare: size.slip_power
  must_be: at_least
  is_rating: true

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  when: given(size.max_speed) or not (series.purpose == 'overrunning' or given(size.plate_relative_speed))
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

- id: replacement_plate_speed
  title: {en: Largest relative speed of the plates, zh: 摩擦片最大相对转速}
  when: given(size.plate_relative_speed)
  compare: first(size.plate_relative_speed, size.max_speed)
  must_be: at_least
  unless: given(speed)

- id: replacement_overrun_inner
  title: {en: "Overrunning speed limit, inner ring", zh: 内环超越极限转速}
  for: series.purpose == 'overrunning'
  compare: first(size.overrun_speed_inner, size.overrun_speed)
  must_be: at_least
  unless: given(overrun_speed)

- id: replacement_overrun_outer
  title: {en: "Overrunning speed limit, outer ring", zh: 外环超越极限转速}
  when: given(size.overrun_speed_outer) or given(size.overrun_speed)
  compare: first(size.overrun_speed_outer, size.overrun_speed)
  must_be: at_least
  unless: given(overrun_speed)

# Its bores and its place in the machine.

- id: replacement_bore_max
  title: {en: Largest bore, zh: 最大轴孔}
  when: given(size.bore_max) or not (series.own_ends or given(size.spline_diameter))
  compare: size.bore_max
  must_be: at_least
  unless: given(driver_shaft) and given(driven_shaft)
  needed: true

- id: replacement_bore_reach
  title: {en: "Smallest bore, against the old part's largest", zh: 最小轴孔（对比旧件的最大轴孔）}
  when: given(size.bore_max) or not (series.own_ends or given(size.spline_diameter))
  compare: first(size.bore_min, 0)
  against: size.bore_max
  must_be: at_most
  unless: given(driver_shaft) and given(driven_shaft)
  needed: true
  shown: false

- id: replacement_bore_min
  title: {en: Smallest bore, zh: 最小轴孔}
  when: given(size.bore_max) or not (series.own_ends or given(size.spline_diameter))
  compare: size.bore_min
  must_be: at_most
  if_not: warn
  unless: given(driver_shaft) and given(driven_shaft)
  message:
    en: It cannot be bored as small as the old part could; check the shaft.
    zh: 其最小轴孔大于旧件的最小轴孔，请核对轴径。

- id: replacement_spline
  title: {en: Major diameter of the splined bore, zh: 花键孔大径}
  when: given(size.spline_diameter) and not given(size.bore_max)
  compare: size.spline_diameter
  must_be: equal
  unless: given(driver_shaft) and given(driven_shaft)

- id: replacement_outer_diameter
  title: {en: Outer diameter, zh: 外径}
  compare: size.outer_diameter

- id: replacement_length
  title: {en: Overall length, zh: 总长}
  compare: size.length

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass
