# The motor's starting, stall and peak torque along the line, and what limits them.

- this_file:
    source: {ref: mechanics}
    placeholders:
      surge: {start: {en: starting, zh: 启动}, stall: 过载, peak: 峰值}

- id: motor_full_torque
  title: {en: Full-load torque of the motor, zh: 电动机满载转矩}
  unit: N·m
  formula: max(motor_rated_torque, nominal_torque)

- id: motor_start
  title: {en: Starting torque of the motor, zh: 电动机启动转矩}
  unit: N·m
  when: given(starting_torque) or known(motor.starting_ratio)
  formula: starting_torque if given(starting_torque) else motor.starting_ratio * motor_full_torque

- id: motor_stall
  title: {en: Stall torque of the motor, zh: 电动机最大转矩}
  unit: N·m
  when: given(stall_torque) or known(motor.breakdown_ratio)
  formula: stall_torque if given(stall_torque) else motor.breakdown_ratio * motor_full_torque

- id: motor_peak
  title: {en: Peak torque of the motor, zh: 电动机峰值转矩}
  source:
    ref: policy
    at:
      en: the peak in a drive line is the higher of the motor's starting and stall torque, unless one is stated; a shock can be higher
      zh: 未给出峰值转矩时，传动链的峰值取电动机启动转矩与最大转矩中的较大者；冲击载荷可能更高
  unit: N·m
  when: given(peak_torque) or given(peak_torque_ratio) or given(motor_start) or given(motor_stall)
  cases:
    - {when: given(peak_torque), formula: peak_torque}
    - {when: given(peak_torque_ratio), formula: peak_torque_ratio * nominal_torque}
    - formula: max(first(motor_start, 0), first(motor_stall, 0))
      assume: {en: at a start or a stall; give `peak_torque` if a shock is higher, zh: 按电动机的启动转矩或最大转矩计；冲击更大时请给出 `peak_torque`}

- id: releases
  title: {en: It releases at a set torque, zh: 它在设定转矩下脱开或打滑}
  formula: element.kind == 'safety_coupling' or (element.kind == 'clutch' and given(own.purpose) and own.purpose == 'overload')

- id: torque_limit
  title: {en: Most torque that it lets through, zh: 它能传递的最大转矩}
  note: {en: Only a part that passes is trusted to limit the torque., zh: 只有合格的部件才计入其限矩作用。}
  unit: N·m
  when: >-
    (releases or is_fluid_coupling) and element.passes
    and (known(part.highest_release_torque) if releases else known(part.stall_torque))
  formula: part.highest_release_torque if releases else part.stall_torque

- id: <surge>_out
  carried: number
  title: {en: <Surge> torque, zh: <surge>转矩}
  unit: N·m
  cases:
    - {when: is_motor, formula: motor_<surge>}
    - {when: given(torque_limit), formula: "min(torque_limit, first(before.<surge>_out, torque_limit))"}
    - {when: given(before.<surge>_out), formula: before.<surge>_out * torque_gain}
    - {formula: before.<surge>_out}

- id: surges_have_changed
  withholds: [peak_torque, starting_torque, stall_torque]
  title: {en: The motor's peaks do not reach it as they are, zh: 电动机的峰值转矩并非原样传至此处}
  formula: not is_alone and (away_from_motor or element.kind == 'brake')

- id: reverse_peak_in
  title: {en: Torque that a brake or a backstop puts through it, zh: 制动器或逆止器使其承受的转矩}
  note: {en: A coupling takes a brake's torque as such., zh: 联轴器的制动转矩另行计入。}
  unit: N·m
  when: given(before.holdback_out) or (not is_coupling and given(before.braking_out))
  formula: max(first(before.holdback_out, 0), 0 if is_coupling else first(before.braking_out, 0))

- id: peak_in
  feeds: [coupling.peak_torque, locking_assembly.peak_torque, clutch.peak_torque]
  title: {en: Peak torque, zh: 峰值转矩}
  note: {en: "On the motor's shaft a coupling's own rules deal with the motor.", zh: 位于电动机轴上时，由联轴器自身的规则处理电动机的峰值。}
  unit: N·m
  when: >-
    not given(own.peak_torque_ratio) and not releases
    and (given(reverse_peak_in) or (away_from_motor and given(before.peak_out) and (element.kind != 'clutch' or given(peak_torque))))
  formula: >-
    max(first(before.peak_out, 0), first(reverse_peak_in, 0), first(before.torque_out, 0),
    own_running_torque if known(own_running_torque) else 0)

- id: start_in
  feeds: [safety_coupling.starting_torque, clutch.starting_torque]
  title: {en: Starting torque, zh: 启动转矩}
  unit: N·m
  when: away_from_motor and (releases or given(starting_torque))
  formula: before.start_out

- id: stall_in
  feeds: [safety_coupling.stall_torque, clutch.stall_torque]
  title: {en: Stall torque, zh: 电动机过载时的转矩}
  unit: N·m
  when: away_from_motor
  formula: before.stall_out
