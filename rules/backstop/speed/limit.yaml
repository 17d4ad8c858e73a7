# Whether the shaft is too fast. A roller backstop that prints no limit is trusted as far as the slowest contact backstop.

- this_file:
    source: {ref: mechanics}

- id: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 安装轴转速不超过内圈最高转速}
  source: {ref: jieke, at: {en: "backstops, ordering notes", zh: 逆止器，订货说明}}
  for: series.mounted_on != 'belt'
  about: [speed, belt_speed, lowest_speed]
  when: speed_is_judged and not unrated_rollers
  require: fastest_speed <= size.max_speed

- id: fastest_speed
  title: {en: Shaft speed, zh: 安装轴转速}
  symbol: n
  unit: r/min
  formula: max(shaft_speed, first(lowest_speed, shaft_speed))

- id: speed_is_judged
  title: {en: The speed is compared with the limit, zh: 将转速与许用值比较}
  note:
    en: A belt speed with no pulley says nothing of the shaft. A lowest speed alone can only show that the shaft is too fast.
    zh: 只有带速而无滚筒直径时，无从得知轴的转速；只有最低转速时，只能判定转速过高。
  cases:
    - {when: known(shaft_speed), value: true}
    - {when: given(lowest_speed) and given(size.max_speed), formula: lowest_speed > size.max_speed}
    - {formula: not (given(belt_speed) or given(lowest_speed))}

- id: unrated_rollers
  title: {en: A roller backstop with no speed limit, zh: 未给出许用转速的滚柱逆止器}
  formula: (series.family == 'roller' or roller_design) and not given(size.max_speed)

- id: trusted_roller_speed
  title: {en: Speed to which a roller backstop is trusted, zh: 滚柱逆止器默认适用的转速}
  source:
    ref: policy
    at:
      en: a roller backstop with no printed speed limit is trusted as far as the slowest contact backstop of its size, which is 100 r/min for bores up to 200 mm and 50 r/min for any
      zh: 未给出许用转速的滚柱逆止器，按同等尺寸接触式逆止器中最低的许用转速计：孔径不超过 200 mm 时为 100 r/min，其余为 50 r/min
  unit: r/min
  cases:
    - {when: "known(size.bore_max) and size.bore_max <= 200 [mm]", value: 100}
    - {value: 50}

- id: roller_speed
  reported_as: speed
  covers: overspeed
  title: {en: The speed is one at which any contact backstop may run, zh: 转速在各种接触式逆止器均允许的范围内}
  source:
    ref: policy
    at:
      en: a roller backstop with no printed speed limit is trusted as far as the slowest contact backstop of its size, which is 100 r/min for bores up to 200 mm and 50 r/min for any
      zh: 未给出许用转速的滚柱逆止器，按同等尺寸接触式逆止器中最低的许用转速计：孔径不超过 200 mm 时为 100 r/min，其余为 50 r/min
  for: series.family in ['roller', 'other']
  when: unrated_rollers and (known(shaft_speed) or (given(lowest_speed) and lowest_speed > trusted_roller_speed))
  require: fastest_speed <= max(size.max_speed, trusted_roller_speed)
