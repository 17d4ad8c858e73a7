# What a centrifugal clutch needs to know of the start.

- id: starting
  topic: true
  title: {en: A soft start by a centrifugal clutch, zh: 用离心离合器平稳启动}

- id: variable_speed
  input: shared
  topic: starting
  question: {en: "Does the speed vary in service?", zh: 工作中转速是否变化？}
  aliases: [变速]

- id: belt_drive
  input: flag
  default: false
  topic: starting
  title: {en: V-belt drive, zh: V 带传动}
  question: {en: "Does the clutch drive through V-belts?", zh: 离合器是否经 V 带输出？}
  definition:
    en: Yes if its output is a belt pulley and not a second shaft.
    zh: 输出端是带轮而不是另一根轴时选“是”。
  typical: false
  aliases: [V-belt, 带传动, 皮带传动]

- id: slip_time
  input: number
  unit: s
  above: 0
  topic: starting
  must_check: true
  title: {en: Slip time, zh: 打滑时间}
  question: {en: "For how long does it slip in one start or overload?", zh: 每次启动或过载时打滑多长时间？}
  definition:
    en: The time for which the faces rub before they grip or the drive is stopped.
    zh: 从开始打滑到完全接合或停机所经历的时间。
  typical: 5
  aliases: [slipping time, 启动打滑时间, 滑摩时间]
