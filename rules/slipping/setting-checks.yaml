# The chosen setting is checked against the start, the peaks of the work, and the motor's stall.

- this_file:
    source: {ref: mechanics}

- id: clears_start
  covers: early_release
  title: {en: It does not slip when the drive starts, zh: 启动时不打滑}
  when: has_setting and given(slip_torque) and given(starting_torque)
  require: starting_torque <= slip_torque

- id: below_assumed_start
  title: {en: The setting is below a direct start, zh: 整定值低于直接启动的转矩}
  formula: >-
    has_setting and motor_is_known and not given(starting_torque)
    and known(chosen_setting) and chosen_setting < start_load

- id: survives_start
  reported_as: clears_start
  covers: early_release
  title: {en: It does not release when the drive starts, zh: 启动时不脱开}
  source: {ref: policy, at: {en: "a torque limiter must be set above a direct start, unless a lower starting torque is stated", zh: 除非给出较低的启动转矩，安全装置的整定值须高于直接启动的转矩}}
  when: below_assumed_start
  undetermined: "true"
  refer:
    en: a direct start may reach {start_load} N·m, above the setting of {chosen_setting} N·m; if the start is softer, give `starting_torque`
    zh: 直接启动的转矩可达 {start_load} N·m，高于整定值 {chosen_setting} N·m；若启动较平缓，请给出 `starting_torque`

- id: peak_to_clear
  title: {en: Estimated peak that the setting must clear, zh: 整定值须超过的估算峰值转矩}
  source:
    ref: policy
    at:
      en: >-
        a torque limiter must be set above the peaks that the service factor stands for; unless it carries a raised load,
        a peak that would all but stall the motor counts as an overload
      zh: 安全装置的整定值须高于工况系数所代表的峰值转矩；除承受起升载荷者外，几乎使电动机停转的峰值按过载对待
  unit: N·m
  cases:
    - {when: lifts_a_load or not given(stall_load), formula: estimated_peak}
    - {formula: "min(estimated_peak, stall_load / 1.2)"}

- id: clears_peaks
  covers: early_release
  title: {en: It does not release at the peaks of normal work, zh: 正常工作的峰值载荷下不脱开}
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  when: has_setting and not peak_is_stated and known(chosen_setting) and chosen_setting < peak_to_clear
  undetermined: "true"
  refer:
    en: the peaks of this machine are estimated at {estimated_peak} N·m, above the setting of {chosen_setting} N·m; if they are lower, give `max_working_torque`
    zh: 此工作机的峰值转矩估计为 {estimated_peak} N·m，高于整定值 {chosen_setting} N·m；若实际较低，请给出 `max_working_torque`

- id: work_peaks_above_stall
  title: {en: The highest working torque is more than the motor can sustain, zh: 最大工作转矩超过电动机所能持续输出的转矩}
  formula: first(max_working_torque, 0) > stall_load

- id: set_below_estimated_peak
  title: {en: "The setting clears what the motor can sustain, but not the estimated peak", zh: 整定值不低于电动机所能持续输出的转矩，但低于估计的峰值}
  formula: not peak_is_stated and peak_to_clear <= chosen_setting < estimated_peak

- id: clears_brief_peaks
  covers: early_release
  title: {en: It does not release at peaks that the motor cannot sustain, zh: 在电动机不能持续输出的短时峰值下不脱开}
  note: {en: "Only a stated peak settles this, so the mode is listed as partly covered.", zh: 只有给出峰值转矩才能判定，故此失效形式列为部分校核。}
  when: >-
    has_setting and known(chosen_setting) and given(stall_load)
    and (work_peaks_above_stall or set_below_estimated_peak)
  about: [max_working_torque]
  require: max_working_torque <= chosen_setting

- id: slips_at_start
  title:
    en: "At this setting it may slip or release at each direct start. Raise the setting if the drive can stand it, or start softly."
    zh: "按此整定值，每次直接启动都可能打滑或脱开；若传动系统能承受，请提高整定值，否则请采用软启动。"
  warn: below_assumed_start

- id: close_to_start
  title:
    en: "The setting is less than a fifth above the starting torque, {start_load} N·m. Prove it with a loaded start, or start softly."
    zh: "整定值比启动转矩 {start_load} N·m 高出不到五分之一；请以带载启动验证，或采用软启动。"
  source: {ref: policy, at: {en: a limiter that ratchets or breaks when it releases needs a fifth in hand over the start, zh: 脱开时会跳牙或剪断的安全装置，整定值宜比启动转矩高五分之一}}
  when: has_setting and not slips_harmlessly and given(start_load)
  warn: start_load <= chosen_setting < 1.2 * start_load

- id: slips_before_stall
  covers: late_release
  title: {en: It slips before the driver stalls, zh: 在动力机停转之前打滑}
  when: given(slip_torque) and stated(stall_torque)
  require: slip_torque <= stall_torque

- id: above_stall
  title:
    en: "The driver stalls at about {stall_load} N·m, below the setting. It slips only in a sudden jam, so the motor needs its own overload trip."
    zh: "动力机约在 {stall_load} N·m 停转，低于整定值；它只在突然卡阻时打滑，电动机须另设过载保护。"
  warn: has_setting and given(stall_load) and chosen_setting > stall_load

- id: peaks_above_setting
  title:
    en: "The setting is held down so that it protects the drive, and the peaks of this machine would call for {peak_setting} N·m. If it slips in normal work, give `max_working_torque`."
    zh: "为起保护作用，整定值已取低，而按此工作机的峰值载荷需 {peak_setting} N·m；若正常工作时打滑，请给出 `max_working_torque`。"
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  warn: has_setting and not given(slip_torque) and known(peak_setting) and peak_setting > 1.1 * chosen_setting
