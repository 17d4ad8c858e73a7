# What a duty may state about any coupling. Each method's own inputs are in its folder.

- id: method
  input: choice
  default: auto
  ask: false
  title: {en: Sizing method, zh: 选型方法}
  definition:
    en: The published method that gives the design torque.
    zh: 求计算转矩所依据的方法。
  typical: auto
  choices:
    auto: {en: "the series' own, or else JB/T 7511", zh: 系列专用方法，否则按 JB/T 7511, aliases: [automatic, default, 自动, 默认]}
    jbt7511: {en: JB/T 7511, zh: JB/T 7511, aliases: [JB/T 7511-94, JB7511, handbook, 手册]}
    ka_table: {en: the textbook's KA table, zh: 教材的 KA 表, aliases: [KA, textbook, 教材, 课程设计]}

- id: ka_class
  input: shared
  ask: false

- id: severe_running
  topic: true
  title: {en: "Frequent starts, reversing or torque peaks", zh: 频繁启动、正反转或有峰值转矩}

- id: starts_per_hour
  input: shared
  also_typed_as: [range, upper_bound]
  topic: severe_running
  symbol: Z
  aliases: [启动频率, starts an hour, starts/h, starting frequency, 每小时起动次数, 起动频率, 启停次数]

- id: maker_start_factor
  input: number
  from: 1
  up_to: 10
  ask: false
  topic: severe_running
  of_part: true
  symbol: Kz
  title: {en: Maker's start factor, zh: 制造厂给定的启动系数}
  question: {en: "What start factor does the coupling's maker give for so many starts?", zh: 对此启动频率，联轴器制造厂给定的启动系数是多少？}
  definition:
    en: The multiplier for frequent starts, where the standard leaves it to the maker.
    zh: 频繁启动的系数；标准规定由制造厂确定时填写。
  typical: 1.5
  aliases: [start factor, starting factor, Kz, Sz, 启动系数, 起动系数]

- id: reversing
  input: shared
  topic: severe_running
  question: {en: "Does the torque reverse in service?", zh: 工作中是否正反转？}
  aliases: [reverses, bidirectional, 可逆, 双向运转, 是否正反转]

- id: peak_torque
  input: shared
  also_typed_as: [upper_bound]
  or_else: [peak_torque_ratio]
  topic: severe_running
  aliases: [stall torque, shock load torque, 尖峰转矩, 尖峰扭矩, 最大工作转矩, 瞬时最大转矩]

- id: occasional_peaks
  input: flag
  default: false
  topic: severe_running
  title: {en: Fewer than 1000 peaks in its life, zh: 寿命期内峰值少于 1000 次}
  question: {en: "Will the peak occur fewer than 1000 times in the coupling's life?", zh: 寿命期内峰值转矩是否少于 1000 次？}
  definition:
    en: Yes for a rare fault. No if the peak comes with every start.
    zh: 峰值只在偶发故障时出现选“是”；每次启动都出现选“否”。
  typical: false
  aliases: [rare peaks, 偶然峰值]

- id: elastomer
  input: choice
  topic: construction
  title: {en: Elastomer, zh: 弹性件材料}
  question: {en: "What is the elastic element made of?", zh: 弹性件用什么材料？}
  definition:
    en: The material of the sleeves, spider or tyre. It sets the allowance for heat.
    zh: 弹性套、弹性体或轮胎体的材料，据此确定温度系数。
  typical: polyurethane
  aliases: [element material, spider material, 弹性体材料, 弹性元件材料, 弹性体]
  choices:
    natural_rubber: {en: natural rubber, zh: 天然橡胶, aliases: [NR]}
    polyurethane: {en: polyurethane, zh: 聚氨酯, aliases: [PUR, PU, urethane, TPU, 聚氨酯橡胶]}
    nitrile: {en: nitrile rubber, zh: 丁腈橡胶, aliases: [NBR, nitrile, Buna-N, 丁腈]}
    nylon: {en: nylon, zh: 尼龙, aliases: [PA, polyamide, PA6, MC尼龙, 聚酰胺]}
    none: {en: "none, all metal", zh: 无（全金属）, aliases: [metal, all metal, steel, 无, 金属, 全金属]}

- id: no_lubrication
  input: flag
  default: false
  topic: surroundings
  title: {en: No lubrication possible, zh: 不能润滑}
  question: {en: "Must it run without lubricant?", zh: 是否必须免润滑？}
  definition:
    en: Yes if it cannot be greased, or grease must not reach the product.
    zh: 无法加注润滑剂，或产品不允许沾染油脂时选“是”。
  typical: false
  aliases: [lubrication free, non-lubricated, maintenance free, 免润滑, 无润滑, 免维护]

- id: damp_or_dusty
  input: shared
  topic: surroundings
  aliases: [粉尘]

- id: shaft_layout
  input: choice
  default: in_line
  topic: misalignment
  title: {en: Shaft layout, zh: 两轴布置}
  question: {en: "How do the shafts lie?", zh: 两轴如何布置？}
  definition:
    en: How the axes lie by design. Small errors of alignment still count as in line.
    zh: 设计上两轴线的相对位置；仅有安装误差的仍属同轴线。
  typical: in_line
  sketch: shaft_layouts
  aliases: [shaft arrangement, 轴的布置]
  choices:
    in_line: {en: in line, zh: 同轴线, aliases: [inline, coaxial, collinear, 同轴, 同心]}
    offset: {en: "parallel, offset by design", zh: 平行而有意错开, aliases: [parallel, 平行, 平行轴, 错开]}
    intersecting: {en: at an angle by design, zh: 有意成夹角, aliases: [angled, at an angle, 相交, 相交轴, 成夹角]}

- id: arrangement
  topic: true
  title: {en: "A vertical shaft, spacer, flange, rigid joint, rope drum or other special use", zh: 垂直安装、中间段、法兰联接、刚性联接、卷筒或其他特殊用途}

- id: vertical_shaft
  input: shared
  topic: arrangement
  aliases: [vertical mounting, 立轴, 立式安装, 垂直安装]

- id: spacer_length
  input: number
  unit: mm
  above: 0
  topic: arrangement
  must_check: true
  title: {en: Spacer length, zh: 中间段长度}
  symbol: Ls
  question: {en: "What gap must a spacer or floating shaft bridge?", zh: 中间套或中间轴需跨越多长的距离？}
  definition:
    en: The distance between the two shaft ends, where they do not nearly meet.
    zh: 两轴端面之间的距离；两轴端不靠近时填写。
  typical: {value: 140, en: to take out a pump's seal, zh: 便于拆卸泵的密封}
  sketch: floating_shaft
  aliases: [spacer, 中间轴长度, 轴端距离, DBSE, BSE, distance between shaft ends, floating shaft length, 轴端距, 轴头间距, 轴端间距, 中间节长度, 加长段长度, 中间套长度]

- id: flange_connection
  input: flag
  default: false
  topic: arrangement
  title: {en: Bolted to a flange or flywheel, zh: 与法兰或飞轮联接}
  question: {en: "Is it bolted to a flange or flywheel?", zh: 是否与法兰或飞轮联接？}
  definition:
    en: Yes if one side has no shaft end, as on an engine's flywheel.
    zh: 一侧没有轴伸（如内燃机飞轮）时选“是”。
  typical: false
  aliases: [flywheel mounted, flange mounted, 飞轮联接, 飞轮连接, 法兰连接]

- id: exact_alignment
  input: flag
  default: false
  topic: arrangement
  title: {en: Stiff shafts that stay exactly aligned, zh: 两轴刚性大且严格对中}
  question: {en: "Are the shafts stiff, and do they stay exactly aligned?", zh: 两轴是否刚性大且始终严格对中？}
  definition:
    en: Yes only if the shafts cannot shift at all. A rigid coupling may then be offered.
    zh: 两轴完全不会发生相对位移时才选“是”，此时可选用刚性联轴器。
  typical: {value: false, en: for machines on separate feet, zh: 各自安装的两台机器}
  aliases: [exactly aligned, 严格对中, 精确对中]

- id: no_backlash
  input: flag
  default: false
  topic: arrangement
  title: {en: No backlash allowed, zh: 不允许有回差}
  question: {en: "Must it be free of backlash, as on a servo or positioning axis?", zh: 是否要求无回差（如伺服轴、定位轴）？}
  definition:
    en: Yes if the driven shaft must follow a reversal with no free play.
    zh: 换向时从动轴须无空程地跟随，则选“是”。
  typical: false
  aliases: [zero backlash, backlash free, servo, 无回差, 零回差, 零背隙, 无背隙, 无间隙, 伺服]

- id: special_use
  input: choice
  default: none
  topic: arrangement
  title: {en: Special use, zh: 特殊用途}
  question: {en: "Is it for one of these special uses?", zh: 是否属于以下特殊用途？}
  definition:
    en: Some series are made for one use, and are offered only for it.
    zh: 有些系列专为某种用途设计，只在该用途下推荐。
  typical: none
  choices:
    none: {en: none, zh: 无}
    rope_drum: {en: between a gearbox and a rope drum, zh: 减速器与卷筒之间, aliases: [drum, hoist drum, winch drum, 卷筒, 钢丝绳卷筒]}
    leveller: {en: on a roller leveller, zh: 辊式矫正机, aliases: [leveler, straightener, 矫正机, 矫直机]}
    existing_machine: {en: a spare for an existing machine, zh: 老设备的备件, aliases: [spare, spare part, replacement, 备件, 老设备]}
    servo_axis:
      en: on a servo or positioning axis
      zh: 伺服轴或定位轴
      aliases: [servo, positioning, stepper, encoder, ball screw, 伺服, 伺服轴, 定位, 步进, 编码器, 滚珠丝杠]

- id: with_brake
  topic: true
  title: {en: A brake acts on this shaft, zh: 此轴上装有制动器}

- id: brake_torque
  input: shared
  topic: with_brake
  question: {en: "What torque does the brake apply?", zh: 制动器的制动转矩是多少？}
  aliases: [制动扭矩, 刹车扭矩, 刹车力矩]

- id: brake_surface
  input: shared
  topic: with_brake
  title: {en: Brake drum or disc on the coupling, zh: 联轴器所带制动轮或制动盘}
  question: {en: "Must the coupling carry a brake drum or disc?", zh: 联轴器是否需要带制动轮或制动盘？}

- id: drum_diameter
  input: shared
  topic: with_brake

- id: disc_diameter
  input: shared
  topic: with_brake
  question: {en: "What disc diameter does the brake need?", zh: 制动器所需的制动盘直径是多少？}
