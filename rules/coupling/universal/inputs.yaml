# What a duty may state about a universal shaft.

- id: cardan_details
  topic: true
  title: {en: "Details of a universal shaft", zh: 万向联轴器的详细工况}

- id: required_life
  input: number
  unit: h
  above: 0
  up_to: 1000000
  topic: misalignment
  must_check: true
  symbol: Lh
  title: {en: Required life, zh: 要求寿命}
  question: {en: "How many running hours must its bearings last?", zh: 轴承须运转多少小时？}
  definition:
    en: The running hours before the bearings of a universal joint may be replaced.
    zh: 万向节轴承在更换之前应达到的运转小时数。
  typical: 5000
  aliases: [bearing life, service life, 预期寿命, 轴承寿命, 使用寿命]

- id: cardan_cross_angle
  input: number
  unit: °
  from: 0
  below: 90
  topic: cardan_details
  must_check: true
  symbol: β2
  title: {en: Angle in the second plane, zh: 另一平面内的折角}
  question: {en: "If the shafts are also at an angle in the plane square to the first, what is it?", zh: 若两轴在与前一平面垂直的平面内也有折角，是多少？}
  definition:
    en: The angle seen from above, where the angular offset is the one seen from the side.
    zh: 角向位移为侧视所见的夹角时，此项为俯视所见的夹角。
  typical: 3
  sketch: two_planes
  aliases: [第二平面折角, 另一平面折角]

- id: cardan_rest_angle
  input: number
  unit: °
  from: 0
  below: 90
  topic: cardan_details
  must_check: true
  title: {en: Joint angle at rest, zh: 静止时的折角}
  question: {en: "How far is a joint bent at rest, as in a roll change?", zh: 静止时（如换辊）万向节的最大折角是多少？}
  definition:
    en: The largest angle to which one joint is folded while it does not turn.
    zh: 不转动时单个万向节被折到的最大角度。
  typical: 15
  sketch: cardan_shaft
  aliases: [静止折角, 静止轴倾角]

- id: cardan_angle_shared
  input: flag
  default: false
  topic: cardan_details
  title: {en: Angle shared by the two joints, zh: 两万向节均分夹角}
  question: {en: "Do the two joints each take half of the angle between the shafts (W layout)?", zh: 两个万向节是否各承担两轴夹角的一半（W 型布置）？}
  definition:
    en: Yes if the middle shaft lies so that both joints bend by the same half angle.
    zh: 中间轴的位置使两个万向节各折转夹角的一半时选“是”。
  typical: false
  sketch: shared_angle
  aliases: [W layout, W型布置]

- id: cardan_joint_distance
  input: number
  unit: mm
  above: 0
  ask: false
  title: {en: Distance between the joint centres, zh: 两万向节中心距}
  question: {en: "How far apart are the joint centres, along the driver shaft?", zh: 两万向节中心沿主动轴方向相距多少？}
  definition:
    en: The distance between the centres of the two crosses, measured parallel to the driver shaft.
    zh: 两十字轴中心之间沿主动轴方向量得的距离。
  typical: 1000
  sketch: cardan_shaft
  aliases: [万向节节距, 万向节中心距]

- id: cardan_form
  input: choice
  topic: misalignment
  title: {en: Form of the universal shaft, zh: 万向联轴器的伸缩型式}
  question: {en: "Does the shaft telescope, or is its length fixed?", zh: 万向联轴器可伸缩还是无伸缩？}
  definition:
    en: A telescopic shaft has splines, and follows a distance that changes in service or in fitting.
    zh: 伸缩型带花键，可适应运转或装拆时两端距离的变化。
  typical: telescopic
  aliases: [伸缩型式]
  choices:
    telescopic: {en: standard telescopic, zh: 标准伸缩型, aliases: [可伸缩, 有伸缩, BH, BF, A]}
    fixed: {en: not telescopic, zh: 无伸缩型, aliases: [无伸缩, WH, WF, WD, C, D]}

- id: cardan_pulsating
  input: flag
  topic: cardan_details
  title: {en: Pulsating load, zh: 脉动载荷}
  question: {en: "Does the torque rise and fall repeatedly, without reversing?", zh: 转矩是否反复起落而不反向？}
  definition:
    en: Yes if the load comes and goes in one direction, as with each pass of a mill.
    zh: 载荷单向反复加卸（如轧机每道次）时选“是”。
  typical: false
  aliases: [脉动负荷]

# Figures that the user reads from the standard or gets from the maker.

- id: cardan_speed_limit
  input: number
  unit: r/min
  above: 0
  ask: false
  of_part: true
  title: {en: Speed limit at this angle and length, zh: 该折角和长度下的许用转速}
  question: {en: "What speed does the standard's chart or the maker permit for this size at this angle and length?", zh: 按标准线图或制造厂，该规格在此折角和长度下的许用转速是多少？}
  definition:
    en: The permitted speed of the chosen size, from the chart or the maker.
    zh: 所选规格的许用转速，查线图或询问制造厂。
  typical: 1500
  aliases: [万向联轴器许用转速, 线图许用转速]

- id: cardan_shortest_length
  input: number
  unit: mm
  above: 0
  ask: false
  of_part: true
  title: {en: Shortest length of the chosen form, zh: 所选型式的最小长度}
  question: {en: "What is the shortest gap that the chosen form of this size fits?", zh: 该规格所选型式能装入的最小长度是多少？}
  definition:
    en: The closed length between the flanges, from the maker's drawing.
    zh: 缩至最短时两法兰端面之间的长度，见制造厂图样。
  typical: 800
  sketch: cardan_shaft
  aliases: [万向联轴器最小长度]
