# Whether the fluid, already warm from running, stays below the temperature of the plug in one start and in repeated starts.

- id: cooled_during_start
  title: {en: Heat that the cooler removes during the start, zh: 启动过程中冷却器带走的热量}
  source:
    ref: policy
    at:
      en: >-
        an outlet-controlled coupling is taken to bring a fan or centrifugal pump up to speed over a minute, while its cooler sheds 4/27 of the top of the band
        less the machine's mean slip loss, a twelfth of its power; any other coupling sheds nothing during a start
      zh: 出口调节式偶合器带动风机或离心泵时按 1 分钟升速计，其间冷却器的散热功率取功率上限的 4/27，并扣除工作机的平均转差损失（功率的 1/12）；其他偶合器不计启动期间的散热
  unit: kJ
  cases:
    - when: series.fill_control == 'outlet' and torque_falls_with_speed
      formula: max(4 / 27 * band_top - input_power / 12, 0) * 60 [s]
      assume: {en: "the fill is raised over a minute, with the cooler running", zh: 在冷却器运行的条件下，用 1 分钟逐渐充液升速}
    - value: 0

- id: permitted_start_heat
  title: {en: Heat that it can take when warm, zh: 热态下可吸收的热量}
  symbol: "[Q]"
  source: {ref: mechanics}
  unit: kJ
  formula: coupling_heat_capacity * (permitted_rise - running_rise) + cooled_during_start

- id: heat_of_one_start
  covers: start_overheats
  title: {en: One start does not melt the plug, zh: 单次启动不致使易熔塞熔化}
  source:
    ref: policy
    at:
      en: a start from the running temperature must leave the fluid below the temperature of the fusible plug
      zh: 从工作温度开始启动，工作液体的温度须低于易熔塞的熔化温度
  about: [driven_inertia]
  require: start_heat <= permitted_start_heat

- id: ordinary_starts
  title: {en: Starts an hour that need no calculation, zh: 无需计算的每小时启动次数}
  source: {ref: renold, at: {en: page 60, zh: 第 60 页}}
  unit: 1/h
  refer:
    en: more than 5 starts an hour must be calculated; give `driven_inertia`
    zh: 每小时启动超过 5 次须经计算；请给出 `driven_inertia`
  at_least: 5

- id: starting_heat
  covers: starts_overheat
  title: {en: It sheds the heat of the starts, zh: 能散去启动产生的热量}
  source:
    ref: policy
    at:
      en: where the inertia is not stated, any fluid coupling is allowed the five evenly spaced starts an hour that Renold allows its own
      zh: 未给出转动惯量时，参照雷诺德对其产品的规定，允许每小时均匀间隔启动 5 次
  about: [starts_per_hour]
  when: not (given(driven_inertia) and given(starts_per_hour))
  require: starts_per_hour <= ordinary_starts

- id: cooling_between_starts
  title: {en: Heat shed between starts at the rise of the top of the band, zh: 温升与按功率上限运行相同时，启动间隔内的散热功率}
  symbol: Pq
  source:
    ref: policy
    at:
      en: >-
        at the top of its band a coupling sheds its slip, at least 3 % of the power; one that starts repeatedly is taken to turn,
        and so to cool, for half of the time
      zh: 按功率上限运行时，偶合器能散去转差损失，即功率的 3% 以上；反复启动时按只有一半时间在旋转散热计
  unit: kW
  formula: 0.5 * 0.03 * band_top

- id: rise_from_repeated_starts
  title: {en: Mean rise from the starts, zh: 反复启动引起的平均温升}
  symbol: Δθm
  source: {ref: mechanics}
  unit: K
  formula: rise_at_top_of_band * starts_per_hour * start_heat / cooling_between_starts

- id: fluid_rise_in_one_start
  title: {en: Rise of temperature in one start, zh: 一次启动的温升}
  symbol: Δθ1
  source: {ref: mechanics}
  unit: K
  formula: max(start_heat - cooled_during_start, 0) / coupling_heat_capacity

- id: rise_after_starts
  title: {en: Rise of temperature after repeated starts, zh: 反复启动后的温升}
  symbol: Δθ
  source: {ref: mechanics}
  unit: K
  formula: running_rise + rise_from_repeated_starts + fluid_rise_in_one_start

- id: heat_of_repeated_starts
  reported_as: starting_heat
  covers: starts_overheat
  title: {en: It sheds the heat of the starts, zh: 能散去启动产生的热量}
  source:
    ref: policy
    at:
      en: the mean heat of evenly spaced starts adds to the running temperature, and one more start must leave the fluid below the temperature of the fusible plug
      zh: 均匀间隔启动的平均发热计入工作温度，在此基础上再启动一次，工作液体的温度须低于易熔塞的熔化温度
  about: [driven_inertia]
  when: given(starts_per_hour)
  require: rise_after_starts <= permitted_rise

# Where only the assumed full load leaves the heat in doubt, the load is the figure to ask for.

- id: starts_stay_cool
  title: {en: The starts do not melt the plug, zh: 启动不致使易熔塞熔化}
  source: {ref: mechanics}
  formula: rise_after_starts <= permitted_rise if given(starts_per_hour) else start_heat <= permitted_start_heat

- id: fluid_mean_rise_from_empty_starts
  title: {en: Mean rise from starts without load, zh: 空载启动引起的平均温升}
  source: {ref: mechanics, at: {en: a start without load makes as much heat as the kinetic energy, zh: 空载启动的发热量等于动能}}
  unit: K
  formula: rise_at_top_of_band * first(starts_per_hour, 0) * kinetic_energy / cooling_between_starts

- id: fluid_rise_in_one_empty_start
  title: {en: Rise of temperature in one start without load, zh: 一次空载启动的温升}
  source: {ref: mechanics, at: {en: a start without load makes as much heat as the kinetic energy, zh: 空载启动的发热量等于动能}}
  unit: K
  formula: kinetic_energy / coupling_heat_capacity

- id: rise_after_empty_starts
  title: {en: Rise of temperature after starts without load, zh: 空载启动后的温升}
  source: {ref: mechanics, at: {en: a start without load makes as much heat as the kinetic energy, zh: 空载启动的发热量等于动能}}
  unit: K
  formula: running_rise + fluid_mean_rise_from_empty_starts + fluid_rise_in_one_empty_start

- id: starting_load
  covers: start_overheats
  title: {en: The load during the start is known, zh: 启动过程中的阻力矩已知}
  source: {ref: mechanics}
  when: given(driven_inertia) and not (given(load_torque) or torque_falls_with_speed or known(starts_stay_cool))
  undetermined: known(rise_after_empty_starts < permitted_rise) and rise_after_empty_starts < permitted_rise
  refer:
    en: it is taken to start under full load, and would pass if it starts empty; give `load_torque`
    zh: 现按满载启动计，若为空载启动则可合格；请给出 `load_torque`
