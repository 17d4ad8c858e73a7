# A friction clutch that rubs faster than the table of Kv goes. It passes on the estimate of Kv, fails if the last Kv
# of the table would fail it too, and is undetermined in between.

- this_file:
    source: {ref: policy, at: {en: "beyond the table of Kv, a size fails only if the table's last factor would fail it too", zh: 超出 Kv 表时，仅当按表末端的系数也不满足才判为不合格}}

- id: torque_rests_on_estimated_kv
  title: {en: The design torque rests on an estimate of Kv, zh: 计算转矩依据 Kv 的估计值}
  source: {ref: mechanics}
  formula: rubs and past_the_table and known(design_torque) and known(torque_capacity)

- id: design_torque_at_last_kv
  title: {en: Design torque with the last Kv of the table, zh: 按表末端的 Kv 求得的计算转矩}
  unit: N·m
  formula: design_torque * speed_factor / last_speed_factor

- id: torque_hangs_on_kv
  reported_as: torque
  covers: too_little_torque
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  note:
    en: Past the table, a size passes on the estimate of Kv, and fails only if the last Kv of the table would fail it too.
    zh: 超出系数表时，按 Kv 的估计值判定合格；仅当按表末端的 Kv 也不满足时才判为不合格。
  for: series.engagement == 'friction' and series.purpose == 'switching'
  when: torque_rests_on_estimated_kv and design_torque_at_last_kv <= torque_capacity < design_torque
  require: design_torque <= max(torque_capacity, capacity_past_the_table)

- id: capacity_past_the_table
  title: {en: Torque that the true Kv would allow, zh: 按实际 Kv 可传递的转矩}
  source: {ref: zhang2000, at: table 2-3}
  unit: N·m
  refer:
    en: "the table of Kv ends at 15 m/s, and the faces may rub at {mean_rubbing_speed} m/s; give the maker's Kv as `rubbing_factor`"
    zh: "Kv 表止于 15 m/s，而摩擦面速度可达 {mean_rubbing_speed} m/s；请以 `rubbing_factor` 给出制造厂的 Kv"
