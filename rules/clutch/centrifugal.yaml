# Shoe force rises with the square of speed, so torque does too, and power with the cube.

- id: starting
  topic: true
  title: {en: A soft start by a centrifugal clutch, zh: 用离心离合器平稳启动}

- id: variable_speed
  input: shared
  topic: starting
  question: {en: "Does the speed vary in service?", zh: 工作中转速是否变化？}
  aliases: [变速]

- id: belt_drive
  input: flag
  default: false
  topic: starting
  title: {en: V-belt drive, zh: V 带传动}
  question: {en: "Does the clutch drive through V-belts?", zh: 离合器是否经 V 带输出？}
  aliases: [V-belt, 带传动, 皮带传动]

- id: slip_time
  input: number
  unit: s
  above: 0
  topic: starting
  must_check: true
  title: {en: Slip time, zh: 打滑时间}
  question: {en: "For how long does it slip in one start or overload?", zh: 每次启动或过载时打滑多长时间？}
  aliases: [slipping time, 启动打滑时间, 滑摩时间]

- id: centrifugal_speed_range
  title: {en: A centrifugal clutch is not for a low or varying speed, zh: 离心离合器不适于低速或变速传动}
  source: &general {ref: zhang2000, at: section 3.7}
  note:
    en: Low is taken as below 300 r/min, the lowest speed at which any size is rated.
    zh: 低速指低于 300 r/min，即各表中有额定值的最低转速。
  for: &centrifugal series.family == 'centrifugal'
  rule_out: variable_speed or first(speed_varies, false) or (given(speed) and speed < 300 [r/min])

- id: centrifugal_frequent_starts
  title: {en: A centrifugal clutch is not for frequent starts, zh: 离心离合器不适于频繁启动}
  source: {ref: zhang2000, at: table 2-4}
  note: {en: "Frequent is taken as above 100 an hour, as in table 2-2.", zh: 参照表 2-2，频繁指每小时超过 100 次。}
  for: *centrifugal
  rule_out: given(engagements_per_hour) and engagements_per_hour > 100 [1/h]

- id: pulley_form
  title: {en: It is built into a V-belt pulley, zh: 装在 V 带轮内}
  source: &pulley {ref: zhang2000, at: table 2-41}
  for: series.in_pulley
  only_when: belt_drive

- id: cube_power
  title: {en: Power by the cube of speed, zh: 按转速三次方换算的功率}
  source: &cube {ref: zhang2000, at: {en: notes to tables 2-44 and 2-45, zh: 表 2-44、2-45 的注}}
  unit: kW
  formula: size.reference_power * (speed / size.reference_speed) ** 3

- id: listed_speed_<side>
  each:
    - {side: below, zh: 低}
    - {side: above, zh: 高}
  title: {en: Nearest listed speed <side>, zh: 相邻较<zh>的表列转速}
  source: &listed {ref: zhang2000, at: tables 2-42 and 2-44}
  unit: r/min
  formula: point_<side>(size.power_by_speed, speed)

- id: power_from_below
  title: {en: Power by the cube from the listed speed below, zh: 由相邻较低转速按三次方换算的功率}
  source: *listed
  unit: kW
  formula: at(size.power_by_speed, listed_speed_below) * (speed / listed_speed_below) ** 3

- id: power_from_above
  title: {en: Power at the torque of the listed speed above, zh: 按相邻较高转速下的转矩算得的功率}
  source: *listed
  note: {en: At the top speed of some frames the torque stops rising., zh: 部分机座在最高转速附近转矩不再增大。}
  unit: kW
  formula: at(size.power_by_speed, listed_speed_above) * speed / listed_speed_above

- id: highest_free_power
  title: {en: Most that a springless size carries, zh: 无弹簧规格可能传递的最大功率}
  source:
    ref: policy
    at:
      en: a springless centrifugal clutch whose power is lost carries no more than the 62 kW at 1000 r/min of the strongest in its table
      zh: 功率数据缺损的无弹簧离心离合器，其功率不超过表中最大规格在 1000 r/min 时的 62 kW
  unit: kW
  formula: 62 [kW] * (speed / 1000 [r/min]) ** 3

- id: centrifugal_power
  title: {en: Power carried at this speed, zh: 此转速下可传递的功率}
  source: *cube
  note:
    en: Below its listed speeds a springless clutch still follows the cube. One with springs may not engage there.
    zh: 低于表列转速时，无弹簧的离合器仍符合三次方规律；带弹簧的则可能不接合。
  unit: kW
  cases:
    - {when: not series.shoe_springs and not known(size.reference_power), formula: "min(cube_power, highest_free_power)"}
    - {when: not given(size.power_by_speed), formula: cube_power}
    - {when: not series.shoe_springs and speed < size.reference_speed, formula: cube_power}
    - {when: known(size.reference_power), formula: "min(cube_power, power_from_below, power_from_above)"}
    - {formula: "min(power_from_below, power_from_above)"}

- id: centrifugal_capacity
  defines: torque_capacity
  title: {en: Torque carried at this speed, zh: 此转速下可传递的转矩}
  source: *cube
  for: series.torque_basis == 'power_at_speed'
  formula: 9550 [N·m·rpm/kW] * centrifugal_power / speed

- id: highest_rated_speed
  defines: covered_speed
  title: {en: Highest speed with a rating, zh: 有额定值的最高转速}
  source: {ref: mechanics}
  for: *centrifugal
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
  source: *pulley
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
  source: *general
  for: *centrifugal
  about: [slip_time, driven_inertia]
  require: start_slip_time <= size.max_slip_time

- id: long_run_up
  title:
    en: "Its listed run-up time, {size.run_up_time} s, is above the general slip limit of {size.max_slip_time} s."
    zh: "表列加速时间 {size.run_up_time} s 超过一般的打滑时间限值 {size.max_slip_time} s。"
  source: *pulley
  for: series.in_pulley
  warn: size.run_up_time > size.max_slip_time

- id: grips_early
  title:
    en: "At full speed it grips with {torque_capacity} N·m, above the {stall_load} N·m that stalls the motor. It loads the motor before that is up to speed; order lighter shoes."
    zh: "全速时其转矩达 {torque_capacity} N·m，超过电动机的最大转矩 {stall_load} N·m，电动机未达全速即被加载；请订购较轻的闸块。"
  source: {ref: mechanics}
  for: series.family == 'centrifugal'
  warn: given(stall_load) and torque_capacity > stall_load

- id: hardest_grip
  title: {en: Highest torque that still lets the motor run up, zh: 仍能使电动机升速的最大转矩}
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
