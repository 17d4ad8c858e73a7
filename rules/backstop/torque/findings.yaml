# What to say about how the torque was found.

- this_file:
    source: {ref: jieke, at: {en: "backstops, service factor St", zh: 逆止器，工况系数 St}}

- id: factor_is_low
  title: {en: The stated service factor is below the catalogue's, zh: 所填工况系数低于样本规定}
  formula: given(service_factor) and (service_factor < lowest_factor or (underground and service_factor <= 2))

- id: low_service_factor
  title:
    en: The service factor {service_factor} is too low. The catalogue asks for 1.5, for 2 from three stops a day, and for more than 2 underground. {duty_factor} is used.
    zh: 工况系数 {service_factor} 偏低。样本规定：一般取 1.5，每日逆止三次及以上取 2，井下应大于 2。已按 {duty_factor} 计算。
  finding: factor_is_low

- id: below_table_factor
  title:
    en: The service factor {service_factor} is too low. The catalogue asks for 1.5, for 2 from three stops a day, and for more than 2 underground. {duty_factor} is used.
    zh: 工况系数 {service_factor} 偏低。样本规定：一般取 1.5，每日逆止三次及以上取 2，井下应大于 2。已按 {duty_factor} 计算。
  warn: factor_is_low

- id: no_service_factor
  title:
    en: Neither the stops per day nor a service factor is stated, so the higher factor, {duty_factor}, is assumed.
    zh: 既未给出每日逆止次数也未给出工况系数，已按较大的系数 {duty_factor} 计算。
  finding: not (given(stops_per_day) or given(service_factor) or breakdown_factor_alone)

- id: drive_governs
  title:
    en: Sized on the drive's {nominal_torque} N·m. The load runs back with {runback_torque} N·m; to size on that alone, state `backstop_method`.
    zh: 已按驱动力矩 {nominal_torque} N·m 选型。载荷的倒转力矩为 {runback_torque} N·m；如只按载荷选型，请指定 `backstop_method`。
  source: {ref: policy, at: {en: "a drive that stalls against a jam leaves its torque on the backstop", zh: "驱动装置因卡阻而堵转后，其转矩仍作用在逆止器上"}}
  warn: sized_on == 'both' and nominal_torque > runback_torque

- id: load_above_drive
  title:
    en: The load runs back with {runback_torque} N·m, more than the drive's {nominal_torque} N·m, so the drive could not raise it. Check the figures.
    zh: 载荷的倒转力矩 {runback_torque} N·m 大于驱动力矩 {nominal_torque} N·m，驱动装置无法提升此载荷，请核对数据。
  source: {ref: mechanics}
  warn: sized_on == 'both' and nominal_torque < runback_torque

- id: drive_above_rating
  title:
    en: Sized on the load alone. If the drive stalls against a jam, its {nominal_torque} N·m overloads this backstop.
    zh: 仅按载荷选型。若驱动装置因卡阻而堵转，其 {nominal_torque} N·m 的力矩将使此逆止器过载。
  source: {ref: policy, at: {en: "a drive that stalls against a jam leaves its torque on the backstop", zh: "驱动装置因卡阻而堵转后，其转矩仍作用在逆止器上"}}
  warn: sized_on == 'load' and (given(power) or given(torque)) and nominal_torque * share > size.rated_torque

- id: load_incomplete
  title:
    en: Sized on the drive alone. The load counts only with its capacity, its lift and a speed.
    zh: 仅按驱动选型。须同时给出输送量、提升高度和转速，才能计入载荷。
  source: {ref: jieke, at: {en: "backstops, selection", zh: "逆止器，选型"}}
  warn: backstop_method in ['auto', 'breakdown_torque'] and sized_on == 'drive' and given(conveyor_capacity)

- id: leans_on_resistance
  title:
    en: "Resistance is relied on for more than half of the load, so a small error in it changes the torque greatly. Compare `backstop_method: slope_load`."
    zh: "一半以上的载荷靠运行阻力抵消，阻力稍有出入，力矩就会大幅变化。建议与 `backstop_method: slope_load` 的结果比较。"
  source: {ref: policy, at: {en: "a small difference of two estimates is uncertain", zh: "两个估算值之差较小时并不可靠"}}
  warn: backstop_method == 'power_balance' and 0 < runback_power < lift_power / 2

- id: whole_machine
  title:
    en: The torque is shared among {backstop_count} backstops, so the power or torque given must be that of all the drives together.
    zh: 力矩由 {backstop_count} 台逆止器分担，所填功率或转矩必须是全部驱动装置之和。
  source: {ref: jieke, at: {en: "backstops, table 4", zh: 逆止器，表 4}}
  warn: backstop_count > 1 and sized_on != 'load' and share < 1

- id: no_reserve
  title:
    en: Its torque is printed as a maximum, not as a rating, so there is no reserve above it.
    zh: 其力矩为最大逆止力矩而非额定值，此外没有余量。
  source: {ref: jieke, at: {en: "DT II backstops, rating table", zh: DT II 型逆止器，性能参数表}}
  for: series.rated_at_maximum
  warn: "true"
