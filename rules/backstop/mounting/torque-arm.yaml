# The force on the stop of the torque arm: 1.5 times the rated torque over the lever, against the strength of the stop.

- this_file:
    source: {ref: jieke, at: {en: "backstops, table 8", zh: 逆止器，表 8}}

- id: stop_lever
  title: {en: Lever at the stop, zh: 挡铁处的力臂长度}
  symbol: H1
  note:
    en: The catalogue dimension H is longer than the lever, and would understate the force.
    zh: 样本尺寸 H 大于力臂受力长度，按它算得的力偏小。
  unit: mm
  cases:
    - {when: given(arm_length), formula: arm_length}
    - {when: not given(size.torque_arm_lever), formula: "max(arm_length, shortest_lever)"}
    - {formula: size.torque_arm_lever}

- id: shortest_lever
  title: {en: Shortest lever that the arm can have, zh: 力臂可能的最小长度}
  source:
    ref: policy
    at:
      en: where no lever is printed, the torque arm is taken to bear no nearer to the axis than the rim of the backstop, or with no size printed, of its shaft
      zh: 未给出力臂长度时，认为受力点到轴线的距离不小于逆止器的外圆半径；外径也未给出时，不小于轴的半径
  unit: mm
  cases:
    - {when: known(size.outer_diameter), formula: size.outer_diameter / 2}
    - {when: given(race_diameter), formula: race_diameter / 2}
    - {when: given(shaft), formula: shaft / 2}
    - {formula: arm_length}

- id: stop_force
  title: {en: Force on the arm stop, zh: 防转挡铁受力}
  symbol: F
  note:
    en: The catalogue's formula is lost. Table 8 is 1.5 times the rated torque over the lever, and the same is used for the other series.
    zh: 样本中的公式已缺失。表 8 的数值为额定力矩的 1.5 倍除以力臂长度，其他系列照此计算。
  for: series.torque_arm
  unit: N
  cases:
    - {when: given(size.torque_arm_force) and not given(arm_length), formula: size.torque_arm_force}
    - {when: given(size.torque_arm_force), formula: size.torque_arm_force * size.torque_arm_lever / stop_lever}
    - {when: roller_design and not given(size.rated_torque), formula: 1.5 * roller_capacity / stop_lever}
    - {formula: "max(1.5 * size.rated_torque, first(size.peak_torque, 0)) / stop_lever"}

- id: arm_stop
  covers: anchorage
  title: {en: The stop withstands the force of the torque arm, zh: 防转挡铁能承受力臂的作用力}
  for: series.torque_arm
  about: [stop_strength]
  when: given(size.torque_arm_force) or not given(stop_strength)
  require: stop_force <= stop_strength

- id: arm_stop_by_policy
  reported_as: arm_stop
  covers: anchorage
  title: {en: The stop withstands the force of the torque arm, zh: 防转挡铁能承受力臂的作用力}
  source:
    ref: policy
    at:
      en: the stop of any backstop must withstand 1.5 times the rated torque, as is printed for DSN; where no lever is printed or stated, it is taken to bear at the rim
      zh: 各种逆止器的防转挡铁均须能承受额定力矩的 1.5 倍（DSN 型即如此规定）；资料和用户均未给出力臂长度时，按受力点在外圆处计
  for: series.torque_arm
  when: given(stop_strength) and not given(size.torque_arm_force)
  require: stop_force <= stop_strength

- id: has_no_arm
  title:
    en: It has no torque arm, so `stop_strength` is not used. Design its fixings for {design_torque} N·m.
    zh: 它没有力臂，`stop_strength` 不起作用。其固定件应按 {design_torque} N·m 设计。
  source: {ref: mechanics}
  for: not series.torque_arm
  warn: given(stop_strength)

- id: stop_force_kn
  title: {en: "Force on the arm stop, rounded up", zh: 防转挡铁受力（向上圆整）}
  unit: kN
  formula: ceil(stop_force / 0.1 [kN]) * 0.1 [kN]

- id: design_the_stop
  title:
    en: Design the stop of the torque arm for {stop_force_kn} kN, at {stop_lever} mm from the axis.
    zh: 防转挡铁应按 {stop_force_kn} kN 设计，受力点距轴线 {stop_lever} mm。
  for: series.torque_arm
  warn: not given(stop_strength) and known(stop_force)

- id: no_lever
  title:
    en: No lever is printed for its torque arm; give `arm_length` for the force on the stop.
    zh: 资料未给出其力臂受力长度；给出 `arm_length` 后可算得挡铁受力。
  for: series.torque_arm and not series.stand_in
  warn: not given(stop_strength) and not known(stop_lever)
