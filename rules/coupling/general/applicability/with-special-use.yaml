# Specialist kinds are offered only when the duty calls for them.
# A part outside the catalogue needs its maker's word for any special use.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: for_vertical_shafts
  title: {en: It is for vertical shafts, zh: 专用于垂直轴}
  for: series.form == 'vertical'
  only_when: vertical_shaft

- id: general_shafts_at_an_angle
  title: {en: The stated angle is more than 2°, zh: 所给角向位移大于 2°}
  for: series.family == 'universal'
  formula: given(angular_offset) and angular_offset > 2 [°]

- id: general_universal_asked_for
  title: {en: A universal joint is asked for, zh: 已指定万向联轴器}
  for: series.family == 'universal'
  formula: given(coupling_type) and coupling_type == 'universal'

- id: for_angled_shafts
  title: {en: A universal joint is for shafts that are offset or at an angle, zh: 万向联轴器用于两轴错开或成夹角的场合}
  for: series.family == 'universal'
  only_when: shaft_layout != 'in_line' or special_use == 'leveller' or general_shafts_at_an_angle or general_universal_asked_for

- id: for_levellers
  title: {en: It is for roller levellers, zh: 专用于辊式矫正机}
  for: series.code in ['WHL', 'WSL']
  only_when: special_use == 'leveller'

- id: for_parallel_shafts
  title: {en: It is for parallel shafts that are offset by design, zh: 专用于平行而有意错开的两轴}
  for: series.family == 'parallel_link'
  only_when: shaft_layout == 'offset'

- id: for_rope_drums
  title: {en: It is for rope drums, zh: 专用于卷筒}
  for: series.family == 'barrel'
  only_when: special_use == 'rope_drum'

- id: cannot_carry_a_rope_drum
  title: {en: It cannot carry the radial load of a rope drum, zh: 不能承受卷筒的径向载荷}
  for: series.family != 'barrel' and not series.stand_in
  rule_out: special_use == 'rope_drum'

- id: for_engines
  title: {en: It is for damping the torsional vibration of engines, zh: 用于内燃机传动的扭转减振}
  for: series.family in ['leaf_spring', 'rubber_ring', 'rubber_cup']
  only_when: engine_driven or flange_connection

- id: for_existing_machines
  title: {en: It is only for existing machines, zh: 仅用于老设备，新设计不采用}
  source: {ref: zhang2000, at: {en: the notes to the CL and CLZ tables, zh: CL 型和 CLZ 型参数表的注}}
  for: series.legacy
  only_when: special_use == 'existing_machine'

- id: legacy_warning
  title: {en: This series is only for existing machines; do not use it in a new design., zh: 该系列仅用于老设备，新设计不应采用。}
  source: {ref: zhang2000, at: {en: the notes to the CL and CLZ tables, zh: CL 型和 CLZ 型参数表的注}}
  for: series.legacy
  warn: "true"

- id: rigid_warning
  title: {en: "Rigid: the shafts must be aligned exactly, and stay so.", zh: 刚性联轴器：两轴必须严格对中并保持不变。}
  for: series.flexibility == 'rigid'
  warn: not exact_alignment

- id: special_demands
  title: {en: The duty asks for more than ratings show, zh: 工况有额定值不能说明的要求}
  formula: >-
    no_lubrication or backlash_barred or wants_drum or wants_disc or flange_connection or given(spacer_length)
    or shaft_layout != 'in_line' or special_use == 'rope_drum'

- id: conditions_of_use
  covers: arrangement_fit
  title: {en: It suits the stated conditions of use, zh: 适用于所给的使用条件}
  source: {ref: policy, at: {en: "the ratings of a part outside the catalogue do not show how it is built, so a special use needs its maker's word", zh: 目录外零件的额定值不能说明其结构，特殊用途须经制造厂确认}}
  for: series.stand_in
  undetermined: special_demands and not use_confirmed
  refer:
    en: only its ratings are known; if its maker lists it for this use, set `maker_confirms_use`
    zh: 只知其额定值；若制造厂确认可作此用途，请设置 `maker_confirms_use`
