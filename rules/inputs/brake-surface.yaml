# The drum or disc that a brake acts on.
# A component takes one of these inputs with an entry `input: shared`.

- id: brake_surface
  input: choice
  default: none
  title: {en: Brake drum on the coupling, zh: 联轴器所带制动轮}
  choices:
    none: {en: none, zh: 无, aliases: ["no", 不带]}
    drum: {en: drum, zh: 制动轮, aliases: [brake drum, brake wheel, wheel, 带制动轮, 制动鼓, 刹车轮]}
    disc: {en: disc, zh: 制动盘, aliases: [brake disc, disk, brake disk, 带制动盘, 刹车盘]}

- id: drum_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Brake drum diameter, zh: 制动轮直径}
  question: {en: "What drum diameter does the brake need?", zh: 制动器所需的制动轮直径是多少？}

- id: disc_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Brake disc diameter, zh: 制动盘直径}
