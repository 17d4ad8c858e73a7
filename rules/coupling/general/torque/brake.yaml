# A coupling with a drum or disc feels the brake, which is usually stronger than the motor.

- id: carries_a_brake
  title: {en: It carries a brake drum or disc, zh: 带有制动轮或制动盘}
  source: {ref: zhang2000, at: table 1-3}
  formula: series.form in ['brake_drum', 'brake_disc'] or (series.stand_in and (wants_drum or wants_disc))

- id: raises_a_load
  title: {en: The machine may raise a load, zh: 工作机可能起升载荷}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: given(machine) and machine.group in ['crane', 'elevator'] and machine not in ['crane_travel', 'crane_slewing']

- id: assumed_brake_torque
  title: {en: Brake torque, zh: 制动转矩}
  symbol: Tb
  source:
    ref: policy
    at:
      en: >-
        where a coupling has a drum or disc and no brake torque is stated, the brake is taken at 2.5 times the motor's torque,
        the highest reserve of a crane hoist, or at twice it on a named machine that raises no load
      zh: 联轴器带制动轮或制动盘而未给出制动转矩时，按电动机转矩的 2.5 倍计（起重机起升机构的最高安全系数）；已指明工作机且不起升载荷时按 2 倍计
  unit: N·m
  cases:
    - when: given(machine) and not raises_a_load
      formula: 2 * nominal_torque
      assume: {en: "twice the driver's torque, since `brake_torque` is not stated", zh: 未给出 `brake_torque`，按动力机转矩的 2 倍计}
    - formula: 2.5 * nominal_torque
      assume: {en: "2.5 times the driver's torque, as on a very heavy hoist, since `brake_torque` is not stated", zh: 未给出 `brake_torque`，按特重级起升机构取动力机转矩的 2.5 倍}

- id: brake_on_the_load_side
  title:
    en: Fit the half with the drum or disc on the gearbox shaft, so that the brake still holds the load if the coupling breaks.
    zh: 带制动轮或制动盘的半联轴器应装在减速器轴上，使联轴器损坏时制动器仍能支持载荷。
  source: {ref: mechanics}
  warn: carries_a_brake and raises_a_load
