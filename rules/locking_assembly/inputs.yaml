# The shaft, the loads besides the torque, the arrangement, and the hub.

- id: shaft
  input: shared
  must_check: true
  symbol: d
  question: {en: "What is the diameter of the shaft?", zh: 轴的直径是多少？}
  aliases: [轴孔直径, 孔径, shaft size, shaft dia, bore diameter, 轴孔, 内径, 胀套内径, 滚筒轴径]

- id: other_loads
  topic: true
  title: {en: "Torque peaks, or axial, radial or bending loads", zh: 有峰值转矩、轴向力、径向力或弯矩}

- id: peak_torque
  input: shared
  topic: other_loads
  aliases: [max torque, maximum torque, shock torque, 尖峰转矩, 冲击转矩, 最大力矩]

- id: axial_force
  input: number
  unit: kN
  from: 0
  topic: other_loads
  must_check: true
  symbol: Fx
  title: {en: Axial force, zh: 轴向力}
  question: {en: "What axial force acts between the hub and the shaft?", zh: 轮毂与轴之间的轴向力是多少？}
  definition:
    en: The force that would push the hub along the shaft, such as a helical gear's thrust.
    zh: 使轮毂沿轴移动的力，如斜齿轮的轴向力。
  typical: 5
  sketch: hub_loads
  aliases: [axial load, thrust, 轴向载荷, 轴向负荷, 推力]

- id: radial_force
  input: number
  unit: kN
  from: 0
  topic: other_loads
  must_check: true
  symbol: Fy
  title: {en: Radial force, zh: 径向力}
  question: {en: "What radial force acts between the hub and the shaft?", zh: 轮毂与轴之间的径向力是多少？}
  definition:
    en: The force across the shaft, such as belt pull or tooth force.
    zh: 垂直于轴线的力，如带的拉力或齿轮的径向力。
  typical: 10
  sketch: hub_loads
  aliases: [radial load, side load, 径向载荷, 径向负荷, 横向力]

- id: bending_moment
  input: number
  unit: N·m
  from: 0
  topic: other_loads
  must_check: true
  title: {en: Bending moment, zh: 弯矩}
  symbol: M
  question: {en: "What bending moment passes from the hub into the shaft?", zh: 轮毂经胀套传给轴的弯矩是多少？}
  definition:
    en: The moment that tilts the hub on the shaft, as in a conveyor pulley or an overhung wheel.
    zh: 使轮毂相对于轴倾斜的力矩，如输送机滚筒或悬臂轮。
  typical: 500
  sketch: hub_loads
  aliases: [弯曲力矩, bending, Mb, 最大弯矩]

- id: arrangement
  topic: true
  title: {en: "A pulley, a shrink disc, plain rings or several assemblies in a row", zh: 滚筒、锁紧盘、无螺钉胀套或多个胀套串联}

- id: clamp_position
  input: choice
  topic: arrangement
  title: {en: Place of the assembly, zh: 胀套位置}
  question: {en: "Where does the assembly sit?", zh: 胀套装在何处？}
  definition:
    en: A locking assembly sits between shaft and hub. A shrink disc squeezes the hub from outside.
    zh: 胀套装在轴与轮毂之间；锁紧盘从外面压紧轮毂。
  typical: inside_hub
  sketch: clamp_positions
  aliases: [胀套安装位置]
  choices:
    inside_hub: {en: between the shaft and the hub, zh: 轴与轮毂之间, aliases: [inside, internal, 内置, 内胀式]}
    around_hub: {en: "around a hollow hub, as a shrink disc", zh: 空心轮毂之外（锁紧盘）, aliases: [outside, external, shrink disc, shrink disk, 锁紧盘, 外置, 外夹式, 收缩盘]}

- id: external_clamping
  input: flag
  default: false
  topic: arrangement
  title: {en: Separate clamping parts, zh: 另设压紧件}
  question:
    en: Will a flange and screws of your own design press plain rings to 100 N/mm² on the shaft?
    zh: 是否自行设计压盖和螺钉，使胀套与轴的结合面压力达到 100 N/mm²？
  definition:
    en: Plain rings have no screws of their own, so they are offered only if you provide them.
    zh: 这种胀套自身不带螺钉，只有另设压紧件时才推荐。
  typical: false
  aliases: [外部压紧]

- id: assemblies
  input: whole
  from: 1
  up_to: 10
  default: 1
  topic: arrangement
  must_check: true
  title: {en: Number of assemblies, zh: 胀套数量}
  symbol: z
  note:
    en: It counts those in one hub. A pulley with one at each end has 1, and `hubs` is 2.
    zh: 指同一轮毂内的数量。滚筒两端各装一个时填 1，并将 `hubs` 填为 2。
  question: {en: "How many assemblies sit in a row in one hub?", zh: 一个联接中串联几个胀套？}
  definition:
    en: Several in a row carry more than one, but less than in proportion.
    zh: 多个串联可提高承载能力，但不按个数成倍增加。
  typical: 1
  aliases: [胀套个数, 串联数量, assemblies per hub, 每个轮毂的胀套数]

- id: hubs
  input: whole
  from: 1
  up_to: 4
  topic: arrangement
  title: {en: Number of hubs, zh: 轮毂数量}
  question: {en: "How many hubs hold the part on its shaft? A pulley or drum has 2.", zh: 该零件通过几个轮毂装在轴上？滚筒或卷筒为 2 个。}
  definition:
    en: The number of separate hubs, each with its own assembly.
    zh: 各自装有胀套的轮毂个数。
  typical: {value: 1, en: for a gear or sprocket, zh: 齿轮或链轮}
  aliases: [hub count, 轮毂个数, 接盘数量]

- id: hub_and_shaft
  topic: true
  title: {en: Check the hub or a hollow shaft, zh: 校核轮毂或空心轴}

- id: hub_diameter
  symbol: DN
  input: shared
  topic: hub_and_shaft
  question: {en: "What is the outer diameter of the hub at the assembly?", zh: 胀套处的轮毂外径是多少？}
  aliases: [轮毂直径, hub OD, hub outer diameter, hub outside diameter, 接盘外径]

- id: hub_width
  input: number
  unit: mm
  above: 0
  topic: hub_and_shaft
  must_check: true
  symbol: B
  title: {en: Hub width, zh: 轮毂宽度}
  question: {en: "How wide is the hub?", zh: 轮毂的宽度是多少？}
  definition:
    en: The length of the hub along the shaft.
    zh: 轮毂沿轴向的长度。
  typical: 80
  sketch: clamped_hub
  aliases: [轮毂长度, hub length, 轮毂厚度]

- id: hub_yield
  symbol: σsN
  input: shared
  from: 20
  up_to: 2000
  topic: hub_and_shaft
  must_check: true
  question: {en: "What is the yield strength of the hub?", zh: 轮毂材料的屈服强度是多少？}
  aliases: [hub yield strength, 轮毂材料屈服强度, 轮毂屈服极限]

- id: shaft_yield
  input: shared
  from: 20
  up_to: 2000
  topic: hub_and_shaft
  must_check: true
  question: {en: "What is the yield strength of the shaft?", zh: 轴材料的屈服强度是多少？}
  aliases: [shaft yield strength, 轴材料屈服强度, 轴屈服极限]

- id: hollow_shaft_bore
  input: number
  unit: mm
  above: 0
  topic: hub_and_shaft
  must_check: true
  symbol: di
  title: {en: Bore of the hollow shaft, zh: 空心轴内径}
  question: {en: "If the shaft is hollow, what is its bore?", zh: 如为空心轴，其内径是多少？}
  definition:
    en: The inner diameter of the shaft under the assembly. Leave it out for a solid shaft.
    zh: 胀套处轴的内径；实心轴不填。
  typical: 20
  sketch: clamped_hub
  aliases: [轴内径, shaft inner diameter, shaft inside diameter, 空心轴孔径]

- id: corrosive_atmosphere
  input: shared
  topic: surroundings
  question: {en: "Does it work in a corrosive medium?", zh: 是否在腐蚀介质中工作？}
  aliases: [腐蚀介质, 腐蚀, 有腐蚀]

- id: damp_or_dusty
  input: shared
  topic: surroundings
  aliases: [露天, outdoor, outdoors, 户外, 室外]
