# How far a hydroviscous clutch slips, and the heat that this puts into its oil.

- this_file:
    source: {ref: mechanics}

- id: speed_ratio
  title: {en: Output speed over input speed, zh: 输出转速与输入转速之比}
  symbol: i
  formula: 1 - slip_speed / speed

- id: oil_heat
  title: {en: Heat that the oil takes up, zh: 油带走的热量}
  unit: kW
  cases:
    - {when: given(slip_speed), formula: "sizing_torque * slip_speed / 1 [rad]"}
    - formula: sizing_torque * (1 - size.speed_ratio_min) * speed / 1 [rad]
      assume: {en: full torque at the lowest stable speed, zh: 按最低稳定转速下传递全部转矩计}
