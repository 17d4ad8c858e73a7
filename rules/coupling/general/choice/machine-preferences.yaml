# Points and warnings that follow from the kind of machine or driver.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: large_pump_or_fan
  title: {en: "Runs a large pump, fan or compressor for long periods with no lubricant to renew", zh: 免润滑，适合长期连续运转的大型泵、风机和压缩机}
  for: series.family in ['diaphragm', 'nylon_pin']
  when: heavy_drive and not engine_driven and machine.group in ['pump', 'fan', 'compressor'] and load_class == 1
  prefer: 2

- id: crane_or_mill
  title: {en: "Steel teeth stand the starts, stops and reversals of a crane or rolling mill", zh: 钢齿能承受起重机和轧钢设备的频繁启动、制动和正反转}
  for: series.family == 'gear' and series.code != 'TGL'
  when: machine.group == 'crane' or (machine.group == 'rolling_mill' and load_class == 4)
  prefer: 6

- id: parts_when_torn
  title: {en: "If its rubber tears, nothing joins the shafts to hold a raised load", zh: 橡胶元件撕裂后两轴即脱开，不能支持起升的载荷}
  source: {ref: policy, at: {en: "the whole torque passes through rubber in shear or tension, with no teeth or pins behind it", zh: 全部转矩由受剪或受拉的橡胶传递，没有齿或柱销作后备}}
  for: series.family in ['tyre', 'polygon_ring', 'rubber_ring', 'rubber_cup']
  when: raises_a_load
  prefer: -4

- id: not_under_a_raised_load
  title:
    en: If its rubber tears the shafts part, so it must not lie between a raised load and its brake or backstop.
    zh: 橡胶元件撕裂后两轴即脱开，故不得装在起升载荷与制动器或逆止器之间。
  source: {ref: policy, at: {en: "the whole torque passes through rubber in shear or tension, with no teeth or pins behind it", zh: 全部转矩由受剪或受拉的橡胶传递，没有齿或柱销作后备}}
  for: series.family in ['tyre', 'polygon_ring', 'rubber_ring', 'rubber_cup']
  warn: raises_a_load

- id: made_for_engines
  title: {en: Made soft enough to isolate the torsional vibration of an engine, zh: 高弹性，专用于隔离内燃机的扭转振动}
  for: series.family in ['rubber_ring', 'rubber_cup']
  when: engine_driven
  prefer: 2

- id: piston_machine
  title: {en: A piston pump or compressor whose torque pulsates, zh: 转矩脉动的活塞泵或活塞式压缩机}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: >-
    given(machine) and machine in ['piston_pump_multi_cylinder', 'piston_pump_double_acting', 'piston_pump_one_or_two_cylinders',
    'piston_pump_without_flywheel', 'reciprocating_compressor_multi_cylinder', 'reciprocating_compressor_single_cylinder', 'compressor_with_flywheel']

- id: damps_pulsation
  title: {en: Soft enough to damp the pulsating torque of a piston machine, zh: 弹性好，能衰减活塞式机械的转矩脉动}
  for: series.family in ['tyre', 'polygon_ring']
  when: piston_machine and not engine_driven and load_class <= 2
  prefer: 4

- id: piston_machine_unchecked
  title:
    en: >-
      A piston machine excites torsional vibration, which is not checked. Give `vibratory_torque` from an analysis of the drive;
      or, for an elastic coupling, `driven_excitation_torque` with `excitation_order` and both inertias.
    zh: 活塞式机械会激起扭转振动，此项未作校核。请给出扭振计算所得的 `vibratory_torque`；弹性联轴器也可给出 `driven_excitation_torque`、`excitation_order` 和两端的转动惯量。
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-9 and 1-11"}
  warn: piston_machine and not (engine_driven or dynamics_excited or given(vibratory_torque))

- id: thin_for_starting
  title: {en: It has little reserve for the start of a motor, zh: 对电动机启动的余量不足}
  source: {ref: policy, at: {en: "1.3 is the least factor of the textbook's table 4-2, which allows for starting", zh: 教材表 4-2 计入了启动载荷，其最小系数为 1.3}}
  formula: general_motor_peak_unstated and not series.stand_in and size.rated_torque < 1.3 * nominal_torque and not known(peak_limit)

- id: little_reserve
  title: {en: "Rated barely above the running torque, with no momentary rating", zh: 额定转矩仅略高于工作转矩，且未给出短时过载能力}
  source: {ref: policy, at: {en: "1.3 is the least factor of the textbook's table 4-2, which allows for starting", zh: 教材表 4-2 计入了启动载荷，其最小系数为 1.3}}
  when: thin_for_starting
  prefer: -2

- id: starting_unchecked
  title:
    en: A motor may start with twice its torque, and this size has no momentary rating. Give `peak_torque`, or take the next size.
    zh: 电动机启动转矩可达额定值的两倍，而该规格未给出短时过载能力。请给出 `peak_torque`，或选大一号。
  source: {ref: policy, at: {en: "1.3 is the least factor of the textbook's table 4-2, which allows for starting", zh: 教材表 4-2 计入了启动载荷，其最小系数为 1.3}}
  warn: thin_for_starting and size.rated_torque >= nominal_torque
