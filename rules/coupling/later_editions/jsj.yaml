# JSJ comes with its intermediate shaft. Its speed limits were in a chart that is lost, so they are bounded from below.

- this_file:
    source: {ref: electronic-handbook, at: {en: "JB/T 8869-2000, type JSJ", zh: JB/T 8869-2000，JSJ 型}}
    for: series.code == 'JSJ'

- id: intermediate_shaft_diameter
  field: number
  unit: mm
  safe: lower
  title: {en: Diameter of the intermediate shaft, zh: 中间轴直径}

- id: jsj_trusted_speed
  title: {en: Speed that its cover is trusted with, zh: 罩壳可采信的转速}
  source:
    ref: policy
    at:
      en: JSJ has no printed speed, so its rim is trusted to 20 m/s, below the 22 m/s of the slowest JS
      zh: JSJ 型未给出许用转速，其外缘线速度按 20 m/s 采信，低于 JS 型中最低的 22 m/s
  unit: r/min
  formula: 20 [m/s] * 1 [r] / (pi * size.outer_diameter)
  assume: {en: "no speed is printed, so a rim speed of 20 m/s is trusted", zh: 未给出许用转速，按外缘线速度 20 m/s 采信}

- id: jsj_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  when: hub_material == 'steel'
  cases:
    - {when: known(size.max_speed), formula: size.max_speed}
    - formula: max(size.max_speed, jsj_trusted_speed)

- id: jsj_critical_speed
  title: {en: Critical speed of the intermediate shaft, zh: 中间轴的临界转速}
  symbol: nk
  source: {ref: zhang2000, at: section 5.5.14}
  unit: r/min
  cases:
    - {when: given(floating_shaft_critical_speed), formula: floating_shaft_critical_speed}
    - formula: max(floating_shaft_critical_speed, wg_whirl_constant * size.intermediate_shaft_diameter / spacer_length ** 2)

- id: jsj_whirl
  reported_as: critical_speed
  covers: whirling
  title: {en: The intermediate shaft runs well below its critical speed, zh: 中间轴的转速远低于其临界转速}
  source:
    ref: policy
    at:
      en: the shaft of JSJ runs at no more than half its critical speed, because the grids that carry it yield
      zh: 支承中间轴的蛇形弹簧有弹性，故 JSJ 型的转速不超过中间轴临界转速的一半
  about: [speed]
  require: speed <= 0.5 * jsj_critical_speed

- id: jsj_shortest_shaft
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The intermediate shaft is made in this length, zh: 中间轴可按此长度制造}
  about: [spacer_length]
  require: spacer_length >= size.spacer_min

- id: jsj_long_shaft
  covers: arrangement_fit
  title: {en: The grids are known to carry so long a shaft, zh: 已知蛇形弹簧能支承此长度的中间轴}
  source:
    ref: policy
    at:
      en: no longest shaft is printed for JSJ, so one is trusted up to 25 times its diameter
      zh: JSJ 型未给出中间轴的最大长度，按不超过其直径的 25 倍采信
  when: given(spacer_length)
  undetermined: spacer_length > 25 * size.intermediate_shaft_diameter and not use_confirmed
  refer:
    en: the shaft is longer than 25 times its diameter; ask the maker, and in an audit set `maker_confirms_use`
    zh: 中间轴长度超过其直径的 25 倍；请向制造厂确认，审核时可设置 `maker_confirms_use`

- id: jsj_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: policy, at: {en: "the marking of JSJ is not held, so its length is written as for JMJ", zh: 未收录 JSJ 型的标记方法，其长度按 JMJ 型的方式标注}}
  when: given(spacer_length)
  text: {en: "{name_and_bores}×{spacer_length} {series.standard}", zh: "{name_and_bores}×{spacer_length} 联轴器 {series.standard}"}

- id: jsj_order_bores
  title:
    en: "The last figure of its order code, {spacer_length}, is the length of the spacer."
    zh: "订货标记末尾的 {spacer_length} 为中间段长度。"
  warn: given(spacer_length) and bore_marks != ''
