# Renoldflex's limits on repeated peaks, and what stands for its lost chart of misalignment and its damaged limit on bores.

- this_file:
    source: {ref: renold, at: {en: Renoldflex selection notes, zh: Renoldflex 选型说明}}
    for: series.own_method == 'renoldflex'

- id: renoldflex_reversal_factor
  title: {en: Factor on a repeated peak, zh: 反复峰值转矩的系数}
  formula: 1.5 if reversing_duty else 1

- id: renoldflex_repeated_peak
  title: {en: Rating that the peak needs if it is repeated, zh: 峰值反复出现时所需的额定转矩}
  unit: N·m
  formula: renoldflex_reversal_factor * peak_torque

- id: renoldflex_peaks
  covers: peak_overload
  title: {en: A repeated peak is within the rated torque, zh: 反复出现的峰值转矩不超过额定转矩}
  when: given(peak_torque) and stated(occasional_peaks) and not occasional_peaks
  require: renoldflex_repeated_peak <= size.rated_torque

- id: renoldflex_peaks_may_repeat
  reported_as: renoldflex_peaks
  covers: peak_overload
  title: {en: A repeated peak is within the rated torque, zh: 反复出现的峰值转矩不超过额定转矩}
  when: given(peak_torque) and not stated(occasional_peaks)
  undetermined: renoldflex_repeated_peak > size.rated_torque
  refer:
    en: it carries this peak only if it is rare; set `occasional_peaks`
    zh: 该峰值转矩只允许偶尔出现；请设置 `occasional_peaks`

- id: renoldflex_reversals
  covers: peak_overload
  title: {en: The rated torque covers 1.5 times the reversing torque, zh: 额定转矩不小于正反转转矩的 1.5 倍}
  when: reversing_duty
  require: renoldflex_reversal_factor * sizing_torque <= size.rated_torque

- id: disc_misalignment_factor
  input: number
  from: 1
  up_to: 10
  ask: false
  topic: misalignment
  of_part: true
  symbol: f1
  title: {en: Misalignment factor f1 of a Renoldflex, zh: Renoldflex 的偏移系数 f1}
  question: {en: "What factor f1 does Renold's chart give for this misalignment?", zh: 按雷诺德的线图，该偏移量对应的系数 f1 是多少？}
  definition:
    en: The multiplier on the torque that Renold's chart gives for the angle at each disc pack.
    zh: 按每组膜片的角位移由 Renold 线图查得的转矩系数。
  typical: 1.2

- id: renoldflex_stated_offset_factor
  reported_as: renoldflex_offset_torque
  covers: running_torque
  title: {en: The design torque is within the rating at this offset, zh: 计算转矩不超过该偏移量下的额定转矩}
  when: given(disc_misalignment_factor)
  require: disc_misalignment_factor * design_torque <= size.rated_torque

- id: renoldflex_share_left
  title: {en: Share of the rating that the offsets surely leave, zh: 计入偏移后可确保的额定转矩比例}
  source: {ref: mechanics}
  formula: 1 - offset_shares

- id: renoldflex_offset_torque
  covers: running_torque
  title: {en: The design torque is within the rating at this offset, zh: 计算转矩不超过该偏移量下的额定转矩}
  source: {ref: policy, at: {en: "the chart of f1 is lost; torque and offsets stress the same discs, so a part passes while their shares add up to no more than 1", zh: f1 的线图已缺失；转矩与各向位移作用于同一组膜片，故各自占许用值的比例之和不超过 1 时判为合格}}
  when: offset_kinds > 0 and not given(disc_misalignment_factor)
  undetermined: design_torque > renoldflex_share_left * size.rated_torque
  refer:
    en: Renold's chart of the misalignment factor f1 is lost; give `disc_misalignment_factor`
    zh: 雷诺德偏移系数 f1 的线图已缺失；请给出 `disc_misalignment_factor`

- id: renoldflex_heavy_duty_bore
  covers: bore_fit
  title: {en: The bores suit heavy duty, zh: 孔径适用于重载}
  source: {ref: policy, at: {en: "Renoldflex's largest bore for heavy duty seems to be the hub's diameter over 1.45; a hub is taken as at least 1.2 times its largest bore, so 0.8 of that bore is trusted", zh: Renoldflex 重载时的最大孔径似为轮毂外径除以 1.45；轮毂外径按不小于最大孔径的 1.2 倍计，故按最大孔径的 0.8 倍采信}}
  when: known(shocks_heavily) and shocks_heavily and not use_confirmed
  undetermined: max(first(driver_shaft, 0), first(driven_shaft, 0)) > 0.8 * size.bore_max
  refer:
    en: for heavy duty Renold allows a smaller bore, which was not legible; ask Renold, and in an audit set `maker_confirms_use`
    zh: 重载时雷诺德允许的孔径较小，其数值无法辨认；请向其咨询，审核时可设置 `maker_confirms_use`

- id: renoldflex_spacer_not_offered
  title: {en: Its form with a spacer is not held, zh: 其带中间段的型式未收录}
  only_when: not given(spacer_length)

- id: renoldflex_spacer
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is made in this length, zh: 有该长度的中间段}
  undetermined: given(spacer_length)
  refer:
    en: only its form with one pack is held; ask Renold for the figures with a spacer
    zh: 只收录了单组膜片型式；带中间段时的数据请咨询雷诺德
