# A peak may be stated as a multiple of the running torque.

- this_file:
    source: {ref: mechanics}

- id: peak_torque_ratio
  input: number
  from: 1
  up_to: 20
  ask: false
  title: {en: Peak torque over running torque, zh: 峰值转矩倍数}
  definition:
    en: The highest momentary torque divided by the running torque.
    zh: 最大瞬时转矩与工作转矩之比。
  typical: 2.2
  aliases: [过载倍数]

- id: peak_from_ratio
  assumes: peak_torque
  title: {en: "{peak_torque_ratio} times the running torque", zh: "工作转矩的 {peak_torque_ratio} 倍"}
  about: [peak_torque_ratio]
  formula: peak_torque_ratio * nominal_torque

- id: peak_ratio_without_torque
  reported_as: peak_torque
  title: {en: The peak torque is known, zh: 峰值转矩已知}
  covers: peak_overload
  undetermined: given(peak_torque_ratio) and not given(peak_torque)
  refer:
    en: a peak given as a multiple needs a stated running torque; give `peak_torque` in N·m
    zh: 以倍数表示的峰值需要已给出的工作转矩；请以 N·m 给出 `peak_torque`
