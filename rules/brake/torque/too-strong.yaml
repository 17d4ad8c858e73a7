# Warnings and findings for a brake that applies far more than the design torque, and so stops the machine with a jolt.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}

- id: hardest_torque
  title: {en: Most torque that it may apply as set, zh: 调定后可能施加的最大转矩}
  source: {ref: policy, at: {en: "at 100 % duty table 3-36 has a twentieth of the torque at 40 %, and may have lost a zero", zh: 表 3-36 中通电持续率 100% 的转矩仅为 40% 时的二十分之一，可能漏印一个零}}
  note: {en: "The low figure is safe for holding, and not for the jolt of a stop.", zh: 取较低值对支持载荷是安全的，对制动冲击则不然。}
  unit: N·m
  cases:
    - {when: rating_in_doubt, formula: "max(set_torque, size.rated_torque)"}
    - {when: known(brake_rating) or series.stand_in, formula: set_torque}
    - {formula: "max(set_torque, least_unlisted_torque)"}

- id: least_unlisted_torque
  title: {en: Least torque where the table has none, zh: 表中缺值时转矩的下限}
  source:
    ref: policy
    at:
      en: for the jolt of a stop, a magnet brake with no figure at this duty factor applies at least a third of its highest rating, as every ZWZ does
      zh: 校核制动冲击时，该通电持续率下没有数值的电磁铁制动器按至少施加最高额定值的三分之一计，各 ZWZ 制动器均如此
  unit: N·m
  formula: size.rated_torque / 3

- id: too_strong
  title: {en: Even its lowest setting is far above the need, zh: 最低一档转矩也远大于所需}
  source: {ref: policy, at: {en: twice the need halves the stopping time or worse; the handbook gives no figure, zh: 转矩达到所需值的两倍时，制动时间减半甚至更短；手册未给出数值}}
  formula: braking in ['hoist', 'travel'] and hardest_torque > 2 * design_torque

- id: harshness_limit_is_stated
  title: {en: A shortest stop or a highest deceleration is stated, zh: 给出了最短制动时间或最大减速度}
  formula: given(min_stopping_time) or given(max_deceleration)

- id: abrupt_stop
  title:
    en: It applies more than twice the design torque, and will stop with a jolt. Ask the maker to set it to just over {softest_setting} N·m, or state `min_stopping_time` to have this checked.
    zh: 实际制动转矩超过计算值的两倍，制动时会有冲击。可请制造厂调至略高于 {softest_setting} N·m；给出 `min_stopping_time` 可对此校核。
  warn: too_strong and not (harshness_limit_is_stated or wheels_are_judged or crane_brakes_hard)

- id: softest_setting
  title: {en: "Least torque that meets the need, rounded up", zh: 满足需要的最小转矩（向上取整）}
  source: {ref: mechanics}
  unit: N·m
  formula: ceil(wanted_torque / 1 [N·m]) * 1 [N·m]

- id: hoist_stops_hard
  title:
    en: It may apply {hardest_torque} N·m, so the stop may be too harsh for rope and gears. Ask the maker to set it to just over {softest_setting} N·m, or state `min_stopping_time` to have this checked.
    zh: 实际制动转矩可达 {hardest_torque} N·m，对钢丝绳和齿轮而言制动可能过猛。可请制造厂调至略高于 {softest_setting} N·m；给出 `min_stopping_time` 可对此校核。
  source:
    ref: policy
    at:
      en: a hoist brake's design torque already holds its safety factor, so half as much again gets a warning unless the stop is checked
      zh: 起升制动器的计算转矩已含安全系数，故实际转矩再大一半以上且未校核制动冲击时给出警告
  when: braking == 'hoist' and not (too_strong or fast_hoist or harshness_limit_is_stated)
  warn: hardest_torque > 1.5 * wanted_torque

- id: brakes_too_hard
  title: {en: Brakes much harder than is needed, zh: 制动转矩远大于所需}
  when: too_strong
  prefer: -4

- id: travel_brakes_hard
  title: {en: Brakes a travel drive harder than is needed, zh: 对运行机构而言制动转矩偏大}
  source: {ref: policy, at: {en: "a travel brake gains nothing from a reserve, which skids the wheels and swings the load", zh: 运行机构的制动转矩储备并无益处，反会使车轮打滑、载荷摆动}}
  when: braking == 'travel' and hardest_torque > 1.3 * design_torque
  prefer: -1

- id: brakes_far_too_hard
  title: {en: Brakes more than four times as hard as is needed, zh: 制动转矩超过所需值的四倍}
  when: too_strong and hardest_torque > 4 * design_torque
  prefer: -2
