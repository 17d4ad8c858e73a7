# Steady load and shock, equations 1-4 to 1-7.

- id: dynamics_design_load
  title: {en: Design load torque, zh: 负载计算转矩}
  source: &steady {ref: jbt7511-1994, at: "Zhang 2000, equation 1-4"}
  unit: N·m
  formula: load_torque * temperature_factor

- id: dynamics_load_torque
  reported_as: load_torque
  covers: running_torque
  title: {en: Rated torque covers the load torque, zh: 负载转矩不超过额定转矩}
  source: *steady
  note:
    en: The equation is printed for the driver's torque. Both examples use it to choose the coupling's rated torque.
    zh: 原式写作动力机的转矩；两个算例均用它来选取联轴器的额定转矩。
  when: given(load_torque)
  require: dynamics_design_load <= size.rated_torque

- id: dynamics_load_above_driver
  title:
    en: "The load, {load_torque} N·m, is above the driver's {nominal_torque} N·m, and is used in its place. Check both."
    zh: "负载转矩 {load_torque} N·m 大于动力机转矩 {nominal_torque} N·m，已按负载转矩计算，请核对。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  warn: given(load_torque) and load_torque > 1.02 * nominal_torque

- id: dynamics_shocked
  title: {en: A shock torque is stated, zh: 已给出冲击转矩}
  source: &shock {ref: jbt7511-1994, at: "Zhang 2000, equations 1-5 to 1-7"}
  formula: given(driver_shock_torque) or given(driven_shock_torque)

- id: dynamics_shock_share
  title: {en: Share of the shock that reaches the coupling, zh: 传至联轴器的冲击转矩}
  symbol: TS
  source: *shock
  unit: N·m
  cases:
    - {when: not given(driven_shock_torque), formula: driver_shock_torque * dynamics_driver_mass_factor}
    - {when: not given(driver_shock_torque), formula: driven_shock_torque * dynamics_driven_mass_factor}
    - formula: driver_shock_torque * dynamics_driver_mass_factor + driven_shock_torque * dynamics_driven_mass_factor

- id: dynamics_design_shock
  title: {en: Design shock torque, zh: 计算冲击转矩}
  source: *shock
  unit: N·m
  formula: dynamics_shock_share * dynamics_shock_factor * temperature_factor * start_factor

- id: dynamics_shock_torque
  reported_as: shock_torque
  covers: peak_overload
  title: {en: The shock torque is within the momentary rating, zh: 冲击转矩不超过许用最大转矩}
  source: *shock
  about: [peak_torque, driver_shock_torque, driven_shock_torque]
  fallback: true
  when: dynamics_masses_settled if dynamics_shocked else not given(peak_torque)
  require: dynamics_design_shock <= peak_limit

- id: shock_on_borrowed_rating
  reported_as: shock_torque
  covers: peak_overload
  title: {en: The shock torque is within the momentary rating, zh: 冲击转矩不超过许用最大转矩}
  source: {ref: policy, at: {en: "with no momentary rating printed, a shock passes up to 1.5 times the rated torque, and is undetermined beyond", zh: 未给出许用最大转矩时，冲击转矩不超过额定转矩的 1.5 倍即判为合格，超过则无法判定}}
  for: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre']
  about: [peak_torque, driver_shock_torque, driven_shock_torque]
  when: dynamics_shocked and peak_rating_borrowed and known(dynamics_design_shock) and dynamics_design_shock > size.rated_torque
  require: dynamics_design_shock <= momentary_limit

- id: dynamics_backlash
  title:
    en: It has backlash, which adds to shock and vibration; the method assumes none. Leave a margin, or raise `dynamics_shock_factor`.
    zh: 该联轴器有扭转间隙，会加大冲击和振动，而本方法按无间隙计算；请留有余量，或加大 `dynamics_shock_factor`。
  source: &backlash {ref: jbt7511-1994, at: {en: "Zhang 2000, text under equation 1-7", zh: 张展 2000，式 1-7 之后的正文}}
  note:
    en: The source names no kinds. Those whose parts slide, and those with loose pins or a grid, are taken to have backlash.
    zh: 资料未列出具体类型；此处认为靠相对滑动补偿的联轴器，以及用松装柱销或蛇形弹簧的联轴器有间隙。
  for: &loose series.flexibility == 'sliding' or series.family in ['nylon_pin', 'pin_gear', 'radial_pin', 'grid']
  warn: dynamics_shocked or dynamics_excited

- id: dynamics_backlash_under_shock
  title: {en: Its backlash adds to the stated shock or vibration, zh: 扭转间隙会加大所给的冲击或振动}
  source: *backlash
  for: *loose
  when: dynamics_shocked or dynamics_excited
  prefer: -2

- id: dynamics_rigid_shock
  title:
    en: A rigid coupling leaves the shock to the shafts. The two-mass method is written for flexible couplings, and is only a guide here.
    zh: 刚性联轴器不能缓冲，冲击由轴承受；两质量法适用于挠性联轴器，此处仅供参考。
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text above equation 1-4", zh: 张展 2000，式 1-4 之前的正文}}
  for: series.flexibility == 'rigid'
  warn: dynamics_shocked
