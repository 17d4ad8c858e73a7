# WS and WSD: the rated torque is a static one. The running capacity was in charts that are lost, so the user gives the size that they show.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.1, selection", zh: 第 5.7.1 节，选用}}
    for: series.own_method == 'ws'

- id: ws_bearing
  input: choice
  default: plain
  ask: false
  title: {en: Bearings of a WS joint, zh: WS 万向节的轴承}
  question: {en: "Has the small joint plain or needle bearings?", zh: 小型万向节采用滑动轴承还是滚针轴承？}
  definition:
    en: Needle bearings run faster. Plain ones are the usual form.
    zh: 滚针轴承可用于较高转速；滑动轴承为一般型式。
  typical: plain
  aliases: [WS轴承型式]
  choices:
    plain: {en: plain, zh: 滑动轴承}
    needle: {en: needle, zh: 滚针轴承, aliases: [G]}

- id: ws_plain_factor
  input: number
  above: 0
  up_to: 10
  ask: false
  of_part: true
  title: {en: "Angle factor η of plain bearings (figure 1-6)", zh: 滑动轴承的夹角修正系数 η（图 1-6）}
  question: {en: "What factor η does the chart of JB/T 5901-91 give at this angle?", zh: 由 JB/T 5901-91 的线图查得该夹角下的 η 是多少？}
  definition:
    en: Read from the standard's chart for plain bearings at the working angle.
    zh: 按工作夹角由标准中滑动轴承的线图查得。
  typical: 0.75
  aliases: [WS滑动轴承修正系数]

- id: ws_needle_factor
  input: number
  above: 0
  up_to: 10
  ask: false
  of_part: true
  title: {en: "Angle factor ηg of needle bearings (figure 1-8)", zh: 滚针轴承的夹角修正系数 ηg（图 1-8）}
  question: {en: "What factor ηg does the chart of JB/T 5901-91 give at this angle?", zh: 由 JB/T 5901-91 的线图查得该夹角下的 ηg 是多少？}
  definition:
    en: Read from the standard's chart for needle bearings at the working angle.
    zh: 按工作夹角由标准中滚针轴承的线图查得。
  typical: 1.2
  aliases: [WS滚针轴承修正系数]

- id: ws_chart_size
  input: whole
  from: 1
  up_to: 8
  ask: false
  of_part: true
  title: {en: WS size from the capacity chart, zh: 由功率曲线查得的 WS 规格}
  question: {en: "Which size, 1 to 8, does the capacity chart of JB/T 5901-91 give?", zh: 由 JB/T 5901-91 的功率曲线查得的规格（1～8）是几号？}
  definition:
    en: The size whose curve lies above your corrected power and speed.
    zh: 功率曲线位于修正后的功率和转速之上的那个规格。
  typical: 5
  aliases: [WS线图规格]

- id: ws_joint_share
  title: {en: Share of a single joint's capacity, zh: 相对单万向节的承载比例}
  note: {en: "Printed for plain bearings, and applied to needle bearings too.", zh: 原文针对滑动轴承，现同样用于滚针轴承。}
  by: series.universal_joints
  table: {1: 1, 2: 0.9}

- id: ws_angle_allowance
  title: {en: Allowance for the angle with plain bearings, zh: 滑动轴承的夹角修正倍数}
  symbol: 1/η
  formula: 1 if cardan_angle <= 10 [°] else max(1 / ws_plain_factor, 1)

- id: ws_chart_power
  title: {en: Corrected power, zh: 修正功率}
  symbol: P'
  unit: kW
  formula: nominal_torque * speed / 1 [rad] / ws_joint_share * ws_angle_allowance

- id: ws_chart_torque
  title: {en: Corrected torque, zh: 修正转矩}
  symbol: T'
  unit: N·m
  formula: 1.5 * nominal_torque * max(ws_needle_factor, 1) / ws_joint_share

- id: ws_needed_size
  title: {en: Size that the running load needs, zh: 运转载荷所需的规格号}
  cases:
    - {when: given(ws_chart_size), formula: ws_chart_size}
    - when: ws_bearing == 'plain' and known(ws_chart_power)
      refer:
        en: the capacity chart (figure 1-5) is lost; give as `ws_chart_size` the size that it shows for {ws_chart_power} kW at {speed} r/min
        zh: 功率曲线（图 1-5）已缺失；请以 `ws_chart_size` 给出按 {ws_chart_power} kW、{speed} r/min 查得的规格
    - when: ws_bearing == 'needle' and known(ws_chart_torque)
      refer:
        en: the capacity chart (figure 1-7) is lost; give as `ws_chart_size` the size that it shows for {ws_chart_torque} N·m and {cardan_life} h at this speed
        zh: 功率曲线（图 1-7）已缺失；请以 `ws_chart_size` 给出按 {ws_chart_torque} N·m、{cardan_life} h 及此转速查得的规格
    - refer:
        en: the charts (figures 1-5 to 1-8) are lost; give `ws_chart_size`, or first the angle factor (`ws_plain_factor` or `ws_needle_factor`) to learn where to read it
        zh: 各线图（图 1-5～1-8）已缺失；请给出 `ws_chart_size`，或先给出夹角修正系数（`ws_plain_factor` 或 `ws_needle_factor`）以求得查图所用的载荷

- id: ws_size_number
  title: {en: Size number, zh: 规格号}
  source: {ref: zhang2000, at: table 1-44}
  by: size.outer_diameter
  table: {16: 1, 20: 2, 25: 3, 32: 4, 40: 5, 50: 6, 60: 7, 75: 8}

- id: ws_bearing_life
  reported_as: bearing_life
  covers: joint_wear
  title: {en: The bearings carry the running load, zh: 轴承能承受运转载荷}
  require: ws_needed_size <= ws_size_number

- id: ws_speed
  reported_as: speed
  covers: overspeed
  title: {en: The capacity chart covers this speed, zh: 功率曲线涵盖此转速}
  note: {en: A lengthened joint may whirl and needs the maker's limit., zh: 加长后可能发生弯曲共振，须由制造厂给出许用转速。}
  when: given(speed) and not known(cardan_chart_speed) and first(spacer_length, cardan_joint_distance, 0) <= size.length
  require: ws_needed_size <= ws_size_number

- id: ws_plain_life
  covers: joint_wear
  title: {en: Plain bearings last the required life, zh: 滑动轴承能达到要求寿命}
  when: given(required_life)
  undetermined: ws_bearing == 'plain'
  refer: {en: "no life is given for plain bearings; ask the maker, or set `ws_bearing` to needle", zh: 资料未给出滑动轴承的寿命；请咨询制造厂，或将 `ws_bearing` 设为 needle}

- id: ws_stated_plain
  title:
    en: The size rests on your reading of the chart, which must be for {ws_chart_power} kW at {speed} r/min.
    zh: 规格依据用户的线图读数，须按 {ws_chart_power} kW、{speed} r/min 查取。
  warn: given(ws_chart_size) and ws_bearing == 'plain' and (known(ws_chart_power) or given(speed))

- id: ws_stated_needle
  title:
    en: The size rests on your reading of the chart, which must be for {ws_chart_torque} N·m and {cardan_life} h at {speed} r/min.
    zh: 规格依据用户的线图读数，须按 {ws_chart_torque} N·m、{cardan_life} h、{speed} r/min 查取。
  warn: given(ws_chart_size) and ws_bearing == 'needle' and (known(ws_chart_torque) or given(speed))
