# From the load to the design torque, and whether the rating covers it.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), braking torque", zh: 第 3 章第 3 节（1），制动转矩}}

- id: rope_torque
  title: {en: Torque of the lifted mass on the rope drum, zh: 起升质量作用于卷筒的转矩}
  source: {ref: mechanics, at: {en: rope pull times drum radius, zh: 钢丝绳拉力乘以卷筒半径}}
  unit: N·m
  formula: load_mass * 9.81 [m/s^2] * rope_drum_diameter / (2 * reeving)

- id: web_torque
  title: {en: Torque of the web on the roll, zh: 张力作用于料卷的转矩}
  source: {ref: mechanics, at: {en: tension times roll radius, zh: 张力乘以料卷半径}}
  unit: N·m
  formula: web_tension * roll_diameter / 2

- id: load_stated
  title: {en: The load itself is stated, zh: 已给出载荷本身}
  formula: given(load_torque) or given(load_mass) or given(web_tension)

- id: motor_stated
  title: {en: The motor is stated, zh: 已给出电动机参数}
  formula: given(power) or given(torque)

- id: load_shaft_torque
  title: {en: Torque on the load shaft, zh: 负载轴上的转矩}
  symbol: TL
  source: {ref: policy, at: {en: of two statements of one load the larger is taken, zh: 同一载荷以两种方式给出时取较大值}}
  unit: N·m
  cases:
    - {when: given(load_mass) and given(load_torque), formula: "max(rope_torque, load_torque)"}
    - {when: given(load_mass), formula: rope_torque}
    - {when: given(web_tension) and given(load_torque), formula: "max(web_torque, load_torque)"}
    - {when: given(web_tension), formula: web_torque}
    - {formula: load_torque}

- id: shaft_load_torque
  title: {en: Load torque at the brake, zh: 制动轴上的负载转矩}
  symbol: T1
  note:
    en: >-
      Printed as T1 = T1·η/i; the torque on the right is that of the load shaft. The load drives the brake, so the efficiency multiplies.
      A load that the motor can lift puts less than the motor's torque on the brake.
    zh: 原式印作 T1 = T1·η/i，右边应为负载轴上的转矩。制动时由载荷驱动，故乘以效率。电动机能提升的载荷，折算到制动轴上小于电动机转矩。
  unit: N·m
  cases:
    - when: given(load_torque) and gear_ratio != 1
      formula: load_shaft_torque * efficiency / gear_ratio
      assume:
        en: "the stated {load_torque} N·m is on the load shaft, beyond the ratio of {gear_ratio}"
        zh: "所给 {load_torque} N·m 作用在负载轴上，与制动轴的传动比为 {gear_ratio}"
    - {when: load_stated, formula: load_shaft_torque * efficiency / gear_ratio}
    - {when: braking == 'travel' and not load_is_needed, value: 0}
    - when: motor_stated
      formula: nominal_torque
      assume: {en: "as much as the drive can move at its rated torque, on the brake's own shaft", zh: 按驱动装置在制动轴上的额定转矩计}
    - {when: braking == 'holding', formula: nominal_torque}
    - {when: braking == 'tension', formula: web_torque}
    - when: overhauls
      refer: {en: give `load_torque` or `power`, zh: 请给出 `load_torque` 或 `power`}
    - {when: stated(braking), formula: load_torque}
    - when: given(speed)
      refer:
        en: give `load_torque`, `load_mass` or `power`; and `braking`, unless it is a hoist
        zh: 请给出 `load_torque`、`load_mass` 或 `power`；若不是起升机构，还须给出 `braking`
    - refer:
        en: give `load_torque`, `load_mass`, or `power` and `speed`; and `braking`, unless it is a hoist
        zh: 请给出 `load_torque`、`load_mass`，或 `power` 与 `speed`；若不是起升机构，还须给出 `braking`

- id: motor_stands_for_braked_load
  title: {en: The motor's torque stands for the load, zh: 以电动机转矩代表载荷}
  formula: motor_stated and (braking != 'travel' or overhauls)

- id: only_brake_torque
  title: {en: The braking torque is stated in place of a load, zh: 直接给出了制动转矩而未给出载荷}
  formula: given(brake_torque) and not (load_stated or given(stopping_time) or motor_stands_for_braked_load)

- id: design_torque
  title: {en: Design torque at the brake, zh: 制动轴上的计算制动转矩}
  symbol: Tc
  note:
    en: The method leaves a hoist's inertia to the reserve Sp. Where a stopping time is stated, one brake must also achieve it while lowering.
    zh: 原方法认为 Sp 的储备已涵盖惯性转矩。给出制动时间时，还要求单台制动器在下降时能满足该时间。
  unit: N·m
  cases:
    - when: only_brake_torque
      formula: brake_torque
      assume: {en: the stated braking torque already includes the safety factor, zh: 所给制动转矩已含安全系数}
    - {when: overhauls, formula: "max(travel_torque * safety_factor, holding_torque)"}
    - {when: braking == 'travel', formula: travel_torque * safety_factor}
    - {when: given(stopping_time), formula: "max(shaft_load_torque * safety_factor, shaft_load_torque + inertia_torque)"}
    - formula: shaft_load_torque * safety_factor

- id: load_is_held
  title: {en: The design torque holds a known load with a reserve, zh: 计算制动转矩已含支持已知载荷的储备}
  formula: not only_brake_torque and (holds_load or load_is_needed or (overhauls and load_stated))

- id: torque
  title: {en: The brake's rating covers the design torque, zh: 计算制动转矩不超过额定制动转矩}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(2)", zh: 第 3 章第 3 节（2）}}
  when: not load_is_held
  covers: too_little_torque
  require: design_torque <= brake_rating

- id: torque_with_reserve
  reported_as: torque
  title: {en: "The brake's rating covers the design torque, with the holding reserve", zh: 含安全储备的计算制动转矩不超过额定制动转矩}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(2)", zh: 第 3 章第 3 节（2）}}
  when: load_is_held
  covers: [too_little_torque, no_holding_reserve]
  require: design_torque <= brake_rating

- id: friction_peak_torque
  reported_as: peak_torque
  title: {en: It does not slip at the peak torque, zh: 峰值转矩下不打滑}
  source: {ref: mechanics, at: {en: a friction brake gives no more than it is set to, zh: 摩擦制动器的转矩不会超过其调定值}}
  for: series.family != 'magnetic_powder'
  when: given(peak_torque)
  covers: too_little_torque
  require: peak_torque <= brake_rating

- id: brake_torque
  title: {en: The stated braking torque is enough and within the rating, zh: 指定制动转矩足够且不超过额定值}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(2)", zh: 第 3 章第 3 节（2）}}
  when: given(brake_torque) and not only_brake_torque
  covers: too_little_torque
  require: design_torque <= brake_torque <= brake_rating

- id: load_not_checked
  title:
    en: No load is stated, so nothing shows that {brake_torque} N·m holds it with a reserve.
    zh: 未给出载荷，无法证实 {brake_torque} N·m 能以足够的安全储备支持载荷。
  source: {ref: zhang2000, at: table 3-2}
  warn: (holds_load or overhauls) and only_brake_torque

- id: motor_outpulls_brake
  title:
    en: The motor's torque, {nominal_torque} N·m, is above the design torque, so it can lift more than the brake is sized for. Check the load and its unit.
    zh: 电动机转矩 {nominal_torque} N·m 大于计算制动转矩，它能提起的载荷超过了制动器的选型载荷。请核对载荷及其单位。
  source: {ref: policy, at: {en: a load typed in the wrong unit shows this way, zh: 载荷的单位填错时会出现这种情况}}
  warn: braking == 'hoist' and load_stated and motor_stated and nominal_torque > design_torque

- id: own_shock_is_stated
  defines: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  note:
    en: A hoist class counts as a factor, and a stated braking torque includes one.
    zh: 起升机构的工作级别视同系数；指定的制动转矩已含系数。
  formula: given(service_factor) or given(brake_torque) or stated(hoist_duty)

- id: ratio_not_applied
  title:
    en: The drive's {nominal_torque} N·m is taken on the brake's own shaft, and the gear ratio is not applied to it. For a brake behind the gears, `speed` is that of the slow shaft.
    zh: 驱动转矩 {nominal_torque} N·m 按作用在制动轴上计，未计入传动比。若制动器装在减速器之后，`speed` 应为低速轴的转速。
  source: {ref: policy, at: {en: a brake on the slow shaft must never be sized on the motor's speed in silence, zh: 装在低速轴上的制动器不得不加说明地按电动机转速选型}}
  warn: gear_ratio != 1 and motor_stated and not load_stated and known(nominal_torque)
