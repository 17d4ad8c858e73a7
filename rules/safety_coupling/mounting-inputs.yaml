# What it is joined to, which shaft it sits on, and what else it carries.

- id: arrangement
  topic: true
  title: {en: "It carries a gear, pulley or brake drum, bolts to a flange, or takes other loads", zh: 带齿轮、带轮或制动轮，用法兰联接，或承受其他载荷}

- id: attached_to
  input: choice
  topic: arrangement
  must_check: true
  title: {en: Part that it is attached to, zh: 联接对象}
  question: {en: "What does it join the shaft to?", zh: 它把轴与什么联接起来？}
  definition:
    en: "What is on its other side: a second shaft, or a part that it carries."
    zh: 联轴器另一侧连接的是另一根轴，还是装在其上的零件。
  typical: shaft
  aliases: [联接型式]
  choices:
    shaft: {en: another shaft in line, zh: 同轴线的另一根轴, aliases: [shaft to shaft, 轴]}
    gear: {en: a gear or sprocket, zh: 齿轮或链轮, aliases: [sprocket, 齿轮, 链轮]}
    pulley: {en: a belt pulley, zh: 带轮, aliases: [sheave, belt, V-belt, 皮带轮]}
    flange: {en: "a flange, as of a universal joint", zh: 法兰（如十字轴万向联轴器）, aliases: [cardan shaft, universal joint, 法兰, 万向轴]}
    face_teeth: {en: a flange with face teeth, zh: 端面齿法兰, aliases: [端面齿]}
    gear_coupling: {en: a gear coupling, zh: 鼓形齿式联轴器}

- id: mounted_on
  input: choice
  topic: arrangement
  title: {en: Shaft that it sits on, zh: 安装在哪根轴上}
  question: {en: "If it has one bore, which shaft does it sit on?", zh: 若只有一个轴孔，装在哪根轴上？}
  definition:
    en: A form that carries a gear or pulley has a bore for one shaft only.
    zh: 带齿轮或带轮的型式只有一个轴孔。
  typical: driver
  aliases: [所装轴]
  choices:
    driver: {en: the driver shaft, zh: 主动轴}
    driven: {en: the driven shaft, zh: 从动轴}

- id: pitch_diameter
  input: number
  unit: mm
  above: 0
  topic: arrangement
  must_check: true
  symbol: d0
  title: {en: Pitch diameter, zh: 分度圆或基准直径}
  question: {en: "What is the pitch diameter of the gear, sprocket or pulley on it?", zh: 所带齿轮、链轮或带轮的分度圆（基准）直径是多少？}
  definition:
    en: The diameter at which the teeth, chain or belt act. It gives the radial force.
    zh: 轮齿、链条或带的作用直径，据此计算径向力。
  typical: 200
  sketch: pitch_circle
  aliases: [分度圆直径, 基准直径, 节圆直径]

- id: external_loads
  input: flag
  default: false
  topic: arrangement
  must_check: true
  title: {en: "Axial, radial or bending load through the coupling", zh: 承受轴向力、径向力或弯矩}
  question:
    en: Must it carry an axial force, a bending moment, or a radial force other than that of its own gear or pulley?
    zh: 是否须承受轴向力、弯矩，或自身所带齿轮、带轮以外的径向力？
  definition:
    en: Yes if anything but torque passes through it, such as a thrust or an overhung weight.
    zh: 除转矩外还传递其他载荷（如推力、悬臂重力）时选“是”。
  typical: false
  aliases: [承受外载荷]

- id: brake_surface
  input: shared
  topic: arrangement
  question: {en: "Must the coupling carry a brake drum?", zh: 联轴器是否需要带制动轮？}
  choices:
    none: {en: none, zh: 无}
    drum: {en: drum, zh: 制动轮}
    disc: {en: disc, zh: 制动盘}

- id: drum_diameter
  input: shared
  topic: arrangement
  must_check: true

- id: gear_coupling
  input: choice
  for_order: true
  ask: false
  title: {en: Gear coupling that it bolts to, zh: 所配鼓形齿式联轴器}
  question: {en: "Which gear coupling does it bolt to?", zh: 与哪种鼓形齿式联轴器联接？}
  definition:
    en: The series of the gear coupling whose flange it must match.
    zh: 须与其法兰相配的鼓形齿式联轴器系列。
  typical: GICL
  aliases: [配套齿式联轴器]
  choices:
    GICL: {en: GICL, zh: GICL}
    GIICL: {en: GIICL, zh: GIICL}
    WGC: {en: WGC or WGT, zh: WGC 或 WGT, aliases: [WGT]}

- id: driven_bore_type
  input: shared
  overrides: The driven half of a steel-ball coupling has only short bores, and the other series offer them too.
  ask: false
  default: J1
