# The coupling's stiffness, damping and fatigue rating: the catalogue's where it has them, or else the user's.

- id: dynamics_below_listed_torque
  title: {en: The torque is below the lowest for which a stiffness is listed, zh: 转矩小于列有刚度的最小转矩}
  source: {ref: zhang2000, at: table 1-213}
  cases:
    - when: given(size.stiffness_by_torque) and nominal_torque < point_above(size.stiffness_by_torque, 0 [N·m])
      value: true
      assume: {en: that stiffness is used; the rubber is no stiffer below it, zh: 取该点的刚度，转矩更小时橡胶不会更硬}
    - value: false

- id: dynamics_stiffness
  title: {en: Torsional stiffness, zh: 扭转刚度}
  symbol: C
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  unit: N·m/rad
  cases:
    - when: dynamics_below_listed_torque
      formula: at(size.stiffness_by_torque, point_above(size.stiffness_by_torque, 0 [N·m]))
    - when: given(size.stiffness_by_torque) and known(at(size.stiffness_by_torque, nominal_torque))
      formula: at(size.stiffness_by_torque, nominal_torque)
    - {when: known(size.torsional_stiffness), formula: size.torsional_stiffness}
    - when: given(torsional_stiffness) and known(size.static_stiffness) and torsional_stiffness < size.static_stiffness
      formula: size.static_stiffness
      assume: {en: "the catalogue's static stiffness, which is above the stated dynamic one", zh: 所填动态刚度低于目录的静态刚度，取后者}
    - formula: torsional_stiffness

- id: dynamics_resonance_factor
  title: {en: Resonance factor, zh: 共振系数}
  symbol: KVR
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-9", zh: 张展 2000，式 1-9 之后}}
  cases:
    - {when: known(size.cup_resonance_factor) and given(resonance_factor), formula: "max(size.cup_resonance_factor, resonance_factor)"}
    - {when: known(size.cup_resonance_factor), formula: size.cup_resonance_factor}
    - {when: given(resonance_factor), formula: resonance_factor}
    - formula: max(resonance_factor, 1)

- id: dynamics_fatigue_limit
  defines: fatigue_limit
  title: {en: Permitted alternating torque, zh: 许用交变转矩}
  symbol: Tk
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  note:
    en: A stated figure counts for no more than the catalogue's, or, where there is none, the rated torque.
    zh: 所填数值最多按目录值计；目录未给出时，最多按额定转矩计。
  fallback: true
  unit: N·m
  cases:
    - {when: known(size.fatigue_torque) and given(fatigue_torque), formula: "min(size.fatigue_torque, fatigue_torque)"}
    - {when: known(size.fatigue_torque), formula: size.fatigue_torque}
    - formula: min(fatigue_torque, size.rated_torque)

- id: dynamics_stiffness_differs
  title:
    en: "The stated stiffness, {torsional_stiffness} N·m/rad, gives way to the catalogue's {dynamics_stiffness} N·m/rad."
    zh: "所填扭转刚度 {torsional_stiffness} N·m/rad 与目录不符，已按目录值 {dynamics_stiffness} N·m/rad 计算。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  warn: given(torsional_stiffness) and abs(torsional_stiffness / dynamics_stiffness - 1) > 0.02

- id: dynamics_resonance_factor_differs
  title:
    en: "The stated resonance factor, {resonance_factor}, is not the catalogue's {size.cup_resonance_factor}; the higher is used."
    zh: "所填共振系数 {resonance_factor} 与目录值 {size.cup_resonance_factor} 不符，已取较大者。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  warn: dynamics_excited and given(resonance_factor) and abs(resonance_factor / size.cup_resonance_factor - 1) > 0.02

- id: dynamics_fatigue_torque_differs
  title:
    en: "The stated alternating torque, {fatigue_torque} N·m, is not the catalogue's {size.fatigue_torque} N·m; the lower is used."
    zh: "所填许用交变转矩 {fatigue_torque} N·m 与目录值 {size.fatigue_torque} N·m 不符，已取较小者。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  warn: dynamics_excited and given(fatigue_torque) and abs(fatigue_torque / size.fatigue_torque - 1) > 0.02

- id: dynamics_users_stiffness
  title: {en: Only the user gives the stiffness, zh: 扭转刚度仅由用户给出}
  source: {ref: mechanics}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  formula: given(torsional_stiffness) and not known(size.torsional_stiffness)

- id: dynamics_users_damping
  title: {en: Only the user gives the resonance factor, zh: 共振系数仅由用户给出}
  source: {ref: mechanics}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  formula: given(resonance_factor) and not known(size.cup_resonance_factor)

- id: dynamics_users_fatigue
  title: {en: Only the user gives the permitted alternating torque, zh: 许用交变转矩仅由用户给出}
  source: {ref: mechanics}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  formula: given(fatigue_torque) and not known(size.fatigue_torque)

- id: dynamics_users_figures
  title:
    en: The vibration checks rest on your figures for stiffness, damping or alternating torque. These differ from size to size; confirm them for this one.
    zh: 振动校核依据了您给出的刚度、阻尼或许用交变转矩；这些数值随规格而异，请按本规格核实。
  source: {ref: policy, at: {en: one stated figure is applied to every size that lacks its own, zh: 所填的同一数值用于所有缺少该数据的规格}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  warn: dynamics_excited and (dynamics_users_stiffness or dynamics_users_damping or dynamics_users_fatigue)

- id: dynamics_rated_for_vibration
  title: {en: Its catalogue rates it for torsional vibration, zh: 目录给出了扭转振动所需的参数}
  source: {ref: policy, at: {en: a pass on the catalogue's figures is worth more than one on borrowed figures, zh: 按目录数据校核合格，比按借用数据校核合格更可信}}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  when: dynamics_excited and known(size.torsional_stiffness) and known(size.fatigue_torque)
  prefer: 3
