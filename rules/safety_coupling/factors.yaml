# How much more than the nominal torque the machine takes. Tables 1-182, 1-187 and 1-195 are rows of the textbook's KA table.

- id: machine_class
  title: {en: Class of the machine, zh: 工作机类别}
  source: {ref: textbook, at: table 4-2}
  cases:
    - when: given(ka_class)
      by: ka_class
      table: {I: 1, II: 2, III: 3, IV: 4, V: 5, VI: 6}
    - {formula: machine.ka_class}

- id: ka_class_number
  title: {en: Row of the KA table, zh: KA 表的行号}
  source: {ref: textbook, at: table 4-2}
  formula: machine_class

- id: class_factor
  title: {en: Factor of the class, zh: 该类工作机的系数}
  source: {ref: textbook, at: table 4-2}
  formula: ka_motor_factor

- id: driver_addition
  title: {en: Addition for the driver, zh: 动力机引起的系数增量}
  source: {ref: textbook, at: table 4-2}
  note:
    en: Table 1-187 adds the same 0.2 for an engine of four or more cylinders.
    zh: 表 1-187 对四缸及以上内燃机同样加 0.2。
  cases:
    - {when: driver == 'turbine', value: 0, assume: {en: a turbine is taken as an electric motor, zh: 透平按电动机计}}
    - formula: ka_driver_addition

- id: general_factor
  title: {en: Factor of the machine, zh: 工作机系数}
  source: {ref: policy, at: {en: "the higher of Zhang 2000, table 1-6 and the textbook's table 4-2", zh: 取张展 2000 表 1-6 与教材表 4-2 中的较大值}}
  note:
    en: A machine without a class takes at least the 1.3 of class I. A factor printed as "above 2.75" takes the 3.1 of class VI as a guide, which passes no part unless the user states that class.
    zh: 未分类的工作机至少取 I 类的 1.3。印作“大于 2.75”的系数，以 VI 类的 3.1 作参考；除非用户指定该类别，否则不据此判为合格。
  cases:
    - when: known(machine_class) and known(machine.service_factor)
      formula: max(class_factor, machine.service_factor)
    - when: known(machine_class) and (machine_class == 6 or not given(machine.service_factor))
      formula: class_factor
    - when: known(machine.service_factor)
      formula: max(machine.service_factor, 1.3)
    - when: given(machine)
      formula: max(machine.service_factor, 1.3, service_factor)
    - refer: {en: "give `max_working_torque`, `machine` or `service_factor`", zh: 请给出 `max_working_torque`、`machine` 或 `service_factor`}
      at_least: 1

- id: heavier_than_its_class
  title: {en: The machine has heavier shock than its class, zh: 工作机的冲击大于所属类别}
  source:
    ref: policy
    at:
      en: a machine whose coupling service factor is above 2 has heavy shock, so a series' own table is not used to put it in a class of light shock
      zh: 联轴器工况系数大于 2 的工作机冲击较大，不按系列专用的系数表将其归入冲击较小的类别
  formula: >-
    not given(ka_class) and known(machine_class) and machine_class <= 3
    and known(machine.service_factor) and machine.service_factor > 2

- id: listed_factor
  title: {en: Factor of the machine, zh: 工作机系数}
  source: {ref: policy, at: {en: the series has no table of its own, zh: 该系列没有专用的系数表}}
  fallback: true
  formula: general_factor

- id: centrifugal_factor
  defines: listed_factor
  title: {en: Factor of the machine, zh: 工作机系数}
  source: {ref: zhang2000, at: tables 1-182 and 1-187}
  for: series.own_method in ['steel_ball', 'steel_shot']
  cases:
    - {when: heavier_than_its_class, formula: general_factor}
    - when: known(machine_class)
      by: machine_class
      table: {1: 1.3, 2: 1.5, 3: 1.7, 4: 1.9}
      otherwise:
        formula: general_factor
        assume:
          en: the series' own table does not cover this machine, so the general tables are used
          zh: 该系列的系数表未涵盖此工作机，改用通用系数表
    - when: given(machine)
      formula: general_factor
      assume:
        en: the series' own table does not cover this machine, so the general tables are used
        zh: 该系列的系数表未涵盖此工作机，改用通用系数表
    - when: overload_stated
      value: 1.3
      assume: {en: "with no machine named, the lowest class of the series' table", zh: 未指明工作机，按该系列系数表中最低的一类计}
    - {formula: general_factor}

- id: ams_factor
  defines: listed_factor
  title: {en: Factor of the machine, zh: 工作机系数}
  source: {ref: zhang2000, at: table 1-195}
  note:
    en: Its classes I to IV are the textbook's III to VI. It names lifts and rolling mills in class IV, and crushers and tumbling barrels in class III.
    zh: 其 I～IV 类即教材的 III～VI 类。表中升降机和轧钢机属 IV 类，破碎机和滚筒机属 III 类。
  for: series.own_method == 'ams'
  cases:
    - {when: "given(machine) and not given(ka_class) and machine.group in ['elevator', 'rolling_mill']", value: 3.1}
    - when: given(machine) and not given(ka_class) and (machine.group == 'crusher' or machine.group == 'rotary_mill')
      value: 2.3
    - {when: heavier_than_its_class, formula: general_factor}
    - when: known(machine_class)
      by: machine_class
      table: {3: 1.7, 4: 1.9, 5: 2.3, 6: 3.1}
      otherwise:
        value: 1.7
        assume: {en: a steadier machine than the table lists takes its lowest factor, zh: 比表列各类更平稳的工作机取表中最小的系数}
    - when: given(machine)
      formula: max(general_factor, 1.7)
      assume:
        en: the series' own table does not cover this machine, so the general tables are used
        zh: 该系列的系数表未涵盖此工作机，改用通用系数表
    - when: overload_stated
      value: 1.7
      assume: {en: "with no machine named, the lowest class of the series' table", zh: 未指明工作机，按该系列系数表中最低的一类计}
    - {formula: general_factor}

- id: load_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  source: {ref: zhang2000, at: "tables 1-182, 1-187 and 1-195"}
  formula: first(service_factor, listed_factor) + driver_addition

- id: series_table_lists_engine
  title: {en: The series' table has a factor for this engine, zh: 该系列的系数表列有此类内燃机}
  source: {ref: zhang2000, at: "tables 1-182, 1-187 and 1-195"}
  formula: series.own_method == 'steel_shot' and driver == 'engine_4_plus'

- id: driver_covered
  covers: too_little_torque
  title: {en: The series' table of factors covers this driver, zh: 该系列的系数表涵盖此动力机}
  source: {ref: zhang2000, at: "tables 1-182, 1-187 and 1-195"}
  for: series.own_method in ['steel_ball', 'steel_shot', 'ams']
  undetermined: engine_driven and not given(service_factor) and not series_table_lists_engine
  refer:
    en: its table has no factor for this engine; ask the maker, and give `service_factor`
    zh: 其系数表中没有此类内燃机；请咨询制造厂并给出 `service_factor`

- id: own_shock_is_stated
  defines: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  note:
    en: A class counts as a factor. So does a stated torque to slip at, where the method then uses no factor.
    zh: 类别视同系数；若给出滑动转矩后该方法不再使用系数，亦同。
  formula: >-
    given(service_factor) or given(ka_class)
    or (overload_stated and series.own_method not in ['steel_ball', 'steel_shot', 'ams'])
