# Where and how the backstop is mounted.

- id: installation
  topic: true
  title: {en: "Several backstops, or a given shaft, seat or torque arm", zh: 多台逆止器，或指定安装轴、轴伸、力臂}

- id: mounting
  input: choice
  topic: installation
  must_check: true
  title: {en: Mounting, zh: 安装位置}
  question: {en: "Which shaft carries the backstop?", zh: 逆止器装在哪根轴上？}
  definition:
    en: The low-speed shaft is the pulley's or the gearbox's output. The high-speed shaft is on the motor's side.
    zh: 低速轴指滚筒轴或减速器输出轴；高速轴指电动机一侧的轴。
  typical: low_speed_shaft
  aliases: [安装轴,
    location, mounted on, 安装部位]
  choices:
    low_speed_shaft: {en: low-speed shaft, zh: 低速轴, aliases: [low, low speed, LSS, pulley shaft, head shaft, head pulley, drum shaft, output shaft, 低速, 低速端, 滚筒轴, 传动滚筒轴, 头轮轴, 输出轴, 减速器输出轴, 减速机输出轴]}
    high_speed_shaft: {en: high-speed shaft, zh: 高速轴, aliases: [high, high speed, HSS, motor shaft, input shaft, 高速, 高速端, 电机轴, 输入轴, 减速器输入轴, 减速机输入轴, 减速器高速轴, 减速机高速轴]}

- id: slipping_drive
  input: flag
  default: false
  topic: installation
  title: {en: A slipping drive between backstop and load, zh: 逆止器与负载之间有可打滑的传动}
  question:
    en: Is there a fluid coupling, a belt drive or a friction clutch between the backstop's shaft and the load?
    zh: 逆止器安装轴与负载之间是否有液力偶合器、带传动或摩擦离合器？
  definition:
    en: Such a drive would let the load run back although the backstop holds.
    zh: 有这类传动时，即使逆止器锁住，载荷仍会倒转。
  typical: false
  aliases: [before a fluid coupling, 装在液力偶合器之前]

- id: backstop_count
  input: whole
  from: 1
  up_to: 20
  default: 1
  topic: installation
  must_check: true
  symbol: z
  title: {en: Number of backstops, zh: 逆止器数量}
  question: {en: "How many backstops hold this one machine?", zh: 这一台设备上装几台逆止器？}
  definition:
    en: All the backstops on this machine's drives. They do not share the load evenly.
    zh: 这台机器各驱动装置上逆止器的总数；它们不能均分载荷。
  typical: 1
  aliases: [backstops, 逆止器台数,
    number of holdbacks, 逆止器个数]

- id: load_share
  input: number
  above: 0
  up_to: 1
  ask: false
  of_part: true
  must_check: true
  title: {en: Maker's load share, zh: 制造厂给定的载荷分担比例}
  question: {en: "What fraction of the whole torque does the maker put on the most loaded backstop?", zh: 按制造厂的规定，受载最大的一台承担总力矩的多大比例？}
  definition:
    en: It applies where the maker provides for sharing, as with torque-limiting backstops.
    zh: 制造厂采取了均载措施（如限矩型逆止器）时填写。
  typical: 0.6
  aliases: [分担比例, 载荷分担比例]

- id: shaft_length
  input: number
  unit: mm
  above: 0
  topic: installation
  must_check: true
  title: {en: Length of the shaft seat, zh: 轴伸配合长度}
  question: {en: "How long is the shaft end that the backstop sits on?", zh: 安装逆止器的轴伸有多长？}
  definition:
    en: The free length from the shoulder to the end of the shaft.
    zh: 从轴肩到轴端可供安装的长度。
  typical: 250
  sketch: shaft_seat
  aliases: [seat length, 轴伸长度, 配合长度,
    shaft end length, shaft extension, 轴头长度]

- id: arm_length
  input: number
  unit: mm
  from: 20
  topic: installation
  symbol: H1
  title: {en: Lever of your torque arm, zh: 实际力臂受力长度}
  question: {en: "How far from the shaft's axis does the torque arm bear on its stop?", zh: 力臂与防转挡铁的接触点距轴线多远？}
  definition:
    en: The lever from the shaft's axis to the stop. A shorter one puts more force on the stop.
    zh: 轴线到挡铁的力臂；力臂越短，挡铁受力越大。
  typical: 800
  sketch: torque_arm
  aliases: [torque arm, 力臂长度, 力臂受力长,
    torque arm length, lever, 力臂]

- id: stop_strength
  input: number
  unit: N
  above: 0
  topic: installation
  must_check: true
  title: {en: Strength of the arm stop, zh: 防转挡铁的承载能力}
  question: {en: "What force can the stop of the torque arm withstand?", zh: 防转挡铁能承受多大的力？}
  definition:
    en: The force that the stop and its fixing to the frame are designed for.
    zh: 挡铁及其与机架的连接按多大的力设计。
  typical: 30000
  sketch: torque_arm
  aliases: [挡铁承载能力, 挡铁抗剪力]

# In an audit, the maker's figures that the catalogue lacks.

- id: lift_off_speed
  input: number
  unit: r/min
  from: 0
  states: size.lift_off_speed
  tolerance: 0.01
  title: {en: Stated lift-off speed, zh: 所填非接触转速}
  question: {en: "At what speed do its sprags lift off (0 if they always run in contact)?", zh: 楔块在多高的转速下脱离接触（始终接触的填 0）？}
  aliases: [非接触转速, 最小非接触转速,
    liftoff speed, lift-off speed, 脱开转速]
