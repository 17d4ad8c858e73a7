# Where a centrifugal clutch suits, and how it starts: the speeds at which its shoes grip, and how long they slip.

- this_file:
    source: {ref: zhang2000, at: table 2-41}

- id: centrifugal_speed_range
  title: {en: A centrifugal clutch is not for a low or varying speed, zh: 离心离合器不适于低速或变速传动}
  source: {ref: zhang2000, at: section 3.7}
  note:
    en: Low is taken as below 300 r/min, the lowest speed at which any size is rated.
    zh: 低速指低于 300 r/min，即各表中有额定值的最低转速。
  for: series.family == 'centrifugal'
  rule_out: variable_speed or first(speed_varies, false) or (given(speed) and speed < 300 [r/min])

- id: centrifugal_frequent_starts
  title: {en: A centrifugal clutch is not for frequent starts, zh: 离心离合器不适于频繁启动}
  source: {ref: zhang2000, at: table 2-4}
  note: {en: "Frequent is taken as above 100 an hour, as in table 2-2.", zh: 参照表 2-2，频繁指每小时超过 100 次。}
  for: series.family == 'centrifugal'
  rule_out: given(engagements_per_hour) and engagements_per_hour > 100 [1/h]

- id: pulley_form
  title: {en: It is built into a V-belt pulley, zh: 装在 V 带轮内}
  for: series.in_pulley
  only_when: belt_drive

- id: highest_rated_speed
  defines: covered_speed
  title: {en: Highest speed with a rating, zh: 有额定值的最高转速}
  source: {ref: mechanics}
  for: series.family == 'centrifugal'
  cases:
    - {when: given(size.power_by_speed), formula: "point_below(size.power_by_speed, 100000 [r/min])"}
    - {when: series.in_pulley, formula: size.reference_speed}
    - {formula: "max(size.reference_speed, trusted_speed)"}

- id: lowest_shoe_speed
  title: {en: Lowest speed for these shoes, zh: 该闸块适用的最低转速}
  source: {ref: policy, at: {en: 10 % allows for the slip of an induction motor, zh: 留 10% 以计入异步电动机的转差}}
  unit: r/min
  formula: 0.9 * size.reference_speed

- id: shoe_speed
  covers: too_little_torque
  title: {en: The shoes are those for this speed, zh: 闸块与此转速相配}
  for: series.in_pulley
  require: lowest_shoe_speed <= speed <= size.reference_speed

- id: start_slip_time
  title: {en: Slip time of a start, zh: 启动时的打滑时间}
  symbol: t
  source: {ref: mechanics}
  note:
    en: t = J ω / (Tk - TL). Tk is no more than K T, since a stronger clutch only drags the motor down.
    zh: t = J ω / (Tk - TL)。Tk 不大于 K T，因为更大的离合器转矩只会拖低电动机转速。
  unit: s
  cases:
    - when: given(driven_inertia)
      formula: max(first(slip_time, 0), driven_inertia * speed / 1 [rad] / (factored_torque - resisting_torque))
    - {formula: slip_time}

- id: slip_time
  covers: heat_of_one_engagement
  title: {en: A start ends within the permitted slip time, zh: 启动打滑时间不超过许用值}
  source: {ref: zhang2000, at: section 3.7}
  for: series.family == 'centrifugal'
  about: [slip_time, driven_inertia]
  require: start_slip_time <= size.max_slip_time

- id: long_run_up
  title:
    en: "Its listed run-up time, {size.run_up_time} s, is above the general slip limit of {size.max_slip_time} s."
    zh: "表列加速时间 {size.run_up_time} s 超过一般的打滑时间限值 {size.max_slip_time} s。"
  for: series.in_pulley
  warn: size.run_up_time > size.max_slip_time

- id: grips_early
  title:
    en: "At full speed it grips with {torque_capacity} N·m, above the {stall_load} N·m that stalls the motor. It loads the motor before that is up to speed; order lighter shoes."
    zh: "全速时其转矩达 {torque_capacity} N·m，超过电动机的最大转矩 {stall_load} N·m，电动机未达全速即带上载荷；请订购较轻的闸块。"
  source: {ref: mechanics}
  for: series.family == 'centrifugal'
  warn: given(stall_load) and torque_capacity > stall_load

- id: hardest_grip
  title: {en: Highest torque that still lets the motor run up, zh: 仍能使电动机升速的最大转矩}
  symbol: Tg,max
  source:
    ref: policy
    at:
      en: a centrifugal clutch that reaches the motor's stall torque below half speed, and so has four times that torque at full speed, gives no soft start
      zh: 离心离合器若在半速以下即达到电动机的最大转矩（全速时为其 4 倍），则起不到平稳启动的作用
  unit: N·m
  formula: 4 * stall_load

- id: lets_motor_run_up
  covers: harsh_start
  title: {en: It lets the motor run up before it grips, zh: 电动机升速之后才接合}
  source: {ref: policy, at: {en: a centrifugal clutch must not reach the motor's stall torque below half speed, zh: 离心离合器不得在半速以下即达到电动机的最大转矩}}
  for: series.family == 'centrifugal'
  when: given(stall_load) and known(torque_capacity)
  require: torque_capacity <= hardest_grip
