# Whether the shaft fits the bore, has a long enough seat, and carries the design torque.

- id: bore
  covers: bore_fit
  title: {en: The shaft is within the range of bores, zh: 轴径在孔径范围内}
  source: {ref: jieke, at: {en: "backstops, ordering notes", zh: 逆止器，订货说明}}
  about: [shaft]
  when: series.mounted_on != 'belt'
  require: smallest_bore <= shaft <= size.bore_max

- id: smallest_bore
  title: {en: Smallest bore, zh: 最小孔径}
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  note:
    en: Where only the largest bore is given, the ring is bored to order, and the shaft and key set the lower end.
    zh: 只给出最大孔径时，内圈按订货要求加工，下限由轴和键的强度决定。
  unit: mm
  formula: first(size.bore_min, 0)

- id: shaft_is_no_preferred_bore
  title: {en: The shaft is none of the preferred bores, zh: 轴径不是优先选用的孔径}
  source: {ref: jieke, at: {en: "NF backstops, note 2 to the rating table", zh: NF 型逆止器，性能参数表的注 2}}
  formula: given(shaft) and given(size.bores) and shaft not in size.bores

- id: bore_unlisted
  title:
    en: "{shaft} mm is not a preferred bore, and must be made to order."
    zh: "{shaft} mm 不在孔径优先系列中，须按订货要求加工。"
  source: {ref: jieke, at: {en: "NF backstops, note 2 to the rating table", zh: NF 型逆止器，性能参数表的注 2}}
  warn: shaft_is_no_preferred_bore and size.bore_min <= shaft <= size.bore_max

- id: shortest_seat
  title: {en: Shortest seat, zh: 最小配合长度}
  source: {ref: jieke, at: {en: "backstops, table 6; NF backstops, note 1 to the rating table", zh: 逆止器，表 6；NF 型逆止器，性能参数表的注 1}}
  unit: mm
  formula: min(size.shaft_length_min, ample_seat)

- id: ample_seat
  title: {en: Seat that is long enough for any backstop of this size, zh: 对同等尺寸的逆止器均足够的配合长度}
  source:
    ref: policy
    at:
      en: where no shortest seat is printed, 0.85 of the backstop's length is enough, as on every DSN size; with no length either, 1.7 diameters are enough on a low-speed shaft, as on every NJ and DSN size
      zh: 未给出最小配合长度时，取逆止器总长的 0.85 倍即已足够（DSN 各规格均如此）；总长也未给出时，低速轴取轴径的 1.7 倍即已足够（NJ 和 DSN 各规格均如此）
  unit: mm
  cases:
    - {when: given(size.shaft_length_min), formula: "first(size.length, size.shaft_length_min)"}
    - {when: given(size.length), formula: 0.85 * size.length}
    - {when: not may_have_lift_off, formula: "1.7 * first(shaft, size.bore_max, shaft)"}
    - {formula: size.shaft_length_min}

- id: seat
  covers: bore_fit
  title: {en: The shaft seat is long enough, zh: 轴伸配合长度足够}
  source: {ref: jieke, at: {en: "backstops, table 6; NF backstops, note 1 to the rating table", zh: 逆止器，表 6；NF 型逆止器，性能参数表的注 1}}
  about: [shaft_length]
  when: series.mounted_on != 'belt' and (given(size.shaft_length_min) or not given(shaft_length))
  require: shaft_length >= shortest_seat

- id: seat_by_policy
  reported_as: seat
  covers: bore_fit
  title: {en: The shaft seat is long enough, zh: 轴伸配合长度足够}
  source:
    ref: policy
    at:
      en: where no shortest seat is printed, 0.85 of the backstop's length is enough, as on every DSN size; with no length either, 1.7 diameters are enough on a low-speed shaft, as on every NJ and DSN size
      zh: 未给出最小配合长度时，取逆止器总长的 0.85 倍即已足够（DSN 各规格均如此）；总长也未给出时，低速轴取轴径的 1.7 倍即已足够（NJ 和 DSN 各规格均如此）
  when: series.mounted_on != 'belt' and given(shaft_length) and not given(size.shaft_length_min)
  require: shaft_length >= shortest_seat

- id: shaft_end
  covers: bore_fit
  title: {en: The shaft end is not too long, zh: 轴伸不过长}
  source: {ref: jieke, at: {en: "backstops, table 6; NF backstops, note 1 to the rating table", zh: 逆止器，表 6；NF 型逆止器，性能参数表的注 1}}
  for: series.family == 'lift_off_sprag'
  when: given(size.shaft_length_max) or not known(size.length)
  about: [shaft_length]
  require: shaft_length <= size.shaft_length_max

- id: shaft_shear
  title: {en: Shear stress in the shaft, zh: 轴的切应力}
  symbol: τ
  source: {ref: mechanics}
  note: {en: "A solid round shaft in torsion, at the design torque.", zh: 实心圆轴在计算逆止力矩下的扭转切应力。}
  unit: MPa
  formula: 16 * design_torque / (pi * shaft ** 3)

- id: shaft_strength
  covers: shaft_failure
  title: {en: The shaft carries the design torque, zh: 轴能承受计算逆止力矩}
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  when: sits_on_shaft and given(permitted_shear) and given(shaft)
  require: shaft_shear <= permitted_shear

- id: comfortable_shaft
  title: {en: Thinnest shaft that is within the usual stress, zh: 切应力不超过常用值的最小轴径}
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  unit: mm
  formula: usual_shaft_diameter

- id: thin_shaft
  title:
    en: Its smaller bores are too thin a shaft for this torque; the usual shaft is {comfortable_shaft} mm or more. Give `shaft` to check shaft and key.
    zh: 其较小的孔径所配的轴对此力矩而言过细，通常轴径应不小于 {comfortable_shaft} mm。给出 `shaft` 后可校核轴和键。
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  for: series.mounted_on != 'belt'
  warn: not given(shaft) and size.bore_min < comfortable_shaft
