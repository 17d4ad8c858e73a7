# A drive whose speed varies may dwell at any speed up to the one being judged, so a resonance below that speed counts too.

- id: lowest_running_speed
  input: number
  unit: r/min
  above: 0
  ask: false
  topic: dynamics
  title: {en: Lowest speed at which it dwells, zh: 持续运转的最低转速}
  question: {en: "What is the lowest speed at which it runs for long?", zh: 持续运转的最低转速是多少？}
  definition:
    en: The bottom of the working range, such as idling. Speeds only passed in starting do not count.
    zh: 工作转速范围的下限，如怠速；启动时短暂经过的转速不计。
  typical: 700
  note:
    en: It only shows that a resonance lies below the range. To have the torque judged at that speed too, give `speed` as a range.
    zh: 仅用于判断共振转速是否低于调速范围。若还要按该转速校核转矩，请将 `speed` 填作范围。

- id: speed_sweeps
  title: {en: It runs at more than one speed, zh: 在多种转速下运转}
  source: {ref: policy, at: {en: "a drive whose speed varies is taken to dwell at any speed down to a standstill, unless its lowest is stated", zh: 调速传动未给出最低转速时，视为可在直至停转的任一转速下持续运转}}
  formula: first(speed_varies, false) or given(lowest_running_speed)

- id: resonance_in_range
  title: {en: The resonance zone lies within the range of speeds, zh: 共振区位于调速范围内}
  source: {ref: policy, at: {en: "the resonance zone is taken as 1/√2 to √2 times the resonance speed; above √2 vibration is reduced", zh: 共振区取共振转速的 1/√2～√2 倍；高于 √2 倍时振动减弱}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  formula: speed_sweeps and speed > resonance_speed and lowest_running_speed < sqrt(2) * resonance_speed

- id: dwelling_torque
  title: {en: Alternating torque when it dwells at resonance, zh: 在共振转速下持续运转时的交变转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-10 and 1-11"}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  unit: N·m
  formula: dynamics_excitation_share * dwelling_magnification * temperature_factor * dwelling_frequency_factor

- id: dwelling_magnification
  title: {en: Magnification factor at resonance, zh: 共振时的放大系数}
  symbol: KV
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  formula: sqrt(1 + dynamics_resonance_factor * dynamics_resonance_factor)

- id: dwelling_frequency_factor
  title: {en: Frequency factor at resonance, zh: 共振时的频率系数}
  symbol: Kf
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  formula: sqrt(max(natural_frequency, 10 [Hz]) / 10 [Hz])

# Without `lowest_running_speed`, `when` is unknown: a size that cannot dwell at resonance is then undetermined.
- id: dwells_at_resonance
  covers: torsional_vibration
  title: {en: It can dwell at a resonance within the range of speeds, zh: 能在调速范围内的共振转速下持续运转}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-10 and 1-11"}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  when: dynamics_excited and resonance_in_range
  require: dwelling_torque <= fatigue_limit

- id: resonance_without_amplitude
  covers: torsional_vibration
  title: {en: It runs clear of resonance, zh: 工作转速避开共振区}
  source: {ref: policy, at: {en: a drive that is known to run at resonance does not pass until the size of the excitation is known, zh: 已知在共振区运转的传动，在激振转矩未知时不判为合格}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  when: given(excitation_order) and not (dynamics_excited or given(vibratory_torque)) and known(resonance_speed)
  undetermined: 1 / sqrt(2) < speed / resonance_speed < sqrt(2) or resonance_in_range
  refer:
    en: it may run at resonance, near {resonance_speed} r/min; give `driver_excitation_torque` or `driven_excitation_torque`
    zh: 可能在共振转速（约 {resonance_speed} r/min）附近运转；请给出 `driver_excitation_torque` 或 `driven_excitation_torque`

- id: wg_range_above_critical
  reported_as: critical_speed
  covers: whirling
  title: {en: The whole range of speeds lies above the spacer's critical speed, zh: 整个调速范围均高于中间套的临界转速}
  source: {ref: zhang2000, at: {en: "section 5.5.14, item 4", zh: 第 5.5.14 节第 4 项}}
  for: series.own_method == 'wg' and series.form == 'spacer'
  when: speed_sweeps and wg_supercritical
  require: lowest_running_speed >= 1.35 * wg_critical_speed

- id: sweep_unchecked
  title:
    en: A large drive whose speed varies may dwell at a torsional resonance, which is not checked. Have it analysed, and give `vibratory_torque`.
    zh: 大型调速传动可能在扭转共振转速下持续运转，此项未校核；请作扭振计算，并给出 `vibratory_torque`。
  source: {ref: policy, at: {en: a heavy drive with a range of speeds is likely to meet a torsional resonance somewhere in it, zh: 重载调速传动的转速范围内很可能存在扭转共振点}}
  warn: speed_sweeps and heavy_drive and not (dynamics_excited or given(vibratory_torque) or engine_driven or piston_machine)
