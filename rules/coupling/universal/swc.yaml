# SWC: a load factor for strength, and a formula for bearing life.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.4, item 10", zh: 第 5.7.4 节第 10 项}}

- id: swc_shock
  input: choice
  topic: cardan_details
  title: {en: Shock class for SWC, zh: SWC 的冲击类别}
  question: {en: "For an SWC shaft, how heavy is the shock?", zh: 选用 SWC 时，冲击属于哪一类？}
  definition:
    en: The class of shock that the standard for SWC universal shafts gives the driven machine.
    zh: SWC 型万向联轴器标准对工作机划分的冲击类别。
  typical: medium
  aliases: [SWC负荷性质]
  choices:
    light: {en: light, zh: 轻冲击}
    medium: {en: medium, zh: 中冲击}
    heavy: {en: heavy, zh: 重冲击}
    very_heavy: {en: very heavy, zh: 特重冲击}
    extreme: {en: extreme, zh: 极重冲击}

- id: swc_least_factor
  title: {en: Lowest factor of the shock class, zh: 该冲击类别系数的下限}
  source: {ref: zhang2000, at: table 1-87}
  by: swc_shock
  table: {light: 1.1, medium: 1.3, heavy: 2, very_heavy: 3, extreme: 6}

- id: swc_crusher_or_crane
  title: {en: The machine is a crusher or a drive of a crane, zh: 工作机为破碎机或起重机的传动机构}
  source: {ref: zhang2000, at: table 1-87}
  formula: machine.group == 'crusher' or machine in ['bridge_crane', 'grab_crane', 'hook_crane', 'crane_travel', 'crane_slewing']

- id: swc_load_factor
  title: {en: Service factor of SWC, zh: SWC 的工作情况系数}
  symbol: k
  source: {ref: zhang2000, at: table 1-87}
  note:
    en: The five ranges are legible, but the machines beside them are scrambled. A machine takes the top of the range one above its class in table 1-6.
    zh: 五档系数清晰可辨，但与之对应的设备名称已错乱。按工作机在表 1-6 中的类别提高一档，取该档上限。
  safe: higher
  cases:
    - {when: given(service_factor) and given(swc_shock), formula: "max(service_factor, swc_least_factor)"}
    - {when: given(service_factor), formula: service_factor}
    - when: given(swc_shock)
      by: swc_shock
      table:
        light: {range: [1.1, 1.3]}
        medium: {range: [1.3, 1.8]}
        heavy: {range: [2, 3]}
        very_heavy: {range: [3, 5]}
        extreme: {range: [6, 15]}
    - when: not known(load_class)
      refer: {en: "give `machine`, `swc_shock` or `service_factor`", zh: 请给出 `machine`、`swc_shock` 或 `service_factor`}
      at_least: 1.1
    - when: given(machine) and swc_crusher_or_crane
      value: 5
      assume: {en: "crushers and the travel drives of cranes stand among the machines of very heavy shock; give `swc_shock` to choose", zh: 破碎机和起重机辅助传动列于特重冲击负荷；可用 `swc_shock` 指定}
    - when: given(machine) and machine.group == 'mixer'
      value: 3
      assume: {en: "mixers stand among the machines of heavy shock; give `swc_shock` to choose", zh: 搅拌机列于重冲击负荷；可用 `swc_shock` 指定}
    - by: load_class
      table:
        1: {value: 1.8, assume: {en: one shock class above the machine's; give `swc_shock` to choose, zh: 比工作机的类别高一档；可用 `swc_shock` 指定}}
        2: {value: 3, assume: {en: one shock class above the machine's; give `swc_shock` to choose, zh: 比工作机的类别高一档；可用 `swc_shock` 指定}}
        3: {value: 5, assume: {en: one shock class above the machine's; give `swc_shock` to choose, zh: 比工作机的类别高一档；可用 `swc_shock` 指定}}
        4:
          refer: {en: the factor of such a machine lies between 3 and 15; give `swc_shock` or `service_factor`, zh: 此类工作机的系数在 3～15 之间；请给出 `swc_shock` 或 `service_factor`}
          at_least: 3

- id: swc_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note: {en: "The method has no factor for the driver, so an engine adds Kw.", zh: 该方法不含动力机系数，故内燃机另计 Kw。}
  for: series.own_method == 'swc'
  when: method == 'auto'
  formula: own_method_torque * swc_load_factor * driver_factor

- id: swc_bearing_constant
  title: {en: Bearing capacity constant, zh: 轴承容量系数}
  symbol: KL
  source: {ref: zhang2000, at: table 1-88}
  note: {en: "None is printed above size 620, whose constant a larger joint at least equals.", zh: 规格 620 以上未给出，其值不会小于规格 620 的值。}
  for: series.own_method == 'swc'
  cases:
    - {when: "size.cardan_swing_diameter > 620 [mm]", formula: "max(size.swc_life_constant, 77680)"}
    - formula: size.swc_life_constant

- id: swc_speed_number
  title: {en: Speed in r/min, zh: 转速（以 r/min 计）}
  symbol: n
  for: series.own_method == 'swc'
  formula: speed / 1 [r/min]

- id: swc_angle_number
  title: {en: Joint angle in degrees, zh: 折角（以度计）}
  symbol: β
  for: series.own_method == 'swc'
  formula: cardan_rating_angle / 1 [°]

- id: swc_torque_number
  title: {en: Torque in kN·m, zh: 转矩（以 kN·m 计）}
  symbol: T
  for: series.own_method == 'swc'
  formula: nominal_torque / 1 [kN·m]

- id: swc_life
  title: {en: Bearing life, zh: 轴承寿命}
  symbol: LN
  note:
    en: The printed formula has a factor k1 that it never defines. It is taken as the driver factor Kw, which is 1 for a motor.
    zh: 原式中的 k1 没有定义，现按动力机系数 Kw 计，电动机为 1。
  for: series.own_method == 'swc'
  unit: h
  formula: 10000000000 [h] * swc_bearing_constant / (driver_factor * swc_speed_number * swc_angle_number * swc_torque_number ** (10 / 3))

- id: swc_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: The bearings last long enough, zh: 轴承寿命满足要求}
  for: series.own_method == 'swc'
  require: cardan_life <= swc_life
