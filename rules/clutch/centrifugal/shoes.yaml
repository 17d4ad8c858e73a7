# The design formulas for springless shoes, for a lining other than the maker's.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.7, part 2", zh: 第 3.7 节第 2 部分}}

- id: lining_friction
  input: number
  above: 0
  up_to: 0.6
  ask: false
  of_part: true
  must_check: true
  symbol: μ
  title: {en: Friction coefficient of the lining, zh: 摩擦衬的摩擦系数}
  question: {en: "What is the friction coefficient of the lining?", zh: 摩擦衬的摩擦系数是多少？}
  definition:
    en: From the lining maker's data for the chosen clutch.
    zh: 见所选离合器的摩擦衬资料。
  typical: 0.3
  aliases: [friction coefficient, friction coefficient of the shoes, 衬面摩擦系数, 闸块摩擦系数, 摩擦系数]

- id: lining_pressure_limit
  input: number
  unit: MPa
  above: 0
  up_to: 3
  ask: false
  of_part: true
  must_check: true
  title: {en: Permitted pressure on the shoes, zh: 闸块许用压力}
  question: {en: "What pressure may the shoe lining carry?", zh: 闸块衬面的许用压力是多少？}
  definition:
    en: From the lining maker's data for the chosen clutch.
    zh: 见所选离合器的摩擦衬资料。
  typical: 0.7
  aliases: [衬面许用压力]

- id: needed_shoe_force
  title: {en: Force needed on each shoe, zh: 每个闸块所需的压紧力}
  symbol: Q
  note:
    en: Printed with Tc in N·m and R in mm but no factor of 1000.
    zh: 原式中 Tc 以 N·m 计、R 以 mm 计，却漏了系数 1000。
  unit: N
  formula: design_torque / (lining_friction * size.drum_diameter / 2 * size.shoe_count)

- id: centrifugal_force
  title: {en: Centrifugal force of a shoe, zh: 闸块的离心力}
  symbol: Qc
  note:
    en: m r ω². The printed divisor, 9 × 10⁴, should be 9 × 10⁵; with it the ratings of table 2-41 would need a friction coefficient of only 0.028.
    zh: 即 m r ω²。原式分母 9 × 10⁴ 应为 9 × 10⁵；否则表 2-41 的额定值所对应的摩擦系数仅为 0.028。
  unit: N
  formula: size.shoe_mass * size.shoe_radius * (speed / 1 [rad]) ** 2

- id: shoe_force
  covers: wear
  title: {en: The shoes press hard enough, zh: 闸块压紧力足够}
  for: series.in_pulley
  about: [lining_friction]
  require: needed_shoe_force <= centrifugal_force

- id: lining_pressure
  title: {en: Pressure on the shoes, zh: 闸块摩擦面压力}
  symbol: p
  note:
    en: Printed as Tc / (R² b μ z), without the factor of 1000 or the arc of the shoe. The full centrifugal force, which is no less, is spread over R φ b.
    zh: 原式为 Tc / (R² b μ z)，漏了系数 1000 和扇形角。此处以不小于所需压紧力的全部离心力除以面积 R φ b。
  unit: MPa
  formula: centrifugal_force / (size.drum_diameter / 2 * size.shoe_angle / 1 [rad] * size.shoe_width)

- id: shoe_pressure
  covers: wear
  title: {en: The pressure on the shoes is within the limit, zh: 闸块摩擦面压力不超过许用值}
  for: series.in_pulley
  about: [lining_pressure_limit]
  require: lining_pressure <= lining_pressure_limit

- id: makers_friction
  title: {en: Friction coefficient that its rating may rest on, zh: 其额定值可能依据的摩擦系数}
  source:
    ref: policy
    at:
      en: a clutch's rating is taken to rest on a friction coefficient of 0.4 dry or 0.12 in oil, the highest for ordinary linings in Zhang 2000, table 2-10
      zh: 离合器的额定值视为按摩擦系数 0.4（干式）或 0.12（湿式）给出，即张展 2000 表 2-10 中常用摩擦衬的最高值
  formula: 0.12 if series.lubrication == 'wet' else 0.4

- id: relined_capacity
  title: {en: Torque with the stated lining, zh: 采用所填摩擦衬时可传递的转矩}
  source: {ref: mechanics}
  unit: N·m
  formula: torque_capacity * min(1, lining_friction / makers_friction)

- id: relined_torque
  covers: too_little_torque
  title: {en: It carries the design torque with the stated lining, zh: 采用所填摩擦衬时能传递计算转矩}
  source: {ref: policy, at: {en: "with another lining, a rating falls as its friction coefficient does below 0.4 dry or 0.12 in oil", zh: 改用其他摩擦衬时，额定值按其摩擦系数低于 0.4（干式）或 0.12（湿式）的比例折减}}
  for: series.engagement == 'friction' and not series.in_pulley
  when: given(lining_friction)
  require: design_torque <= relined_capacity

- id: lining_pressure_unknown
  title:
    en: The pressure on its faces is not printed, so the rating holds only for the maker's lining.
    zh: 资料未给出其摩擦面压力，故额定值只适用于制造厂的摩擦衬。
  source: {ref: mechanics}
  for: series.engagement == 'friction' and not series.in_pulley
  warn: given(lining_pressure_limit)

- id: has_no_lining
  title: {en: "It has no lining, so what is stated of one has no bearing.", zh: 该型号没有摩擦衬，所填的摩擦衬数据与之无关。}
  source: {ref: mechanics}
  for: series.engagement != 'friction'
  warn: first(lining_friction, 0) + first(lining_pressure_limit, 0) / 1 [MPa] > 0
