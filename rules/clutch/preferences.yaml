# Points for the ranking. The sources say which kind suits what; the points that weigh one reason against another are this project's.

- this_file:
    source: {ref: zhang2000, at: table 2-4}

- id: discs_at_speed
  title: {en: "Compact, and engages smoothly at speed, the usual choice", zh: 结构紧凑，能在运转中平稳接合，应用最广}
  for: series.purpose == 'switching' and series.family in ['disc', 'multi_plate']
  when: engagement == 'running'
  prefer: 2

- id: jaws_at_rest
  title: {en: "Small and simple, with no slip or heat, where it engages at rest or slowly", zh: 静止或低速接合时尺寸小、结构简单，无滑动、不发热}
  for: series.purpose == 'switching' and series.engagement == 'positive'
  prefer: 5

- id: plain_jaws
  title: {en: Needs only a lever, zh: 只需杠杆操纵}
  source: {ref: zhang2000, at: section 3.1}
  for: series.purpose == 'switching' and series.family == 'jaw'
  prefer: 1

- id: trapezoidal_jaws
  title: {en: "Its teeth are strong, self-locking and nearly free of play", zh: 牙的强度高，能自锁，间隙很小}
  source: {ref: zhang2000, at: table 2-5}
  for: series.code == 'JAW-TRAPEZOID'
  prefer: 1

- id: runs_dry
  title: {en: Needs no oil supply, zh: 无需供油}
  for: series.purpose == 'switching' and series.lubrication in ['dry', 'either']
  when: not given(lubrication) and factor_row != 'machine_tool'
  prefer: 2

- id: wet_for_machine_tools
  title: {en: Wet plates are small and wear little in a gearbox, zh: 湿式尺寸小、磨损轻，适合装在变速箱内}
  for: series.purpose == 'switching' and series.lubrication == 'wet' and series.actuation != 'hydraulic'
  when: factor_row == 'machine_tool'
  prefer: 2

- id: remote_control
  title: {en: "Quick, and worked from a distance", zh: 动作迅速，可远距离操纵}
  source: {ref: zhang2000, at: section 3.5}
  for: series.engagement == 'friction' and series.actuation == 'electromagnetic'
  prefer: 1

- id: clutch_drives_a_press
  title: {en: The machine is a press, zh: 工作机为压力机}
  for: series.actuation == 'pneumatic' and series.family == 'disc'
  formula: factor_row == 'crank_press' or (given(machine) and machine == 'punch_press_geared')

- id: air_for_heavy_drives
  title: {en: Air engages a heavy drive smoothly and quickly, zh: 气动操纵接合平稳迅速，能传递很大的转矩}
  for: series.actuation == 'pneumatic' and series.family == 'disc'
  when: factored_torque > 1000 [N·m] or clutch_drives_a_press
  prefer: 2

- id: power_pack
  title: {en: Needs a hydraulic power pack, zh: 需要液压站}
  source: {ref: policy, at: {en: the simpler installation comes first, zh: 优先选用配套装置较简单的}}
  for: series.purpose == 'switching' and series.actuation == 'hydraulic'
  when: not given(actuation)
  prefer: -1

- id: lever_worked_often
  title: {en: A lever does not suit frequent engagement, zh: 杠杆操纵不适于频繁接合}
  source: {ref: zhang2000, at: "table 2-11, note 6"}
  for: series.actuation == 'mechanical'
  when: given(engagements_per_hour) and engagements_per_hour > 100 [1/h]
  prefer: -2

- id: flexible_for_engines
  title: {en: Its rubber elements cushion an engine or a ship's drive, zh: 带橡胶弹性元件，适用于船用和内燃机动力装置}
  source: {ref: zhang2000, at: section 3.3.2}
  for: series.family == 'cone' and series.actuation == 'pneumatic'
  when: factor_row == 'ship' or (engine_driven and factored_torque > 500 [N·m])
  prefer: 7

- id: asbestos_lining
  title: {en: Its listed linings contain asbestos, zh: 所列摩擦衬含石棉}
  source: {ref: policy, at: {en: asbestos is a health hazard, zh: 石棉有害健康}}
  for: series.asbestos and series.purpose == 'switching'
  prefer: -2

- id: far_too_large
  title: {en: Its smallest fitting size is far stronger than needed, zh: 其最小的可用规格远大于所需}
  source: {ref: policy, at: {en: three times the design torque is more than one step of a series, zh: 达到计算转矩的 3 倍，已超过系列中一级规格的级差}}
  for: not series.stronger_than_shaft
  when: torque_capacity > 3 * design_torque
  prefer: -3

- id: speed_in_doubt
  title: {en: No printed limit covers this speed, zh: 没有能保证此转速的限值}
  source: {ref: policy, at: {en: what is nearest to being settled comes first, zh: 优先选用待定事项最少的}}
  for: series.purpose == 'switching'
  when: given(speed) and not given(size.max_speed) and speed > covered_speed
  prefer: -4

- id: side_use
  title: {en: It is made chiefly for another purpose, zh: 其主要用途并非于此}
  source: {ref: policy, at: {en: a clutch made for the purpose comes first, zh: 优先选用专为此用途设计的离合器}}
  when: use != series.purpose
  prefer: -4

- id: replaced_by_dlm5
  title: {en: DLM5-C is made to replace it, zh: 已有 DLM5-C 型可代替}
  source: {ref: zhang2000, at: table 2-33}
  for: series.code == 'DLM0'
  prefer: -1

- id: bored_to_order
  title: {en: It needs a bore that is not listed, zh: 须订制非表列轴孔}
  source: {ref: policy, at: {en: a clutch that fits as listed comes before one that must be bored to order, zh: 表列轴孔即可装配的离合器优先于须订制轴孔的}}
  when: needs_special_bore
  prefer: -1

- id: needs_connecting
  title: {en: It does not sit on the stated shafts, zh: 不能直接装在所给的轴上}
  source: {ref: policy, at: {en: a clutch that sits on the shafts comes before one that needs further couplings, zh: 可直接装在轴上的离合器优先于须另配联轴器的}}
  for: series.own_ends and series.purpose != 'overload'
  when: given(driver_shaft) or given(driven_shaft)
  prefer: -1
