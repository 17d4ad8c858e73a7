# A part is judged on what it states. These rules keep that from hiding what the line puts through it.

- this_file:
    source:
      ref: policy
      at:
        en: a speed, power, torque or ratio that a part of a drive line states may be 10 % off the line's, for rounding and slip
        zh: 传动链中某部件自带的转速、功率、转矩或传动比，允许因圆整和滑差与传动链的数值相差 10%

- id: own_speed_is_the_shafts
  title: {en: The speed that it states is that of its shaft, zh: 其自带的转速与所在轴的转速一致}
  when: given(own.speed) and given(before.speed_out) and not first(speed_varies, false)
  require: before.speed_out * 0.9 <= own.speed <= before.speed_out * 1.1

- id: own_speed_reaches_the_top
  title: {en: The speed that it states covers the highest of its shaft, zh: 其自带的转速不低于所在轴的最高转速}
  when: given(own.speed) and given(before.speed_out) and first(speed_varies, false)
  require: before.speed_out * 0.9 <= own.speed

- id: own_running_torque
  title: {en: Torque that it states, zh: 其自带的转矩}
  note: {en: "A backstop's torque is that of the load running back, which is less than the drive's.", zh: 逆止器的转矩是负载逆转的转矩，小于驱动转矩。}
  unit: N·m
  when: element.kind != 'backstop' and (given(own.torque) or ((given(own.power) or given(own.speed)) and given(before.power_out)))
  cases:
    - {when: given(own.torque), formula: own.torque}
    - {formula: "9550 [N·m·rpm/kW] * first(own.power, before.power_out) / first(own.speed, before.speed_out)"}

- id: own_torque_carries_the_load
  title: {en: The power or torque that it states carries the load, zh: 其自带的功率或转矩足以承受负载}
  when: has_own_load and given(own_running_torque) and given(machine_torque)
  require: torque_needed_in * 0.9 <= own_running_torque

- id: own_torque_is_the_shafts
  title: {en: It is sized on the torque of its shaft, zh: 它按所在轴的转矩选型}
  when: given(own_running_torque) and given(before.torque_out) and not (has_own_load and given(machine_torque))
  undetermined: own_running_torque < before.torque_out * 0.9
  refer:
    en: >-
      its own figures give less than the line puts through it; leave out its `power`, `torque` and `speed`, or show that the
      machine takes no more with `load_torque` or `load_power` for the whole line
    zh: 按其自带数值算得的转矩小于传动链传给它的转矩；请删去其 `power`、`torque` 和 `speed`，或对整条传动链给出 `load_torque` 或 `load_power`

- id: own_ratio_is_the_lines
  title: {en: The ratio that it states lies between it and the machine, zh: 其自带的传动比与它至工作机的传动比一致}
  when: is_brake and given(own.gear_ratio) and machine_end.has_stage
  undetermined: own.gear_ratio > after.ratio_to_machine * 1.1
  refer:
    en: its `gear_ratio` is above that of the stages after it; leave it out, or list every stage
    zh: 其 `gear_ratio` 大于其后各级的传动比；请删去此项，或列出全部传动级

- id: load_is_only_the_parts
  title:
    en: The load is stated for this part alone, so the motor is not checked against it. State it for the whole line.
    zh: 负载只对此部件给出，故未据此校核电动机。请对整条传动链给出。
  source: {ref: mechanics}
  warn: (given(own.load_mass) or given(own.load_torque)) and not given(machine_torque) and not is_alone
