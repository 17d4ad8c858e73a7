# A sprag clutch with no inner ring: the shaft itself is the race.

- this_file:
    source: {ref: electronic-handbook, at: {en: CKB table of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKB 型参数表}}
    for: series.runs_on_shaft

- id: runs_on_shaft
  trait: flag
  default: false
  title: {en: Its sprags run on the shaft itself, zh: 楔块直接作用在轴上}

- id: hardened_shaft
  input: flag
  topic: overrunning
  ask: false
  title: {en: Hardened and ground shaft, zh: 轴经淬硬磨削}
  question: {en: "Is the shaft ground, and hardened to 58-62 HRC?", zh: 轴是否经磨削并淬硬至 58～62 HRC？}
  definition:
    en: Some freewheels have no inner ring, and run straight on the shaft.
    zh: 有些超越离合器没有内环，直接以轴作滚道。
  typical: false
  aliases: [淬硬轴, 轴淬硬]

- id: shaft_is_a_race
  covers: bore_fit
  title: {en: The shaft is hard enough for the sprags to run on, zh: 轴的硬度足以作为楔块的滚道}
  about: [hardened_shaft]
  require: hardened_shaft

- id: harden_the_shaft
  title:
    en: Its sprags run on the shaft, which must be {size.bore_max} mm, ground, hardened to 58-62 HRC and tapered by no more than 0.01 mm in 50. It needs a bearing beside it.
    zh: 楔块直接作用在轴上：轴径须为 {size.bore_max} mm，经磨削，硬度 58～62 HRC，每 50 mm 的锥度不超过 0.01 mm；其旁须装轴承。
  warn: "true"

- id: needs_a_hardened_shaft
  title: {en: It needs a hardened and ground shaft, zh: 轴须淬硬并磨削}
  source: {ref: policy, at: {en: a clutch that fits an ordinary shaft comes first, zh: 优先选用可装在普通轴上的离合器}}
  when: not given(hardened_shaft)
  prefer: -3
