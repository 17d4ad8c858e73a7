# What an angle does to the small joints WS and WSD.

- this_file:
    source: {ref: textbook, at: {en: "section 4.1, universal joints", zh: 第 4.1 节，万向联轴器}}

- id: ws_permitted_angle
  defines: permitted_angular_offset
  title: {en: Permitted joint angle, zh: 万向节许用折角}
  note: {en: The standard's table gives none., zh: 标准的参数表未给出。}
  for: series.own_method == 'ws'
  safe: lower
  range: [35, 45]

- id: ws_permitted_torque
  title: {en: Permitted torque at this angle, zh: 该夹角下的许用转矩}
  symbol: "[T]"
  source: {ref: zhang2000, at: "table 1-44, note 2"}
  for: series.own_method == 'ws'
  unit: N·m
  formula: size.rated_torque * min(cos(cardan_angle), 1)

- id: ws_torque
  reported_as: torque
  covers: running_torque
  title: {en: The permitted torque at this angle covers the design torque, zh: 计算转矩不超过该夹角下的许用转矩}
  source: {ref: zhang2000, at: "table 1-44, note 2"}
  for: series.own_method == 'ws'
  require: design_torque <= ws_permitted_torque

- id: ws_peak_limit
  defines: peak_limit
  title: {en: Permitted peak torque, zh: 许用最大转矩}
  source: {ref: zhang2000, at: "table 1-44, note 2"}
  for: series.own_method == 'ws'
  formula: max(size.peak_torque, ws_permitted_torque)

- id: wsd_one_joint
  title: {en: A single joint bridges neither an offset nor a gap, zh: 单万向节不能补偿径向位移，也不能跨越间距}
  for: series.code == 'WSD'
  rule_out: shaft_layout == 'offset' or given(spacer_length) or (given(radial_offset) and radial_offset > 0)

- id: wsd_lowest_speed
  title: {en: Lowest output speed in a turn, zh: 从动轴每转中的最低转速}
  for: series.code == 'WSD'
  unit: r/min
  formula: speed * cos(cardan_angle)

- id: wsd_highest_speed
  title: {en: Highest output speed in a turn, zh: 从动轴每转中的最高转速}
  for: series.code == 'WSD'
  unit: r/min
  formula: speed / cos(cardan_angle)

- id: wsd_uneven_speed
  title:
    en: "A single joint turns unevenly: the output swings between {wsd_lowest_speed} and {wsd_highest_speed} r/min twice a turn, which adds dynamic load."
    zh: 单万向节转速不均匀：从动轴每转两次在 {wsd_lowest_speed}～{wsd_highest_speed} r/min 之间波动，引起附加动载荷。
  for: series.code == 'WSD'
  warn: wsd_highest_speed > wsd_lowest_speed
