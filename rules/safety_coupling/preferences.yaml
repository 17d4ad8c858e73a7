# Points for the ranking. The sources say which kind suits what; the points that weigh one reason against another are this project's.

- id: heavy_drive
  title: {en: A heavy drive, zh: 重载传动}
  source: {ref: policy, at: {en: above this a friction coupling weighs over 130 kg and a hydraulic one under 10, zh: 超过此值时，摩擦式联轴器的质量在 130 kg 以上，而液压式不足 10 kg}}
  formula: design_torque > 1600 [N·m]

- id: recovers_by_itself
  title: {en: "A complete coupling that slips at a set torque and recovers by itself, the usual choice for small drives", zh: 完整的联轴器，按整定转矩打滑并能自行恢复，是中小转矩的常用选择}
  source: {ref: textbook, at: {en: "section 4.2, safety couplings and clutches", zh: 第 4.2 节，安全联轴器和安全离合器}}
  for: series.family in ['friction_shoe', 'grid_friction']
  when: not heavy_drive
  prefer: 3

- id: compact
  title: {en: Limits a high torque at a fraction of the weight of a friction coupling, zh: 能限制大转矩，质量远小于摩擦式}
  source: {ref: zhang2000, at: table 1-3}
  for: series.family == 'hydraulic'
  when: heavy_drive or joins != 'shaft'
  prefer: 3

- id: cushions_shock
  title: {en: Its grid cushions shock and takes up misalignment, zh: 蛇形弹簧能缓冲、减振并补偿两轴相对位移}
  source: {ref: zhang2000, at: table 1-3}
  for: series.family == 'grid_friction'
  when: machine.load_class >= 2 or machine_class >= 4
  prefer: 1

- id: loaded_start
  title: {en: "Also lets the motor run up unloaded, which suits a machine that starts under load", zh: 还能使电动机空载启动，适用于带负载启动的工作机}
  source: {ref: zhang2000, at: table 1-3}
  for: series.soft_start
  when: soft_start or (not engine_driven and machine.group in ['conveyor', 'crusher', 'rotary_mill', 'mixer', 'fan'])
  prefer: 5

- id: starts_often
  title: {en: Suits frequent starts, zh: 适用于频繁启动}
  source: {ref: zhang2000, at: table 1-3}
  for: series.family == 'steel_ball'
  when: frequent_starts
  prefer: 4

- id: own_pulley
  title: {en: Has its own pulley, zh: 自带带轮}
  source: {ref: zhang2000, at: tables 1-179 and 1-184}
  for: series.form == 'pulley'
  prefer: 4

- id: plain_low_speed
  title: {en: A low-speed form is enough at this speed, zh: 此转速下低速式已能满足要求}
  source: {ref: jbt7355-1994, at: "annex A, A5"}
  for: series.speed_class == 'low'
  when: given(speed)
  prefer: 0.5

- id: keyed_shaft_end
  title: {en: "Fits an ordinary keyed shaft end, in a range of diameters", zh: 配普通的带键轴伸，轴径有一定范围}
  source: {ref: zhang2000, at: table 1-174}
  for: series.family == 'hydraulic' and series.connection == 'keyed'
  prefer: 1

- id: made_for_gear_couplings
  title: {en: Bolts straight to a gear coupling, zh: 可直接与鼓形齿式联轴器联接}
  source: {ref: jbt7355-1994, at: table 7}
  for: series.family == 'hydraulic' and series.bored_halves == 0
  when: joins == 'gear_coupling'
  prefer: 2

- id: little_known
  title: {en: Its bores and speed limit are not known, zh: 轴孔和许用转速不详}
  source: {ref: policy, at: {en: a part that can be checked in full comes first, zh: 优先选用能够完整校核的产品}}
  for: series.family == 'gear'
  prefer: -2

- id: ask_for_dimensions
  title: {en: Its bores are lost and no speed limit is printed; get both from the maker., zh: 轴孔数据缺失，且未给出许用转速，请向制造厂索取。}
  source: {ref: zhang2000, at: table 1-33}
  for: series.family == 'gear'
  warn: not (given(size.max_speed) and known(size.bore_max))

- id: far_too_large
  title: {en: "Could carry over five times the design torque, so it runs nearly empty", zh: 能传递的转矩超过计算转矩的 5 倍，填充量很少}
  source: {ref: policy, at: {en: no lowest charge is printed, zh: 资料未给出最小填充量}}
  for: series.soft_start
  when: torque_limit > 5 * design_torque
  prefer: -3

- id: small_charge
  title:
    en: A full charge carries {torque_limit} N·m, and no lowest setting is printed; confirm that it can be made to slip this low.
    zh: 满填充时可传递 {torque_limit} N·m，而资料未给出调整下限；请确认能否调到所需的滑动转矩。
  source: {ref: policy, at: {en: no lowest charge is printed, zh: 资料未给出最小填充量}}
  for: series.soft_start
  warn: torque_limit > 5 * release_torque
