# Shear pins: the torque at which they break, from their shear force and their circle, and the neck that sets it.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.8, part 1", zh: 第 3.8 节第 1 部分}}
    for: series.torque_basis == 'pin_force'

- id: pins_need_a_circle
  title: {en: Shear pins are sized once `pin_circle_diameter` is stated, zh: 给出 `pin_circle_diameter` 后才能选择安全销}
  when: given(purpose) and purpose == 'overload'
  only_when: given(pin_circle_diameter)

- id: pin_capacity
  defines: torque_capacity
  title: {en: Least torque that shears the pins, zh: 剪断安全销的最小转矩}
  source: {ref: zhang2000, at: table 2-46}
  formula: size.pin_shear_force * pin_count * pin_circle_diameter / 2

- id: pin_neck_diameter
  title: {en: Diameter at the shear plane, zh: 剪切面处的直径}
  symbol: d1
  note:
    en: Printed as √(2.546 T / (D0 π τb)). The constant is 8000 / π = 2546, and the π is the number of pins, z; as printed, one pin comes out 56 times too thin.
    zh: 原式印作 √(2.546 T / (D0 π τb))。常数应为 8000 / π = 2546，π 应为销数 z；按原式单销直径偏小 56 倍。
  unit: mm
  formula: sqrt(8 * design_torque / (pi * pin_circle_diameter * pin_count * pin_shear_strength))

- id: highest_pin_shear_strength
  title: {en: Highest shear strength of the pins, zh: 销的抗剪强度上限}
  unit: MPa
  formula: 0.8 * pin_strength

- id: highest_shear_torque
  defines: highest_release_torque
  title: {en: Highest torque that plain pins may hold, zh: 光销可能承受的最高转矩}
  formula: >-
    max(torque_capacity,
    highest_pin_shear_strength * pi * size.pin_diameter ** 2 / 4 * pin_count * pin_circle_diameter / 2)

- id: groove_the_pins
  title:
    en: "To release at {design_torque} N·m, groove the pins to {pin_neck_diameter} mm; harder pins need a thinner neck, so prove it by test."
    zh: "要在 {design_torque} N·m 剪断，应将销切槽至 {pin_neck_diameter} mm；销越硬，槽径应越小，须经试验确认。"
  warn: pin_neck_diameter < size.pin_diameter

- id: flanges_not_checked
  title:
    en: Only the pins are sized. The flanges, their bores and their speed are the designer's to check.
    zh: 此处只选择安全销；凸缘及其轴孔和许用转速须由设计者校核。
  warn: "true"
