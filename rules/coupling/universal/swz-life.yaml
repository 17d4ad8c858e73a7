# The bearing life of SWZ. The bearing ratings were in a chart that is lost,
# so the rules work out the rating that is needed, and the user gives the size that has it.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.3, item 5, and figure 1-14", zh: 第 5.7.3 节第 5 项及图 1-14}}
    for: series.own_method == 'swz'

- id: swz_mean_torque
  input: number
  unit: N·m
  above: 0
  ask: false
  symbol: Tm
  title: {en: Cubic mean torque, zh: 立方平均转矩}
  question: {en: "What is the cubic mean of the torque over the revolutions of a cycle?", zh: 一个循环内按转数加权的立方平均转矩是多少？}
  definition:
    en: The steady torque that would wear the bearings as much as the real cycle does.
    zh: 对轴承寿命的影响与实际载荷循环相当的恒定转矩。
  typical: 200000
  note:
    en: Tm = (Σ T³ n t / Σ n t)^(1/3). The source prints a square root, by which a constant torque would not return itself.
    zh: Tm = (Σ T³ n t / Σ n t)^(1/3)。原式印作平方根，那样恒定转矩的平均值将不等于其本身。
  aliases: [使用平均转矩]

- id: swz_chart_size
  input: whole
  from: 160
  up_to: 1200
  ask: false
  of_part: true
  title: {en: SWZ size from the life chart, zh: 由寿命图查得的 SWZ 规格}
  question: {en: "Which size, such as 550, does the life chart of JB/T 3242-93 or the maker give?", zh: 按 JB/T 3242-93 的寿命图或制造厂，应选哪个规格（如 550）？}
  definition:
    en: The swing diameter that the chart gives for this torque, speed, angle and life.
    zh: 按转矩、转速、折角和寿命由线图查得的回转直径。
  typical: 550
  aliases: [SWZ寿命图规格]

- id: swz_speed_factor
  title: {en: Speed factor of SWZ, zh: SWZ 的转速系数}
  symbol: Kn
  formula: 10.2 / (speed / 1 [r/min]) ** 0.336

- id: swz_angle_factor
  title: {en: Angle factor of SWZ, zh: SWZ 的折角系数}
  symbol: Kβ
  formula: 1.46 / (cardan_rating_angle / 1 [°]) ** 0.344

- id: swz_life_factor
  title: {en: Life factor of SWZ, zh: SWZ 的寿命系数}
  formula: (cardan_life / 9000 [h]) ** (1 / 2.907)

- id: swz_bearing_need
  title: {en: Bearing rating needed, zh: 所需的轴承额定转矩}
  note:
    en: "The life formula L = 3000 x 3 x (T Kn Kβ / Tm)^2.907, solved for T. This T holds at 1000 r/min, 3° and 3000 h, and is not the tabulated rated torque:
      with that, the source's own example would pick a size three steps too small."
    zh: 由寿命公式 L = 3000×3×(T Kn Kβ / Tm)^2.907 解出 T。T 是 1000 r/min、3°、3000 h 时的值，不是参数表中的额定转矩；若用后者，原书算例将小选三档。
  unit: kN·m
  formula: first(swz_mean_torque, nominal_torque) * swz_life_factor / swz_speed_factor / swz_angle_factor

- id: swz_life_diameter
  title: {en: Swing diameter that the life needs, zh: 寿命所需的回转直径}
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
  require: swz_life_diameter <= size.cardan_swing_diameter

- id: swz_stated_size
  title:
    en: The life rests on your reading of the chart; for {cardan_life} h the size needs a bearing rating of {swz_bearing_need} kN·m.
    zh: 寿命结论依据用户的线图读数；寿命 {cardan_life} h 所需的轴承额定转矩为 {swz_bearing_need} kN·m。
  warn: given(swz_chart_size) and known(swz_bearing_need)
