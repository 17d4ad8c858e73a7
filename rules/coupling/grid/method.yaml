# The grid catalogue's method, with its peak, reversing and brake cases.

- id: grid_peak_factor
  title: {en: Factor on the peak torque, zh: 峰值转矩系数}
  symbol: Kp
  source: {ref: jieke, at: {en: "selection by formula, cases A to C", zh: 公式选型法，情况 A～C}}
  cases:
    - when: reversing_duty
      value: 2
      assume:
        en: the catalogue's rule says 1.5 for reversing peaks and its example uses 2; the safer is taken
        zh: 样本规则对反向峰值取 1.5，其算例取 2；此处取较安全者
    - {when: occasional_peaks, value: 0.5}
    - {value: 1}

- id: grid_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: jieke, at: {en: standard selection method and selection by formula, zh: 标准选型法和公式选型法}}
  note:
    en: The catalogue prints K twice and applies it once in its example. Its factors are for motors and turbines, so an engine adds Kw.
    zh: 样本公式中 K 出现两次，其算例只计一次。其系数适用于电动机和透平，故内燃机另计 Kw。
  for: series.own_method == 'grid'
  when: method == 'auto'
  cases:
    - when: given(peak_torque)
      formula: max(own_method_torque * machine_factor * driver_factor, grid_peak_factor * peak_torque)
    - formula: own_method_torque * machine_factor * driver_factor

- id: grid_peak_torque
  reported_as: peak_torque
  covers: peak_overload
  title: {en: Rated torque covers the factored peak, zh: 额定转矩不小于折算后的峰值转矩}
  source: {ref: jieke, at: {en: "selection by formula, cases A to C", zh: 公式选型法，情况 A～C}}
  for: series.own_method == 'grid'
  when: given(peak_torque)
  require: grid_peak_factor * peak_torque <= size.rated_torque

- id: grid_likely_peak
  title: {en: Highest likely peak of a reversing drive, zh: 正反转传动可能出现的最大峰值转矩}
  source:
    ref: policy
    at:
      en: an unstated peak of a reversing drive is taken as at most 1.5 times the design torque, and not under 2.5 times the running torque, which covers the grid catalogue's own example
      zh: 正反转传动未给出峰值转矩时，按不超过计算转矩的 1.5 倍、且不低于工作转矩的 2.5 倍计；样本自己的算例也在此范围内
  for: series.own_method == 'grid'
  unit: N·m
  formula: min(max(peak_torque, 0), max(1.5 * design_torque, 2.5 * nominal_torque))
  assume: {en: "`peak_torque` is not stated", zh: 未给出 `peak_torque`}

# The likely peak is only a bound, so it can pass a size and cannot fail one.
- id: grid_unstated_peak
  reported_as: peak_torque
  covers: peak_overload
  title: {en: Rated torque covers the factored peak, zh: 额定转矩不小于折算后的峰值转矩}
  source: {ref: policy, at: {en: "the grid catalogue sizes a reversing drive on its peak, so with none stated a size passes only on the highest likely one", zh: 样本规定正反转传动按峰值转矩选型；未给出时，只有能承受可能的最大峰值才判为合格}}
  for: series.own_method == 'grid'
  when: reversing_duty and method == 'auto' and not given(peak_torque)
  require: grid_peak_factor * grid_likely_peak <= size.rated_torque

- id: grid_standard_method_excluded
  title:
    en: The catalogue exempts this series from its standard method; give the peak or brake torque, or confirm with the maker.
    zh: 样本的标准选型法不含此系列；请给出峰值转矩或制动转矩，或向制造厂确认。
  source: {ref: jieke, at: {en: standard selection method, zh: 标准选型法}}
  for: series.code in ['T31', 'T35', 'T63']
  warn: not given(peak_torque) and not given(brake_torque)

- id: grid_spacer_listed
  title: {en: The spacer is no longer than the longest listed, zh: 中间段长度不大于表列最大长度}
  source: {ref: mechanics}
  for: series.form == 'spacer' and (series.own_method == 'grid' or series.code == 'JMJ')
  formula: known(spacer_length <= size.spacer_max) and spacer_length <= size.spacer_max

- id: grid_spacer_whirl
  reported_as: critical_speed
  covers: whirling
  title: {en: The speed is within the limit listed with its spacers, zh: 转速不超过所列中间段的许用转速}
  source: {ref: policy, at: {en: a speed limit that is printed beside a range of spacer lengths is taken to hold for all of them, zh: 与中间段长度范围一并列出的许用转速，视为对该范围内的各种长度均成立}}
  for: series.form == 'spacer' and (series.own_method == 'grid' or series.code == 'JMJ')
  when: given(spacer_length) and given(speed) and grid_spacer_listed
  require: speed <= speed_limit
