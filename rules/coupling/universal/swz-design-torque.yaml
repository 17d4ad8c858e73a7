# SWZ: the design torque is the torque times the overload factor of the rolling mill, or else times the factors of JB/T 7511.

- this_file:
    source: {ref: zhang2000, at: table 1-71}

- id: swz_mill
  input: choice
  topic: cardan_details
  title: {en: Kind of mill for SWZ, zh: SWZ 所驱动的轧机类型}
  question: {en: "If an SWZ shaft drives a rolling mill, of what kind?", zh: 若 SWZ 用于轧机，属于哪一类？}
  definition:
    en: The kind of mill sets the service factor of an SWZ universal shaft.
    zh: 轧机类型决定 SWZ 型万向联轴器的工况系数。
  typical: roller_table
  aliases: [轧机名称, 轧机类型]
  choices:
    slabbing: {en: slabbing mill, zh: 板坯初轧机}
    blooming: {en: blooming or plate mill, zh: 初轧机或中厚板轧机, aliases: [plate, 初轧机, 中厚板轧机]}
    heavy_section: {en: heavy section mill, zh: 大型型钢轧机}
    edger: {en: edger or scale breaker, zh: 立辊轧机或破鳞机, aliases: [scale breaker, 立辊轧机, 破鳞机]}
    light:
      en: medium, small, four-high strip, temper or finishing mill
      zh: 中小型、四辊带钢、平整或精光轧机
      aliases: [strip, temper, finishing, 中小型轧机, 热带钢轧机, 冷带钢轧机, 平整轧机, 精光轧机]
    tension_roll: {en: tension roll, zh: 张力辊}
    roller_table: {en: feed roll or roller table, zh: 送料辊或辊道, aliases: [feed roll, 送料辊, 辊道]}

- id: swz_mill_kind
  title: {en: Row of the mill table, zh: 轧机系数表中的类别}
  cases:
    - {when: given(swz_mill), formula: swz_mill}
    - {when: not given(machine) or given(service_factor), value: none}
    - {when: machine == 'blooming_mill', value: slabbing}
    - {when: machine == 'plate_mill', value: blooming}
    - {when: "machine in ['roller_table_reversing', 'roller_table_non_reversing', 'mill_stand_rolls']", value: roller_table}
    - value: none

- id: swz_least_factor
  title: {en: Lowest overload factor times utilisation, zh: 过载系数与功率利用系数之积的下限}
  by: swz_mill_kind
  table:
    slabbing: {formula: 2.5 * 0.75}
    blooming: {formula: 2.0 * 0.75}
    heavy_section: {formula: 1.5 * 0.75}
    edger: {formula: 1.5 * 0.5}
    light: {formula: 1.25 * 0.5}
    tension_roll: {formula: 1.25 * 0.5}
    roller_table: {formula: 2 * 1.0}

- id: swz_greatest_factor
  title: {en: Highest overload factor times utilisation, zh: 过载系数与功率利用系数之积的上限}
  by: swz_mill_kind
  table:
    slabbing: {formula: 6.0 * 1.0}
    blooming: {formula: 5.0 * 1.0}
    heavy_section: {formula: 3.0 * 1.0}
    edger: {formula: 3.5 * 0.75}
    light: {formula: 2.0 * 0.75}
    tension_roll: {formula: 3.0 * 0.75}
    roller_table: {formula: 10 * 1.0}

- id: swz_load_factor
  title: {en: Load factor of SWZ, zh: SWZ 的载荷系数}
  symbol: εη
  cases:
    - when: swz_mill_kind == 'none'
      formula: machine_factor * (1 if given(maker_start_factor) else start_factor)
      assume: {en: "no mill of table 1-71 is named, so the factors of JB/T 7511 are used", zh: 未指明表 1-71 中的轧机，按 JB/T 7511 取系数}
    - {when: given(service_factor), formula: "max(service_factor, swz_least_factor)"}
    - formula: swz_greatest_factor
      assume: {en: the upper ends of the mill's ranges, zh: 取该轧机系数范围的上限}

- id: swz_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: {ref: zhang2000, at: {en: "section 5.7.3, item 5", zh: 第 5.7.3 节第 5 项}}
  for: series.own_method == 'swz'
  when: method == 'auto'
  formula: own_method_torque * swz_load_factor * driver_factor
