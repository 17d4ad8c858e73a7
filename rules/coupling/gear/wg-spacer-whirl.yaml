# The spacer of WGT must run well below its first critical speed, or between the first and the second.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.5.14, item 4", zh: 第 5.5.14 节第 4 项}}
    for: series.own_method == 'wg' and series.form == 'spacer'

- id: wg_tube_size
  title: {en: Root of the summed squares of the tube's diameters, zh: 中间套内、外径平方和的平方根}
  symbol: √(da²+di²)
  source: {ref: mechanics}
  note:
    en: No diameters are printed, but a tube's inertia is its mass times (da² + di²)/8, and table 1-42 gives both for 10 mm of tube.
    zh: 资料未给出中间套直径，但圆管的转动惯量等于质量乘以 (da² + di²)/8，而表 1-42 给出了每 10 mm 的这两项数值。
  unit: mm
  formula: sqrt(8 * size.wg_tube_inertia_per_10mm / size.wg_tube_mass_per_10mm)

- id: wg_critical_speed
  title: {en: Critical speed of the spacer, zh: 中间套临界转速}
  symbol: nk
  unit: r/min
  formula: wg_whirl_constant * wg_tube_size / wg_span ** 2

- id: wg_supercritical
  title: {en: The spacer runs above its critical speed, zh: 中间套在临界转速以上工作}
  formula: known(wg_critical_speed) and known(speed) and speed >= 1.35 * wg_critical_speed

- id: wg_whirl_limit
  title: {en: Speed limit of the spacer, zh: 中间套许用转速}
  symbol: "[ns]"
  note:
    en: The source allows 1.35 nk and above without end. The second critical speed is four times the first, and takes the same margin.
    zh: 资料允许 n ≥ 1.35nk 而未设上限；二阶临界转速为一阶的四倍，对其取同样的余量。
  unit: r/min
  cases:
    - {when: wg_supercritical, formula: 0.75 * 4 * wg_critical_speed}
    - formula: 0.75 * wg_critical_speed

- id: wg_clear_of_critical
  reported_as: critical_speed
  covers: whirling
  title: {en: The spacer runs clear of its critical speeds, zh: 工作转速避开中间套的临界转速}
  about: [speed]
  require: speed <= wg_whirl_limit

- id: wg_passes_through_critical
  title:
    en: "The spacer passes through its critical speed, {wg_critical_speed} r/min, at every start and stop. A larger size may stay below it."
    zh: "每次启动和停车都要通过中间套的临界转速 {wg_critical_speed} r/min；改用较大的规格或可避免。"
  warn: wg_supercritical

- id: wg_avoid_supercritical
  title: {en: Its spacer runs above the critical speed, zh: 中间套在临界转速以上工作}
  source: {ref: policy, at: {en: a shaft that never meets its critical speed is preferred, zh: 优先选用始终不经过临界转速的轴}}
  when: wg_supercritical
  prefer: -4
