# What a safety clutch protects, and how it is set.

- id: overload
  topic: true
  title: {en: Overload protection, zh: 过载保护}

- id: frequent_overloads
  input: shared
  topic: overload
  question: {en: "Do overloads happen often?", zh: 是否经常过载？}
  aliases: [过载频繁]

- id: slip_torque
  input: shared
  topic: overload
  title: {en: Required release torque, zh: 要求的脱开转矩}
  question: {en: "At what torque must it release?", zh: 要求在多大转矩下脱开？}

- id: protected_torque
  input: number
  unit: N·m
  above: 0
  topic: overload
  must_check: true
  title: {en: Torque that the drive can bear, zh: 传动系统可承受的转矩}
  question: {en: "Below what torque must it be sure to release?", zh: 必须在多大转矩以下脱开？}
  definition:
    en: The torque that would damage the weakest part of the drive, referred to this shaft.
    zh: 会损坏传动系统最薄弱零件的转矩，折算到该轴。
  typical: 300
  aliases: [damage torque, 保护转矩, 被保护件许用转矩]

- id: release_tolerance
  input: number
  unit: "%"
  from: 0
  up_to: 100
  ask: false
  of_part: true
  title: {en: Scatter of the release torque, zh: 脱开转矩的偏差}
  question: {en: "By how much may the release torque exceed its setting?", zh: 脱开转矩可能比调定值高多少？}
  definition:
    en: The scatter of the release torque, from the maker of the chosen clutch.
    zh: 脱开转矩的分散范围，由所选离合器的制造厂给出。
  typical: 15
  aliases: [slip error, 脱开转矩允差, 滑动转矩误差]
