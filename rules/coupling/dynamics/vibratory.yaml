# A stated vibratory torque on a coupling that has no chart for it.
# A continuous one is held to the fatigue rating, and a momentary one to the momentary rating.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-10"}

- id: rubber_design_vibratory_torque
  title: {en: Design vibratory torque, zh: 计算振动转矩}
  unit: N·m
  formula: vibratory_torque * temperature_factor * sqrt(max(vibratory_frequency, 10 [Hz]) / 10 [Hz])

- id: rubber_vibratory_torque
  reported_as: vibratory_torque
  covers: torsional_vibration
  title: {en: The continuous vibratory torque is within the limit, zh: 持续振动转矩不超过许用值}
  for: series.family in ['rubber_ring', 'rubber_cup']
  about: [vibratory_torque]
  require: rubber_design_vibratory_torque <= size.fatigue_torque

- id: plain_design_vibratory_torque
  title: {en: Design vibratory torque, zh: 计算振动转矩}
  note: {en: Only rubber and plastic warm up with the frequency., zh: 只有橡胶和塑料元件的发热随频率增大。}
  unit: N·m
  cases:
    - {when: series.flexibility != 'elastomer', formula: vibratory_torque}
    - {when: given(vibratory_frequency), formula: rubber_design_vibratory_torque}
    - formula: vibratory_torque * temperature_factor * sqrt(max(6 * speed / 1 [r], 10 [Hz]) / 10 [Hz])
      assume: {en: "six pulses in a turn; give `vibratory_frequency` for another", zh: 按每转波动 6 次计；其他频率请给出 `vibratory_frequency`}

- id: plain_vibratory_limit
  title: {en: Permitted vibratory torque, zh: 许用振动转矩}
  source:
    ref: policy
    at:
      en: a coupling with no fatigue rating is trusted with a vibratory torque of a tenth of its rated torque, half the least share printed for any, and never more than the mean torque, so that it does not rattle
      zh: 未给出许用交变转矩的联轴器，按额定转矩的十分之一采信（已给出的最小比例的一半），且不超过平均转矩，以免产生敲击
  unit: N·m
  cases:
    - {when: known(fatigue_limit), formula: fatigue_limit}
    - formula: max(fatigue_limit, min(0.1 * size.rated_torque, nominal_torque))
      assume: {en: "none is printed, so a tenth of the rated torque is trusted", zh: 资料未给出，按额定转矩的十分之一采信}

- id: plain_vibratory_torque
  reported_as: vibratory_torque
  covers: torsional_vibration
  title: {en: The continuous vibratory torque is within the limit, zh: 持续振动转矩不超过许用值}
  source: {ref: policy, at: {en: "a series that is not rated for vibration is judged on its maker's fatigue torque, or else on a tenth of its rated torque", zh: 未规定振动转矩的系列，按制造厂给出的许用交变转矩判定，否则按额定转矩的十分之一判定}}
  for: series.own_method not in ['leaf_spring', 'flexible_link'] and series.family not in ['rubber_ring', 'rubber_cup']
  when: given(vibratory_torque)
  require: plain_design_vibratory_torque <= plain_vibratory_limit

- id: design_passing_torque
  title: {en: Torque in passing through a resonance, zh: 通过共振区时的转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-8"}
  note: {en: The running torque is added to the amplitude., zh: 振幅与工作转矩相叠加。}
  unit: N·m
  formula: (nominal_torque + momentary_vibratory_torque) * temperature_factor * start_factor

- id: plain_momentary_vibratory_torque
  reported_as: momentary_vibratory_torque
  covers: torsional_vibration
  title: {en: The momentary vibratory torque is within the limit, zh: 瞬时振动转矩不超过许用值}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-8"}
  for: series.own_method not in ['leaf_spring', 'flexible_link']
  when: given(momentary_vibratory_torque)
  require: design_passing_torque <= peak_limit
