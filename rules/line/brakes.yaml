# What a brake is told of the load, and the torque that it puts through the line.

- this_file:
    source: {ref: mechanics}

- id: is_brake
  carried: flag
  title: {en: It is a brake, zh: 是制动器}
  formula: element.kind == 'brake'

- id: braked_so_far
  carried: flag
  title: {en: There is a brake between the motor and here, zh: 电动机至此处之间有制动器}
  formula: not is_motor and (is_brake or before.braked_so_far)

- id: braked_from_here
  carried: flag
  title: {en: There is a brake between here and the machine, zh: 此处至工作机之间有制动器}
  formula: not is_machine and (is_brake or after.braked_from_here)

- id: efficiency_to_machine
  carried: number
  title: {en: Efficiency from here to the machine, zh: 此处至工作机的效率}
  formula: 1 if is_machine else efficiency_high / speed_kept * after.efficiency_to_machine

- id: brake_is_geared_to_a_load
  title: {en: A stated load drives the brake through a stage, zh: 所给负载经传动级作用于制动器}
  formula: (given(load_mass) or given(own.load_mass) or given(load_torque)) and not given(own.load_torque) and after.ratio_to_machine != 1

- id: brake_ratio
  feeds: [brake.gear_ratio]
  title: {en: Ratio from the brake to the machine, zh: 制动器至工作机的传动比}
  when: brake_is_geared_to_a_load
  formula: after.ratio_to_machine

- id: brake_efficiency
  feeds: [brake.efficiency]
  title: {en: Efficiency from the machine to the brake, zh: 工作机至制动器的效率}
  note: {en: "The load drives the brake, so the highest efficiency is the safe one.", zh: 负载驱动制动器，故取效率上限偏于安全。}
  when: brake_is_geared_to_a_load
  formula: after.efficiency_to_machine

- id: applied_torque
  carried: number
  title: {en: Torque that the brake applies, zh: 制动器施加的转矩}
  source:
    ref: policy
    at:
      en: a brake is taken to apply its stated torque, or else the most that it can, since its spring may be set higher on site
      zh: 制动器按所给制动转矩计；未给出时按其最大制动转矩计，因为现场可能把弹簧调得更紧
  unit: N·m
  when: is_brake
  cases:
    - {when: given(own.brake_torque) or given(brake_torque), formula: "first(own.brake_torque, brake_torque)"}
    - formula: max(part.strongest_torque, 0)
      assume: {en: the most that it can; its `brake_torque` replaces this, zh: 取其最大值；可用其 `brake_torque` 代替}

- id: brakes_on_this_shaft
  title: {en: Brakes that close on this shaft, zh: 作用于此轴的制动器数}
  cases:
    - {when: known(part.brakes_on_one_inertia), formula: part.brakes_on_one_inertia}
    - {formula: "first(own.brake_count, 1)"}

- id: braking_out
  carried: number
  title: {en: Brake torque, zh: 制动转矩}
  note:
    en: The load drives, so losses raise the torque on its side. A brake torque stated for a line with no brake acts at the motor.
    zh: 此时由负载驱动，损失使负载一侧的转矩增大。传动链中没有制动器而给出了制动转矩时，按作用于电动机轴计。
  unit: N·m
  when: (given(brake_torque) and not braked_from_here) if is_motor else (is_brake or given(before.braking_out))
  cases:
    - {when: is_motor, formula: brake_torque}
    - {when: is_brake, formula: "first(before.braking_out, 0) + applied_torque * brakes_on_this_shaft"}
    - {formula: before.braking_out * ratio / efficiency_low}

- id: brake_torque_is_anothers
  withholds: [coupling.brake_torque, fluid_coupling.brake_torque]
  title: {en: The stated brake torque acts on another shaft, zh: 所给制动转矩作用于另一根轴}
  formula: away_from_motor or machine_end.braked_so_far

- id: braking_in
  feeds: [coupling.brake_torque, fluid_coupling.brake_torque]
  title: {en: Brake torque, zh: 制动转矩}
  unit: N·m
  when: carries_next_drum or (is_coupling and given(before.braking_out))
  cases:
    - {when: carries_next_drum, formula: "first(before.braking_out, 0) + after.applied_torque"}
    - {formula: before.braking_out}

- id: own_brake_torque_is_lower
  title:
    en: "Its stated brake torque of {own.brake_torque} N·m is used, but the line's brake puts {braking_in} N·m through it."
    zh: "已按所给的制动转矩 {own.brake_torque} N·m 计算，但传动链中的制动器使其承受 {braking_in} N·m。"
  when: not is_brake and given(own.brake_torque) and known(braking_in)
  warn: own.brake_torque < braking_in

- id: own_brake_torque_covers_the_brakes
  title: {en: It is checked against all that the brake applies, zh: 已按制动器的全部制动转矩校核}
  when: not is_brake and given(own.brake_torque) and known(braking_in)
  undetermined: own.brake_torque < braking_in * 0.9
  refer:
    en: its own `brake_torque` is below the brake's; leave it out, or state the setting on the brake
    zh: 其自带的 `brake_torque` 小于制动器的制动转矩；请删去此项，或在制动器上给出整定值

- id: rotor_is_braked_through_it
  title:
    en: The brake stops the motor's rotor through it, which is not checked. If the rotor is most of the inertia, give it the `brake_torque`.
    zh: 制动器经由它制动电动机转子，此项未校核。若转子占转动惯量的大部分，请对其给出 `brake_torque`。
  warn: is_coupling and after.braked_from_here and not given(braking_in) and not given(own.brake_torque)

- id: brake_may_release_it
  title:
    en: "The brake can put {before.braking_out} N·m through it, above its setting of {part.chosen_setting} N·m, so it may release in a stop."
    zh: "制动器可使其承受 {before.braking_out} N·m，高于其设定转矩 {part.chosen_setting} N·m，制动时可能脱开或打滑。"
  when: releases and known(before.braking_out) and known(part.chosen_setting)
  warn: before.braking_out > part.chosen_setting
