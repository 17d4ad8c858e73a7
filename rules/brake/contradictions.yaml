# Inputs that do not belong to the stated kind of braking.

- this_file:
    source: {ref: policy, at: {en: a stated load is never ignored, zh: 已给出的载荷一律不予忽略}}

- id: load_mass_not_this_duty
  title: {en: "It applies only with `braking: hoist`.", zh: "仅适用于 `braking: hoist`。"}
  about: [load_mass]
  refuse: given(load_mass) and braking != 'hoist'

- id: lowering_height_not_this_duty
  title: {en: "It applies only with `braking: hoist`.", zh: "仅适用于 `braking: hoist`。"}
  about: [lowering_height]
  refuse: given(lowering_height) and braking != 'hoist'

- id: moving_mass_not_this_duty
  title: {en: "It applies only with `braking: travel`.", zh: "仅适用于 `braking: travel`。"}
  about: [moving_mass]
  refuse: given(moving_mass) and braking != 'travel'

- id: running_resistance_not_this_duty
  title: {en: "It applies only with `braking: travel`.", zh: "仅适用于 `braking: travel`。"}
  about: [running_resistance]
  refuse: given(running_resistance) and braking != 'travel'

- id: empty_mass_not_this_duty
  title: {en: "It applies only with `braking: travel`.", zh: "仅适用于 `braking: travel`。"}
  about: [empty_mass]
  refuse: given(empty_mass) and braking != 'travel'

- id: web_tension_not_this_duty
  title: {en: "It applies only with `braking: tension`.", zh: "仅适用于 `braking: tension`。"}
  about: [web_tension]
  refuse: given(web_tension) and braking != 'tension'

- id: least_torque_not_this_duty
  title: {en: "It applies only with `braking: tension`.", zh: "仅适用于 `braking: tension`。"}
  about: [least_torque]
  refuse: given(least_torque) and braking != 'tension'

- id: mine_hoist_not_this_duty
  title: {en: "A mine hoist needs `braking: hoist`.", zh: "矿井提升机须取 `braking: hoist`。"}
  about: [mine_hoist]
  refuse: mine_hoist and not holds_load

- id: hoist_duty_not_this_duty
  title: {en: "A brake that slips to keep tension has no duty class.", zh: 张力制动器没有工作级别。}
  source: {ref: zhang2000, at: table 3-2}
  about: [hoist_duty]
  refuse: given(hoist_duty) and braking == 'tension'

- id: hoist_braked_as_travel
  title: {en: "This machine lifts its load, so it needs `braking: hoist`.", zh: "该机械用于提升载荷，须取 `braking: hoist`。"}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), vertical braking", zh: 第 3 章第 3 节（1），垂直制动}}
  about: [machine]
  refuse: braking == 'travel' and machine_kind == 'hoist'

- id: empty_mass_too_large
  title: {en: "{empty_mass} kg is more than the travelling mass with its load, {moving_mass} kg.", zh: "{empty_mass} kg 大于含载荷的平移质量 {moving_mass} kg。"}
  source: {ref: mechanics}
  about: [empty_mass]
  refuse: empty_mass > moving_mass
