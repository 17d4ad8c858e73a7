# The drum or disc that a brake acts on.
# A component takes one of these inputs with an entry `input: shared`.

- id: brake_surface
  input: choice
  default: none
  title: {en: Brake drum on the coupling, zh: 联轴器所带制动轮}
  definition:
    en: The drum or disc that is made as part of the coupling, for a brake to grip.
    zh: 与联轴器制成一体、供制动器抱紧的制动轮或制动盘。
  typical: drum
  sketch: brake_wheels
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
  definition:
    en: The outer diameter of the face that the shoes grip. It is usually in the brake's name.
    zh: 制动瓦所抱的外圆直径，通常见于制动器型号。
  typical: 315
  sketch: brake_wheels

- id: disc_diameter
  input: number
  unit: mm
  above: 0
  title: {en: Brake disc diameter, zh: 制动盘直径}
  definition:
    en: The outer diameter of the disc that the pads grip.
    zh: 制动块所夹的制动盘的外径。
  typical: 500
  sketch: brake_wheels
