# QWL: the rating holds at 100 r/min and 0°. The charts for other conditions are lost.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.6, selection, item 2", zh: 第 5.7.6 节，选用，第 2 项}}

- id: qwl_time_factor
  input: number
  above: 0
  up_to: 100
  ask: false
  of_part: true
  title: {en: "QWL time factor K2 (figure 1-28)", zh: QWL 连续工作时间系数 K2（图 1-28）}
  question: {en: "What time factor K2 does the chart of GB 7549-87 give?", zh: 由 GB 7549-87 的线图查得的连续工作时间系数 K2 是多少？}
  definition:
    en: Read from the standard's chart at the time of continuous running.
    zh: 按连续工作时间由标准的线图查得。
  typical: 1.2
  aliases: [QWL连续工作时间系数]

- id: qwl_angle_factor
  input: number
  above: 0
  up_to: 100
  ask: false
  of_part: true
  title: {en: "QWL angle factor K3 (figure 1-29)", zh: QWL 轴倾角系数 K3（图 1-29）}
  question: {en: "What angle factor K3 does the chart of GB 7549-87 give?", zh: 由 GB 7549-87 的线图查得的轴倾角系数 K3 是多少？}
  definition:
    en: Read from the standard's chart at the working angle.
    zh: 按轴倾角由标准的线图查得。
  typical: 1.2
  aliases: [QWL轴倾角系数]

- id: qwl_speed_factor
  input: number
  above: 0
  up_to: 100
  ask: false
  of_part: true
  title: {en: "QWL speed factor K4 (figure 1-30)", zh: QWL 转速系数 K4（图 1-30）}
  question: {en: "What speed factor K4 does the chart of GB 7549-87 give?", zh: 由 GB 7549-87 的线图查得的转速系数 K4 是多少？}
  definition:
    en: Read from the standard's chart at the running speed.
    zh: 按工作转速由标准的线图查得。
  typical: 1.2
  aliases: [QWL转速系数]

- id: qwl_petrol_engine
  input: flag
  default: false
  ask: false
  title: {en: Petrol engine, zh: 汽油机}
  question: {en: "Is the engine a petrol engine?", zh: 内燃机是否为汽油机？}
  definition:
    en: The standard has one factor for petrol engines and another for diesels.
    zh: 标准对汽油机和柴油机规定了不同的系数。
  typical: false
  aliases: [汽油机驱动]

- id: qwl_driver_factor
  title: {en: Driver factor of QWL, zh: QWL 的原动机系数}
  symbol: K1
  source: {ref: zhang2000, at: table 1-92}
  note:
    en: The rows with the larger factors are printed as three cylinders or more, which overlaps the rows for four or more; three or fewer is meant.
    zh: 系数较大的两行印作“3 缸以上”，与“4 缸以上”重叠，应为 3 缸及以下。
  cases:
    - {when: not engine_driven, value: 1}
    - {when: driver == 'engine_4_plus', formula: 1.25 if qwl_petrol_engine else 2}
    - formula: 1.5 if qwl_petrol_engine else 3

- id: qwl_equivalent_torque
  title: {en: Torque at the rating conditions, zh: 折算到额定条件的转矩}
  note:
    en: The printed constant, 171900, is 18 x 9550. It cannot be verified without the charts, and is kept.
    zh: 原式常数 171900 等于 18×9550；没有线图无法核实，按原值保留。
  for: series.own_method == 'qwl'
  unit: N·m
  formula: 18 * nominal_torque * qwl_driver_factor * qwl_time_factor / (qwl_angle_factor * qwl_speed_factor)

- id: qwl_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note:
    en: The method has no factor for the machine, so the result is never taken below the torque times Kw and K.
    zh: 该方法不含工作机系数，故其结果不得低于转矩与 Kw、K 之积。
  for: series.own_method == 'qwl'
  when: method == 'auto'
  formula: max(qwl_equivalent_torque, own_method_torque * driver_factor * machine_factor)

- id: qwl_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: "Rated torque covers this speed, running time and angle", zh: 额定转矩满足此转速、工作时间和倾角}
  for: series.own_method == 'qwl'
  when: method != 'auto'
  require: qwl_equivalent_torque <= size.rated_torque

- id: qwl_short_peak
  title:
    en: A peak above the rated torque is permitted only in starting or braking, and for at most 15 s.
    zh: 超过额定转矩的峰值只允许出现在启动或制动时，且不超过 15 s。
  source: {ref: zhang2000, at: "table 1-91, note 2"}
  for: series.own_method == 'qwl'
  warn: peak_torque > size.rated_torque

- id: qwl_torque
  reported_as: torque
  covers: [running_torque, joint_wear]
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  for: series.own_method == 'qwl'
  when: method == 'auto'
  require: design_torque <= size.rated_torque
