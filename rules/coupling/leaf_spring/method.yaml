# Damped leaf-spring couplings, GB/T 12922. The standard prints no service factors, so JB/T 7511 gives the design torque.

- this_file:
    source: {ref: zhang2000, at: tables 1-129 to 1-134}

- id: leaf_one_direction
  title: {en: It drives in one direction only; the U series reverse, zh: 不可逆转；可逆转的是 U 系列}
  source: {ref: zhang2000, at: section 5.18}
  for: series.one_direction_only
  rule_out: reversing_duty

- id: leaf_heat_load
  input: number
  unit: kW
  above: 0
  topic: vibratory_loads
  of_part: true
  must_check: true
  title: {en: Heat load of the leaf springs, zh: 簧片联轴器热负荷}
  question: {en: "For a leaf-spring coupling, what power does its damping turn into heat?", zh: 簧片联轴器的阻尼发热功率是多少？}
  definition:
    en: The power lost in the coupling's damping, from a torsional analysis with the chosen size.
    zh: 联轴器阻尼所消耗的功率，按所选规格由扭振计算得出。
  typical: 1
  aliases: [簧片热负荷]

- id: leaf_damping_load
  input: number
  unit: N·m
  above: 0
  topic: vibratory_loads
  of_part: true
  must_check: true
  title: {en: Damping torque of the leaf springs, zh: 簧片联轴器阻尼振动转矩}
  question: {en: "For a leaf-spring coupling, what is the amplitude of the damping torque?", zh: 簧片联轴器的阻尼振动转矩幅值是多少？}
  definition:
    en: The part of the vibratory torque that the oil damps, from a torsional analysis with the chosen size.
    zh: 振动转矩中由油阻尼承担的部分，按所选规格由扭振计算得出。
  typical: 500
  aliases: [阻尼振动转矩]

- id: leaf_oil_pressure
  input: number
  unit: MPa
  above: 0
  up_to: 2
  ask: false
  title: {en: Oil pressure in the leaf-spring coupling, zh: 簧片联轴器油压}
  question: {en: "At what pressure is oil fed to the coupling?", zh: 联轴器的供油压力是多少？}
  definition:
    en: The pressure of the oil at the coupling's inlet.
    zh: 联轴器进油口处的油压。
  typical: 0.3
  aliases: [簧片油压]

- id: leaf_heat
  covers: torsional_vibration
  title: {en: The heat load is within the limit, zh: 热负荷不超过许用值}
  for: series.own_method == 'leaf_spring'
  about: [leaf_heat_load]
  require: leaf_heat_load <= size.leaf_heat_limit

- id: leaf_permitted_damping
  title: {en: Permitted damping torque, zh: 许用阻尼振动转矩}
  note:
    en: The tables give it for each MPa, which is read as the pressure of the oil.
    zh: 表中按每 MPa 给出，此处理解为油压。
  unit: N·m
  formula: size.leaf_damping_torque * leaf_oil_pressure

- id: leaf_damping
  covers: torsional_vibration
  title: {en: The damping torque is within the limit, zh: 阻尼振动转矩不超过许用值}
  for: series.own_method == 'leaf_spring'
  about: [leaf_damping_load]
  require: leaf_damping_load <= leaf_permitted_damping
