# The speed limit of a universal shaft. Most of the charts are lost, so it is the user's reading,
# or else a speed that is slow beside the printed limits of its kind.

- id: cardan_angle_speed
  title: {en: Speed at which n·β reaches 18000, zh: nβ 达到 18000 时的转速}
  symbol: nβ
  source: {ref: zhang2000, at: {en: "section 5.7.2, selection, item 2", zh: 第 5.7.2 节，选用，第 2 项}}
  for: series.code in ['SWP', 'SWP-2005', 'SWP-G', 'SWZ', 'SWC', 'WSL']
  unit: r/min
  formula: 18000 [r/min] * 1 [°] / cardan_rating_angle

- id: cardan_rim_speed
  title: {en: Speed at which the joint's rim reaches 32 m/s, zh: 万向节外缘达到 32 m/s 时的转速}
  symbol: nv
  source: {ref: policy, at: {en: "the lowest rim speed among the limits of Zhang 2000, table 1-72", zh: 张展 2000 表 1-72 各许用转速所对应的最低外缘线速度}}
  note: {en: "WSL is taken at its largest swing diameter, 150 mm.", zh: WSL 按其最大回转直径 150 mm 计。}
  for: series.code in ['SWP', 'SWP-2005', 'SWP-G', 'SWZ', 'SWC', 'WSL']
  unit: r/min
  formula: 32 [m/s] * 1 [r] / (pi * first(size.cardan_swing_diameter, 150 [mm]))

- id: cardan_slow_speed
  title: {en: Speed up to which it counts as slow, zh: 可视为低速的转速上限}
  symbol: n0
  source:
    ref: policy
    at:
      en: a cross-pin shaft needs no speed chart up to a quarter of the limits printed for its kind, or half of them once its length is known and its critical speed is checked
      zh: 十字轴式万向轴的转速不超过同类表列限值的四分之一时无需查线图；已知长度并校核了临界转速时可放宽到一半
  for: series.code in ['SWZ', 'SWC', 'WSL']
  unit: r/min
  cases:
    - {when: given(spacer_length) or given(cardan_joint_distance), formula: "min(cardan_angle_speed, cardan_rim_speed) / 2"}
    - formula: min(cardan_angle_speed, cardan_rim_speed) / 4

- id: whl_slow_speed
  defines: cardan_slow_speed
  title: {en: Speed up to which it counts as slow, zh: 可视为低速的转速上限}
  symbol: n0
  source: {ref: policy, at: {en: "slipper joints are rated on torque alone, which is trusted only on a slow shaft", zh: 滑块式万向联轴器只规定了额定转矩，仅在低速轴上予以采信}}
  for: series.code == 'WHL'
  value: 100

- id: cardan_chart_speed
  title: {en: Speed limit from the chart or the maker, zh: 线图或制造厂给出的许用转速}
  source: {ref: zhang2000, at: "figures 1-16, 1-26, 1-27 and 1-31 to 1-33"}
  for: series.family == 'universal' and series.own_method != 'swp'
  unit: r/min
  cases:
    - {when: given(cardan_speed_limit), formula: cardan_speed_limit}
    - {when: series.code != 'SWZ' and known(size.max_speed), formula: size.max_speed}
    - when: series.code == 'SWZ'
      refer: {en: the chart of speed by angle (figure 1-16) is lost; give its reading as `cardan_speed_limit`, zh: 转速—折角线图（图 1-16）已缺失；请以 `cardan_speed_limit` 给出其读数}
    - when: series.code == 'SWC' and given(size.max_speed)
      refer:
        en: the charts of speed by angle and by length (figures 1-26 and 1-27) are lost; give the lower reading as `cardan_speed_limit`
        zh: 按倾角和长度确定转速的线图（图 1-26、1-27）已缺失；请以 `cardan_speed_limit` 给出较小的读数
    - when: series.code == 'QWL'
      refer: {en: the speed charts (figures 1-31 to 1-33) are lost; give the lowest reading as `cardan_speed_limit`, zh: 转速线图（图 1-31～1-33）已缺失；请以 `cardan_speed_limit` 给出最小的读数}
    - refer: {en: no speed limit is printed; give the maker's as `cardan_speed_limit`, zh: 资料未给出许用转速；请以 `cardan_speed_limit` 给出制造厂的数值}

- id: cardan_runs_slowly
  title: {en: It runs too slowly to need the speed chart, zh: 转速低，无需查转速线图}
  source: {ref: policy, at: {en: "a figure from the chart or the maker comes first, and a stated length needs a known critical speed", zh: 优先采用线图或制造厂给出的数值；已给出长度时，还须已知临界转速}}
  for: series.family == 'universal' and series.own_method != 'swp'
  cases:
    - {when: "series.code in ['WHL', 'WSL'] and (given(spacer_length) or given(cardan_joint_distance))", value: false}
    - formula: not known(cardan_chart_speed) and known(cardan_slow_speed) and speed <= cardan_slow_speed

- id: cardan_permitted_speed
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: zhang2000, at: {en: "table 1-72 and the speed charts of section 5.7", zh: 表 1-72 及第 5.7 节的转速线图}}
  for: series.family == 'universal' and series.own_method != 'swp'
  cases:
    - when: cardan_runs_slowly
      formula: cardan_slow_speed
      assume: {en: a shaft this slow needs no speed chart, zh: 转速低于此值时无需查转速线图}
    - {when: known(size.max_speed), formula: "min(cardan_chart_speed, size.max_speed)"}
    - formula: cardan_chart_speed

- id: swp_permitted_speed
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: zhang2000, at: {en: "table 1-3; section 5.7.2, selection, item 2", zh: 表 1-3；第 5.7.2 节，选用，第 2 项}}
  for: series.own_method == 'swp'
  formula: min(first(cardan_speed_limit, 1600 [r/min]), 1600 [r/min], cardan_angle_speed, cardan_rim_speed)

- id: cardan_slow_warning
  title:
    en: No speed limit survives for this size and angle; {speed} r/min is accepted as slow by Shaftwise's own rule, not by the standard.
    zh: 该规格在此折角下的许用转速无从查得；{speed} r/min 是按 Shaftwise 的低速约定通过的，并非标准的规定。
  source: {ref: policy, at: {en: a pass that rests on a choice of this project says so, zh: 凡依据本项目的约定判为合格的，均予注明}}
  for: series.family == 'universal' and series.own_method != 'swp'
  warn: cardan_runs_slowly

- id: cardan_stated_speed
  title:
    en: The speed limit, {cardan_speed_limit} r/min, is your figure; it must be that of {size.name} at this angle and length.
    zh: 许用转速 {cardan_speed_limit} r/min 由用户给出，须确为 {size.name} 在此折角和长度下的数值。
  source: {ref: policy, at: {en: one stated figure is applied to every size, zh: 所填的同一数值用于所有规格}}
  for: series.family == 'universal' and series.own_method != 'swp'
  warn: given(cardan_speed_limit)

- id: cardan_speed_by_policy
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: policy, at: {en: "the speed charts of universal shafts are lost, so a shaft that is slow beside the printed limits of its kind passes without them", zh: 万向轴的转速线图已缺失；转速远低于同类表列限值时，不查线图即判为合格}}
  for: series.family == 'universal' and series.own_method not in ['swp', 'ws']
  about: [speed]
  when: known(cardan_runs_slowly) and cardan_runs_slowly
  require: speed <= speed_limit

- id: swp_speed_by_policy
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: policy, at: {en: "SWP prints no limit by size, so its rim is held to 32 m/s, the lowest among the limits of SWZ", zh: SWP 型未按规格给出许用转速，其外缘线速度限于 32 m/s，即 SWZ 型各限值中的最低者}}
  for: series.own_method == 'swp'
  about: [speed]
  when: known(speed_limit) and speed_limit == cardan_rim_speed
  require: speed <= speed_limit
