# Whether it protects the drive: with its scatter, the slip torque must stay above the work and below the torque that does damage.

- this_file:
    source: {ref: zhang2000, at: {en: the notes to tables 1-188 and 1-190, zh: 表 1-188、1-190 的注}}

- id: slip_scatter
  title: {en: Tolerance on the slip torque, zh: 滑动转矩的误差}
  cases:
    - {when: given(series.slip_tolerance), formula: "max(series.slip_tolerance, first(slip_error, 0))"}
    - {when: given(slip_error), formula: slip_error}
    - {formula: "min(unprinted_scatter, usual_scatter)"}

- id: unprinted_scatter
  title: {en: The maker's tolerance, zh: 制造厂给出的误差}
  refer: {en: no tolerance is printed; give the maker's as `slip_error`, zh: 资料未给出误差；请以 `slip_error` 给出制造厂的数值}
  at_least: 0

- id: widest_scatter
  title: {en: Widest scatter of its slip torque, zh: 其滑动转矩的最大偏差}
  cases:
    - {when: known(slip_scatter), formula: slip_scatter}
    - {formula: usual_scatter}

- id: weakest_torque
  title: {en: Torque that the drive can stand, zh: 传动系统能承受的转矩}
  source: {ref: mechanics}
  when: given(damage_torque)
  unit: N·m
  formula: damage_torque

- id: highest_release_torque
  title: {en: Highest torque before it slips, zh: 打滑前可能达到的最大转矩}
  symbol: Tr,max
  unit: N·m
  formula: slip_setting * (1 + slip_scatter)

- id: damage_torque
  covers: late_release
  title: {en: It slips before the drive is damaged, zh: 在传动系统损坏之前打滑}
  source: {ref: zhang2000, at: {en: "section 5.23.5, selection, step 3", zh: 第 5.23.5 节，选用，第 3 步}}
  about: [damage_torque]
  require: highest_release_torque <= damage_torque

- id: lowest_release_torque
  title: {en: Lowest torque at which it may slip, zh: 可能打滑的最小转矩}
  unit: N·m
  formula: release_torque * (1 - slip_scatter)

- id: slip_scatter_margin
  reported_as: slip_margin
  covers: early_release
  title: {en: It does not slip in normal running at the low end of its tolerance, zh: 滑动转矩处于误差下限时正常工作仍不打滑}
  source: {ref: mechanics}
  when: given(slip_error) and (given(max_working_torque) or known(nominal_torque))
  require: lowest_release_torque >= first(max_working_torque, nominal_torque)

- id: setting
  title:
    en: Set it to slip at {slip_setting} N·m. The starting torque must stay below that.
    zh: 滑动转矩整定为 {slip_setting} N·m；启动转矩须低于此值。
  source: {ref: jbt7355-1994, at: "annex A, A2"}
  for: not series.soft_start
  warn: lowest_slip_torque <= release_torque <= torque_limit

- id: slips_at_peaks
  title:
    en: The peaks of this machine are estimated at {estimated_working_torque} N·m, so it may slip in normal running.
    zh: 此工作机的峰值转矩估计为 {estimated_working_torque} N·m，正常工作时可能打滑。
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  when: given(slip_torque) and not given(max_working_torque)
  warn: (given(machine) or given(ka_class) or given(service_factor)) and slip_torque < estimated_working_torque

- id: suspended_load
  title:
    en: A slipping coupling holds nothing. It must not lie between a raised load and its brake or backstop.
    zh: 安全联轴器打滑后不能支持载荷，不得装在起升载荷与其制动器或逆止器之间。
  source: {ref: mechanics}
  warn: machine.group in ['crane', 'elevator'] and machine not in ['crane_travel', 'crane_slewing']
