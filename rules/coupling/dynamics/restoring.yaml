# A misaligned coupling pushes back on the shafts with its offset times its stiffness. The result is a warning.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-15"}
    for: series.flexibility in ['elastomer', 'metal_elastic']

- id: dynamics_axial_stiffness
  input: number
  unit: N/mm
  above: 0
  ask: false
  topic: dynamics
  of_part: true
  title: {en: Stated axial stiffness, zh: 所填轴向刚度}
  question: {en: "What axial stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器轴向刚度是多少？}
  definition:
    en: Force per millimetre of axial offset, from the maker's table.
    zh: 每毫米轴向位移产生的力，查样本。
  typical: 500
  aliases: [axial stiffness, 轴向刚度]

- id: dynamics_radial_stiffness
  input: number
  unit: N/mm
  above: 0
  ask: false
  topic: dynamics
  of_part: true
  title: {en: Stated radial stiffness, zh: 所填径向刚度}
  question: {en: "What radial stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器径向刚度是多少？}
  definition:
    en: Force per millimetre of radial offset, from the maker's table.
    zh: 每毫米径向位移产生的力，查样本。
  typical: 1500
  aliases: [radial stiffness, 径向刚度]

- id: dynamics_angular_stiffness
  input: number
  unit: N·m/rad
  above: 0
  ask: false
  topic: dynamics
  of_part: true
  title: {en: Stated angular stiffness, zh: 所填角向刚度}
  question: {en: "What angular stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器角向刚度是多少？}
  definition:
    en: Moment per radian of angular offset, from the maker's table.
    zh: 每弧度角向位移产生的弯矩，查样本。
  typical: 3000
  aliases: [angular stiffness, 角向刚度]

- id: restoring_axial_force
  title: {en: Restoring axial force, zh: 轴向恢复力}
  symbol: FX
  unit: N
  cases:
    - when: known(size.axial_stiffness) and given(dynamics_axial_stiffness)
      formula: axial_offset * max(size.axial_stiffness, dynamics_axial_stiffness)
    - formula: axial_offset * first(size.axial_stiffness, dynamics_axial_stiffness)

- id: restoring_radial_force
  title: {en: Restoring radial force, zh: 径向恢复力}
  symbol: FY
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-16"}
  unit: N
  cases:
    - when: known(size.radial_stiffness) and given(dynamics_radial_stiffness)
      formula: radial_offset * max(size.radial_stiffness, dynamics_radial_stiffness)
    - formula: radial_offset * first(size.radial_stiffness, dynamics_radial_stiffness)

- id: restoring_angular_moment
  title: {en: Restoring angular moment, zh: 角向恢复力矩}
  symbol: Tα
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-17"}
  unit: N·m
  cases:
    - when: known(size.angular_stiffness) and given(dynamics_angular_stiffness)
      formula: angular_offset * max(size.angular_stiffness, dynamics_angular_stiffness)
    - formula: angular_offset * first(size.angular_stiffness, dynamics_angular_stiffness)

- id: dynamics_axial_bearing_load
  title:
    en: "The axial offset puts a restoring force of {restoring_axial_force} N on each shaft; check the shafts and bearings for it."
    zh: "轴向位移对两轴各产生 {restoring_axial_force} N 的恢复力，请校核轴和轴承。"
  warn: given(axial_offset) and restoring_axial_force > 0

- id: dynamics_radial_bearing_load
  title:
    en: "The radial offset puts a restoring force of {restoring_radial_force} N on each shaft; check the shafts and bearings for it."
    zh: "径向位移对两轴各产生 {restoring_radial_force} N 的恢复力，请校核轴和轴承。"
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-16"}
  warn: given(radial_offset) and restoring_radial_force > 0

- id: dynamics_angular_bearing_load
  title:
    en: "The angular offset puts a restoring moment of {restoring_angular_moment} N·m on each shaft; check the shafts and bearings for it."
    zh: "角向位移对两轴各产生 {restoring_angular_moment} N·m 的恢复力矩，请校核轴和轴承。"
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-17"}
  warn: given(angular_offset) and restoring_angular_moment > 0
