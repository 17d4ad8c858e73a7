# The table of shafts, forwards from the motor. Each `_out` figure is the one that leaves an element.

- this_file:
    source: {ref: mechanics}

- id: is_motor
  carried: flag
  title: {en: It is the motor, zh: 是电动机}
  formula: element.kind == 'motor'

- id: is_stage
  title: {en: It is a stage, zh: 是传动级}
  formula: element.kind == 'stage'

- id: is_machine
  carried: flag
  title: {en: It is the machine, zh: 是工作机}
  formula: element.kind == 'machine'

- id: is_coupling
  carried: flag
  title: {en: It is a coupling, zh: 是联轴器}
  formula: element.kind == 'coupling'

- id: is_fluid_coupling
  carried: flag
  title: {en: It is a fluid coupling, zh: 是液力偶合器}
  formula: element.kind == 'fluid_coupling'

- id: joins_shafts
  carried: flag
  title: {en: It joins two shaft ends, zh: 它联接两个轴端}
  formula: element.kind in ['coupling', 'clutch', 'fluid_coupling', 'safety_coupling']

- id: begins_a_shaft
  title: {en: A new shaft leaves it, zh: 其后是另一根轴}
  formula: is_motor or is_stage or joins_shafts or given(element.efficiency)

- id: efficiency_high
  title: {en: Efficiency, zh: 效率}
  symbol: η
  source:
    ref: policy
    at:
      en: a stage of no stated efficiency takes the listed end that is safe for each calculation, and a part with none stated loses nothing
      zh: 未给出效率的传动级，按各项计算分别在表列范围内偏于安全取值；未给出效率的部件按无损失计
  cases:
    - {when: given(element.efficiency), formula: element.efficiency}
    - when: is_stage
      formula: stage.efficiency_high
      assume: {en: "the highest listed, for the load on parts", zh: 取表列上限，用于计算部件的载荷}
    - {value: 1}

- id: efficiency_low
  title: {en: Efficiency, zh: 效率}
  symbol: η
  source:
    ref: policy
    at:
      en: a stage of no stated efficiency takes the listed end that is safe for each calculation, and a part with none stated loses nothing
      zh: 未给出效率的传动级，按各项计算分别在表列范围内偏于安全取值；未给出效率的部件按无损失计
  cases:
    - {when: given(element.efficiency), formula: element.efficiency}
    - when: is_stage
      formula: stage.efficiency_low
      assume: {en: "the lowest listed, for the motor's power and for braking", zh: 取表列下限，用于计算电动机功率和制动载荷}
    - {value: 1}

- id: speed_kept
  title: {en: Share of the speed that is left after slip, zh: 扣除滑差后的转速比}
  note: {en: "A fluid coupling passes on all its torque, so its loss is one of speed.", zh: 液力偶合器传递全部转矩，其损失表现为转速下降。}
  formula: efficiency_high if is_fluid_coupling else 1

- id: ratio_is_open
  title: {en: Its ratio is left open, zh: 传动比待定}
  formula: is_stage and not (given(element.ratio) or given(stage.ratio))

- id: open_ratios
  carried: number
  title: {en: Ratios left open so far, zh: 至此待定的传动比个数}
  formula: 0 if is_motor else before.open_ratios + (1 if ratio_is_open else 0)

- id: stated_reduction
  carried: number
  title: {en: Product of the stated ratios so far, zh: 至此已给传动比之积}
  formula: 1 if is_motor else before.stated_reduction * first(element.ratio, stage.ratio, 1) / speed_kept

- id: ratio
  title: {en: Ratio, zh: 传动比}
  symbol: i
  cases:
    - {when: not ratio_is_open, formula: "first(element.ratio, stage.ratio, 1)"}
    - when: machine_end.open_ratios > 1
      refer: {en: only one stage may leave its ratio open; give `ratio`, zh: 只能有一级传动比待定，请给出 `ratio`}
    - when: not (given(speed) and given(machine_speed)) or first(speed_varies, false)
      refer:
        en: a stage has no ratio; give `ratio`, or one speed each for the motor and the machine (`load_speed`)
        zh: 有一级未给出传动比；请给出 `ratio`，或电动机和工作机（`load_speed`）各一个转速
    - formula: speed / (machine_speed * machine_end.stated_reduction)
      assume: {en: it gives the machine its speed, zh: 由工作机所需转速求得}

- id: reduction
  carried: number
  title: {en: The motor's speed over this one, zh: 电动机转速与此处转速之比}
  formula: 1 if is_motor else before.reduction * ratio / speed_kept

- id: total_ratio
  title: {en: Total ratio, zh: 总传动比}
  when: machine_end.has_stage
  formula: after.ratio_to_machine

- id: ratio_to_machine
  carried: number
  title: {en: Ratio from here to the machine, zh: 此处至工作机的传动比}
  formula: 1 if is_machine else ratio * after.ratio_to_machine

- id: has_stage
  carried: flag
  title: {en: There is a stage so far, zh: 至此已有传动级}
  formula: not is_motor and (is_stage or before.has_stage)

- id: torque_gain
  title: {en: Torque out over torque in, zh: 输出转矩与输入转矩之比}
  formula: ratio * efficiency_high / speed_kept

- id: power_out
  carried: number
  title: {en: Power, zh: 功率}
  symbol: P
  unit: kW
  when: given(power) or (given(torque) and given(speed))
  cases:
    - {when: not is_motor, formula: before.power_out * efficiency_high}
    - {when: given(torque) and given(speed), formula: "nominal_torque * speed / 9550 [N·m·rpm/kW]"}
    - {formula: power}

- id: speed_out
  carried: number
  title: {en: Speed, zh: 转速}
  symbol: n
  unit: r/min
  when: given(speed)
  cases:
    - {when: is_motor, formula: speed}
    - {formula: before.speed_out * speed_kept / ratio}

- id: torque_out
  carried: number
  title: {en: Torque, zh: 转矩}
  symbol: T
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}
  unit: N·m
  when: given(torque) or (given(power) and given(speed))
  cases:
    - {when: given(speed), formula: "9550 [N·m·rpm/kW] * power_out / speed_out"}
    - {when: is_motor, formula: torque}
    - {formula: before.torque_out * torque_gain}

- id: ratio_is_known
  title: {en: The ratio is known, zh: 传动比已知}
  when: ratio_is_open
  require: ratio > 0

- id: only_stages_have_ratios
  title:
    en: "Only a stage has a `ratio`, an `input_shaft`, an `output_shaft` or `reverses`."
    zh: "只有传动级才能给出 `ratio`、`input_shaft`、`output_shaft` 或 `reverses`。"
  refuse: not is_stage and (given(element.ratio) or given(element.input_shaft) or given(element.output_shaft) or given(element.reverses))

- id: stage_needs_an_efficiency
  title: {en: "No efficiency is listed for this kind of stage; give its `efficiency`.", zh: 此类传动没有表列效率，请给出其 `efficiency`。}
  refuse: is_stage and known(stage.slips) and not known(stage.efficiency_high) and not given(element.efficiency)
