# What a backstop is told, and the torque with which it holds the parts between it and the load.

- this_file:
    source: {ref: mechanics}

- id: backstop_stall_ratio
  feeds: [backstop.breakdown_torque_ratio]
  title: {en: Stall torque over running torque, zh: 电动机最大转矩与工作转矩之比}
  when: away_from_motor and given(before.stall_out) and given(before.torque_out) and not (given(peak_torque) or given(own.peak_torque))
  formula: max(1, before.stall_out / before.torque_out)

- id: backstop_peak
  feeds: [backstop.peak_torque]
  title: {en: Peak torque, zh: 峰值转矩}
  unit: N·m
  when: given(peak_torque) or given(peak_torque_ratio)
  formula: before.peak_out

- id: backstop_stall_torque
  feeds: [backstop.peak_torque]
  title: {en: Torque of a stall at the backstop, zh: 堵转时逆止器承受的转矩}
  note:
    en: A stall winds up the drive with the motor's torque, however small the load that the backstop itself states.
    zh: 堵转时传动链承受的是电动机的转矩，与逆止器自带的负载大小无关。
  unit: N·m
  when: >-
    (given(own.torque) or given(own.power)) and given(before.stall_out)
    and not (given(peak_torque) or given(peak_torque_ratio))
  formula: before.stall_out

- id: backstop_can_be_bypassed
  feeds: [backstop.slipping_drive]
  title: {en: Something between it and the load can slip, zh: 它与负载之间有可打滑的元件}
  when: after.slips_from_here
  value: true

- id: backstop_stall_is_unknown
  title:
    en: It is sized on its own load, and a stall of the motor is not checked. Name the `motor`, or give `peak_torque_ratio`.
    zh: 仅按其自带的负载选型，未校核电动机堵转。请给出 `motor` 或 `peak_torque_ratio`。
  warn: >-
    element.kind == 'backstop' and (given(own.torque) or given(own.power)) and not is_alone
    and not (given(before.stall_out) or given(peak_torque) or given(peak_torque_ratio) or given(own.peak_torque))

- id: backstop_is_on_a_decline
  feeds: [backstop.downhill]
  title: {en: The load drives it forwards, zh: 负载拖动其正向运转}
  when: load_runs_downhill
  value: true

- id: slope_does_not_rise
  withholds: [backstop.incline, backstop.lift_height]
  title: {en: The slope does not rise, zh: 坡道不是向上的}
  formula: load_runs_downhill

- id: said_to_reverse
  carried: flag
  title: {en: A part so far is said to reverse, zh: 至此已有部件注明正反转}
  formula: not is_motor and (first(own.reversing, false) or before.said_to_reverse)

- id: backstop_is_not_reversed
  title: {en: The line is never driven against it, zh: 传动链不会逆着它运转}
  when: element.kind == 'backstop' and not given(own.reversing)
  undetermined: machine_end.said_to_reverse
  refer:
    en: "another part is `reversing`; if only the torque reverses, and never the rotation, give the backstop `reversing: false`"
    zh: "另有部件注明正反转；若只是转矩反向而转向不变，请对逆止器给出 `reversing: false`"

- id: holdback_out
  carried: number
  title: {en: Torque of the backstop, zh: 逆止转矩}
  note: {en: "The load drives, so losses raise the torque on its side.", zh: 此时由负载驱动，损失使负载一侧的转矩增大。}
  unit: N·m
  when: not is_motor and (element.kind == 'backstop' or given(before.holdback_out))
  cases:
    - {when: element.kind == 'backstop', formula: "max(part.design_torque, first(before.holdback_out, 0))"}
    - {formula: before.holdback_out * ratio / efficiency_low}

- id: direction_is_known
  carried: flag
  title: {en: The direction of rotation is known, zh: 转向已知}
  formula: >-
    given(motor_rotation)
    and (is_motor or (before.direction_is_known and (not is_stage or given(element.reverses) or stage.keeps_direction)))

- id: turns_clockwise
  carried: flag
  title: {en: "It turns clockwise, seen from the machine's end", zh: 从工作机一端看为顺时针}
  cases:
    - {when: is_motor, formula: motor_rotation == 'clockwise'}
    - {formula: "before.turns_clockwise != first(element.reverses, false)"}

- id: free_direction
  feeds: [backstop.rotation]
  title: {en: Free direction, zh: 自由旋转方向}
  when: direction_is_known
  cases:
    - {when: turns_clockwise, value: clockwise, assume: {en: "seen from the machine's end of its shaft", zh: 从该轴的工作机一端看}}
    - {value: anticlockwise, assume: {en: "seen from the machine's end of its shaft", zh: 从该轴的工作机一端看}}

- id: direction_is_lost
  title:
    en: The motor's direction does not reach it. Say of each gear stage whether it `reverses`.
    zh: 无法由电动机转向推得其转向。请对每一级齿轮传动给出 `reverses`（是否反向）。
  warn: element.kind == 'backstop' and given(motor_rotation) and not direction_is_known

- id: backstop_turns_with_the_line
  title: {en: Its free direction is the one in which the motor turns it, zh: 其自由旋转方向与电动机驱动的方向一致}
  when: element.kind == 'backstop' and direction_is_known and (given(own.rotation) or known(part.rotation))
  require: (first(own.rotation, part.rotation) == 'clockwise') == turns_clockwise

- id: shaft_is_free_clockwise
  title: {en: A backstop on this shaft runs free clockwise, zh: 本轴上的逆止器顺时针自由旋转}
  carried: flag
  when: not is_motor and not is_stage and (given(own.rotation) or given(before.shaft_is_free_clockwise))
  cases:
    - {when: given(own.rotation), formula: own.rotation == 'clockwise'}
    - {formula: before.shaft_is_free_clockwise}

- id: backstops_of_a_shaft_agree
  title: {en: The backstops of one shaft run free in the same direction, zh: 同一根轴上的逆止器旋向相同}
  when: element.kind == 'backstop' and given(own.rotation) and given(before.shaft_is_free_clockwise)
  require: (own.rotation == 'clockwise') == before.shaft_is_free_clockwise
