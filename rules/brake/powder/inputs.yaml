# What a magnetic powder brake needs to know: the web, the range of torque and the cooling.

- id: powder_brake
  topic: true
  title: {en: "Tension control, test loading or a magnetic powder brake", zh: 张力控制、测试加载或磁粉制动器}

- id: web_tension
  input: number
  unit: N
  above: 0
  topic: powder_brake
  must_check: true
  symbol: F
  title: {en: Web tension, zh: 卷材张力}
  question: {en: "What is the highest tension in the web or wire?", zh: 卷材或线材的最大张力是多少？}
  definition:
    en: The pull across the whole width of the material being unwound.
    zh: 放卷材料整个宽度上的拉力。
  typical: 300
  sketch: web_roll
  aliases: [最大张力, 张力, tension, wire tension, 放卷张力]

- id: roll_diameter
  input: number
  unit: mm
  from: 10
  topic: powder_brake
  symbol: D0
  title: {en: Roll diameter, zh: 料卷直径}
  question: {en: "What is the diameter of the full roll?", zh: 满卷直径是多少？}
  definition:
    en: The outer diameter of a new roll, at which the torque is highest.
    zh: 满卷时的外径，此时转矩最大。
  typical: 800
  sketch: web_roll
  aliases: [卷径, 最大卷径, reel diameter, coil diameter, full roll diameter, 满卷直径]

- id: least_torque
  input: number
  unit: N·m
  above: 0
  topic: powder_brake
  must_check: true
  title: {en: Least working torque, zh: 最小工作转矩}
  question: {en: "What is the least torque that the brake must control at its own shaft?", zh: 制动轴上需要控制的最小转矩是多少？}
  definition:
    en: The lowest tension times the radius of the empty core, divided by any gear ratio.
    zh: 最小张力乘以空卷芯半径，再除以传动比。
  typical: 10
  aliases: [最小转矩, minimum torque, 最小扭矩]

- id: peak_torque
  input: shared
  ask: false
  question:
    en: What is the highest torque that the brake must give on its own shaft for a moment?
    zh: 制动器短时须在制动轴上输出的最大转矩是多少？
  definition:
    en: The most that is asked of the brake for a short time, at its own shaft.
    zh: 制动器在其自身轴上短时须给出的最大转矩。
  typical: 600

- id: cooling
  input: shared
  topic: powder_brake
  question: {en: "How can the brake be cooled?", zh: 可采用哪种冷却方式？}

- id: powder_use
  input: choice
  ask: false
  for_order: true
  title: {en: Class of use, zh: 应用类别}
  question: {en: "Which class of powder brake is it?", zh: 磁粉制动器属于哪一应用类别？}
  definition:
    en: The class in the standard for powder brakes. It is a letter in the order code.
    zh: 磁粉制动器标准中的应用类别，其代号写入订货标记。
  typical: general
  aliases: [用途类别]
  choices:
    general: {en: general braking, zh: 一般制动}
    regulating: {en: regulating, zh: 调节, aliases: [A]}
    fast: {en: fast response, zh: 快速, aliases: [G]}

- id: hollow_shaft
  input: flag
  default: false
  topic: powder_brake
  for_order: true
  title: {en: Hollow shaft, zh: 空心轴联接}
  question: {en: "Is the powder brake to slide on the machine's shaft?", zh: 磁粉制动器是否直接套装在机器的轴上？}
  definition:
    en: Yes for a brake with a bore. No for one with its own shaft end and a coupling.
    zh: 制动器带孔、套装在轴上选“是”；自带轴伸、用联轴器连接选“否”。
  typical: false
  aliases: [空心轴]
