# What a crane, trolley or car on rails needs for the check of skidding.

- id: empty_mass
  input: number
  unit: kg
  above: 0
  topic: stopping
  must_check: true
  title: {en: Travelling mass without load, zh: 空载平移质量}
  question: {en: "What is the whole travelling mass without its load?", zh: 平移部分空载时的总质量是多少？}
  aliases: [dead weight, self weight, tare, unladen mass, 自重, 空载质量, 空车质量]

- id: braked_share
  input: number
  unit: "%"
  from: 5
  up_to: 100
  default: 50
  ask: false
  title: {en: Share of the weight on braked wheels, zh: 制动车轮承受的重量比例}
  question: {en: "What percentage of the weight rests on braked wheels?", zh: 制动车轮承受总重量的百分之几？}
  aliases: [driven share, 主动轮比例, 制动轮压比例]

- id: outdoor
  input: flag
  default: false
  ask: false
  title: {en: Rails in the open, zh: 露天轨道}
  question: {en: "Does it travel in the open?", zh: 是否在露天运行？}
  aliases: [outdoors, wet rails, 露天, 室外, 户外]
