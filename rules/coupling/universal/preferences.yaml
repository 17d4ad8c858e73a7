# Points that rank one kind of universal joint against another.

- id: cardan_one_piece_yoke
  title: {en: "One-piece yokes have no bearing bolts to work loose, and last longer", zh: 整体叉头没有会松动的轴承座螺栓，寿命较长}
  source: {ref: zhang2000, at: {en: "section 5.7.4, item 2", zh: 第 5.7.4 节第 2 项}}
  for: series.code == 'SWC'
  prefer: 2

- id: cardan_mill_shaft
  title: {en: Made for rolling mills and cranes, zh: 适用于轧钢机械和起重运输机械}
  source: {ref: zhang2000, at: "table 1-3; sections 5.7.3 and 5.7.4"}
  for: series.code in ['SWP', 'SWP-2005', 'SWZ', 'SWC']
  when: machine.group in ['rolling_mill', 'crane'] and special_use != 'leveller'
  prefer: 1

- id: cardan_small_joint
  title: {en: Small and simple for a light drive, zh: 小巧简单，适用于轻载传动}
  source: {ref: policy, at: {en: the smallest flanged shaft is rated at over ten times such a torque, zh: 最小的法兰式万向轴，其额定转矩也在此类转矩的 10 倍以上}}
  for: series.own_method == 'ws'
  when: nominal_torque <= 100 [N·m]
  prefer: 3

- id: cardan_single_joint
  title: {en: A single joint turns unevenly, zh: 单万向节转速不均匀}
  source: {ref: textbook, at: {en: "section 4.1, universal joints", zh: 第 4.1 节，万向联轴器}}
  for: series.code == 'WSD'
  prefer: -2

- id: cardan_constant_velocity
  title: {en: Turns evenly even where the two joint angles differ, zh: 两端折角不等时仍能同步传动}
  source: {ref: zhang2000, at: {en: "section 5.7.6, selection, item 1", zh: 第 5.7.6 节，选用，第 1 项}}
  for: series.code == 'QWL'
  when: cardan_has_angle and ((given(radial_offset) and radial_offset > 0) or given(cardan_cross_angle))
  prefer: 3

- id: cardan_extra_short
  title: {en: The extra-short form carries under half the torque of its diameter, zh: 特短型的承载能力不足同直径其他型式的一半}
  source: {ref: zhang2000, at: tables 1-46 and 1-53}
  for: series.code == 'SWP-G'
  when: not given(spacer_length)
  prefer: -1
