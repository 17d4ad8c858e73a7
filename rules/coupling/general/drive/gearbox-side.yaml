# Beside a gear ratio, the speed is the motor's, and the coupling may sit on either side of the gearbox.
# A rope drum's coupling is always behind it, and barrel/method.yaml applies the ratio.

- id: gearbox_side
  input: term
  if_unknown: ignore
  ask: false
  topic: arrangement
  title: {en: Side of the gearbox, zh: 位于减速器的哪一侧}
  question: {en: "Is the coupling on the gearbox's input or its output?", zh: 联轴器装在减速器的输入侧还是输出侧？}
  definition:
    en: The input turns at the motor's speed. The output is slower and carries more torque.
    zh: 输入侧与电动机同速；输出侧转速低、转矩大。
  typical: {value: input, en: "the input, beside the motor", zh: 输入侧，即电动机一侧}
  aliases: [side, coupling position, 安装位置, 安装轴, 联轴器位置]

- id: on_output_side
  title: {en: It is stated to be on the gearbox's output, zh: 已指明位于减速器的输出侧}
  source: {ref: mechanics}
  formula: given(gearbox_side) and gearbox_side == 'output'

- id: geared_down
  title: {en: The motor's speed is to be divided by the ratio, zh: 电动机转速须除以传动比}
  source: {ref: mechanics}
  formula: given(gear_ratio) and gear_ratio > 1 and on_output_side and not speed_is_the_outputs

- id: gearbox_shafts_and_power_stated
  title: {en: "Both shafts, the power and the speed are stated", zh: 已给出两端轴径、功率和转速}
  source: {ref: mechanics}
  formula: given(driver_shaft) and given(driven_shaft) and given(power) and given(speed)

- id: gearbox_output_shear
  title: {en: Shear stress that the geared-down torque would give the thicker shaft, zh: 按传动比折算的转矩在较粗的轴中产生的切应力}
  source: {ref: mechanics}
  unit: MPa
  formula: 16 * torque_from_power * gear_ratio / (pi * max(driver_shaft, driven_shaft) ** 3)

- id: speed_is_the_outputs
  title: {en: The stated speed is already that of the output, zh: 所给转速已是输出轴的转速}
  source:
    ref: policy
    at:
      en: a speed under 500 r/min on a gearbox's output is not divided by the ratio where the thicker stated shaft would yield under the torque that results
      zh: 减速器输出侧所给转速低于 500 r/min，且再除以传动比后较粗的一根轴也会屈服时，不再折算
  cases:
    - when: not gearbox_shafts_and_power_stated or special_use == 'rope_drum'
      value: false
    - when: speed < 500 [r/min] and gearbox_output_shear > shear_yield_of_any_shaft
      value: true
      assume: {en: the shafts could not carry the torque at a lower one, zh: 若转速更低，所给的轴不能承受其转矩}
    - value: false

- id: shear_yield_of_any_shaft
  title: {en: Yield strength in shear of the strongest shaft steel, zh: 最强轴用钢的剪切屈服强度}
  source: {ref: electronic-handbook, at: {en: "shafts, materials and their strengths", zh: 轴，常用材料及其力学性能}}
  unit: MPa
  formula: 0.55 * 550 [MPa]

- id: shear_from_motor_torque
  title: {en: Shear stress that the motor's torque gives the thinner shaft, zh: 电动机转矩在较细的轴中产生的切应力}
  source: {ref: mechanics}
  unit: MPa
  formula: 16 * torque_from_power / (pi * min(driver_shaft, driven_shaft) ** 3)

- id: shafts_look_like_an_output
  title: {en: The stated shafts are far too thick for the motor's torque, zh: 所给轴径对电动机转矩而言过粗}
  source: {ref: policy, at: {en: a shaft that the motor's torque stresses to under 1.5 MPa is unlikely to be on a gearbox's input, zh: 电动机转矩产生的切应力低于 1.5 MPa 的轴，不大可能位于减速器的输入侧}}
  cases:
    - when: not (gearbox_shafts_and_power_stated and given(gear_ratio))
      value: false
    - {when: needs_own_figures or given(barrel_crane_class) or special_use == 'rope_drum', value: false}
    - formula: gear_ratio > 1 and speed >= 500 [r/min] and shear_from_motor_torque < 1.5 [MPa]

- id: may_be_on_output
  assumes: gearbox_side
  title: {en: "the shafts are far too thick for the motor's torque; `gearbox_side` replaces this", zh: 轴径对电动机转矩而言过粗；可用 `gearbox_side` 代替}
  source:
    ref: policy
    at:
      en: where no side of the gearbox is stated and the motor's torque would stress the thinner shaft to under 1.5 MPa, a coupling must carry the output's torque
      zh: 未指明位于减速器的哪一侧，且电动机转矩在较细的轴中产生的切应力低于 1.5 MPa 时，联轴器须能承受输出侧的转矩
  about: [gear_ratio]
  when: shafts_look_like_an_output
  formula: "'output'"

- id: may_be_on_input
  assumes: gearbox_side
  title: {en: "not stated, so it must pass on both sides", zh: 未指明，故须在两侧均合格}
  source:
    ref: policy
    at:
      en: a coupling that is taken to be on a gearbox's output must also suit the input, unless the motor's torque would stress the thinner shaft to under 0.5 MPa
      zh: 按位于减速器输出侧计的联轴器还须适用于输入侧，除非电动机转矩在较细的轴中产生的切应力低于 0.5 MPa
  about: [gear_ratio]
  when: shafts_look_like_an_output and shear_from_motor_torque >= 0.5 [MPa]
  formula: "'input'"

- id: coupling_speed
  title: {en: Speed of the coupling, zh: 联轴器的转速}
  source: {ref: mechanics}
  unit: r/min
  cases:
    - when: geared_down
      formula: speed / gear_ratio
      assume: {en: "the stated speed is the motor's, and the gearbox loses nothing", zh: 所给转速为电动机转速，且不计减速器的损失}
    - formula: speed

- id: nominal_torque
  overrides: Behind a gearbox, the motor's power is carried at a lower speed.
  title: {en: Nominal torque, zh: 理论转矩}
  symbol: T
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}
  unit: N·m
  cases:
    - when: given(gear_ratio) and geared_down
      formula: 9550 [N·m·rpm/kW] * power / coupling_speed
    - when: given(torque) and given(power) and given(speed)
      formula: max(torque, torque_from_power)
    - when: given(torque)
      formula: torque
    - formula: 9550 [N·m·rpm/kW] * power / speed

- id: output_speed
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: textbook, at: {en: "section 4.1, choosing the size, step 2", zh: 第 4.1 节，型号的选择，第 2 步}}
  for: series.family != 'barrel'
  when: given(gear_ratio) and geared_down
  require: coupling_speed <= speed_limit

- id: needs_own_figures
  title: {en: The duty has figures that may be of either shaft, zh: 工况中有可能属于任一根轴的数值}
  source: {ref: policy, at: {en: "only power and speed are carried through a gear ratio, since any other torque may be that of either shaft", zh: 只有功率和转速按传动比折算，其他转矩则可能属于任一根轴}}
  formula: >-
    given(torque) or given(peak_torque) or given(brake_torque) or given(load_torque) or dynamics_shocked or dynamics_excited
    or given(excitation_order) or given(driven_inertia) or given(vibratory_torque) or given(momentary_vibratory_torque)
    or given(spacer_length) or shaft_layout != 'in_line'

- id: ratio_with_other_figures
  title:
    en: "with so much stated, describe the coupling's own shaft: give its speed as `speed`, and leave the ratio out."
    zh: 所给条件较多时，请直接描述联轴器所在的轴：以 `speed` 给出该轴的转速，不填传动比。
  source: {ref: policy, at: {en: "only power and speed are carried through a gear ratio, since any other torque may be that of either shaft", zh: 只有功率和转速按传动比折算，其他转矩则可能属于任一根轴}}
  about: [gear_ratio]
  refuse: geared_down and needs_own_figures

- id: ratio_with_a_slow_speed
  title:
    en: "{speed} r/min is slow for a motor. Give the speed of the coupling's own shaft, and leave the ratio out."
    zh: "{speed} r/min 对电动机而言偏低。请给出联轴器所在轴的转速，不填传动比。"
  source: {ref: policy, at: {en: "a speed under 500 r/min beside a gear ratio may already be the output's, so it is not divided again", zh: 与传动比同时给出的转速低于 500 r/min 时，可能已是输出轴的转速，故不再折算}}
  about: [gear_ratio]
  refuse: geared_down and speed < 500 [r/min]

- id: shaft_is_an_input
  title: {en: The stated shafts can only be the gearbox's input, zh: 所给轴径只可能属于减速器的输入侧}
  source:
    ref: policy
    at:
      en: a coupling is taken to be on a gearbox's input where both its shafts are stated and the thicker would yield under the output's running torque
      zh: 两端轴径均已给出，且较粗的一根在输出侧的工作转矩下也会屈服时，联轴器视为位于减速器的输入侧
  cases:
    - when: not (given(driver_shaft) and given(driven_shaft) and known(nominal_torque))
      value: false
    - when: 16 * nominal_torque * gear_ratio / (pi * max(driver_shaft, driven_shaft) ** 3) > shaft_shear_yield
      value: true
      assume: {en: they are too thin for its output; set `gearbox_side` otherwise, zh: 对输出侧而言过细；若非如此请设置 `gearbox_side`}
    - value: false

- id: gearbox_side_in_doubt
  title: {en: The side of the gearbox is in doubt, zh: 不能确定位于减速器的哪一侧}
  source: {ref: mechanics}
  cases:
    - {when: special_use == 'rope_drum', formula: not on_output_side}
    - formula: not (given(gearbox_side) or shaft_is_an_input)

- id: side_of_gearbox
  covers: running_torque
  title: {en: It is known which side of the gearbox it is on, zh: 已知位于减速器的哪一侧}
  source: {ref: policy, at: {en: "the torque behind a gearbox is many times the motor's, so a coupling beside a gear ratio does not pass until its side is known", zh: 减速器输出侧的转矩是电动机的许多倍，故给出传动比时，须知联轴器位于哪一侧才能判为合格}}
  for: series.family != 'barrel'
  when: given(gear_ratio) and gear_ratio > 1
  undetermined: gearbox_side_in_doubt
  refer:
    en: behind the gearbox the torque is {gear_ratio} times the motor's; give `gearbox_side` (input or output), or this shaft's own speed and no ratio
    zh: 减速器输出侧的转矩是电动机的 {gear_ratio} 倍；请给出 `gearbox_side`（输入侧或输出侧），或给出本轴的转速而不填传动比

- id: output_at_motor_speed
  reported_as: side_of_gearbox
  covers: running_torque
  title: {en: The speed is that of the gearbox's output, zh: 所给转速是减速器输出轴的}
  source: {ref: policy, at: {en: a speed of 500 r/min or more on a gearbox's output may be the motor's, zh: 减速器输出侧所给的转速达到 500 r/min 时，可能是电动机的转速}}
  for: series.family != 'barrel'
  when: given(gearbox_side) and on_output_side and not given(gear_ratio)
  undetermined: given(power) and speed >= 500 [r/min]
  refer:
    en: "{speed} r/min may be the motor's speed; give `gear_ratio` (1 if it is this shaft's own)"
    zh: "{speed} r/min 可能是电动机的转速；请给出 `gear_ratio`（若确为本轴转速，填 1）"

- id: speed_of_an_unknown_output
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: policy, at: {en: a speed of 500 r/min or more on a gearbox's output may be the motor's, zh: 减速器输出侧所给的转速达到 500 r/min 时，可能是电动机的转速}}
  for: series.family != 'barrel'
  when: given(gearbox_side) and on_output_side and not given(gear_ratio) and given(power) and given(speed) and speed >= 500 [r/min]
  undetermined: speed > speed_limit
  refer:
    en: "{speed} r/min may be the motor's speed; give `gear_ratio` (1 if it is this shaft's own)"
    zh: "{speed} r/min 可能是电动机的转速；请给出 `gear_ratio`（若确为本轴转速，填 1）"
