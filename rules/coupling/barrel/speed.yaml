# The speed of the drum. The standard prints no limit, so a slow drum passes and a fast one is left to the maker.

- this_file:
    source: {ref: policy, at: {en: "the standard sets no speed limit for hoist drums, which are slow; that is trusted up to 100 r/min", zh: 起升卷筒转速低，标准未规定许用转速；仅在不超过 100 r/min 时予以采信}}

- id: barrel_drum_speed
  title: {en: Drum speed, zh: 卷筒转速}
  symbol: nd
  source: {ref: zhang2000, at: {en: "section 5.20, selection", zh: 第 5.20 节，选用}}
  unit: r/min
  formula: coupling_speed / barrel_ratio

- id: barrel_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  for: series.own_method == 'wj'
  cases:
    - {when: known(size.max_speed), formula: size.max_speed}
    - when: barrel_drum_speed <= 100 [r/min]
      value: 100
      assume: {en: "none is printed, and a drum this slow is taken to need none", zh: 资料未给出；卷筒转速不高于此值时视为无需校核}
    - when: given(gear_ratio)
      refer:
        en: "{barrel_drum_speed} r/min is fast for a rope drum, and no limit is printed; ask the maker"
        zh: "{barrel_drum_speed} r/min 对卷筒而言偏高，且资料未给出许用转速；请咨询制造厂"
    - refer:
        en: "{barrel_drum_speed} r/min is fast for a rope drum, and no limit is printed; if it is the motor's speed give `gear_ratio`, or else ask the maker"
        zh: "{barrel_drum_speed} r/min 对卷筒而言偏高，且资料未给出许用转速；若这是电动机转速请给出 `gear_ratio`，否则请咨询制造厂"

- id: barrel_speed
  reported_as: speed
  covers: overspeed
  title: {en: The drum speed is within the limit, zh: 卷筒转速不超过许用转速}
  for: series.own_method == 'wj'
  about: [speed]
  require: barrel_drum_speed <= speed_limit
