# The dimensions of the jaws or balls of a safety clutch.

- id: flank_angle
  input: number
  unit: °
  from: 30
  up_to: 45
  ask: false
  of_part: true
  symbol: α
  title: {en: Flank angle, zh: 牙形角或倾斜角}
  question: {en: "What is the angle of the jaw flanks or ball seats?", zh: 牙形角或钢球座的倾斜角是多少？}
  definition:
    en: The angle between the working flank and the axis, from the clutch's drawing.
    zh: 工作面与轴线方向的夹角，见离合器图样。
  typical: 45
  sketch: jaws
  aliases: [牙形角]

- id: jaw_diameter
  input: number
  unit: mm
  above: 0
  ask: false
  of_part: true
  symbol: D
  title: {en: Working diameter of the jaws, zh: 牙工作面的计算直径}
  question: {en: "What is the outer diameter of flat jaws, or the mean diameter of helical ones?", zh: 平面牙的外径或螺旋面牙的平均直径是多少？}
  definition:
    en: From the drawing of the chosen clutch.
    zh: 见所选离合器的图样。
  typical: 80
  sketch: jaws
  aliases: [牙计算直径]

- id: ball_count
  input: whole
  from: 1
  up_to: 100
  ask: false
  of_part: true
  symbol: z
  title: {en: Number of balls, zh: 钢球数}
  question: {en: "How many balls are there?", zh: 有多少个钢球？}
  definition:
    en: The balls that carry the torque, from the drawing of the chosen clutch.
    zh: 传递转矩的钢球个数，见所选离合器的图样。
  typical: 8
  aliases: [钢球数目]
