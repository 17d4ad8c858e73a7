# The torque that a safety coupling must carry without slipping, and the torque at which it is to slip.

- this_file:
    source: {ref: jbt7355-1994, at: "annex A, equation A1"}

- id: slip_factor
  title: {en: Margin against slipping, zh: 滑动转矩系数}
  symbol: Ks
  cases:
    - {when: series.own_method == 'ayl', value: 1.2}
    - value: 1.2
      assume: {en: borrowed from JB/T 7355, zh: 借用 JB/T 7355 的数值}

- id: overload_stated
  title: {en: The torque to slip at follows from the duty, zh: 工况已确定滑动转矩}
  formula: given(max_working_torque) or given(slip_torque)

- id: estimated_working_torque
  title: {en: Estimated highest working torque, zh: 估算的最大工作转矩}
  symbol: Tmax
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  unit: N·m
  formula: load_factor * nominal_torque

- id: estimated_peak
  title: {en: Estimated peak of normal work, zh: 估算的正常工作峰值转矩}
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  unit: N·m
  cases:
    - {when: (given(power) or given(torque)) and (given(machine) or given(ka_class) or given(service_factor)), formula: estimated_working_torque}
    - {value: 0}

- id: charge_clears_peaks
  reported_as: clears_peaks
  covers: too_little_torque
  title: {en: It does not slip at the peaks of normal work, zh: 正常工作的峰值载荷下不打滑}
  source: {ref: policy, at: {en: the service factor stands for the peaks of normal running, zh: 以工况系数反映正常运转中的峰值载荷}}
  for: series.soft_start
  when: given(slip_torque) and not peak_is_stated and slip_torque < peak_to_clear
  undetermined: "true"
  refer:
    en: the peaks of this machine are estimated at {estimated_peak} N·m, above the slip torque; if they are lower, give `max_working_torque`
    zh: 此工作机的峰值转矩估计为 {estimated_peak} N·m，高于滑动转矩；若实际较低，请给出 `max_working_torque`

- id: overload_torque
  title: {en: Calculated slip torque, zh: 计算滑动转矩}
  unit: N·m
  cases:
    - {when: given(max_working_torque), formula: slip_factor * max_working_torque}
    - {formula: slip_torque}

- id: has_setting
  title: {en: It is set to slip at a torque, zh: 按整定转矩打滑}
  source: {ref: zhang2000, at: table 1-3}
  note: {en: "A centrifugal coupling is meant to slip at the start, and is filled, not set.", zh: 离心式本来就在启动时打滑，其转矩由填充量而非整定值决定。}
  formula: not series.soft_start

- id: slips_harmlessly
  title: {en: A short slip does it no harm, zh: 短时打滑无害}
  source: {ref: zhang2000, at: table 1-3}
  formula: series.family in ['friction_shoe', 'grid_friction']

- id: peak_is_stated
  title: {en: The highest torque is stated, zh: 已给出最大转矩}
  source: {ref: mechanics}
  formula: given(max_working_torque)

- id: working_setting
  title: {en: Setting that clears the work, zh: 正常工作不打滑所需的整定值}
  symbol: Tw
  unit: N·m
  cases:
    - {when: given(max_working_torque), formula: slip_factor * max_working_torque}
    - {when: not (given(power) or given(torque)), formula: no_load_stated}
    - {when: given(service_factor), formula: machine_setting}
    - {formula: slip_factor * nominal_torque}

- id: machine_setting
  title: {en: Setting for the machine's factor, zh: 按工况系数所需的整定值}
  unit: N·m
  cases:
    - {when: series.own_method == 'ams', formula: "max(estimated_working_torque, slip_factor * nominal_torque)"}
    - formula: slip_factor * estimated_working_torque
      assume:
        en: the highest working torque is the nominal torque times the service factor; give `max_working_torque` if it is known
        zh: 最大工作转矩按理论转矩乘工况系数估算；如已知，请给出 `max_working_torque`

- id: peak_setting
  title: {en: Setting that clears the machine's peaks, zh: 按工作机的峰值载荷所需的整定值}
  unit: N·m
  cases:
    - {when: given(max_working_torque) or not (given(power) or given(torque)), value: 0}
    - {formula: machine_setting}

- id: no_load_stated
  title: {en: Torque to carry, zh: 需传递的转矩}
  unit: N·m
  refer: {en: "give `max_working_torque`, or `power` and `speed` with `machine`", zh: 请给出 `max_working_torque`，或 `power`、`speed` 和 `machine`}

- id: design_torque
  title: {en: Design torque, zh: 计算转矩}
  symbol: Tc
  fallback: true
  unit: N·m
  cases:
    - {when: given(max_working_torque) and given(slip_torque), formula: slip_factor * max_working_torque}
    - {formula: chosen_setting}

- id: tabled_torque
  title: {en: Torque by the series' own method, zh: 按该系列的方法算得的转矩}
  source: {ref: zhang2000, at: {en: "sections 5.23.2, 5.23.3 and 5.23.5, selection", zh: 第 5.23.2、5.23.3、5.23.5 节，选用}}
  note:
    en: The source sizes on K x P, or on the overload limit where one is required; where both are known the higher governs. A factor below 1.2 would let it slip in normal running.
    zh: 资料按 K×P 选型，要求过载保护时按过载极限选型；两者均已知时取较大者。系数小于 1.2 时正常运转中就可能打滑。
  unit: N·m
  cases:
    - {when: overload_stated and known(nominal_torque), formula: "max(load_factor * nominal_torque, overload_torque)"}
    - {when: overload_stated, formula: overload_torque}
    - {when: (given(power) or given(torque)) and given(service_factor) and service_factor < 1.2, formula: "max(load_factor, slip_factor) * nominal_torque"}
    - {when: given(power) or given(torque), formula: load_factor * nominal_torque}
    - {formula: no_load_stated}

- id: tabled_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: zhang2000, at: {en: "sections 5.23.2, 5.23.3 and 5.23.5, selection", zh: 第 5.23.2、5.23.3、5.23.5 节，选用}}
  for: series.own_method in ['steel_ball', 'steel_shot', 'ams']
  cases:
    - {when: has_setting and not given(slip_torque), formula: "max(tabled_torque, chosen_setting)"}
    - {formula: tabled_torque}

- id: release_torque
  title: {en: Torque to slip at, zh: 所需滑动转矩}
  symbol: Tr
  unit: N·m
  cases:
    - {when: given(slip_torque), formula: slip_torque}
    - {when: has_setting, formula: chosen_setting}
    - {when: given(max_working_torque), formula: overload_torque}
    - {when: given(stall_load) and not given(service_factor), formula: "min(design_torque, highest_charge)"}
    - {formula: design_torque}

- id: highest_charge
  title: {en: Highest slip torque that the motor can overcome, zh: 电动机能使其打滑的最高滑动转矩}
  symbol: Tm,max
  source:
    ref: policy
    at:
      en: a centrifugal safety coupling is sized on its service factor, and filled so that the motor's stall torque is a fifth above its slip torque, or it would never slip
      zh: 离心式安全联轴器按工况系数选型，但填充量应使电动机的最大转矩比其滑动转矩高五分之一，否则过载时不会打滑
  unit: N·m
  formula: max(stall_load / 1.2, slip_factor * nominal_torque)
