# SWZ: overload factors of rolling mills for strength. The bearing ratings for life were in a chart that is lost.

- id: swz_mill
  input: choice
  topic: cardan_details
  title: {en: Kind of mill for SWZ, zh: SWZ 所驱动的轧机类型}
  question: {en: "If an SWZ shaft drives a rolling mill, of what kind?", zh: 若 SWZ 用于轧机，属于哪一类？}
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

- id: swz_mean_torque
  input: number
  unit: N·m
  above: 0
  ask: false
  symbol: Tm
  title: {en: Cubic mean torque, zh: 立方平均转矩}
  question: {en: "What is the cubic mean of the torque over the revolutions of a cycle?", zh: 一个循环内按转数加权的立方平均转矩是多少？}
  note:
    en: Tm = (Σ T³ n t / Σ n t)^(1/3). The source prints a square root, by which a constant torque would not return itself.
    zh: Tm = (Σ T³ n t / Σ n t)^(1/3)。原式印作平方根，那样恒定转矩的平均值将不等于其本身。
  aliases: [使用平均转矩]

- id: swz_chart_size
  input: whole
  from: 160
  up_to: 1200
  ask: false
  title: {en: SWZ size from the life chart, zh: 由寿命图查得的 SWZ 规格}
  question: {en: "Which size, such as 550, does the life chart of JB/T 3242-93 or the maker give?", zh: 按 JB/T 3242-93 的寿命图或制造厂，应选哪个规格（如 550）？}
  aliases: [SWZ寿命图规格]

- id: swz_mill_kind
  title: {en: Row of the mill table, zh: 轧机系数表中的类别}
  source: &table {ref: zhang2000, at: table 1-71}
  cases:
    - {when: given(swz_mill), formula: swz_mill}
    - {when: not given(machine) or given(service_factor), value: none}
    - {when: machine == 'blooming_mill', value: slabbing}
    - {when: machine == 'plate_mill', value: blooming}
    - {when: "machine in ['roller_table_reversing', 'roller_table_non_reversing', 'mill_stand_rolls']", value: roller_table}
    - value: none

- id: swz_<end>_factor
  each:
    - {end: least, en: Lowest, zh: 下限, a: 2.5 * 0.75, b: 2.0 * 0.75, c: 1.5 * 0.75, d: 1.5 * 0.5, e: 1.25 * 0.5, f: 1.25 * 0.5, g: 2 * 1.0}
    - {end: greatest, en: Highest, zh: 上限, a: 6.0 * 1.0, b: 5.0 * 1.0, c: 3.0 * 1.0, d: 3.5 * 0.75, e: 2.0 * 0.75, f: 3.0 * 0.75, g: 10 * 1.0}
  title: {en: <en> overload factor times utilisation, zh: 过载系数与功率利用系数之积的<zh>}
  source: *table
  by: swz_mill_kind
  table:
    slabbing: {formula: <a>}
    blooming: {formula: <b>}
    heavy_section: {formula: <c>}
    edger: {formula: <d>}
    light: {formula: <e>}
    tension_roll: {formula: <f>}
    roller_table: {formula: <g>}

- id: swz_load_factor
  title: {en: Load factor of SWZ, zh: SWZ 的载荷系数}
  symbol: εη
  source: *table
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
  for: &swz series.own_method == 'swz'
  when: method == 'auto'
  formula: own_method_torque * swz_load_factor * driver_factor

- id: swz_bearing_need
  title: {en: Bearing rating needed, zh: 所需的轴承额定转矩}
  source: &life {ref: zhang2000, at: {en: "section 5.7.3, item 5, and figure 1-14", zh: 第 5.7.3 节第 5 项及图 1-14}}
  note:
    en: "The life formula L = 3000 x 3 x (T Kn Kβ / Tm)^2.907, solved for T. This T holds at 1000 r/min, 3° and 3000 h, and is not the tabulated rated torque:
      with that, the source's own example would pick a size three steps too small."
    zh: 由寿命公式 L = 3000×3×(T Kn Kβ / Tm)^2.907 解出 T。T 是 1000 r/min、3°、3000 h 时的值，不是参数表中的额定转矩；若用后者，原书算例将小选三档。
  for: *swz
  unit: kN·m
  formula: >-
    first(swz_mean_torque, nominal_torque) * (cardan_life / 9000 [h]) ** (1 / 2.907)
    / (10.2 / (speed / 1 [r/min]) ** 0.336) / (1.46 / (cardan_rating_angle / 1 [°]) ** 0.344)

- id: swz_life_diameter
  title: {en: Swing diameter that the life needs, zh: 寿命所需的回转直径}
  source: *life
  for: *swz
  unit: mm
  cases:
    - {when: given(swz_chart_size), formula: "swz_chart_size * 1 [mm]"}
    - when: known(swz_bearing_need)
      refer:
        en: the life chart (figure 1-14) is lost; give as `swz_chart_size` the size whose bearing rating reaches {swz_bearing_need} kN·m
        zh: 寿命图（图 1-14）已缺失；请以 `swz_chart_size` 给出轴承额定转矩达到 {swz_bearing_need} kN·m 的规格
    - refer: {en: the life chart (figure 1-14) is lost; give the size that it shows as `swz_chart_size`, zh: 寿命图（图 1-14）已缺失；请以 `swz_chart_size` 给出查得的规格}

- id: swz_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: The bearings last long enough, zh: 轴承寿命满足要求}
  source: *life
  for: *swz
  require: swz_life_diameter <= size.cardan_swing_diameter

- id: swz_stated_size
  title:
    en: The life rests on your reading of the chart; for {cardan_life} h the size needs a bearing rating of {swz_bearing_need} kN·m.
    zh: 寿命结论依据用户的线图读数；寿命 {cardan_life} h 所需的轴承额定转矩为 {swz_bearing_need} kN·m。
  source: *life
  for: *swz
  warn: given(swz_chart_size) and known(swz_bearing_need)
