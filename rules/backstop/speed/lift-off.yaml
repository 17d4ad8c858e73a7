# Whether the shaft is fast enough. Sprags that are made to lift off rub and wear below their lift-off speed.

- this_file:
    source: {ref: zhang2000, at: {en: table 3-64 and its note, zh: 表 3-64 及其注}}

- id: sprags_known_to_lift_off
  title: {en: Its sprags are known to lift off, zh: 已知其楔块为非接触式}
  formula: series.family == 'lift_off_sprag' or given(size.lift_off_speed)

- id: may_have_lift_off
  title: {en: Its sprags may be of the kind that lifts off, zh: 可能为非接触式}
  source: {ref: policy, at: {en: no backstop of the catalogue that runs in contact is rated above 150 r/min, zh: 样本中接触式逆止器的许用转速均不超过 150 r/min}}
  cases:
    - {when: sprags_known_to_lift_off, value: true}
    - {when: not series.stand_in or roller_design, value: false}
    - {when: known(size.max_speed), formula: "size.max_speed > 150 [r/min]"}
    - {formula: fast_shaft}

- id: slowest_speed
  title: {en: Lowest running speed, zh: 最低运行转速}
  unit: r/min
  formula: first(lowest_speed, shaft_speed)

- id: lift_off
  covers: sprag_wear
  title: {en: It runs fast enough for the sprags to lift off, zh: 转速足以使楔块脱离接触}
  note:
    en: Below that speed the sprags rub and wear. Types that run in contact have no lowest speed.
    zh: 低于该转速时楔块处于接触状态而磨损。接触式逆止器没有最低转速的限制。
  when: sprags_known_to_lift_off or (given(lowest_speed) and may_have_lift_off)
  require: slowest_speed >= size.lift_off_speed

- id: may_lift_off
  title:
    en: If its sprags lift off, it also has a lowest speed; give it as `lift_off_speed` (0 if they do not).
    zh: 若为非接触式，则还有最低转速的限制，请用 `lift_off_speed` 给出（接触式填 0）。
  for: series.stand_in
  warn: size.max_speed > 150 [r/min] and not given(size.lift_off_speed) and not roller_design
