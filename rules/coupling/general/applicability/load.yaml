# The class of the load and whether it reverses, and the kinds of coupling that these rule out.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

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

- id: general_machine_named_reversing
  title: {en: The name of the machine says that it reverses, zh: 工作机名称表明有正反转}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: given(machine) and machine in ['roller_table_reversing', 'reversing_hoist', 'reversing_washing_machine']

- id: general_machine_usually_reverses
  title: {en: Such a machine usually reverses, zh: 此类工作机通常有正反转}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: >-
    given(machine) and machine in ['bridge_crane', 'grab_crane', 'hook_crane', 'crane_travel', 'crane_slewing',
    'crane_luffing', 'main_hoist', 'slope_hoist', 'windlass', 'dredge_utility_winch', 'dredge_powered_winch', 'automatic_lift',
    'freight_elevator', 'skip_hoist', 'mine_winder', 'crawler_travel', 'car_dumper', 'converter_tilt', 'blooming_mill', 'plate_mill',
    'mill_stand_rolls', 'slab_pusher', 'plate_turner', 'roll_adjustment']

- id: reversing_duty
  title: {en: The drive reverses, zh: 传动有正反转}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  cases:
    - when: not stated(reversing) and general_machine_named_reversing
      value: true
      assume: {en: "it reverses, as the machine's name says", zh: 由工作机名称可知有正反转}
    - when: not stated(reversing) and general_machine_usually_reverses
      value: true
      assume: {en: "such a machine reverses; set `reversing` if this drive does not", zh: 此类工作机有正反转；若本传动不反转，请设置 `reversing`}
    - formula: reversing

- id: rigid_under_shock
  title: {en: A rigid coupling absorbs none of this machine's shock, zh: 刚性联轴器不能缓和此工作机的冲击}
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
  for: series.family == 'chain'
  rule_out: reversing_duty and load_class >= 2
