# The radial load that the links carry without losing any of the rated torque.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.24, and table 1-205", zh: 第 5.24 节及表 1-205}}

- id: link_radial_load
  input: number
  unit: N
  above: 0
  ask: false
  must_check: true
  title: {en: Radial load on the links, zh: 挠性杆联轴器径向载荷}
  question: {en: "What radial load must the flexible link coupling carry?", zh: 挠性杆联轴器需承受多大的径向载荷？}
  definition:
    en: The force across the axis, such as the weight of a shaft that hangs on the coupling.
    zh: 垂直于轴线的力，如支承在联轴器上的中间轴的重力。
  typical: 500
  aliases: [挠性杆径向载荷]

- id: link_permitted_radial_load
  title: {en: Permitted radial load, zh: 许用径向载荷}
  symbol: Fn
  unit: N
  formula: size.link_radial_factor * (size.rated_torque / 1 [N·m]) ** (2 / 3) * 1 [N]

- id: link_radial_capacity
  covers: radial_overload
  title: {en: The radial load leaves the rated torque whole, zh: 径向载荷不致降低额定转矩}
  for: series.own_method == 'flexible_link'
  about: [link_radial_load]
  require: link_radial_load <= link_permitted_radial_load
