# The two masses share a stated shock. The part that reaches the coupling must be within its momentary rating.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-5 to 1-7"}

- id: dynamics_shocked
  title: {en: A shock torque is stated, zh: 已给出冲击转矩}
  formula: given(driver_shock_torque) or given(driven_shock_torque)

- id: dynamics_shock_share
  title: {en: Share of the shock that reaches the coupling, zh: 传至联轴器的冲击转矩}
  symbol: TS
  unit: N·m
  cases:
    - {when: not given(driven_shock_torque), formula: driver_shock_torque * dynamics_driver_mass_factor}
    - {when: not given(driver_shock_torque), formula: driven_shock_torque * dynamics_driven_mass_factor}
    - formula: driver_shock_torque * dynamics_driver_mass_factor + driven_shock_torque * dynamics_driven_mass_factor

- id: dynamics_design_shock
  title: {en: Design shock torque, zh: 计算冲击转矩}
  symbol: TSc
  unit: N·m
  formula: dynamics_shock_share * dynamics_shock_factor * temperature_factor * start_factor

# With neither a shock nor a peak stated, it still applies, so that the result lists it as not checked.
- id: dynamics_shock_torque
  reported_as: shock_torque
  covers: peak_overload
  title: {en: The shock torque is within the momentary rating, zh: 冲击转矩不超过许用最大转矩}
  about: [peak_torque, driver_shock_torque, driven_shock_torque]
  fallback: true
  when: dynamics_masses_settled if dynamics_shocked else not given(peak_torque)
  require: dynamics_design_shock <= peak_limit

- id: dynamics_shock_above_rated
  title: {en: The design shock is above the rated torque, zh: 计算冲击转矩大于额定转矩}
  source: {ref: mechanics}
  for: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre']
  formula: known(dynamics_design_shock) and dynamics_design_shock > size.rated_torque

- id: shock_on_borrowed_rating
  reported_as: shock_torque
  covers: peak_overload
  title: {en: The shock torque is within the momentary rating, zh: 冲击转矩不超过许用最大转矩}
  source: {ref: policy, at: {en: "with no momentary rating printed, a shock passes up to 1.5 times the rated torque, and is undetermined beyond", zh: 未给出许用最大转矩时，冲击转矩不超过额定转矩的 1.5 倍即判为合格，超过则无法判定}}
  for: series.family in ['gear', 'nylon_pin', 'jaw', 'tyre']
  about: [peak_torque, driver_shock_torque, driven_shock_torque]
  when: dynamics_shocked and peak_rating_borrowed and dynamics_shock_above_rated
  require: dynamics_design_shock <= momentary_limit

- id: dynamics_rigid_shock
  title:
    en: A rigid coupling leaves the shock to the shafts. The two-mass method is written for flexible couplings, and is only a guide here.
    zh: 刚性联轴器不能缓冲，冲击由轴承受；两质量法适用于挠性联轴器，此处仅供参考。
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text above equation 1-4", zh: 张展 2000，式 1-4 之前的正文}}
  for: series.flexibility == 'rigid'
  warn: dynamics_shocked
