# A brake whose designation ends in the torque that it is supplied for: YWB315-500-560.

- this_file:
    source: {ref: electronic-handbook, at: {en: marking example of the YW and YWZ5 brakes, zh: YW、YWZ5 系列制动器的标记示例}}
    for: series.torque_in_order

- id: torque_in_order
  trait: flag
  default: false
  title: {en: Its designation states the torque, zh: 订货标记中含制动转矩}

- id: marked_torque
  input: number
  unit: N·m
  above: 0
  audit_only: true
  must_check: true
  ask: false
  title: {en: Torque marked on the brake, zh: 制动器上标记的转矩}
  question: {en: "Which torque does its designation end in?", zh: 其型号末段的制动转矩是多少？}
  aliases: [标记转矩]

- id: ordered_torque
  title: {en: Torque in an order, zh: 订货标记中的制动转矩}
  unit: N·m
  formula: first(marked_torque, spring_setting)

- id: designation_with_torque
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  cases:
    - when: known(ordered_torque) and ordered_torque <= size.rated_torque
      text: {en: "{size.name}-{ordered_torque} {series.standard}", zh: "制动器 {size.name}-{ordered_torque} {series.standard}"}
    - text: {en: "{size.name} {series.standard}", zh: "制动器 {size.name} {series.standard}"}

- id: marked_torque_is_made
  covers: too_little_torque
  title: {en: The marked torque is within the band of this size, zh: 标记转矩在该规格的转矩范围内}
  when: given(marked_torque)
  require: size.lowest_torque <= marked_torque <= size.rated_torque

- id: marked_torque_is_enough
  covers: too_little_torque
  title: {en: The marked torque covers the need, zh: 标记转矩不小于所需转矩}
  when: given(marked_torque)
  require: wanted_torque <= marked_torque
