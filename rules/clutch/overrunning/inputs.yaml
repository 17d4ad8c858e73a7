# Which ring overruns, how fast, and how many engagements the clutch must last.

- id: overrunning
  topic: true
  title: {en: An overrunning clutch, zh: 超越离合器}

- id: overrun_speed
  input: number
  unit: r/min
  above: 0
  topic: overrunning
  must_check: true
  title: {en: Overrunning speed, zh: 超越转速}
  question: {en: "How fast does the faster ring turn while overrunning?", zh: 超越时较快一环的转速是多少？}
  definition:
    en: The speed of the free-running ring while the clutch carries no torque.
    zh: 离合器不传递转矩时，空转一环的转速。
  typical: 1460
  aliases: [freewheeling speed, overrunning rpm, 超越速度, 空转转速]

- id: overrunning_ring
  input: choice
  topic: overrunning
  title: {en: Overrunning ring, zh: 超越的环}
  question: {en: "Which ring overruns?", zh: 哪一个环超越？}
  definition:
    en: The ring that runs on while the other is slower or at rest. The inner one is on the shaft.
    zh: 另一环较慢或静止时继续转动的那个环；内环装在轴上。
  typical: inner
  aliases: [超越环]
  choices:
    inner: {en: inner, zh: 内环, aliases: [inner ring, inner race, 内圈]}
    outer: {en: outer, zh: 外环, aliases: [outer ring, outer race, 外圈]}

- id: total_engagements
  input: number
  above: 0
  topic: overrunning
  must_check: true
  title: {en: Engagements in its life, zh: 寿命期内的接合次数}
  question: {en: "How many engagements must it last?", zh: 要求的总接合次数是多少？}
  definition:
    en: Engagements in an hour, times the running hours of its life.
    zh: 每小时接合次数乘以寿命期内的工作小时数。
  typical: 1000000
  aliases: [life cycles, 总接合次数, 寿命次数]
