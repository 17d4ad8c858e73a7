# Which kinds are ruled out by the duty, and which specialist kinds appear only when it calls for them.

- id: load_class
  title: {en: "Load class, from 1 (uniform) to 4 (very heavy shock)", zh: 载荷类别：1（均匀）至 4（特重冲击）}
  source: {ref: jbt7511-1994, at: "Zhang 2000, tables 1-5 and 1-6"}
  note:
    en: With no machine named, the class is the one in which table 1-6 has most factors of that size.
    zh: 未指明工作机时，按表 1-6 中该系数通常所属的类别确定。
  cases:
    - {when: given(machine.load_class), formula: machine.load_class}
    - when: known(ka_class_number)
      by: ka_class_number
      table: {1: 1, 2: 1, 3: 2, 4: 2, 5: 3, 6: 4}
    - by: service_factor
      bands:
        - {up_to: 1.5, value: 1}
        - {below: 2.5, value: 2}
        - {up_to: 2.75, value: 3}
        - {above: 2.75, value: 4}

- id: reversing_duty
  title: {en: The drive reverses, zh: 传动有正反转}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  cases:
    - when: not stated(reversing) and given(machine) and machine in ['roller_table_reversing', 'reversing_hoist', 'reversing_washing_machine']
      value: true
      assume: {en: "it reverses, as the machine's name says", zh: 由工作机名称可知有正反转}
    - when: >-
        not stated(reversing) and given(machine) and machine in ['bridge_crane', 'grab_crane', 'hook_crane', 'crane_travel', 'crane_slewing',
        'crane_luffing', 'skip_hoist', 'mine_winder', 'crawler_travel', 'car_dumper', 'converter_tilt', 'blooming_mill', 'plate_mill',
        'mill_stand_rolls', 'slab_pusher', 'plate_turner', 'roll_adjustment']
      value: true
      assume: {en: "such a machine reverses; set `reversing` if this drive does not", zh: 此类工作机有正反转；若本传动不反转，请设置 `reversing`}
    - formula: reversing

- id: rigid_under_shock
  title: {en: A rigid coupling absorbs none of this machine's shock, zh: 刚性联轴器不能缓和此工作机的冲击}
  source: &overview {ref: zhang2000, at: table 1-3}
  for: series.flexibility == 'rigid'
  about: [machine, service_factor, ka_class]
  rule_out: load_class >= (3 if series.family == 'flange' else 2)

- id: slider_under_shock
  title: {en: A slider coupling is for light shock only, zh: 滑块联轴器只适用于冲击较小的场合}
  source: {ref: textbook, at: {en: "section 4.1, slider couplings", zh: 第 4.1 节，滑块联轴器}}
  for: series.family == 'slider'
  about: [machine, service_factor, ka_class]
  rule_out: load_class >= 3

- id: chain_reversing
  title: {en: A chain has backlash and does not suit a reversing drive with shock, zh: 链条有空行程，不宜用于有冲击的正反转传动}
  source: *overview
  for: series.family == 'chain'
  rule_out: reversing_duty and load_class >= 2

- id: not_for_vertical_shafts
  title: {en: It is made for horizontal shafts, zh: 仅适用于水平轴}
  source: *overview
  for: series.vertical_shaft == 'unsuited'
  rule_out: vertical_shaft

- id: dry_and_captive
  title: {en: It has no lubricant to drain and no spacer to carry, zh: 没有会流失的润滑剂，也没有须支承的中间段}
  source:
    ref: policy
    at:
      en: a close-coupled pin, tyre or disc coupling holds no lubricant and no loose part, so its rating is taken to hold on a vertical shaft
      zh: 不带中间段的柱销、轮胎或膜片联轴器既无润滑剂，也无松动的零件，其额定值视为在垂直轴上同样成立
  formula: series.family in ['pin_bush', 'nylon_pin', 'pin_gear', 'tyre', 'diaphragm'] and series.form in ['plain', 'brake_drum']

- id: light_disc_spacer
  title: {en: Its disc packs can carry the spacer, zh: 膜片能支承中间段}
  source:
    ref: policy
    at:
      en: on a vertical shaft the disc packs carry the spacer, which is trusted up to twice the shortest length
      zh: 垂直安装时中间段由膜片支承；其长度不超过最小长度的两倍时予以采信
  formula: series.code in ['JMIJ', 'JMIIJ'] and first(spacer_length, 0) <= 2 * size.spacer_min

- id: vertical_shaft
  covers: arrangement_fit
  title: {en: It suits a vertical shaft, zh: 适用于垂直轴}
  source: *overview
  for: series.vertical_shaft == 'unstated' and series.family not in ['flange', 'clamp']
  undetermined: vertical_shaft and not (dry_and_captive or light_disc_spacer or use_confirmed)
  refer:
    en: the source does not say that it suits a vertical shaft; ask the maker, and in an audit set `maker_confirms_use`
    zh: 资料未说明其可用于垂直轴；请咨询制造厂，审核时可设置 `maker_confirms_use`

- id: carries_no_thrust
  title:
    en: It carries no thrust, so each vertical shaft needs its own thrust bearing, and the upper hub must be held on its shaft.
    zh: 该联轴器不能承受轴向力：两根垂直轴须各有推力轴承，上半联轴器须作轴向固定。
  source: {ref: mechanics}
  for: series.flexibility != 'rigid'
  warn: vertical_shaft

- id: not_listed_for_vertical_shafts
  title: {en: Its source does not list it for vertical shafts, zh: 资料未将其列为可用于垂直轴}
  source: {ref: policy, at: {en: a coupling that is listed for vertical shafts comes before one that is only taken to suit them, zh: 列明可用于垂直轴的联轴器，优先于仅推定可用的}}
  for: series.vertical_shaft == 'unstated' and series.flexibility != 'rigid'
  when: vertical_shaft
  prefer: -2

- id: rigid_on_a_vertical_shaft
  title:
    en: It would carry the weight and thrust of a hanging shaft; these, and how the hubs are retained, are not checked.
    zh: 悬挂轴的重量和轴向力将由联轴器承受；该载荷及半联轴器的轴向固定未作校核。
  source: {ref: mechanics}
  note:
    en: A bolted rigid joint has no lubricant to drain and no loose part to sink, so its torque rating holds in any position.
    zh: 螺栓联接的刚性联轴器没有会流失的润滑剂，也没有会下沉的活动件，其额定转矩与安装方位无关。
  for: series.family in ['flange', 'clamp']
  warn: vertical_shaft

- id: needs_lubricant
  title: {en: It needs lubricant, zh: 需要润滑}
  source: *overview
  for: series.lubricated
  rule_out: no_lubrication

- id: shafts_not_in_line
  title: {en: It joins only shafts that are nearly in line, zh: 只能联接基本同轴线的两轴}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.family != 'universal' and not series.stand_in
  rule_out: shaft_layout == 'intersecting' or (shaft_layout == 'offset' and series.family not in ['parallel_link', 'flexible_link'] and series.form != 'floating_shaft' and not series.half_geared)

- id: wants_<kind>
  each: &brakes
    - {kind: drum, zh: 制动轮}
    - {kind: disc, zh: 制动盘}
  title: {en: The coupling must carry a brake <kind>, zh: 联轴器须带<zh>}
  source: *overview
  formula: brake_surface == '<kind>' or (not stated(brake_surface) and given(<kind>_diameter))

- id: <kind>_diameter_without_<kind>
  each: *brakes
  title: {en: "it belongs to a brake <kind>, and `brake_surface` names none.", zh: 此项用于<zh>，而 `brake_surface` 未指定<zh>。}
  source: *overview
  about: [<kind>_diameter]
  refuse: given(<kind>_diameter) and not wants_<kind>

- id: has_no_<kind>
  each: *brakes
  title: {en: It has no brake <kind>, zh: 不带<zh>}
  source: *overview
  for: series.form != 'brake_<kind>' and not series.stand_in
  rule_out: wants_<kind>

- id: <kind>_not_wanted
  each: *brakes
  title: {en: "It carries a brake <kind>, and none is asked for", zh: 带<zh>，而工况未要求}
  source: *overview
  for: series.form == 'brake_<kind>'
  only_when: wants_<kind>

- id: <kind>_diameter
  each: *brakes
  covers: arrangement_fit
  title: {en: The <kind> has the diameter that the brake needs, zh: <zh>直径与制动器相符}
  source: *overview
  for: series.form == 'brake_<kind>'
  about: [<kind>_diameter]
  require: size.<kind>_diameter <= <kind>_diameter <= size.<kind>_diameter

- id: has_no_spacer
  title: {en: It has no spacer or floating shaft, zh: 没有中间套或中间轴}
  source: *overview
  for: series.form not in ['spacer', 'floating_shaft'] and series.family not in ['universal', 'flexible_link'] and not (series.half_geared or series.stand_in)
  rule_out: given(spacer_length)

- id: spacer_not_wanted
  title: {en: "It is for a spacer or floating shaft, and none is asked for", zh: 用于带中间套或中间轴的场合，而工况未要求}
  source: *overview
  for: series.form in ['spacer', 'floating_shaft']
  only_when: given(spacer_length) or shaft_layout == 'offset'

- id: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is made in this length, zh: 中间段长度在供货范围内}
  source: {ref: zhang2000, at: {en: the tables of each series, zh: 各系列的参数表}}
  for: series.form == 'spacer'
  about: [spacer_length]
  fallback: true
  require: size.spacer_min <= spacer_length <= size.spacer_max

- id: spacer_by_agreement
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is made in this length, zh: 中间段长度在供货范围内}
  source: {ref: zhang2000, at: "table 1-127, note 2"}
  for: series.code == 'JMJ'
  when: given(spacer_length) and not known(size.spacer_min <= spacer_length <= size.spacer_max)
  undetermined: not use_confirmed
  refer:
    en: a spacer of other than the listed length must be agreed with the maker; in an audit, then set `maker_confirms_use`
    zh: 非表列长度的中间段须与制造厂商定；审核时可在商定后设置 `maker_confirms_use`

- id: has_no_flange
  title: {en: It has no flange to bolt to, zh: 没有可供联接的法兰}
  source: *overview
  for: series.form != 'flanged' and not series.stand_in
  rule_out: flange_connection

- id: flange_not_wanted
  title: {en: "It is bolted to a flange, and none is asked for", zh: 用法兰联接，而工况未要求}
  source: *overview
  for: series.form == 'flanged' and series.family == 'flexible_link'
  only_when: flange_connection

- id: for_vertical_shafts
  title: {en: It is for vertical shafts, zh: 专用于垂直轴}
  source: *overview
  for: series.form == 'vertical'
  only_when: vertical_shaft

- id: for_angled_shafts
  title: {en: A universal joint is for shafts that are offset or at an angle, zh: 万向联轴器用于两轴错开或成夹角的场合}
  source: *overview
  for: series.family == 'universal'
  only_when: >-
    shaft_layout != 'in_line' or special_use == 'leveller' or (given(angular_offset) and angular_offset > 2 [°])
    or (given(coupling_type) and coupling_type == 'universal')

- id: for_levellers
  title: {en: It is for roller levellers, zh: 专用于辊式矫正机}
  source: *overview
  for: series.code in ['WHL', 'WSL']
  only_when: special_use == 'leveller'

- id: for_parallel_shafts
  title: {en: It is for parallel shafts that are offset by design, zh: 专用于平行而有意错开的两轴}
  source: *overview
  for: series.family == 'parallel_link'
  only_when: shaft_layout == 'offset'

- id: for_rope_drums
  title: {en: It is for rope drums, zh: 专用于卷筒}
  source: *overview
  for: series.family == 'barrel'
  only_when: special_use == 'rope_drum'

- id: cannot_carry_a_rope_drum
  title: {en: It cannot carry the radial load of a rope drum, zh: 不能承受卷筒的径向载荷}
  source: *overview
  for: series.family != 'barrel' and not series.stand_in
  rule_out: special_use == 'rope_drum'

- id: for_engines
  title: {en: It is for damping the torsional vibration of engines, zh: 用于内燃机传动的扭转减振}
  source: *overview
  for: series.family in ['leaf_spring', 'rubber_ring', 'rubber_cup']
  only_when: engine_driven or flange_connection

- id: for_existing_machines
  title: {en: It is only for existing machines, zh: 仅用于老设备，新设计不采用}
  source: &legacy {ref: zhang2000, at: {en: the notes to the CL and CLZ tables, zh: CL 型和 CLZ 型参数表的注}}
  for: series.legacy
  only_when: special_use == 'existing_machine'

- id: legacy_warning
  title: {en: This series is only for existing machines; do not use it in a new design., zh: 该系列仅用于老设备，新设计不应采用。}
  source: *legacy
  for: series.legacy
  warn: "true"

- id: rigid_warning
  title: {en: "Rigid: the shafts must be aligned exactly, and stay so.", zh: 刚性联轴器：两轴必须严格对中并保持不变。}
  source: *overview
  for: series.flexibility == 'rigid'
  warn: not exact_alignment

- id: special_demands
  title: {en: The duty asks for more than ratings show, zh: 工况有额定值不能说明的要求}
  source: {ref: zhang2000, at: table 1-3}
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
