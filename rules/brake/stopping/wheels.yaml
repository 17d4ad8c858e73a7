# Cranes, trolleys and cars on rails: the stop must be short enough, and must not swing the load.

- id: is_a_crane
  title: {en: The machine is a crane, zh: 该机械为起重机}
  source: {ref: policy, at: {en: only a crane has a duty class, zh: 只有起重机才有工作级别}}
  formula: machine_kind in ['crane', 'crane_travel'] or (machine_kind == 'unnamed' and given(hoist_duty))

- id: unclassed_machine_travels
  title: {en: A machine of no known kind has a travelling mass or speed, zh: 类型不明的工作机给出了平移质量或运行速度}
  source: {ref: policy, at: {en: a travelling mass is taken to run on rails unless the machine is of another kind, zh: 除非工作机属于其他类别，平移质量均按在轨道上运行计}}
  formula: machine_kind in ['unnamed', 'other'] and (given(moving_mass) or given(linear_speed))

- id: on_wheels
  title: {en: It travels on wheels, zh: 靠车轮运行}
  source: {ref: policy, at: {en: a travelling mass is taken to run on rails unless the machine is of another kind, zh: 除非工作机属于其他类别，平移质量均按在轨道上运行计}}
  formula: braking == 'travel' and (is_a_crane or unclassed_machine_travels)

- id: mass_on_wheels
  title: {en: The mass on the wheels and its speed are stated, zh: 已给出车轮上的质量及其速度}
  source: {ref: mechanics}
  formula: on_wheels and given(moving_mass) and (given(linear_speed) or not motor_stated)

- id: usual_deceleration
  title: {en: Usual deceleration of a crane, zh: 起重机通常的减速度}
  source: {ref: fem1001, at: {en: "table T.2.2.3.1.1, normal applications", zh: 表 T.2.2.3.1.1，一般用途}}
  note: {en: "These are guides for acceleration, not limits.", zh: 此为加速度的参考值，不是限值。}
  unit: m/s²
  by: guide_speed
  points: {0.4: 0.16, 0.63: 0.19, 1: 0.25, 1.6: 0.32, 2: 0.35, 2.5: 0.39, 4: 0.50}

- id: guide_speed
  title: {en: Speed at which the guide is read, zh: 查表所用的速度}
  source: {ref: policy, at: {en: beyond the ends of the table of usual decelerations the nearest figure is taken, zh: 速度超出常用减速度表的范围时取最近的数值}}
  unit: m/s
  formula: max(0.4 [m/s], min(linear_speed, 4 [m/s]))

- id: stopping_distance
  title: {en: It stops within a tenth of a minute's travel, zh: 制动距离不超过每分钟行程的十分之一}
  source: {ref: cmaa70, at: {en: clauses 4.9.3 and 4.9.4, zh: 第 4.9.3、4.9.4 条}}
  note: {en: A uniform stop of 12 s covers that distance., zh: 匀减速制动 12 s 恰好走完该距离。}
  when: only_brake_torque and on_wheels and known(longest_stop)
  covers: too_little_torque
  require: longest_stop <= 12 [s]

- id: wheels_are_judged
  title: {en: The deceleration on the rails can be found, zh: 能算出在轨道上的减速度}
  source: {ref: mechanics}
  formula: on_wheels and given(speed) and given(linear_speed) and (given(moving_mass) or given(inertia))

- id: lowest_setting_is_lost
  title: {en: Its lowest setting is printed but cannot be read, zh: 最小制动转矩有印刷值但无法辨认}
  source: {ref: mechanics}
  formula: given(size.lowest_torque) and not known(size.lowest_torque)

- id: crane_may_skid
  title: {en: The crane is braked far harder than is needed, zh: 起重机的制动转矩远大于所需}
  source:
    ref: policy
    at:
      en: a crane travel brake with more than four times the torque needed is not passed until its deceleration is known
      zh: 起重机运行制动器的转矩超过所需值的四倍时，须算出减速度后才能判为合格
  note: {en: "The need is taken without its factor, since a larger factor gives the wheels no more grip.", zh: 所需转矩不计安全系数，因为加大系数并不能提高车轮的黏着力。}
  formula: >-
    on_wheels and is_a_crane and not given(min_stopping_time) and (lowest_setting_is_lost or known(too_strong))
    and braking in ['hoist', 'travel'] and hardest_torque > 4 * design_torque / (1 if holds_load else safety_factor)

- id: crane_brakes_hard
  title: {en: The crane is braked harder than is needed, zh: 起重机的制动转矩大于所需}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  formula: on_wheels and is_a_crane and not given(min_stopping_time) and known(too_strong) and too_strong

- id: skid_not_covered
  title:
    en: It applies more than twice the design torque, so the wheels may skid and the load swing. Give `moving_mass` and `linear_speed` to have this checked.
    zh: 实际制动转矩超过计算值的两倍，车轮可能打滑、载荷可能摆动。给出 `moving_mass` 和 `linear_speed` 可对此校核。
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  warn: crane_brakes_hard and not (wheels_are_judged or crane_may_skid)

- id: travel_deceleration
  reported_as: deceleration
  title: {en: The stop does not swing the load too far, zh: 制动时载荷摆动不致过大}
  source:
    ref: policy
    at:
      en: travel may slow at up to 1 m/s², half as much again as the highest guide figure of FEM 1.001, which sets no limit
      zh: 运行减速度以 1 m/s² 为限，即 FEM 1.001 最高参考值的 1.5 倍；该规范未规定限值
  when: wheels_are_judged and not given(max_deceleration)
  covers: harsh_stop
  require: deceleration <= 1 [m/s²]

- id: wind_not_stated
  title:
    en: Wind is not allowed for. Give its torque on the wheel shaft as `load_torque`; a parked crane also needs rail clamps.
    zh: 未计入风载荷。请以 `load_torque` 给出风载荷作用于车轮轴的转矩；停放的起重机还须装设夹轨器。
  source: {ref: mechanics, at: {en: wind drives a crane as a slope does, zh: 风与坡度一样会推动起重机}}
  warn: on_wheels and outdoor and not load_stated
