# What the shared rules for shafts need to know of a clutch: which shaft is stressed, and by what torque.

- this_file:
    source: {ref: mechanics}

- id: stressed_shaft
  title: {en: Diameter of the thinner shaft, zh: 较细一轴的直径}
  symbol: d
  unit: mm
  cases:
    - when: given(driver_shaft) or given(driven_shaft)
      formula: min(first(driver_shaft, driven_shaft), first(driven_shaft, driver_shaft))
    - {when: splined_shaft or splined_only, formula: size.spline_diameter}
    - formula: size.bore_max
      assume: {en: the shaft fills the largest bore, zh: 轴径取最大轴孔}

- id: spline_root_share
  title: {en: Root diameter of a spline over its major diameter, zh: 花键小径与大径之比}
  source:
    ref: policy
    at:
      en: the root of a spline is taken as 0.8 of its major diameter, the least in Zhang 2000, table 2-9
      zh: 花键小径按大径的 0.8 倍计，即张展 2000 表 2-9 中的最小比值
  value: 0.8
  assume: {en: the deepest listed spline, zh: 按所列最深的花键计}

- id: thinnest_shaft
  title: {en: Diameter that carries the torque, zh: 传递转矩的最小轴径}
  symbol: d
  note:
    en: Sprags, and jaws engaged at rest, outrate their shafts, so the largest shaft that fits is checked where none is stated.
    zh: 楔块式离合器和静止接合的牙嵌离合器，其承载能力超过轴的强度，故未给出轴径时按可装的最大轴径校核。
  when: given(driver_shaft) or given(driven_shaft) or series.stronger_than_shaft or given(permitted_shear)
  unit: mm
  cases:
    - {when: splined_shaft or splined_only, formula: spline_root_share * stressed_shaft}
    - {formula: stressed_shaft}

- id: keyed_bores
  defines: has_keys
  title: {en: It is keyed to the shafts, zh: 与轴用键联接}
  formula: has_bores and not (splined_shaft or splined_only or series.runs_on_shaft)

- id: torque_in_shaft
  defines: shaft_torque
  title: {en: Running torque in the shaft, zh: 轴的工作转矩}
  unit: N·m
  cases:
    - {when: given(slip_torque) and not (given(power) or given(torque) or given(max_working_torque)), formula: slip_torque / 1.2}
    - {formula: sizing_torque}

- id: release_in_shaft
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  note: {en: The shaft of a safety clutch carries the torque at which it releases., zh: 安全离合器的轴须承受其脱开转矩。}
  when: has_setting
  unit: N·m
  cases:
    - {when: known(highest_release_torque), formula: highest_release_torque}
    - {formula: design_torque}

- id: peak_through_clutch_is_stated
  title: {en: A peak or a starting torque that passes through it is stated, zh: 给出了经离合器传递的峰值转矩或启动转矩}
  formula: given(peak_torque) or (starts_engaged and given(starting_torque))

- id: peak_in_shaft
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  when: not has_setting and not grip_is_the_peak and peak_through_clutch_is_stated
  unit: N·m
  formula: max(peak_without_clutch_grip, first(starting_torque, 0) if starts_engaged else 0)

- id: shaft_stress
  title: {en: Shear stress in the shaft, zh: 轴的切应力}
  symbol: τ
  unit: MPa
  formula: 16 * factored_torque / (pi * thinnest_shaft ** 3)

- id: shaft_stress_limit
  title: {en: Permitted shear stress, zh: 许用切应力}
  unit: MPa
  formula: permitted_shear

- id: shaft_strength
  covers: shaft_failure
  title: {en: The shaft carries the torque with its service factor, zh: 轴能传递计入工况系数的转矩}
  source: {ref: zhang2000, at: "table 2-9, note 2"}
  when: given(permitted_shear) and known(factored_torque)
  require: shaft_stress <= shaft_stress_limit
