# The rating of SWP holds at 33⅓ r/min, 5000 h and 3°. Beyond each of these a chart gives a factor, and the charts are lost.
# So each factor is the user's reading, or else lies between 1 and a bound from the law of bearing life.

- id: swp_speed_factor
  input: number
  above: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: SWP speed factor, zh: SWP 转速系数}
  question: {en: "What speed factor Kn does the chart of JB 3241-91 give?", zh: 由 JB 3241-91 的线图查得的转速系数 Kn 是多少？}
  definition:
    en: Read from the standard's chart at the running speed.
    zh: 按工作转速由标准的线图查得。
  typical: 1.5
  aliases: [SWP转速修正系数]

- id: swp_life_factor
  input: number
  above: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: SWP life factor, zh: SWP 寿命系数}
  question: {en: "What life factor Kh does the chart of JB 3241-91 give?", zh: 由 JB 3241-91 的线图查得的寿命系数 Kh 是多少？}
  definition:
    en: Read from the standard's chart at the required life.
    zh: 按要求寿命由标准的线图查得。
  typical: 1.2
  aliases: [SWP寿命修正系数]

- id: swp_angle_factor
  input: number
  above: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: SWP angle factor, zh: SWP 折角系数}
  question: {en: "What angle factor Kβ does the chart of JB 3241-91 give?", zh: 由 JB 3241-91 的线图查得的折角系数 Kβ 是多少？}
  definition:
    en: Read from the standard's chart at the working angle.
    zh: 按折角由标准的线图查得。
  typical: 1.3
  aliases: [SWP折角修正系数]

- id: swp_speed_chart
  title: {en: Factor for speed from the chart, zh: 由线图查得的转速系数}
  source: {ref: zhang2000, at: figure 1-9}
  refer:
    en: beyond 33⅓ r/min the factor Kn comes from figure 1-9, which is lost; give `swp_speed_factor`
    zh: 超过 33⅓ r/min 时 Kn 须查图 1-9，该图已缺失；请给出 `swp_speed_factor`
  at_least: 1

- id: swp_speed_bound
  title: {en: Highest likely factor for speed, zh: 转速系数的上限}
  source:
    ref: policy
    at:
      en: the life charts of SWP are lost, so each factor is taken to rise no faster than the 0.4th power of speed, life or angle, where the formulas of SWC and SWZ have 0.3 to 0.344
      zh: SWP 型的寿命线图已缺失，各系数按至多随转速、寿命或折角的 0.4 次方增大计；SWC 型和 SWZ 型公式中的指数为 0.3～0.344
  for: series.own_method == 'swp'
  formula: (3 * speed / 100 [r/min]) ** 0.4
  assume: {en: "its chart is lost, so it is bounded by the law of bearing life", zh: 线图已缺失，按轴承寿命规律取其上限}

- id: swp_speed_as_rated
  title: {en: The speed is within that at which SWP is rated, zh: 转速不超过 SWP 的额定条件}
  source: {ref: zhang2000, at: figure 1-9}
  for: series.own_method == 'swp'
  formula: speed <= 100 [r/min] / 3

- id: swp_speed_allowance
  title: {en: Allowance for speed, zh: 转速系数}
  symbol: Kn
  source: {ref: zhang2000, at: figure 1-9}
  note:
    en: It is 1 at 33⅓ r/min and rises beyond. Less than 1 is not used, since the rating also bounds the shaft's strength.
    zh: 33⅓ r/min 时为 1，超过则增大。额定转矩同时限定强度，故不取小于 1 的值。
  for: series.own_method == 'swp'
  cases:
    - {when: given(swp_speed_factor), formula: "max(swp_speed_factor, 1)"}
    - {when: known(swp_speed_as_rated) and swp_speed_as_rated, value: 1}
    - {when: known(swp_speed_as_rated), formula: "min(swp_speed_chart, swp_speed_bound)"}
    - formula: swp_speed_chart

- id: swp_life_chart
  title: {en: Factor for life from the chart, zh: 由线图查得的寿命系数}
  source: {ref: zhang2000, at: figure 1-10}
  refer:
    en: beyond 5000 h the factor Kh comes from figure 1-10, which is lost; give `swp_life_factor`
    zh: 超过 5000 h 时 Kh 须查图 1-10，该图已缺失；请给出 `swp_life_factor`
  at_least: 1

- id: swp_life_bound
  title: {en: Highest likely factor for life, zh: 寿命系数的上限}
  source:
    ref: policy
    at:
      en: the life charts of SWP are lost, so each factor is taken to rise no faster than the 0.4th power of speed, life or angle, where the formulas of SWC and SWZ have 0.3 to 0.344
      zh: SWP 型的寿命线图已缺失，各系数按至多随转速、寿命或折角的 0.4 次方增大计；SWC 型和 SWZ 型公式中的指数为 0.3～0.344
  for: series.own_method == 'swp'
  formula: (cardan_life / 5000 [h]) ** 0.4
  assume: {en: "its chart is lost, so it is bounded by the law of bearing life", zh: 线图已缺失，按轴承寿命规律取其上限}

- id: swp_life_as_rated
  title: {en: The life is within that at which SWP is rated, zh: 寿命不超过 SWP 的额定条件}
  source: {ref: zhang2000, at: figure 1-10}
  for: series.own_method == 'swp'
  formula: cardan_life <= 5000 [h]

- id: swp_life_allowance
  title: {en: Allowance for life, zh: 寿命系数}
  symbol: Kh
  source: {ref: zhang2000, at: figure 1-10}
  note:
    en: It is 1 at 5000 h and rises beyond. Less than 1 is not used, since the rating also bounds the shaft's strength.
    zh: 5000 h 时为 1，超过则增大。额定转矩同时限定强度，故不取小于 1 的值。
  for: series.own_method == 'swp'
  cases:
    - {when: given(swp_life_factor), formula: "max(swp_life_factor, 1)"}
    - {when: known(swp_life_as_rated) and swp_life_as_rated, value: 1}
    - {when: known(swp_life_as_rated), formula: "min(swp_life_chart, swp_life_bound)"}
    - formula: swp_life_chart

- id: swp_angle_chart
  title: {en: Factor for angle from the chart, zh: 由线图查得的折角系数}
  source: {ref: zhang2000, at: figure 1-11}
  refer:
    en: beyond 3° the factor Kβ comes from figure 1-11, which is lost; give `swp_angle_factor`
    zh: 超过 3° 时 Kβ 须查图 1-11，该图已缺失；请给出 `swp_angle_factor`
  at_least: 1

- id: swp_angle_bound
  title: {en: Highest likely factor for angle, zh: 折角系数的上限}
  source:
    ref: policy
    at:
      en: the life charts of SWP are lost, so each factor is taken to rise no faster than the 0.4th power of speed, life or angle, where the formulas of SWC and SWZ have 0.3 to 0.344
      zh: SWP 型的寿命线图已缺失，各系数按至多随转速、寿命或折角的 0.4 次方增大计；SWC 型和 SWZ 型公式中的指数为 0.3～0.344
  for: series.own_method == 'swp'
  formula: (cardan_angle / 3 [°]) ** 0.4
  assume: {en: "its chart is lost, so it is bounded by the law of bearing life", zh: 线图已缺失，按轴承寿命规律取其上限}

- id: swp_angle_as_rated
  title: {en: The angle is within that at which SWP is rated, zh: 折角不超过 SWP 的额定条件}
  source: {ref: zhang2000, at: figure 1-11}
  for: series.own_method == 'swp'
  formula: cardan_angle <= 3 [°]

- id: swp_angle_allowance
  title: {en: Allowance for angle, zh: 折角系数}
  symbol: Kβ
  source: {ref: zhang2000, at: figure 1-11}
  note:
    en: It is 1 at 3° and rises beyond. Less than 1 is not used, since the rating also bounds the shaft's strength.
    zh: 3° 时为 1，超过则增大。额定转矩同时限定强度，故不取小于 1 的值。
  for: series.own_method == 'swp'
  cases:
    - {when: given(swp_angle_factor), formula: "max(swp_angle_factor, 1)"}
    - {when: known(swp_angle_as_rated) and swp_angle_as_rated, value: 1}
    - {when: known(swp_angle_as_rated), formula: "min(swp_angle_chart, swp_angle_bound)"}
    - formula: swp_angle_chart
