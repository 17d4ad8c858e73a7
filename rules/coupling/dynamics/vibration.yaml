# A periodic torque is checked twice: against the momentary rating in passing through resonance,
# and against the fatigue rating at the running speed.

- id: dynamics_excited
  title: {en: An excitation torque is stated, zh: 已给出激振转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-8 to 1-11"}
  formula: given(driver_excitation_torque) or given(driven_excitation_torque)

- id: dynamics_excitation_share
  title: {en: Share of the excitation that reaches the coupling, zh: 传至联轴器的激振转矩}
  symbol: Ti
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-8 to 1-11"}
  unit: N·m
  cases:
    - {when: not given(driven_excitation_torque), formula: driver_excitation_torque * dynamics_driver_mass_factor}
    - {when: not given(driver_excitation_torque), formula: driven_excitation_torque * dynamics_driven_mass_factor}
    - formula: driver_excitation_torque * dynamics_driver_mass_factor + driven_excitation_torque * dynamics_driven_mass_factor
      assume: {en: both ends excite at the same order and add up, zh: 两端激振的谐次相同并相互叠加}

- id: dynamics_resonance_peak
  title: {en: Torque in passing through resonance, zh: 通过共振区时的转矩}
  symbol: TR
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-8 and 1-9"}
  unit: N·m
  formula: dynamics_excitation_share * dynamics_resonance_factor * start_factor * temperature_factor

- id: dynamics_resonance_torque
  reported_as: resonance_torque
  covers: torsional_vibration
  title: {en: The torque at resonance is within the momentary rating, zh: 共振时的转矩不超过许用最大转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-8 and 1-9"}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  about: [driver_excitation_torque, driven_excitation_torque]
  when: not dynamics_excited or (not dynamics_below_resonance and dynamics_masses_settled)
  require: dynamics_resonance_peak <= peak_limit

- id: dynamics_frequency_factor
  title: {en: Frequency factor of the excitation, zh: 激振的频率系数}
  symbol: Kf
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  formula: sqrt(max(excitation_order * speed / 1 [r], 10 [Hz]) / 10 [Hz])

- id: dynamics_alternating_torque
  title: {en: Alternating torque at the running speed, zh: 工作转速下的交变转矩}
  symbol: Tw
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-10 and 1-11"}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  unit: N·m
  formula: dynamics_excitation_share * dynamics_magnification * temperature_factor * dynamics_frequency_factor

- id: dynamics_fatigue_torque
  reported_as: fatigue_torque
  covers: torsional_vibration
  title: {en: The alternating torque is within the fatigue rating, zh: 交变转矩不超过许用交变转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-10 and 1-11"}
  for: series.flexibility in ['elastomer', 'metal_elastic']
  about: [driver_excitation_torque, driven_excitation_torque]
  when: not dynamics_excited or (dynamics_masses_settled and excitation_order > 0)
  require: dynamics_alternating_torque <= fatigue_limit

- id: dynamics_on_a_long_shaft
  title: {en: It works in pairs on an intermediate shaft, zh: 成对装在中间轴上}
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text above equation 1-4", zh: 张展 2000，式 1-4 之前的正文}}
  formula: series.form == 'floating_shaft' or (given(spacer_length) and series.family == 'flexible_link')

- id: dynamics_only_spring
  reported_as: two_mass_model
  covers: torsional_vibration
  title: {en: The coupling is the only elastic member of the drive, zh: 联轴器是传动系统中唯一的弹性部件}
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text above equation 1-4", zh: 张展 2000，式 1-4 之前的正文}}
  when: dynamics_excited and not given(vibratory_torque)
  undetermined: series.flexibility in ['rigid', 'sliding'] or dynamics_on_a_long_shaft
  refer:
    en: the two-mass method needs one elastic coupling as the only spring; have this drive analysed, and give `vibratory_torque` in place of the excitation
    zh: 两质量法要求单个弹性联轴器是唯一的弹性部件，此传动须另作扭转振动计算，并以 `vibratory_torque` 代替激振转矩

- id: dynamics_engine_unchecked
  title:
    en: >-
      An engine excites torsional vibration, which is not checked. Give `vibratory_torque` from an analysis of the drive;
      or, for an elastic coupling, `driver_excitation_torque` with `excitation_order` and both inertias.
    zh: 内燃机会激起扭转振动，此项未校核。请给出扭振计算所得的 `vibratory_torque`；弹性联轴器也可给出 `driver_excitation_torque`、`excitation_order` 和两端的转动惯量。
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text above equation 1-4", zh: 张展 2000，式 1-4 之前的正文}}
  for: series.own_method not in ['leaf_spring', 'flexible_link']
  warn: engine_driven and not (dynamics_excited or given(vibratory_torque))
