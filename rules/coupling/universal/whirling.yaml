# The middle tube must run at no more than 0.65 of its critical speed.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.3, item 8", zh: 第 5.7.3 节第 8 项}}
    for: series.code in ['SWP', 'SWP-2005', 'SWZ', 'SWC']

- id: cardan_tube_section
  title: {en: Root of the tube's squared diameters, zh: 钢管内外径平方和的平方根}
  symbol: √(D1²+D2²)
  source: {ref: mechanics}
  note:
    en: No tube bore is printed, but any tube has D1² + D2² = 8 J / m. Without J and m the bore is left out, which lowers the critical speed.
    zh: 资料未给出钢管内径，但任何圆管都有 D1² + D2² = 8 J / m。没有 J 和 m 时不计内径，所得临界转速偏低。
  unit: mm
  cases:
    - when: given(size.cardan_tube_mass_per_100mm)
      formula: sqrt(8 * size.cardan_tube_inertia_per_100mm / size.cardan_tube_mass_per_100mm)
    - formula: size.cardan_tube_diameter

- id: cardan_critical_speed
  title: {en: Critical speed, zh: 临界转速}
  symbol: nc
  note:
    en: Printed with L² under the root, which gives 9 million r/min for a 114 x 100 mm tube of 2 m. With L² outside it gives 4530, as beam theory does.
    zh: 原式将 L² 印在根号内，对 114×100 mm、长 2 m 的钢管得 900 万 r/min；L² 移到根号外得 4530，与梁理论一致。
  unit: r/min
  formula: 119500000 [r/min] * 1 [mm] * cardan_tube_section / (cardan_centres / cos(cardan_angle)) ** 2

- id: cardan_whirl_limit
  title: {en: Speed limit for this length, zh: 该长度下的许用转速}
  symbol: "[ns]"
  note:
    en: The source allows 0.85 for slow shafts at small angles and 0.65 otherwise, but draws no line between them; 0.65 is used.
    zh: 原文对低速小折角取 0.85，高速大折角取 0.65，但未给出界限；一律取 0.65。
  unit: r/min
  formula: 0.65 * cardan_critical_speed

- id: cardan_whirling
  covers: whirling
  title: {en: The speed is safely below the critical speed, zh: 工作转速与临界转速间有足够裕度}
  about: [spacer_length, cardan_joint_distance]
  require: speed <= cardan_whirl_limit

- id: cardan_length_unknown
  title: {en: A long shaft may whirl; give `spacer_length` to check its critical speed., zh: 长轴可能发生弯曲共振；给出 `spacer_length` 即可校核临界转速。}
  warn: not given(spacer_length) and not given(cardan_joint_distance)
