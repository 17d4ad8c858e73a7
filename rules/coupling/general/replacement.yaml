# What a coupling must have to take the place of another, and the rows of the table of what changes.

- this_file:
    source: {ref: policy, at: {en: "a replacement keeps the old part's function, and is not weaker", zh: 替换件须与旧件功能相同，且能力不低于旧件}}

- id: withdrawn
  title: {en: Not for new use, zh: 不再用于新设计}
  source: {ref: zhang2000, at: {en: the notes to the CL and CLZ tables, zh: CL 型和 CLZ 型参数表的注}}
  for: series.legacy
  value: true

- id: replacement_kind
  title: {en: Kind of coupling, zh: 联轴器类型}
  compare: series.family
  is_kind: true
  shown: false

# Its function.

- id: replacement_form
  title: {en: Form, zh: 结构型式}
  compare: series.form
  must_be: equal
  shown: false

- id: replacement_floating_shaft
  title: {en: Works in pairs on a floating shaft, zh: 成对用于中间轴}
  for: series.form == 'brake_drum'
  compare: series.half_geared
  must_be: equal
  shown: false

- id: replacement_rigid
  title: {en: Rigid or flexible, zh: 刚性或挠性}
  compare: series.flexibility == 'rigid'
  must_be: equal
  shown: false

- id: replacement_speciality
  title: {en: Special purpose, zh: 专门用途}
  for: series.family in ['universal', 'barrel', 'parallel_link', 'leaf_spring']
  compare: series.family
  must_be: equal
  shown: false

- id: replacement_joints
  title: {en: Number of joints, zh: 万向节数}
  for: given(series.universal_joints)
  compare: series.universal_joints
  must_be: equal
  shown: false

- id: replacement_both_directions
  title: {en: Drives in both directions, zh: 可双向传动}
  compare: series.one_direction_only
  must_be: at_most
  shown: false

- id: replacement_no_backlash
  title: {en: Free of backlash, zh: 无回差}
  for: series.backlash_free
  compare: series.backlash_free or series.family == 'diaphragm'
  must_be: true
  shown: false

- id: replacement_flange
  title: {en: Flange dimensions, zh: 法兰尺寸}
  for: series.form == 'flanged'
  compare: "false"
  must_be: true
  if_not: confirm
  shown: false
  message:
    en: that its flange and bolts fit, since their dimensions are not held
    zh: 其法兰及螺栓能否对上（目录未收录这些尺寸）

- id: replacement_damping
  title: {en: Damping, zh: 减振能力}
  for: series.flexibility == 'elastomer'
  compare: series.flexibility == 'elastomer'
  must_be: true
  if_not: warn
  shown: false
  message:
    en: It has no elastomer, so it damps less than the old part.
    zh: 它没有非金属弹性元件，减振能力不如旧件。

# Its ratings.

- id: replacement_rating
  title: {en: Rated torque, zh: 额定转矩}
  compare: size.rated_torque
  must_be: at_least
  is_rating: true
  needed: true

- id: replacement_braking_rating
  title: {en: Rated braking torque, zh: 额定制动转矩}
  for: series.own_method == 'js_brake'
  compare: first(size.rated_brake_torque, size.rated_torque)
  must_be: at_least
  is_rating: true

- id: replacement_rating_meaning
  title: {en: Meaning of the rating, zh: 额定值的含义}
  for: series.form in ['brake_drum', 'brake_disc']
  compare: series.own_method == 'js_brake'
  must_be: equal
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: One of the two is rated by its braking torque and the other by its nominal torque; a duty settles it.
    zh: 两者中一个以制动转矩标定，另一个以公称转矩标定；给出工况即可判定。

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

- id: replacement_namesake
  title: {en: Rating of the later size sold under the old name, zh: 沿用旧型号的新规格的额定转矩}
  when: given(size.namesake_torque)
  compare: size.rated_torque
  against: size.namesake_torque
  must_be: at_least
  is_rating: true
  if_not: warn
  shown: false
  message:
    en: A later, stronger size is also sold under the old part's name, and this is below it; check the nameplate.
    zh: 有厂家以旧件的型号销售额定值更高的新规格，此型号低于该规格；请核对铭牌。

- id: replacement_peak_rating
  title: {en: Momentary rating, zh: 许用最大转矩}
  when: given(size.peak_torque)
  compare: size.peak_torque
  must_be: at_least
  is_rating: true
  if_not: warn
  message:
    en: Its momentary rating is below the old part's.
    zh: 其许用最大转矩低于旧件。

- id: replacement_radial_load
  title: {en: Permitted radial load, zh: 许用径向载荷}
  when: given(size.barrel_radial_load)
  compare: size.barrel_radial_load
  must_be: at_least
  is_rating: true

- id: replacement_speed
  title: {en: Speed limit, zh: 许用转速}
  compare: size.max_speed
  must_be: at_least
  unless: given(speed)

- id: replacement_iron_speed
  title: {en: Speed limit with iron hubs, zh: 铸铁半联轴器许用转速}
  when: hub_material == 'iron'
  compare: speed_limit
  must_be: at_least
  unless: given(speed)

# Its bores. An end whose shaft is not stated must take the largest that the old part could.

- id: replacement_bore_max
  title: {en: Largest bore, zh: 最大轴孔}
  when: given(size.bore_max) or series.form != 'flanged'
  compare: size.bore_max
  must_be: at_least
  unless: given(driver_shaft)
  needed: true

- id: replacement_driven_bore_max
  title: {en: Largest bore of the driven half, zh: 从动端最大轴孔}
  when: given(size.bore_max) or series.form != 'flanged'
  compare: first(size.driven_bore_max, size.bore_max)
  must_be: at_least
  unless: given(driven_shaft)
  needed: true
  shown: false

- id: replacement_larger_hub
  title: {en: Largest bore of the larger hub, zh: 较大半联轴器的最大轴孔}
  when: given(size.first_hub_bore_max)
  compare: max(first(size.first_hub_bore_max, size.bore_max), first(size.second_hub_bore_max, size.bore_max))
  must_be: at_least
  unless: given(driver_shaft) and given(driven_shaft)

- id: replacement_chosen_hub
  title: {en: Largest bore of the stated kind of hub, zh: 所给轮毂型式的最大轴孔}
  when: hub_material == 'iron' or given(driver_hub_kind) or given(driven_hub_kind)
  compare: min(driver_largest_bore, driven_largest_bore)
  must_be: at_least
  unless: given(driver_shaft) and given(driven_shaft)

- id: replacement_bore_reach
  title: {en: "Smallest bore, against the old part's largest", zh: 最小轴孔（对比旧件的最大轴孔）}
  when: given(size.bore_max) or series.form != 'flanged'
  compare: first(size.bore_min, 0)
  against: size.bore_max
  must_be: at_most
  unless: given(driver_shaft)
  needed: true
  shown: false

- id: replacement_driven_bore_reach
  title: {en: "Smallest driven bore, against the old part's largest", zh: 从动端最小轴孔（对比旧件的最大轴孔）}
  when: given(size.bore_max) or series.form != 'flanged'
  compare: first(size.driven_bore_min, size.bore_min, 0)
  against: first(size.driven_bore_max, size.bore_max)
  must_be: at_most
  unless: given(driven_shaft)
  needed: true
  shown: false

- id: replacement_bore_min
  title: {en: Smallest bore, zh: 最小轴孔}
  when: given(size.bore_max) or series.form != 'flanged'
  compare: size.bore_min
  must_be: at_most
  if_not: warn
  unless: given(driver_shaft) and given(driven_shaft)
  message:
    en: It cannot be bored as small as the old part could; check the shaft.
    zh: 其最小轴孔大于旧件的最小轴孔，请核对轴径。

# Its place in the machine.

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

- id: replacement_disc
  title: {en: Brake disc diameter, zh: 制动盘直径}
  for: series.form == 'brake_disc'
  compare: size.disc_diameter
  must_be: equal
  unless: given(disc_diameter)

- id: replacement_spacer
  title: {en: Shortest spacer, zh: 中间段最小长度}
  for: series.form == 'spacer'
  compare: size.spacer_min
  must_be: at_most
  if_not: warn
  unless: given(spacer_length)
  message:
    en: Its shortest spacer is longer than the old part's; state `spacer_length` to have it checked.
    zh: 其中间段最小长度大于旧件；给出 `spacer_length` 即可校核。

- id: replacement_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  compare: size.radial_limit
  must_be: at_least
  if_not: warn
  unless: given(radial_offset)
  message:
    en: It permits less misalignment than the old part; see the table.
    zh: 其许用补偿量小于旧件，见对照表。

- id: replacement_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  compare: size.axial_limit
  must_be: at_least
  if_not: warn
  unless: given(axial_offset)
  message:
    en: It permits less misalignment than the old part; see the table.
    zh: 其许用补偿量小于旧件，见对照表。

- id: replacement_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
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
  compare: envelope_length if known(envelope_length) and not known(size.length) else size.length

- id: replacement_gap
  title: {en: Gap between the hubs, zh: 两轮毂端面间隙}
  compare: first(size.hub_gap, size.grid_hub_gap, size.disc_pack_gap)

- id: replacement_mass
  title: {en: Mass, zh: 质量}
  compare: size.mass

- id: replacement_lubrication
  title: {en: Needs lubricant, zh: 需要润滑}
  compare: series.lubricated
