# The service factor K. Overload clutches and magnetic powder clutches define their own.

- this_file:
    source: {ref: zhang2000, at: table 2-1}

- id: machine_class
  input: choice
  ask: false
  title: {en: Class of machine, zh: 工作机类别}
  question: {en: "Which class of machine is it?", zh: 属于哪一类机械？}
  definition:
    en: The group in the handbook's table of clutch factors that is nearest to your machine.
    zh: 手册离合器工况系数表中与所用机器最接近的类别。
  typical: machine_tool
  aliases: [机械类型, 机械类别]
  choices:
    machine_tool: {en: metal-cutting machine tool, zh: 金属切削机床, aliases: [machine tools, 机床]}
    crank_press: {en: crank press, zh: 曲柄式压力机械, aliases: [punch press, 冲床, 曲柄压力机]}
    vehicle: {en: road or rail vehicle, zh: 汽车、车辆, aliases: [truck, car, 汽车, 车辆]}
    tractor: {en: tractor, zh: 拖拉机}
    ship: {en: ship, zh: 船舶, aliases: [marine, boat, 船用]}
    handling_loaded: {en: "crane or conveyor, engaged under full load", zh: 起重运输机械（最大载荷下接合）}
    handling_unloaded: {en: "crane or conveyor, engaged without load", zh: 起重运输机械（空载下接合）}
    textile: {en: textile or light industry, zh: 轻纺机械, aliases: [纺织机械]}
    farm: {en: farm machine, zh: 农业机械, aliases: [agricultural, 农机]}
    excavating: {en: excavating machine, zh: 挖掘机械, aliases: [excavator, 挖掘机]}
    drilling: {en: drilling rig, zh: 钻探机械, aliases: [钻机]}
    pump_fan_press: {en: "piston pump, fan, compressor, press or woodworking machine", zh: 活塞泵、通风机、压缩机、压力机、木材加工机床}
    metals_mining: {en: metallurgical or mining machine, zh: 冶金矿山机械, aliases: [mining, metallurgy, 矿山机械, 冶金机械]}

- id: factor_row
  title: {en: Row of the table of service factors, zh: 工况系数表中的行}
  source: {ref: policy, at: {en: the machines of table 1-6 matched to the classes of table 2-1, zh: 将表 1-6 的工作机对应到表 2-1 的类别}}
  note:
    en: Presses take the higher of their two rows. Shaking conveyors, with their heavy shock, are left to the coupling tables.
    zh: 压力机取两行中的较高者；冲击大的往复式和摆动输送机改按联轴器的系数表。
  cases:
    - {when: given(machine_class), formula: machine_class}
    - {when: not given(machine.group), value: unlisted}
    - {when: "machine in ['reciprocating_conveyor', 'shaker_conveyor', 'oil_well_pump']", value: unlisted}
    - {when: "machine in ['punch_press_geared', 'bending_machine'] or machine.group in ['fan', 'compressor', 'timber']", value: pump_fan_press}
    - when: machine in ['piston_pump_multi_cylinder', 'piston_pump_double_acting', 'piston_pump_one_or_two_cylinders']
      value: pump_fan_press
    - {when: machine == 'tractor', value: tractor}
    - {when: machine == 'propeller', value: ship}
    - {when: machine == 'drilling_rig', value: drilling}
    - {when: machine == 'grain_thresher', value: farm}
    - {when: "machine == 'excavator' or machine.group in ['dredge', 'vehicle']", value: excavating}
    - {when: "machine.group in ['machine_tool', 'servo']", value: machine_tool}
    - {when: machine.group == 'textile', value: textile}
    - {when: "machine.group in ['crane', 'conveyor', 'elevator']", value: handling_loaded}
    - {when: "machine.group in ['rolling_mill', 'rotary_mill', 'crusher']", value: metals_mining}
    - {value: unlisted}

- id: table_factor
  title: {en: Service factor of the class, zh: 该类机械的工况系数}
  symbol: K
  note:
    en: One cell, 1.3 to 1.7, stands beside two groups of pumps, fans and presses. Whether shared or split, its safe end is 1.7.
    zh: 两组泵、通风机和压力机旁只印有一格 1.3～1.7；无论两组共用还是各取一值，偏于安全的取值均为 1.7。
  safe: higher
  by: factor_row
  table:
    machine_tool: {range: [1.3, 1.5]}
    crank_press: {range: [1.1, 1.3]}
    vehicle: {range: [1.2, 3]}
    tractor: {range: [1.5, 3]}
    ship: {range: [1.3, 2.5]}
    handling_loaded: {range: [1.35, 1.5]}
    handling_unloaded: {range: [1.25, 1.35]}
    textile: {range: [1.2, 2]}
    farm: {range: [2, 3.5]}
    excavating: {range: [1.2, 2.5]}
    drilling: {range: [2, 4]}
    pump_fan_press: {range: [1.3, 1.7]}
    metals_mining: {range: [1.8, 3.2]}
  otherwise:
    refer: {en: "give `machine`, `machine_class` or `service_factor`", zh: 请给出 `machine`、`machine_class` 或 `service_factor`}
    at_least: 1

- id: ka_class_number
  title: {en: Row of the KA table, zh: KA 表的行号}
  source: {ref: textbook, at: table 4-2}
  formula: machine.ka_class

- id: textbook_factor
  title: {en: Load factor of the textbook, zh: 教材的载荷系数}
  symbol: KA
  source: {ref: textbook, at: {en: "equation 4-1 and table 4-2, which are for clutches too", zh: 式 4-1 和表 4-2，二者也适用于离合器}}
  cases:
    - {when: given(machine.ka_class), formula: ka_motor_factor}
    - {value: 1.3}

- id: machine_factor_exceeds_clutch_table
  title: {en: The machine's coupling factor is above both 2 and the table's, zh: 工作机的联轴器工况系数大于 2，且大于表中的系数}
  source:
    ref: policy
    at:
      en: a machine whose coupling service factor is above 2 has heavy shock, so its clutch takes no lower factor than that, whatever its class
      zh: 联轴器工况系数大于 2 的工作机冲击较大，不论属于哪一类，其离合器的工况系数均不低于该值
  formula: known(machine.service_factor) and machine.service_factor > max(2, table_factor)

- id: heavier_than_its_class
  title: {en: The machine has heavier shock than its class, zh: 工作机的冲击大于所属类别}
  source:
    ref: policy
    at:
      en: a machine whose coupling service factor is above 2 has heavy shock, so its clutch takes no lower factor than that, whatever its class
      zh: 联轴器工况系数大于 2 的工作机冲击较大，不论属于哪一类，其离合器的工况系数均不低于该值
  formula: not given(machine_class) and machine_factor_exceeds_clutch_table

- id: machine_factor
  title: {en: Factor for the machine, zh: 工作机的系数}
  symbol: K
  cases:
    - {when: given(service_factor), formula: service_factor}
    - when: factor_row == 'unlisted' and given(machine)
      formula: max(textbook_factor, first(machine.service_factor, 1))
      assume:
        en: the clutch table does not list this machine, so the higher of the textbook's and the coupling table's is used
        zh: 离合器的系数表未列此工作机，取教材与联轴器系数表中的较大者
    - when: heavier_than_its_class
      formula: max(table_factor, machine.service_factor)
      assume: {en: "a machine with heavy shock takes its coupling factor where that is higher", zh: 冲击大的工作机，其联轴器工况系数较高时取该值}
    - {formula: table_factor}

- id: engine_addition
  title: {en: Addition for an engine, zh: 内燃机引起的系数增量}
  source: {ref: textbook, at: {en: "equation 4-1 and table 4-2, which are for clutches too", zh: 式 4-1 和表 4-2，二者也适用于离合器}}
  note:
    en: Table 2-1 ignores the driver, so the steps between the textbook's columns are added, except for classes that always have an engine.
    zh: 表 2-1 未考虑动力机，故加上教材各列之间的差值；本来就由内燃机驱动的类别不再增加。
  cases:
    - {when: "not engine_driven or factor_row in ['vehicle', 'tractor', 'ship']", value: 0}
    - {formula: ka_driver_addition}

- id: duty_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  fallback: true
  formula: machine_factor + engine_addition

- id: release_is_above_stated_shock
  title: {en: It is to release above a stated highest working torque, zh: 在所给最大工作转矩之上脱开}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: series.purpose == 'overload' and given(max_working_torque)

- id: friction_clutch_on_heavy_press
  title: {en: A friction clutch drives a heavy press, zh: 用于重型压力机的摩擦离合器}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  formula: rubs and given(machine) and machine == 'heavy_press'

- id: own_shock_is_stated
  defines: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  note:
    en: A class counts as a factor. So does the highest working torque, for a clutch that is to release above it. Table 2-1 lists presses, so a heavy one is covered by the 3.2 of its heavier class.
    zh: 类别视同系数；对于超过最大工作转矩即脱开的离合器，给出该转矩亦同。表 2-1 列有压力机，故重型压力机按较重一类的 3.2 计即可。
  formula: >-
    given(service_factor) or given(machine_class)
    or release_is_above_stated_shock or friction_clutch_on_heavy_press
