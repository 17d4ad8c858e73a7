# The factors of JB/T 8869 for serpentine spring couplings: Tc = K x T, for electric motors.

- this_file:
    source: {ref: zhang2000, at: "table 1-124, note 2"}

- id: js_class_by_kind
  title: {en: Class by the kind of machine, zh: 按工作机种类确定的分类}
  note:
    en: The note puts rolling mills and lifts in class VI, and crushers and tumbling barrels in class V. Cranes are in class V of the textbook's table, which has the same factors.
    zh: 该注将轧钢机、升降机列为 VI 类，破碎机、清砂滚筒列为 V 类。起重机在系数相同的教材表中属 V 类。
  cases:
    - {when: not given(machine), value: 3}
    - {when: "machine.group == 'rolling_mill' or machine in ['automatic_lift', 'freight_elevator']", value: 6}
    - {when: "machine.group in ['crusher', 'rotary_mill', 'crane']", value: 5}
    - {value: 3}

- id: js_class
  title: {en: "Machine class, from 3 to 6", zh: 工作机分类（3 至 6）}
  note:
    en: The highest of the machine's KA class, its kind, and its load class I to IV read as III to VI. Lighter machines take class III, the lowest printed.
    zh: 取 KA 分类、工作机种类、载荷类别（I～IV 对应 III～VI）三者中的最高者。更轻的工作机按表中最低的 III 类计。
  cases:
    - when: known(ka_class_number)
      formula: max(ka_class_number, js_class_by_kind, first(machine.load_class, 1) + 2)
    - formula: max(js_class_by_kind, machine.load_class + 2)

- id: js_class_factor
  title: {en: Factor of the machine class, zh: 工作机分类对应的系数}
  symbol: Kc
  by: js_class
  table: {3: 1.7, 4: 1.9, 5: 2.3, 6: 3.1}

- id: js_service_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  note:
    en: A named machine never takes less than its factor in table 1-6.
    zh: 指明工作机时，系数不低于表 1-6 的值。
  cases:
    - {when: given(service_factor), formula: service_factor}
    - {when: known(machine.service_factor), formula: "max(js_class_factor, machine.service_factor)"}
    - {when: known(js_class_factor), formula: js_class_factor}
    - {formula: "max(1.7, machine_factor)"}

- id: js_driver_factor
  title: {en: Driver factor, zh: 原动机系数}
  source:
    ref: policy
    at:
      en: the factors of JS are for electric motors, so another driver adds Kw of JB/T 7511, which is more than the textbook adds to the same factors
      zh: JS 型的系数针对电动机，其他动力机另计 JB/T 7511 的 Kw；它大于教材对同一组系数所加的量
  by: driver
  table: {electric_motor: 1}
  otherwise:
    formula: driver_factor
    assume: {en: "its factors are for electric motors, so that of JB/T 7511 is used", zh: 其系数针对电动机，故按 JB/T 7511 取值}

- id: js_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note:
    en: The factors are those of the 1999 edition, and are applied to the 2000 edition too.
    zh: 系数取自 1999 年版，对 2000 年版同样采用。
  for: series.own_method == 'js'
  when: method == 'auto'
  formula: js_service_factor * js_driver_factor * own_method_torque
