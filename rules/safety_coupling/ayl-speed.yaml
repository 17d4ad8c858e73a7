# JB/T 7355-94, A4 and A5: the speed of a hydraulic coupling. A low-speed form is limited by how fast it rubs after a release.
# A high-speed form has no printed limit, and is trusted up to a modest speed at its rim.

- this_file:
    source: {ref: jbt7355-1994, at: "annex A, equation A6"}

- id: rubbing_diameter
  title: {en: Slipping diameter for the speed, zh: 计算滑动速度所用的直径}
  symbol: ds
  source: {ref: policy, at: {en: the drawing of the slipping surface is lost, zh: 标示滑动面的图已缺失}}
  unit: mm
  formula: max(size.slip_diameter, size.sleeve_diameter)
  assume: {en: "it slips on the outside of the sleeve, the faster of the two surfaces", zh: 滑动面按速度较高的联接套外圆计}

- id: sliding_speed
  title: {en: Sliding speed after release, zh: 松脱后的滑动速度}
  symbol: v
  unit: m/s
  formula: 0.000052 [m/s] * (rubbing_diameter / 1 [mm]) * (speed / 1 [r/min])

- id: sliding_speed_limit
  title: {en: Limit of a low-speed form, zh: 低速式的许用滑动速度}
  symbol: "[v]"
  unit: m/s
  value: 1.5

- id: sliding
  reported_as: speed
  covers: overspeed
  title: {en: The sliding speed suits a low-speed form, zh: 滑动速度在低速式的许用范围内}
  for: series.speed_class == 'low'
  about: [speed]
  require: sliding_speed <= sliding_speed_limit

- id: stated_speed_limit
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the stated limit, zh: 工作转速不超过所填许用转速}
  source: {ref: policy, at: {en: audit, zh: 选型审核}}
  for: series.speed_class == 'low'
  when: given(max_speed) and given(speed)
  require: speed <= max_speed

- id: top_sliding_speed
  title: {en: Speed at the sliding limit, zh: 达到许用滑动速度时的转速}
  unit: r/min
  formula: floor(sliding_speed_limit / 0.000052 [m/s] / (rubbing_diameter / 1 [mm])) * 1 [r/min]

- id: low_speed_form
  title: {en: "A low-speed form: use it only up to {top_sliding_speed} r/min.", zh: "低速式：转速不得超过 {top_sliding_speed} r/min。"}
  for: series.speed_class == 'low'
  warn: not given(speed)

- id: modest_speed
  title: {en: Speed at 30 m/s on the rim, zh: 外缘线速度为 30 m/s 时的转速}
  symbol: nv
  source: {ref: policy, at: {en: "the rim speed of the cast iron casings in Zhang 2000, table 1-177", zh: 张展 2000 表 1-177 中铸铁壳体的外缘线速度}}
  note:
    en: The standard prints no speed limit for the high-speed forms. They are of alloy steel, and are trusted up to the rim speed allowed to cast iron.
    zh: 标准未给出高速式的许用转速。其材料为合金钢，认为在铸铁件所允许的线速度以内可用。
  unit: r/min
  formula: floor(30 [m/s] / (pi * size.outer_diameter) * 1 [r] / 1 [r/min]) * 1 [r/min]

- id: high_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source:
    ref: policy
    at: {en: "the rim speed of the cast iron casings in Zhang 2000, table 1-177", zh: 张展 2000 表 1-177 中铸铁壳体的外缘线速度}
  for: series.speed_class == 'high'
  cases:
    - {when: given(size.max_speed), formula: size.max_speed}
    - when: speed <= modest_speed
      formula: modest_speed
      assume: {en: "no limit is printed for a high-speed form; it is trusted up to 30 m/s at the rim", zh: 标准未给出高速式的许用转速，按外缘线速度不超过 30 m/s 计}
    - refer:
        en: no limit is printed, and above {modest_speed} r/min the rim exceeds 30 m/s; ask the maker, and audit it with `max_speed`
        zh: 标准未给出许用转速，超过 {modest_speed} r/min 时外缘线速度高于 30 m/s；请咨询制造厂，并在审核时给出 `max_speed`

- id: trusted_high_speed
  reported_as: speed
  covers: overspeed
  title: {en: The rim speed is modest, zh: 外缘线速度不高}
  source: {ref: policy, at: {en: "a high-speed hydraulic safety coupling, which has no printed limit, is trusted to 30 m/s at its rim", zh: 未给出许用转速的高速式液压安全联轴器，按外缘线速度不超过 30 m/s 计}}
  for: series.speed_class == 'high'
  when: not given(size.max_speed)
  about: [speed]
  require: speed <= speed_limit
