# The torque that an overload clutch or a safety coupling is set to: above the work and the start, and below the stall.
# Each component defines `has_setting`, `slips_harmlessly`, `peak_is_stated`, `working_setting`, `peak_setting`, `estimated_peak`, `weakest_torque` and `widest_scatter`.

- this_file:
    source: {ref: mechanics}

- id: start_setting
  title: {en: Setting that clears the start, zh: 启动时不打滑所需的整定值}
  symbol: Tr,st
  source:
    ref: policy
    at:
      en: a torque limiter is set a fifth above the starting torque, or midway between the starting and the stall torque where they are closer than that allows
      zh: 安全离合器和安全联轴器整定在启动转矩的 1.2 倍；启动转矩与电动机最大转矩相距较近时，取两者的中间值
  note:
    en: A stated highest working torque does not stand for the start; only `starting_torque` does.
    zh: 所给的最大工作转矩不代表启动转矩，启动转矩须以 `starting_torque` 给出。
  unit: N·m
  cases:
    - {when: not given(start_load), value: 0}
    - {when: not given(stall_load), formula: 1.2 * start_load}
    - {formula: "max(start_load, min(1.2 * start_load, (start_load + stall_load) / 2))"}

- id: protecting_start_setting
  title: {en: Setting for the start that still protects the drive, zh: 兼顾保护的启动整定值}
  source:
    ref: policy
    at:
      en: where the drive cannot stand a setting above the start, protection comes first, and the start must be made softer
      zh: 传动系统不能承受高于启动转矩的整定值时，以保护为先，并须降低启动转矩
  unit: N·m
  cases:
    - {when: not given(weakest_torque), formula: start_setting}
    - {formula: "min(start_setting, max(protecting_setting, first(starting_torque, 0)))"}

- id: stall_setting
  title: {en: Highest setting that the motor can overcome, zh: 电动机能使其打滑的最高整定值}
  source:
    ref: policy
    at:
      en: a setting that rests on estimated peaks stays a fifth below the stall torque, or as near that as the start allows, so that an overload slips it
      zh: 按估算的峰值转矩确定整定值时，在启动允许的范围内使电动机最大转矩比它高五分之一，以保证过载时能够打滑
  unit: N·m
  cases:
    - {when: given(weakest_torque), formula: "min(max(start_setting, stall_load / 1.2), protecting_setting)"}
    - {formula: "max(start_setting, stall_load / 1.2)"}

- id: protecting_setting
  title: {en: Highest setting that protects the drive, zh: 能保护传动系统的最高整定值}
  unit: N·m
  formula: floor(10 * weakest_torque / (1 + widest_scatter) / 1 [N·m]) * 0.1 [N·m]

- id: lifts_a_load
  title: {en: A slip would let a raised load fall, zh: 打滑会使起升的载荷下落}
  source:
    ref: policy
    at:
      en: on a hoist or elevator a slip drops the load, so a torque limiter is set above the machine's peaks even where the motor then stalls first
      zh: 起升机构和提升机打滑会使载荷下落，故即使电动机先停转，整定值也须高于工作机的峰值转矩
  formula: given(machine) and machine.group in ['crane', 'elevator'] and machine not in ['crane_travel', 'crane_slewing']

- id: estimated_setting
  title: {en: Setting for the estimated peaks, zh: 按估算的峰值转矩所需的整定值}
  unit: N·m
  cases:
    - {when: peak_is_stated, value: 0}
    - {when: lifts_a_load and given(weakest_torque), formula: "min(peak_setting, protecting_setting)"}
    - {when: lifts_a_load, formula: peak_setting}
    - {when: given(stall_load) and protecting_start_setting >= stall_setting, formula: stall_setting}
    - {when: given(stall_load), formula: "min(peak_setting, stall_setting)"}
    - {formula: peak_setting}

- id: chosen_setting
  title: {en: Torque to slip at, zh: 滑动转矩整定值}
  unit: N·m
  cases:
    - {when: given(slip_torque), formula: slip_torque}
    - {formula: "max(working_setting, estimated_setting, protecting_start_setting)"}

- id: usual_scatter
  title: {en: Widest scatter of a release torque, zh: 滑动转矩可能的最大偏差}
  symbol: δ
  source:
    ref: policy
    at:
      en: a release torque with no printed tolerance may be 40 % above its setting, as the friction of a lining spans 0.25 to 0.35 in Zhang 2000, table 2-10
      zh: 未给出误差的滑动转矩按可能比整定值高 40% 计；张展 2000 表 2-10 中摩擦衬的摩擦系数即在 0.25～0.35 之间变动
  value: 0.4

- id: setting_clears_work
  covers: early_release
  title: {en: The setting lies above the working torque, zh: 整定值高于工作转矩}
  note: {en: The setting is chosen so. A stated one has checks of its own., zh: 整定值即按此选定；用户给出的整定值另有校核。}
  when: has_setting and not given(slip_torque) and known(chosen_setting)
  require: not (chosen_setting < working_setting)

- id: limited_key_load
  defines: machine_key_load
  title: {en: Kind of load on the keys, zh: 键的载荷性质}
  source: {ref: policy, at: {en: "a torque limiter cuts off heavy shocks, so where no machine is named its keys are taken to bear light shock", zh: 安全装置会削去严重冲击，故未指明工作机时，其键按轻微冲击计}}
  when: has_setting and not (given(machine) or given(service_factor)) and shocks_are_cut_off
  value: light_shock

- id: shocks_are_cut_off
  title: {en: The keys bear only light shock, zh: 键只承受轻微冲击}
  value: true
  assume: {en: the limiter cuts off heavy shocks; `key_load` replaces it, zh: 严重冲击已被安全装置削去，可用 `key_load` 代替}
