# Slip turns the whole drive's power into heat: in every start of a centrifugal coupling, and in a jam of any that grips by friction.

- this_file:
    source: {ref: mechanics}

- id: driven_inertia
  input: shared
  above: 0
  topic: running
  question: {en: "What inertia must it start, referred to its shaft?", zh: 需启动的转动惯量（折算到此轴）是多少？}
  aliases: [load inertia, inertia, moment of inertia, 从动端转动惯量, 转动惯量]

- id: starts_per_hour
  input: shared
  topic: running

- id: start_time
  title: {en: Slip time of a start, zh: 启动时的打滑时间}
  symbol: t
  note: {en: "t = J ω / (Ts - T), with the machine started under its full load.", zh: t = J ω / (Ts - T)，按满载启动计。}
  unit: s
  formula: driven_inertia * speed / 1 [rad] / max(release_torque - starting_load, 0)

- id: starting_load
  title: {en: Load during the start, zh: 启动过程中的负载转矩}
  unit: N·m
  cases:
    - {when: given(max_working_torque) and not (given(power) or given(torque)), formula: max_working_torque}
    - {formula: nominal_torque}

- id: longest_slip
  title: {en: Longest slip of a centrifugal coupling, zh: 离心式的许用打滑时间}
  source: {ref: zhang2000, at: {en: "chapter 2, section 3.7, which covers steel balls too", zh: 第 2 章第 3.7 节，该节也适用于钢球式}}
  unit: s
  value: 90

- id: start_time_limit
  reported_as: slip_time
  covers: heat_of_one_start
  title: {en: A start ends within the permitted slip time, zh: 启动打滑时间不超过许用值}
  source: {ref: zhang2000, at: {en: "chapter 2, section 3.7", zh: 第 2 章第 3.7 节}}
  for: series.soft_start
  about: [driven_inertia]
  require: start_time <= longest_slip

- id: start_heat
  title: {en: Heat of one start, zh: 每次启动的发热量}
  unit: kJ
  formula: release_torque * speed / 1 [rad] * start_time / 2

- id: slip_heat_limit
  title: {en: Heat that it is trusted to take, zh: 可信的许用发热量}
  source:
    ref: policy
    at:
      en: >-
        a safety coupling with no heat rating may warm by 70 K in one slip if it is centrifugal, as such clutches may in the electronic design handbook,
        and by 15 K if it has linings, the figure there for tracked vehicles
      zh: 未给出许用发热量的安全联轴器，一次打滑的整体温升：离心式取 70 K（电子版设计手册中离心离合器的数值），带摩擦衬的取 15 K（该手册中履带车辆的数值）
  unit: kJ
  formula: heat_capacity * (70 [K] if series.soft_start else 15 [K])

- id: unprinted_heat
  title: {en: The maker's limit of heat, zh: 制造厂规定的许用发热量}
  source: {ref: policy, at: {en: a slip that makes ten times the trusted heat fails a safety coupling, zh: 一次打滑的发热达到可信值的 10 倍时，判为不合格}}
  unit: kJ
  formula: max(slip_heat_limit, min(heat_left_to_maker, 10 * slip_heat_limit))

- id: heat_left_to_maker
  title: {en: Heat rating, zh: 许用发热量}
  unit: kJ
  refer: {en: no heat rating is printed; ask the maker, zh: 资料未给出许用发热量，请咨询制造厂}

- id: start_heat_limit
  reported_as: start_heat
  covers: heat_of_one_start
  title: {en: It takes the heat of a start, zh: 能承受启动时的发热}
  source: {ref: policy, at: {en: a centrifugal coupling may warm by 70 K in one start, zh: 离心式安全联轴器每次启动的整体温升取不超过 70 K}}
  for: series.soft_start
  about: [driven_inertia]
  require: start_heat <= unprinted_heat

- id: cooling_power
  title: {en: Heat shed to the air, zh: 向空气散出的热量}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3), heat balance", zh: 第 3 章第 3 节（3），热平衡}}
  note:
    en: A plain cylinder, 70 K warmer than the air, which passes it at the speed of half its radius.
    zh: 按比空气高 70 K 的光滑圆柱计，圆周速度取半径一半处的值。
  unit: W
  # A line each: the coefficient of heat transfer, the area of the rim and both faces, and the rise of temperature.
  formula: >-
    25.7 [kJ/(m²·h·K)] * (pi * size.outer_diameter / 2 * speed / 1 [r] / 1 [m/s]) ** 0.73
    * pi * size.outer_diameter * (size.outer_diameter / 2 + size.length)
    * 70 [K]

- id: mean_start_heat
  title: {en: Mean heat of the starts, zh: 启动的平均发热功率}
  unit: W
  formula: start_heat * starts_per_hour

- id: hourly_heat
  covers: heat_by_the_hour
  title: {en: It sheds the heat of repeated starts, zh: 反复启动的发热能够散出}
  source: {ref: policy, at: {en: a centrifugal coupling passes on the heat that its outline sheds when 70 K warmer than the air, zh: 离心式安全联轴器按其外形比空气高 70 K 时的散热量计}}
  for: series.soft_start
  when: given(driven_inertia) and given(starts_per_hour)
  require: mean_start_heat <= max(cooling_power, min(heat_left_to_maker / 1 [h], 10 * cooling_power))

- id: inertia_has_no_bearing
  title:
    en: It is set not to slip in a start, so the inertia sets no limit here.
    zh: 其整定值使启动时不打滑，故转动惯量在此不构成限制。
  for: not series.soft_start
  warn: given(driven_inertia)

- id: start_is_its_own
  title:
    en: It slips at each start and passes on only its slip torque, whatever the motor's starting torque.
    zh: 每次启动时它都打滑，不论电动机的启动转矩多大，只传递其滑动转矩。
  for: series.soft_start
  warn: stated(starting_torque)

- id: jam_time
  title: {en: Time that it may slip in a jam, zh: 卡阻时允许的打滑时间}
  unit: s
  formula: slip_heat_limit / (release_torque * speed / 1 [rad])

- id: jam_time_rounded
  title: {en: "Time that it may slip in a jam, rounded down", zh: 卡阻时允许的打滑时间（向下圆整）}
  unit: s
  cases:
    - {when: "jam_time >= 2 [s]", formula: "floor(jam_time / 1 [s]) * 1 [s]"}
    - {when: "jam_time >= 0.2 [s]", formula: "floor(jam_time / 0.1 [s]) * 0.1 [s]"}
    - formula: jam_time

- id: jam_heat
  title: {en: Heat of running on in a jam, zh: 卡阻后继续运转的发热量}
  unit: kJ
  formula: release_torque * speed / 1 [rad] * time_after_release

- id: jam_heat_limit
  reported_as: time_after_release
  covers: heat_of_a_jam
  title: {en: The drive stops before the slip overheats it, zh: 在打滑过热之前停机}
  source: {ref: policy, at: {en: "in one slip a safety coupling may warm by 15 K, or by 70 K if it is centrifugal", zh: 一次打滑的整体温升取不超过 15 K，离心式取 70 K}}
  for: series.soft_start or series.family in ['friction_shoe', 'grid_friction']
  when: not given(maker_time_after_release)
  about: [time_after_release]
  require: jam_heat <= unprinted_heat

- id: stop_when_slipping
  title:
    en: "In a jam it is known to bear only {jam_time_rounded} s of slip. Fit a switch that stops the drive when it slips."
    zh: "卡阻时可确认其只能承受 {jam_time_rounded} s 的打滑；应装设打滑即停机的开关。"
  for: series.soft_start or series.family in ['friction_shoe', 'grid_friction']
  warn: not given(time_after_release) and known(jam_time_rounded)
