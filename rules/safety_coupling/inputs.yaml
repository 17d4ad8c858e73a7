# The torques that it must carry and must slip at, and how the drive is run.

- id: max_working_torque
  input: shared
  symbol: Tmax
  question: {en: "What is the highest torque that it must carry without slipping?", zh: 不得打滑的最大工作转矩是多少？}
  aliases: [peak torque, max torque, maximum torque, 最大允许工作转矩, 峰值转矩, 峰值扭矩, 最大转矩, 最大扭矩]

- id: soft_start
  input: flag
  default: false
  must_check: true
  title: {en: Soft start, zh: 软启动}
  question: {en: "Must it also let the motor run up unloaded?", zh: 是否还要求电动机空载启动？}
  definition:
    en: "Yes for a heavy start: the coupling then takes up the load only as the motor gains speed."
    zh: 重载启动时选“是”：联轴器随电动机升速逐渐带动负载。
  typical: false
  aliases: [空载启动, 空载起动, 软起动]

- id: ka_class
  input: shared
  ask: false
  note:
    en: The classes of the textbook. Classes I to IV of the AMS table are III to VI here.
    zh: 按教材的分类。AMS 表中的 I～IV 类相当于此处的 III～VI 类。

- id: protection
  topic: true
  title: {en: "A given slip torque, or a torque that must never be reached", zh: 指定滑动转矩，或有不得达到的转矩}

- id: slip_torque
  input: shared
  topic: protection
  question: {en: "At what torque must it slip?", zh: 要求在多大转矩下打滑？}
  aliases: [过载极限转矩, 安全转矩]

- id: damage_torque
  input: number
  unit: N·m
  above: 0
  topic: protection
  must_check: true
  title: {en: Torque that the drive can stand, zh: 传动系统能承受的转矩}
  question: {en: "What torque can the weakest protected part stand?", zh: 被保护的最薄弱零件能承受多大转矩？}
  definition:
    en: The torque that would damage the weakest part of the drive, referred to this shaft.
    zh: 会损坏传动系统最薄弱零件的转矩，折算到该轴。
  typical: 400
  aliases: [protected torque, 被保护件许用转矩, 保护转矩]

- id: slip_error
  input: number
  unit: "%"
  from: 0
  up_to: 50
  ask: false
  of_part: true
  title: {en: Maker's tolerance on the slip torque, zh: 制造厂给出的滑动转矩误差}
  question: {en: "Within how many per cent does the maker guarantee the slip torque?", zh: 制造厂保证的滑动转矩误差是百分之几？}
  definition:
    en: The scatter of the slip torque about its setting, for the chosen size.
    zh: 所选规格的滑动转矩相对于整定值的偏差。
  typical: 10
  aliases: [release tolerance, 滑动转矩误差]

- id: running
  topic: true
  title: {en: "Frequent starts or overloads, or a variable speed", zh: 频繁启动、经常过载或需要调速}

- id: frequent_starts
  input: flag
  default: false
  topic: running
  title: {en: Frequent starts, zh: 频繁启动}
  question: {en: "Does it start often?", zh: 是否频繁启动？}
  definition:
    en: Yes if starts follow each other before the coupling has cooled.
    zh: 联轴器尚未冷却就再次启动时选“是”。
  typical: false
  aliases: [频繁起动]

- id: frequent_overloads
  input: shared
  topic: running
  must_check: true
  question: {en: "Will it slip so often that it must recover by itself?", zh: 是否经常过载，要求过载后自行恢复？}

- id: variable_speed
  input: shared
  topic: running
  must_check: true
  title: {en: Variable speed, zh: 需要调速}
  question: {en: "Is the speed varied in service?", zh: 工作中是否调速？}
  aliases: [调速, 变频调速]
