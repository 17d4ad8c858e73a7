# The torque with which the load runs back: by the power balance, or by the load on the slope with no help from friction.

- this_file:
    source: {ref: jieke, at: {en: "backstops, sizing on the conveyor's load", zh: 逆止器，按输送机载荷选型}}

- id: lift_power
  title: {en: Power to lift the load, zh: 垂直提升所需功率}
  symbol: P3
  source: {ref: jieke, at: {en: "backstops, equation 5", zh: 逆止器，式 5}}
  unit: kW
  formula: lift * conveyor_capacity / 367 [t·m/h/kW]

- id: belt_conveyor
  title: {en: A belt conveyor, zh: 带式输送机}
  source: {ref: jieke, at: {en: "backstops, equations 3 and 4", zh: 逆止器，式 3、4}}
  note: {en: The resistance coefficient is that of a belt on idlers., zh: 运行阻力系数仅适用于托辊支承的输送带。}
  cases:
    - {when: given(machine), formula: "machine in ['belt_conveyor_uniform', 'belt_conveyor_uneven']"}
    - {value: true, assume: {en: no machine is named, zh: 未指明工作机}}

- id: resistance
  title: {en: Resistance coefficient, zh: 运行阻力系数}
  symbol: f
  source: {ref: jieke, at: {en: "backstops, equations 3 and 4", zh: 逆止器，式 3、4}}
  note:
    en: The range is 0.012 to 0.03, and less resistance is the safe side. L0 grows as f falls, so f(L + L0) is least at 0.012 only from
      L = 146 m. For a shorter conveyor the least is where its derivative is zero, which never exceeds 0.025.
    zh: 取值范围为 0.012～0.03，阻力小偏于安全。f 减小时 L0 增大，故仅当 L 不小于 146 m 时 f(L + L0) 才在 0.012 处最小；机长更短时取其导数为零处，该值不超过 0.025。
  cases:
    - {when: given(resistance_coefficient), formula: resistance_coefficient}
    - formula: max(0.012, 0.006436 + sqrt(0.006436 * 0.77931 [m] / (horizontal_length + 15.93 [m])))
      assume: {en: "of 0.012 to 0.03, the value that resists least", zh: 在 0.012～0.03 中取阻力最小者}

- id: length_allowance
  title: {en: Length allowance, zh: 中心距修正值}
  symbol: L0
  source: {ref: jieke, at: {en: "backstops, equations 3 and 4", zh: 逆止器，式 3、4}}
  unit: m
  formula: 0.77931 [m] / (resistance - 0.006436) + 15.93 [m]

- id: empty_power
  title: {en: Power to run empty, zh: 空载水平运行所需功率}
  symbol: P1
  source: {ref: jieke, at: {en: "backstops, equation 3", zh: 逆止器，式 3}}
  note:
    en: The printed 0.06 turns kg/m times m/min into t/h, which the units do here.
    zh: 原式中的 0.06 用于把 kg/m 与 m/min 之积换算为 t/h，此处由单位换算完成。
  unit: kW
  cases:
    - when: given(belt_and_idler_mass) and given(belt_speed)
      formula: resistance * belt_and_idler_mass * belt_speed * (horizontal_length + length_allowance) / 367 [t·m/h/kW]
    - value: 0
      assume: {en: it counts only with `belt_and_idler_mass` and `belt_speed`, zh: 给出 `belt_and_idler_mass` 和 `belt_speed` 后才计入}

- id: loaded_length
  title: {en: Length that is taken to be loaded, zh: 计入阻力的有载长度}
  source:
    ref: policy
    at:
      en: a conveyor runs back hardest with its slope loaded and its level part empty, so where the slope is known, only the material on it is relied on to resist
      zh: 输送机在上运段满载、水平段空载时倒转力最大，故已知上运段长度时，只计该段物料的阻力
  unit: m
  cases:
    - {when: given(slope_length), formula: "min(horizontal_length, slope_length)"}
    - {when: given(lift_height) and given(incline), formula: "min(horizontal_length, lift_height / sin(incline))"}
    - {formula: horizontal_length}

- id: carrying_power
  title: {en: Power to carry the load on the level, zh: 有载水平运行所需功率}
  symbol: P2
  source: {ref: jieke, at: {en: "backstops, equation 4", zh: 逆止器，式 4}}
  unit: kW
  formula: resistance * conveyor_capacity * (loaded_length + length_allowance) / 367 [t·m/h/kW]

- id: credit
  title: {en: Resistance credit, zh: 阻力修正值}
  symbol: K0
  source: {ref: jieke, at: {en: "backstops, equation 2", zh: 逆止器，式 2}}
  safe: lower
  cases:
    - {when: given(resistance_credit), formula: resistance_credit}
    - {range: [0.4, 1]}

- id: runback_power
  title: {en: Run-back power, zh: 逆止功率}
  symbol: Pr
  source: {ref: jieke, at: {en: "backstops, equation 2", zh: 逆止器，式 2}}
  unit: kW
  cases:
    - {when: belt_conveyor, formula: lift_power - credit * (empty_power + carrying_power)}
    - formula: lift_power
      assume: {en: only the resistance of a belt conveyor is relied on, zh: 只有带式输送机才计入运行阻力}

- id: balance_torque
  title: {en: Torque by the power balance, zh: 按逆止功率算得的力矩}
  source: {ref: jieke, at: {en: "backstops, equation 1", zh: 逆止器，式 1}}
  unit: N·m
  formula: 9550 [N·m·rpm/kW] * max(runback_power, 0) / shaft_speed

- id: pulley_torque
  title: {en: Torque of the load on the pulley, zh: 物料作用于滚筒的力矩}
  note:
    en: Printed as 9.8 Q L α D / (3.6 V × 2), where L α is the lift, and 3.6 turns t/h into kg/s.
    zh: 原式为 9.8 Q L α D / (3.6 V × 2)，其中 L α 即提升高度，3.6 用于把 t/h 换算为 kg/s。
  unit: N·m
  formula: 9.8 [m/s²] * conveyor_capacity * lift * pulley_diameter / (2 * belt_speed)

- id: slope_torque
  title: {en: Torque by the load on the slope, zh: 按承载能力算得的力矩}
  note:
    en: The printed formula is for the pulley shaft. It equals the power to lift the load over the speed, which serves for any shaft,
      and for a bucket elevator.
    zh: 原式针对滚筒轴。它等于垂直提升功率除以转速，这一形式适用于任何一根轴，也适用于斗式提升机。
  unit: N·m
  cases:
    - when: off_pulley_shaft or not (given(belt_speed) and given(pulley_diameter) and known(shaft_speed))
      formula: 9550 [N·m·rpm/kW] * lift_power / shaft_speed
    - {when: given(speed), formula: "max(pulley_torque, 9550 [N·m·rpm/kW] * lift_power / speed)"}
    - {formula: pulley_torque}

- id: power_balance_by_default
  title: {en: The power balance suits a duty that names no method, zh: 未指定方法，且适合按功率平衡计算}
  formula: backstop_method == 'auto' and given(horizontal_length) and not underground

- id: by_balance
  title: {en: The load is found by the power balance, zh: 按逆止功率计算载荷}
  note:
    en: For the sake of safety in mines, the catalogue's slope formula leaves out the resistance of the idlers.
    zh: 考虑矿用安全，样本的承载能力公式不计托辊阻力。
  cases:
    - {when: backstop_method == 'power_balance' or power_balance_by_default, value: true}
    - {value: false}

- id: least_runback_torque
  title: {en: Least run-back torque that is sized on, zh: 倒转力矩的下限}
  source:
    ref: policy
    at:
      en: unless the power balance is asked for by name, running resistance is relied on to hold at most half of the load on the slope
      zh: 除非明确指定按逆止功率计算，运行阻力最多按抵消坡上载荷的一半计
  unit: N·m
  formula: slope_torque / 2

- id: runback_torque
  title: {en: Run-back torque of the load, zh: 载荷的倒转力矩}
  symbol: Tr
  source: {ref: jieke, at: {en: "backstops, selection", zh: 逆止器，选型}}
  unit: N·m
  cases:
    - {when: by_balance and backstop_method == 'auto', formula: "max(balance_torque, least_runback_torque)"}
    - {when: by_balance, formula: balance_torque}
    - {formula: slope_torque}
