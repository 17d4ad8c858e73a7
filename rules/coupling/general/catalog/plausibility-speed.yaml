# Speed limits. These rules find damaged rows, and never judge a duty.

- id: speed_falls
  overrides: A chain coupling has a slow open row and a fast covered row for each size.
  title: {en: The speed limit does not rise with the diameter, zh: 许用转速不随外径增大而升高}
  source: {ref: mechanics}
  for: series.family != 'chain'
  when: not known(size.outer_diameter) or not known(previous.outer_diameter) or size.outer_diameter >= previous.outer_diameter
  plausible: size.max_speed <= previous.max_speed

- id: speed_step
  title: {en: The speed limit falls by less than half from one size to the next, zh: 相邻规格的许用转速下降不到一半}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  for: series.family != 'chain'
  plausible: size.max_speed > previous.max_speed / 2

- id: cover_raises_speed
  title: {en: A cover raises the speed limit of a chain coupling three- to sixfold, zh: 罩壳使链条联轴器的许用转速提高到 3～6 倍}
  source: {ref: zhang2000, at: table 1-43}
  when: size.covered
  plausible: 3 <= size.max_speed / previous.max_speed <= 6

- id: iron_not_faster
  title: {en: Iron hubs run at 0.55 to 1 times the speed of steel hubs, zh: 铸铁半联轴器的许用转速为钢制的 0.55～1 倍}
  source: {ref: mechanics}
  plausible: 0.55 < size.max_speed_iron / size.max_speed <= 1

- id: rim_speed
  disable: Each kind of coupling has a rim speed of its own, and one kind is made for 170 m/s.

- id: flange_rim_speed
  title: {en: The rim runs below 55 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 55 m/s}
  source: {ref: policy, at: {en: "the 50 m/s of GB 5843-86, with 10 % for rounding", zh: GB 5843-86 规定的 50 m/s，另留 10% 作为圆整误差}}
  for: series.family == 'flange'
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 55 [m/s]

- id: chain_rim_speed
  title: {en: The rim runs below 26 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 26 m/s}
  source: {ref: policy, at: {en: "covered chains reach 24 m/s", zh: 带罩壳的链条联轴器可达 24 m/s}}
  for: series.family == 'chain'
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 26 [m/s]

- id: link_rim_speed
  title: {en: The rim runs below 175 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 175 m/s}
  source: {ref: policy, at: {en: "the high-speed form of GB/T 14653-93 reaches 169 m/s", zh: GB/T 14653-93 的高速型可达 169 m/s}}
  for: series.family == 'flexible_link'
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 175 [m/s]

- id: fast_rim_speed
  title: {en: The rim runs below 75 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 75 m/s}
  source: {ref: policy, at: {en: "these kinds reach 72 m/s", zh: 这几类可达 72 m/s}}
  for: series.family in ['gear', 'grid', 'radial_pin', 'rubber_ring', 'nylon_pin', 'universal']
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 75 [m/s]

- id: other_rim_speed
  title: {en: The rim runs below 50 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 50 m/s}
  source: {ref: policy, at: {en: "the other kinds reach 46 m/s", zh: 其他各类可达 46 m/s}}
  for: series.family not in ['flange', 'chain', 'flexible_link', 'gear', 'grid', 'radial_pin', 'rubber_ring', 'nylon_pin', 'universal']
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 50 [m/s]

- id: iron_flange_rim_speed
  title: {en: The rim of an iron flange runs below 33 m/s, zh: 铸铁凸缘的外缘线速度低于 33 m/s}
  source: {ref: policy, at: {en: "the 30 m/s of GB 5843-86, with 10 % for rounding", zh: GB 5843-86 规定的 30 m/s，另留 10% 作为圆整误差}}
  for: series.family == 'flange'
  plausible: pi * size.outer_diameter * size.max_speed_iron / 1 [r] < 33 [m/s]

- id: twin_speed
  overrides: A drum, flange or spacer changes the speed limit of parts that share their torque.
  title: {en: The speed limit equals that of the twin series, zh: 许用转速与对应系列一致}
  source: {ref: policy, at: {en: forms that share their working parts share their ratings, zh: 工作元件相同的型式，额定值也相同}}
  for: series.code not in ['MLZ', 'MLL-II', 'T20', 'T31']
  plausible: size.max_speed == twin.max_speed

- id: twin_not_slower
  title: {en: "A drum, flange or spacer does not raise the speed limit of the plain form", zh: 加制动轮、法兰或中间段后许用转速不高于基本型}
  source: {ref: policy, at: {en: forms that share their working parts share their ratings, zh: 工作元件相同的型式，额定值也相同}}
  for: series.code in ['MLZ', 'MLL-II', 'T31']
  plausible: size.max_speed <= twin.max_speed
