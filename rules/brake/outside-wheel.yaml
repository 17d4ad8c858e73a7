# The drum or disc of a brake outside the catalogue. One that is not stated is bounded by the least that could give its torque.

- this_file:
    source: {ref: policy, at: {en: a brake outside the catalogue is judged on the figures that the user states, zh: 目录之外的制动器按用户给出的数值判定}}

- id: unstated_wheel
  title: {en: Its drum or disc, zh: 其制动轮或制动盘}
  unit: mm
  refer: {en: give its `drum_diameter` or `disc_diameter`, zh: 请给出其 `drum_diameter` 或 `disc_diameter`}

- id: unstated_wheel_mass
  title: {en: Mass of its drum or disc, zh: 其制动轮或制动盘的质量}
  unit: kg
  refer: {en: "give its `drum_diameter`, `disc_diameter` or `drum_mass`", zh: 请给出其 `drum_diameter`、`disc_diameter` 或 `drum_mass`}

- id: least_wheel_diameter
  title: {en: Least diameter of its drum or disc, zh: 其制动轮或制动盘的最小直径}
  source:
    ref: policy
    at:
      en: an unknown drum or disc is at least 100 mm across at 100 N·m and grows with the cube root of the torque, which is smaller than any listed
      zh: 未知的制动轮或制动盘在 100 N·m 时直径至少为 100 mm，并随转矩的立方根增大；此值小于目录中的任何一种
  unit: mm
  formula: 100 [mm] * (size.rated_torque / 100 [N·m]) ** (1 / 3)

- id: least_wheel_mass
  title: {en: Least mass of its drum or disc, zh: 其制动轮或制动盘的最小质量}
  source:
    ref: policy
    at:
      en: an unknown drum or disc has at least 1 kg for each 100 N·m of rating, about half of the lightest listed
      zh: 未知的制动轮或制动盘按每 100 N·m 额定转矩至少 1 kg 计，约为目录中最轻者的一半
  unit: kg
  formula: size.rated_torque * 1 [kg] / 100 [N·m]
