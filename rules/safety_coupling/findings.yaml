# Audit findings: a missing or low service factor, a part that is too large, and a rating that is overstated.

- this_file:
    source: {ref: zhang2000, at: "tables 1-6, 1-182, 1-187 and 1-195"}

- id: slip_min
  input: shared
  question: {en: "What is the lowest slip torque that it can be set to?", zh: 滑动转矩最低可调到多少？}

- id: low_service_factor
  title:
    en: The stated service factor, {service_factor}, is below the {listed_factor} that the tables give for this machine.
    zh: 所填工况系数 {service_factor} 低于表中对此工作机规定的 {listed_factor}。
  finding: given(service_factor) and (given(machine) or given(ka_class)) and service_factor < listed_factor

- id: below_table_factor
  title:
    en: The stated service factor, {service_factor}, is below the {listed_factor} that the tables give for this machine.
    zh: 所填工况系数 {service_factor} 低于表中对此工作机规定的 {listed_factor}。
  warn: given(service_factor) and (given(machine) or given(ka_class)) and service_factor < listed_factor

- id: no_service_factor
  title:
    en: Neither the highest working torque, the machine nor a service factor is stated, so the design torque is not known.
    zh: 最大工作转矩、工作机和工况系数均未给出，无法确定计算转矩。
  finding: not (known(design_torque) or overload_stated or given(machine) or given(service_factor) or given(ka_class))

- id: oversized
  overrides: The limit of a centrifugal coupling depends on its speed, and that of a hydraulic one on frost.
  title:
    en: It can carry {torque_limit} N·m for a design torque of {design_torque} N·m, and a smaller size passes.
    zh: 可传递 {torque_limit} N·m，而计算转矩仅 {design_torque} N·m；更小的规格即可满足。
  source: {ref: policy, at: {en: three times the design torque is more than one step of a series, zh: 达到计算转矩的 3 倍，已超过系列中一级规格的级差}}
  finding: torque_limit > 3 * design_torque
  if_smaller_passes: true

- id: overstated_at_speed
  reported_as: rating_mismatch
  title:
    en: The stated rated torque, {rated_torque} N·m, is above the {torque_limit} N·m that its table gives at {speed} r/min.
    zh: 所填额定转矩 {rated_torque} N·m 高于按表算得的 {speed} r/min 时的 {torque_limit} N·m。
  source: {ref: policy, at: {en: a quarter more allows for a rating taken at the synchronous speed, zh: 额定值可能按同步转速取得，故放宽四分之一}}
  for: series.soft_start
  finding: rated_torque > 1.25 * torque_limit
