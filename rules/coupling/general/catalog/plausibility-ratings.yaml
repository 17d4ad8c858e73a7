# Torques, stiffnesses and bearing constants. These rules find damaged rows, and never judge a duty.

- id: torque_rises
  overrides: A jaw coupling has a row for each spider, and the softest follows the hardest of the size before.
  title: {en: Rated torque does not fall as the size rises, zh: 额定转矩不随规格增大而下降}
  source: {ref: mechanics}
  for: series.family != 'jaw'
  plausible: size.rated_torque >= previous.rated_torque

- id: ungraded_torque_rises
  title: {en: Rated torque does not fall as the size rises, zh: 额定转矩不随规格增大而下降}
  source: {ref: mechanics}
  when: series.family == 'jaw' and not given(size.element_grade) and not given(size.spider_grade)
  plausible: size.rated_torque >= previous.rated_torque

- id: harder_spider
  title: {en: A harder spider carries 1.5 to 2.1 times the softer one before it, zh: 较硬弹性件的额定转矩为前一档的 1.5～2.1 倍}
  source: {ref: zhang2000, at: tables 1-115 to 1-119}
  when: series.family == 'jaw' and size.element_grade in ['b', 'c']
  plausible: 1.5 <= size.rated_torque / previous.rated_torque <= 2.1

- id: softest_spider
  title: {en: The softest spider carries 0.3 to 1.5 times the hardest of the size before, zh: 最软弹性件的额定转矩为上一规格最硬弹性件的 0.3～1.5 倍}
  source: {ref: zhang2000, at: tables 1-115 to 1-119}
  when: series.family == 'jaw' and size.element_grade == 'a'
  plausible: 0.3 <= size.rated_torque / previous.rated_torque <= 1.5

- id: graded_torque_step
  title: {en: A spider carries 0.3 to 4 times the one before it in the table, zh: 弹性件的额定转矩为表中前一档的 0.3～4 倍}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  when: series.family == 'jaw' and (given(size.spider_grade) or size.element_grade not in ['a', 'b', 'c'])
  plausible: 0.3 < size.rated_torque / previous.rated_torque < 4

- id: same_size_same_torque
  title: {en: A cover or form II leaves the rated torque as it is, zh: 加罩壳或采用 II 型不改变额定转矩}
  source: {ref: zhang2000, at: {en: "the tables of the chain, WGC and WGT couplings", zh: 链条联轴器及 WGC 型、WGT 型联轴器的参数表}}
  when: size.covered or size.wg_form == 'II'
  plausible: size.rated_torque == previous.rated_torque

- id: peak_above_rated
  title: {en: The momentary torque is 1.3 to 3.3 times the rated torque, zh: 瞬时最大转矩为额定转矩的 1.3～3.3 倍}
  source: {ref: policy, at: {en: the range of every series that prints both, zh: 同时给出这两个数值的各系列的取值范围}}
  plausible: 1.3 < size.peak_torque / size.rated_torque < 3.3

- id: peak_rises
  title: {en: The momentary torque does not fall as the rated torque rises, zh: 瞬时最大转矩不随额定转矩增大而下降}
  source: {ref: mechanics}
  when: not known(size.rated_torque) or not known(previous.rated_torque) or size.rated_torque >= previous.rated_torque
  plausible: size.peak_torque >= previous.peak_torque

- id: fatigue_below_rated
  title: {en: The alternating torque is 0.2 to 0.55 of the rated torque, zh: 许用交变转矩为额定转矩的 0.2～0.55}
  source: {ref: policy, at: {en: the range of every series that prints both, zh: 同时给出这两个数值的各系列的取值范围}}
  plausible: 0.2 < size.fatigue_torque / size.rated_torque < 0.55

- id: cardan_twice_fatigue
  title: {en: A cardan shaft is rated at no more than twice its alternating torque, zh: 万向轴的额定转矩不超过许用交变转矩的两倍}
  source: {ref: policy, at: {en: "the tables of SWP, SWZ and SWC, with 2 % for rounding", zh: SWP 型、SWZ 型和 SWC 型的参数表，另留 2% 作为圆整误差}}
  for: series.family == 'universal'
  plausible: size.rated_torque <= 2.04 * size.fatigue_torque

- id: grid_hub_carries_torque
  title: {en: A grid coupling loads a shaft of its largest bore to under 45 MPa of shear, zh: 蛇形弹簧联轴器最大轴孔对应的轴切应力低于 45 MPa}
  source: {ref: policy, at: {en: the grid couplings of three publications stay below 40 MPa, zh: 三份资料中的蛇形弹簧联轴器均低于 40 MPa}}
  for: series.family == 'grid'
  plausible: 16 * size.rated_torque / (pi * size.bore_max ** 3) < 45 [MPa]

- id: link_torque_follows_capacity
  title: {en: Rated torque is 87 to 91 N·m for each unit of the factor Q, zh: 额定转矩与性能系数 Q 之比为 87～91 N·m}
  source: {ref: policy, at: {en: the ratio that the other PLH sizes share, zh: PLH 型其他规格共有的比值}}
  for: series.code == 'PLH'
  plausible: 87 [N·m] < size.rated_torque / size.pl_capacity < 91 [N·m]

- id: stiffness_follows_torque
  title: {en: Stiffness over rated torque changes less than threefold from one size to the next, zh: 相邻规格的扭转刚度与额定转矩之比相差不到 3 倍}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  plausible: 1 / 3 < size.torsional_stiffness / size.rated_torque * previous.rated_torque / previous.torsional_stiffness < 3

- id: life_constant_step
  title: {en: The bearing constant rises less than thirtyfold from one size to the next, zh: 相邻规格的轴承容量系数之比小于 30}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  plausible: 1 <= size.swc_life_constant / previous.swc_life_constant < 30
