# Peaks that nobody has stated, and momentary ratings that nobody has printed.

- id: peak_rating_borrowed
  title: {en: Its momentary rating is that of its kind, zh: 许用最大转矩按同类联轴器计}
  source: {ref: policy, at: {en: "a momentary rating is borrowed only for gear, nylon pin, jaw and tyre couplings that print none and do not reverse", zh: 只有未给出许用最大转矩且不正反转的齿式、弹性柱销、梅花形和轮胎式联轴器，才借用同类的数值}}
  formula: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre'] and not known(peak_limit) and not reversing_duty

- id: momentary_limit
  title: {en: Permitted peak torque, zh: 许用最大转矩}
  symbol: Tmax
  source:
    ref: policy
    at:
      en: a gear, nylon pin, jaw or tyre coupling with no momentary rating is trusted to 1.5 times its rated torque, since others of each kind are rated for twice it or more
      zh: 未给出许用最大转矩的齿式、弹性柱销、梅花形和轮胎式联轴器，按额定转矩的 1.5 倍采信；各类中的其他系列均可达 2 倍以上
  unit: N·m
  cases:
    - when: peak_rating_borrowed
      formula: max(peak_limit, 1.5 * size.rated_torque)
      assume: {en: "none is printed, so 1.5 times the rated torque is trusted", zh: 资料未给出，按额定转矩的 1.5 倍采信}
    - formula: peak_limit

- id: general_peak_above_rated
  title: {en: The design peak is above the rated torque, zh: 计算峰值转矩大于额定转矩}
  source: {ref: mechanics}
  for: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre']
  formula: known(design_peak_torque) and design_peak_torque > size.rated_torque

- id: peak_on_borrowed_rating
  reported_as: peak_torque
  covers: peak_overload
  title: {en: The peak torque is within the momentary rating, zh: 峰值转矩不超过许用最大转矩}
  source: {ref: policy, at: {en: "with no momentary rating printed, a peak passes up to 1.5 times the rated torque, and is undetermined beyond", zh: 未给出许用最大转矩时，峰值不超过额定转矩的 1.5 倍即判为合格，超过则无法判定}}
  for: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre']
  about: [peak_torque]
  when: given(peak_torque) and peak_rating_borrowed and general_peak_above_rated
  require: design_peak_torque <= momentary_limit

- id: peak_unstated
  title: {en: No peak or shock torque is stated, zh: 未给出峰值转矩或冲击转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-5 to 1-7"}
  formula: not (given(peak_torque) or dynamics_shocked)

- id: general_motor_peak_unstated
  title: {en: "A motor drives it, and no peak is stated", zh: 由电动机驱动，且未给出峰值转矩}
  source: {ref: mechanics}
  formula: driver == 'electric_motor' and peak_unstated

- id: starts_an_inertia
  title: {en: A motor starts a stated inertia directly, zh: 电动机直接启动所给的转动惯量}
  source: {ref: policy, at: {en: an electric motor is taken to start directly on line unless its speed varies, zh: 除调速运行外，电动机均按直接启动计}}
  formula: given(driven_inertia) and peak_unstated and driver == 'electric_motor' and not speed_sweeps

# It is only a bound, so it can pass a size and cannot fail one.
- id: likely_starting_torque
  title: {en: Starting torque of the motor, zh: 电动机的启动转矩}
  symbol: Tst
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, section 2.1, example 1", zh: 张展 2000，第 2.1 节，例 1}}
  unit: N·m
  formula: min(max(driver_shock_torque, 0), 2 * nominal_torque)
  assume: {en: "at most twice its running torque, as in the standard's example", zh: 同标准的算例，按不超过额定转矩的两倍计}

- id: starting_shock
  title: {en: Torque in the coupling at a direct start, zh: 直接启动时联轴器上的转矩}
  symbol: TS
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-5 and 1-6, example 1"}
  unit: N·m
  formula: likely_starting_torque * dynamics_driver_mass_factor * dynamics_shock_factor * temperature_factor * start_factor

- id: direct_start
  covers: peak_overload
  title: {en: A direct start is within the momentary rating, zh: 直接启动时的转矩不超过许用最大转矩}
  source:
    ref: policy
    at:
      en: where the driven inertia is stated and no peak is, a direct start at twice the motor's torque is checked; it can pass a size and cannot fail one
      zh: 给出了工作机的转动惯量而未给出峰值转矩时，按两倍额定转矩的直接启动校核；其结果可判合格，但不据以判不合格
  when: starts_an_inertia
  require: starting_shock <= momentary_limit

- id: inertia_unused
  title:
    en: An inertia only shares out a shock or a vibration. Give `driver_shock_torque` or `driver_excitation_torque` to have one checked.
    zh: 转动惯量只用于分配冲击或振动转矩；给出 `driver_shock_torque` 或 `driver_excitation_torque` 后才作相应校核。
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-5 to 1-11"}
  warn: (given(driver_inertia) or given(driven_inertia)) and not (starts_an_inertia or dynamics_shocked or dynamics_excited)

- id: reversal_reserve
  covers: peak_overload
  title: {en: It has a reserve for reversals, zh: 对正反转留有余量}
  source:
    ref: policy
    at:
      en: JB/T 7511 has no factor for reversing, so with no peak stated a reversing drive needs a rating of 1.5 times its running torque, the factor of the grid catalogue
      zh: JB/T 7511 没有正反转系数；未给出峰值转矩时，正反转传动的额定转矩须达到工作转矩的 1.5 倍（蛇形弹簧联轴器样本的系数）
  when: reversing_duty and peak_unstated
  undetermined: size.rated_torque < 1.5 * nominal_torque
  refer:
    en: it is rated below 1.5 times the running torque, and a reversal may take more; give `peak_torque`
    zh: 额定转矩不足工作转矩的 1.5 倍，而换向时的转矩可能更大；请给出 `peak_torque`

- id: brittle_hubs
  title:
    en: Cast iron hubs may crack without warning under heavy shock or a raised load. Use steel ones.
    zh: 铸铁半联轴器在重冲击或起升载荷下可能突然断裂，宜改用钢制。
  source: {ref: policy, at: {en: "cast iron is brittle, so it is advised against for heavy shock and for lifting", zh: 铸铁性脆，不宜用于重冲击和起升场合}}
  warn: stated(hub_material) and hub_material == 'iron' and (raises_a_load or load_class >= 3)

- id: stall_above_rating
  title: {en: A motor's breakdown torque may be above its momentary rating, zh: 电动机的最大转矩可能超过其许用最大转矩}
  source: {ref: policy, at: {en: "a cage motor gives about 2.3 times its torque on the way up to speed, so a lower momentary rating gets a warning", zh: 笼型电动机加速过程中的转矩约可达额定值的 2.3 倍，许用最大转矩低于此值时给出警告}}
  formula: start_unshared and nominal_torque <= size.rated_torque and peak_limit < 2.3 * nominal_torque

- id: start_unshared
  title: {en: "It has a momentary rating, and nothing is stated of the motor's start", zh: 有许用最大转矩，而未给出电动机的启动数据}
  source: {ref: mechanics}
  formula: general_motor_peak_unstated and not (starts_an_inertia or speed_sweeps or given(motor)) and known(peak_limit)

- id: start_may_overload
  title:
    en: A direct start of a heavy rotor may put more than its momentary rating of {peak_limit} N·m through it. Give `driven_inertia` or `peak_torque`, or take the next size.
    zh: 直接启动大惯量负载时，转矩可能超过其许用最大转矩 {peak_limit} N·m。请给出 `driven_inertia` 或 `peak_torque`，或选大一号。
  source: {ref: policy, at: {en: "a cage motor gives about 2.3 times its torque on the way up to speed, so a lower momentary rating gets a warning", zh: 笼型电动机加速过程中的转矩约可达额定值的 2.3 倍，许用最大转矩低于此值时给出警告}}
  warn: stall_above_rating

- id: little_reserve_for_a_start
  title: {en: Has little reserve for a direct start, zh: 对直接启动的余量偏小}
  source:
    ref: policy
    at:
      en: a coupling whose printed momentary rating is below 2.3 times a motor's torque ranks below the usual couplings that have that reserve
      zh: 许用最大转矩低于电动机转矩 2.3 倍的联轴器，排在具有此余量的常用联轴器之后
  when: stall_above_rating
  prefer: -6

- id: assumed_start
  title: {en: Starting torque, zh: 启动转矩}
  symbol: Tst
  source: {ref: policy, at: {en: "a motor is taken to start with twice its rated torque, as in example 1 of JB/T 7511-94", zh: 电动机的启动转矩按额定转矩的 2 倍计，同 JB/T 7511-94 例 1}}
  note: {en: "How much of it reaches the coupling is not known, so it is only an upper bound.", zh: 其中传到联轴器上的部分未知，故只是上限。}
  unit: N·m
  formula: min(peak_torque, 2 * nominal_torque)

- id: start_above_rating
  covers: peak_overload
  title: {en: The momentary rating covers the assumed start, zh: 许用最大转矩不低于假定的启动转矩}
  source:
    ref: policy
    at:
      en: a selection passes over a size whose printed momentary rating is below a start at twice the motor's torque; an audit only warns, since a light rotor takes less
      zh: 选型时不选许用最大转矩低于两倍电动机转矩的规格；审核时只给出警告，因为从动端惯量较小时所受转矩也较小
  when: start_unshared and not (duty.audited and peak_limit < 2 * nominal_torque)
  require: assumed_start <= peak_limit

- id: peak_at_every_reversal
  title:
    en: The momentary rating is for brief, rare overloads. If this peak comes at every reversal, take a size whose rated torque covers it.
    zh: 许用最大转矩只适用于偶然的短时过载；若每次换向都出现此峰值，请选用额定转矩不低于它的规格。
  source: {ref: policy, at: {en: "a peak that recurs in both directions fatigues a coupling, so one above the rated torque gets a warning", zh: 双向反复出现的峰值会使联轴器疲劳，故超过额定转矩时给出警告}}
  warn: given(peak_torque) and reversing_duty and not occasional_peaks and size.rated_torque < peak_torque <= peak_limit
