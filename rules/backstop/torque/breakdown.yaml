# Sizing on the motor's breakdown torque. Tsubaki's factors belong to its own ratings, so they never lower the service factor of another maker.

- this_file:
    source: {ref: tsubaki, at: {en: "BS-F backstops, selection by motor stall torque", zh: BS-F 型逆止器，按电动机堵转转矩选型}}

- id: by_breakdown
  title: {en: It is sized on the breakdown torque, zh: 按电动机最大转矩选型}
  formula: backstop_method == 'breakdown_torque'

- id: breakdown_factor
  title: {en: Factor for the breakdown torque, zh: 按最大转矩倍数确定的系数}
  symbol: Sf
  note: {en: "The table starts at 1.3, which is kept for a weaker drive.", zh: 表中最小的系数为 1.3，最大转矩倍数更小时仍取此值。}
  formula: max(stall_factor, 1.3)

- id: breakdown_factor_alone
  title: {en: No other factor applies to the drive, zh: 驱动力矩不再计其他系数}
  source:
    ref: policy
    at:
      en: the factor for the breakdown torque stands alone only for a part outside the catalogue, above ground and with no stated service factor
      zh: 仅对目录以外的产品，且不在井下使用、未给出工况系数时，才单独采用按最大转矩倍数确定的系数
  formula: by_breakdown and series.stand_in and not (roller_design or underground or given(service_factor))

- id: drive_factor
  title: {en: Factor on the drive's torque, zh: 驱动力矩的系数}
  symbol: S
  source: {ref: policy, at: {en: the larger of two makers' factors is the safe one, zh: 两家制造厂的系数中取较大者偏于安全}}
  cases:
    - {when: breakdown_factor_alone, formula: breakdown_factor}
    - {formula: "max(breakdown_factor, duty_factor)"}

- id: breakdown_design_torque
  title: {en: Design torque by the breakdown torque, zh: 按最大转矩确定的计算逆止力矩}
  unit: N·m
  note: {en: "A load that is given counts too, with its own service factor.", zh: 已给出载荷时，载荷的倒转力矩连同其工况系数一并比较。}
  cases:
    - {when: sized_on == 'both', formula: "max(nominal_torque * drive_factor, runback_torque * duty_factor) * share"}
    - {formula: nominal_torque * drive_factor * share}

- id: factor_of_one_maker
  title:
    en: The factor {breakdown_factor} is Tsubaki's, for its own ratings. For another make, give that maker's as `service_factor`.
    zh: 系数 {breakdown_factor} 是椿本针对其自身额定值给出的。若为其他厂家的产品，请以 `service_factor` 给出该厂的系数。
  warn: breakdown_factor_alone

- id: service_factor_governs
  title:
    en: The breakdown torque calls for a factor of {breakdown_factor}. The service factor, {duty_factor}, is higher and is used.
    zh: 按最大转矩倍数确定的系数为 {breakdown_factor}；工况系数 {duty_factor} 更大，已按后者计算。
  when: by_breakdown and not breakdown_factor_alone
  warn: duty_factor > breakdown_factor

- id: pair_on_one_shaft
  title:
    en: Tsubaki counts two of its backstops on one shaft as 1.7; for those, give `load_share` as 0.59. With tandem drives, size the primary on both motors and the secondary on its own.
    zh: 椿本对同一轴上的两台本厂逆止器按 1.7 台计，此时可将 `load_share` 设为 0.59。双滚筒驱动时，主滚筒的逆止器按两台电动机选型，副滚筒的按其自身的电动机选型。
  for: series.stand_in
  warn: by_breakdown and backstop_count == 2 and not given(load_share)
