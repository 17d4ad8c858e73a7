# Vertical braking: the brake holds the load with the reserve Sp.

- this_file:
    source: {ref: zhang2000, at: table 3-2}

- id: holds_load
  title: {en: The brake holds a load, zh: 制动器用于支持载荷}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), vertical braking", zh: 第 3 章第 3 节（1），垂直制动}}
  formula: braking in ['hoist', 'holding']

- id: twin_brakes
  title: {en: Two brakes act together, zh: 同时配备两台制动器}
  cases:
    - {when: given(brake_count), formula: brake_count >= 2}
    - {when: molten_metal, value: true}
    - {value: false}

- id: mechanism_class_factor
  title: {en: Safety factor of the mechanism class, zh: 该工作级别的安全系数}
  source:
    ref: policy
    at:
      en: the handbook has no brake factors for the classes M1 to M8, so M1 to M3 count as light, M4 and M5 as medium, M6 and M7 as heavy and M8 as very heavy
      zh: 手册的制动安全系数未按 M1～M8 分级，故 M1～M3 按轻级、M4 和 M5 按中级、M6 和 M7 按重级、M8 按特重级计
  cases:
    - {when: "hoist_duty in ['M1', 'M2', 'M3']", value: 1.5, assume: {en: M1 to M3 count as light duty, zh: M1～M3 按轻级计}}
    - {when: "hoist_duty in ['M4', 'M5']", value: 1.75, assume: {en: M4 and M5 count as medium duty, zh: M4、M5 按中级计}}
    - {when: "hoist_duty in ['M6', 'M7']", value: 2.0, assume: {en: M6 and M7 count as heavy duty, zh: M6、M7 按重级计}}
    - {when: hoist_duty == 'M8', value: 2.5, assume: {en: M8 counts as very heavy duty, zh: M8 按特重级计}}

- id: class_factor
  title: {en: Safety factor of the duty class, zh: 按轻、中、重级查得的安全系数}
  by: hoist_duty
  table: {light: 1.5, medium: 1.75, heavy: 2.0, very_heavy: 2.5}
  otherwise: {formula: mechanism_class_factor}

- id: table_factor
  title: {en: Least safety factor for this hoist, zh: 该机构的最小安全系数}
  note:
    en: The 1.25 for each of two brakes is listed under crane hoists, so a mine hoist keeps 3.
    zh: 双制动每台 1.25 列于起重机械项下，故矿井提升机仍取 3。
  cases:
    - {when: mine_hoist, value: 3}
    - {when: twin_brakes, value: 1.25}
    - {when: given(hoist_duty), formula: class_factor}
    - {value: 1.5}

- id: class_unstated
  title: {en: Nothing stated sets the safety factor, zh: 所给条件不能确定安全系数}
  formula: not (mine_hoist or twin_brakes or given(hoist_duty) or given(service_factor))

- id: safety_factor
  title: {en: Safety factor, zh: 制动安全系数}
  symbol: Sp
  cases:
    - {when: not holds_load, formula: "first(service_factor, 1)"}
    - {when: given(service_factor), formula: "max(service_factor, table_factor)"}
    - {when: class_unstated and braking == 'holding' and machine_kind == 'conveyor', formula: holding_factor}
    - when: class_unstated and braking == 'holding'
      value: 2.5
      assume: {en: "the highest for a crane; `service_factor` may bring it down to 1.5", zh: 取起重机械的最高值；给出 `service_factor` 可降至 1.5}
    - when: class_unstated
      value: 2.5
      assume: {en: "very heavy duty, since `hoist_duty` is not stated", zh: 未给出 `hoist_duty`，按特重级计}
    - formula: table_factor

- id: two_brakes
  title: {en: A hoist for molten metal has two brakes, zh: 吊运熔化金属的起升机构装有两台制动器}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 5", zh: 第 3 章第 3 节（1）第 5 项}}
  when: holds_load and molten_metal
  covers: too_little_torque
  require: brake_count >= 2

- id: each_of_two
  title: {en: This is the size of each brake; any one must hold the load alone., zh: 此为每一台制动器的规格；每台都须能单独支持载荷。}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 5", zh: 第 3 章第 3 节（1）第 5 项}}
  warn: holds_load and twin_brakes

- id: mine_rules
  title:
    en: Only the safety factor of a mine hoist is applied. Mine safety regulations set further demands, which are not checked.
    zh: 仅计入了矿井提升机的安全系数；矿山安全规程的其他要求未校核。
  warn: mine_hoist

- id: lift_rules
  title:
    en: It is sized as a crane hoist. The safety rules for lifts set further demands, which are not checked.
    zh: 按起重机起升机构选型；电梯安全规范的其他要求未校核。
  warn: given(machine.group) and machine in ['automatic_lift', 'freight_elevator']

- id: class_duty_factor
  title: {en: Usual duty factor of the class, zh: 该工作级别通常的通电持续率}
  note:
    en: The table repeats its four duty factors on both halves, which pairs heavy duty with 15 %. They are taken in the order of the classes.
    zh: 表中四个 JC 值在左右两栏重复印出，致使重级对应 15%；此处按工作级别的顺序对应。
  unit: "%"
  by: hoist_duty
  table: {light: 15, medium: 25, heavy: 40, very_heavy: 60, M1: 15, M2: 15, M3: 15, M4: 25, M5: 25, M6: 40, M7: 40, M8: 60}

- id: heavier_hoist_class_exists
  title: {en: There is a heavier duty class, zh: 还有更高的工作级别}
  formula: hoist_duty not in ['very_heavy', 'M8']

- id: class_too_light
  title:
    en: A duty factor of {duty_factor} % is above the {class_duty_factor} % usual for this duty class. Check the class.
    zh: 通电持续率 {duty_factor}% 高于该工作级别通常的 {class_duty_factor}%，请核对工作级别。
  warn: stated(duty_factor) and holds_load and heavier_hoist_class_exists and duty_factor > class_duty_factor

- id: below_table_factor
  title:
    en: The safety factor {service_factor} is below the table's {table_factor}, which is used instead.
    zh: 安全系数 {service_factor} 低于表中的 {table_factor}，已改用表值。
  warn: given(service_factor) and holds_load and service_factor < table_factor

- id: low_service_factor
  title:
    en: The stated safety factor, {service_factor}, is below the {table_factor} that table 3-2 asks for.
    zh: 所填安全系数 {service_factor} 低于表 3-2 要求的 {table_factor}。
  finding: holds_load and service_factor < table_factor

- id: no_service_factor
  title:
    en: Neither the duty class nor a safety factor is stated, so the reserve that the design meant to have is not known.
    zh: 既未给出工作级别也未给出安全系数，无法知道设计所取的安全储备。
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), vertical braking", zh: 第 3 章第 3 节（1），垂直制动}}
  finding: holds_load and class_unstated
