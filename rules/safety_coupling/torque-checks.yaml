# A size must carry the design torque, and must also be able to slip at a torque not far above it.

- id: torque_limit
  title: {en: Highest slip torque, zh: 最大滑动转矩}
  source: {ref: zhang2000, at: {en: the slip torque range of each series, zh: 各系列的滑动转矩范围}}
  fallback: true
  unit: N·m
  formula: size.rated_torque

- id: lowest_slip_torque
  title: {en: Lowest slip torque, zh: 最小滑动转矩}
  source: {ref: zhang2000, at: {en: the slip torque range of each series, zh: 各系列的滑动转矩范围}}
  fallback: true
  unit: N·m
  formula: size.slip_min

- id: slip_setting
  title: {en: Slip torque setting, zh: 滑动转矩整定值}
  source: {ref: zhang2000, at: {en: the slip torque range of each series, zh: 各系列的滑动转矩范围}}
  fallback: true
  unit: N·m
  formula: release_torque

- id: torque
  covers: too_little_torque
  title: {en: It can carry the design torque without slipping, zh: 计算转矩不超过最大滑动转矩}
  source: {ref: zhang2000, at: {en: the slip torque range of each series, zh: 各系列的滑动转矩范围}}
  fallback: true
  require: design_torque <= torque_limit

- id: lowest_setting
  covers: late_release
  title: {en: It can be set low enough to protect the drive, zh: 所需滑动转矩不低于调整范围的下限}
  source: {ref: jbt7355-1994, at: "annex A, A2"}
  for: not series.soft_start
  when: given(size.slip_min)
  require: release_torque >= lowest_slip_torque

- id: unrated_lowest_slip_torque
  title: {en: Lowest slip torque, zh: 最小滑动转矩}
  symbol: Ts,min
  source:
    ref: policy
    at:
      en: >-
        with no lowest setting printed, a centrifugal coupling is trusted down to a fifth of its full charge, and a part outside the catalogue
        to half its rating, the narrowest range of any listed series; none goes below a twentieth
      zh: 未给出调整下限时，离心式视为可调至满填充转矩的五分之一，目录外的零件视为可调至额定值的一半（所列各系列中最窄的范围）；均不能低于二十分之一
  unit: N·m
  cases:
    - {when: given(size.slip_min), formula: size.slip_min}
    - {formula: "max(torque_limit / 20, min(size.slip_min, torque_limit / (5 if series.soft_start else 2)))"}

- id: unrated_lowest_setting
  reported_as: lowest_setting
  covers: late_release
  title: {en: It can be set low enough to protect the drive, zh: 所需滑动转矩不低于调整范围的下限}
  source: {ref: policy, at: {en: "with no lowest setting printed, a centrifugal coupling is trusted down to a fifth of its full charge, and any other to half its rating", zh: 未给出调整下限时，离心式视为可调至满填充转矩的五分之一，其他的为额定值的一半}}
  when: series.soft_start or not given(size.slip_min)
  require: release_torque >= unrated_lowest_slip_torque

- id: slip_torque
  covers: too_little_torque
  title: {en: It can be set as high as the required slip torque, zh: 要求的滑动转矩不超过最大滑动转矩}
  source: {ref: zhang2000, at: {en: "sections 5.23.2, 5.23.3 and 5.23.5, selection", zh: 第 5.23.2、5.23.3、5.23.5 节，选用}}
  when: given(slip_torque)
  require: slip_torque <= torque_limit

- id: least_safe_slip_torque
  title: {en: Lowest slip torque that normal running allows, zh: 正常工作所允许的最小滑动转矩}
  symbol: Tr,min
  source: {ref: jbt7355-1994, at: "annex A, equation A1"}
  unit: N·m
  formula: slip_factor * first(max_working_torque, nominal_torque)

- id: slip_margin
  covers: early_release
  title: {en: It does not slip in normal running, zh: 正常工作时不打滑}
  source: {ref: jbt7355-1994, at: "annex A, equation A1"}
  when: given(slip_torque) and (given(max_working_torque) or given(power) or given(torque))
  require: slip_torque >= least_safe_slip_torque

- id: working_torque_below_nominal
  title:
    en: "{max_working_torque} N·m is below the running torque, {nominal_torque} N·m. Check its unit, or leave out the power of an oversized motor."
    zh: "{max_working_torque} N·m 小于工作转矩 {nominal_torque} N·m。请检查单位；若电动机功率富余，请不要给出功率。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  about: [max_working_torque]
  refuse: given(max_working_torque) and max_working_torque < 0.98 * nominal_torque
