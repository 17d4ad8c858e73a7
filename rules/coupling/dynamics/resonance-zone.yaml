# Whether the running speed is too close to resonance. A coupling that runs there gets a warning and ranks lower.

- this_file:
    source: {ref: policy, at: {en: "the resonance zone is taken as 1/√2 to √2 times the resonance speed; above √2 vibration is reduced", zh: 共振区取共振转速的 1/√2～√2 倍；高于 √2 倍时振动减弱}}
    for: series.flexibility in ['elastomer', 'metal_elastic']

- id: dynamics_below_resonance
  title: {en: It runs safely below resonance, zh: 工作转速远低于共振转速}
  formula: known(dynamics_speed_ratio) and dynamics_speed_ratio <= 1 / sqrt(2)

- id: dynamics_in_resonance_zone
  title: {en: It runs in the resonance zone, zh: 工作转速处于共振区}
  formula: 1 / sqrt(2) < dynamics_speed_ratio < sqrt(2)

- id: dynamics_near_resonance
  title:
    en: "The running speed is, or may be, close to resonance ({resonance_speed} r/min). A softer coupling would move it away."
    zh: "工作转速接近或可能接近共振转速（{resonance_speed} r/min），宜改用刚度较小的联轴器。"
  warn: given(excitation_order) and dynamics_in_resonance_zone

- id: dynamics_avoid_resonance
  title: {en: Runs close to resonance, zh: 工作转速接近共振}
  when: given(excitation_order) and dynamics_in_resonance_zone
  prefer: -4
