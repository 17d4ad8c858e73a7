# What a crane, trolley or car on rails needs for the check of skidding.

- id: empty_mass
  input: number
  unit: kg
  above: 0
  topic: stopping
  must_check: true
  title: {en: Travelling mass without load, zh: 空载平移质量}
  question: {en: "What is the whole travelling mass without its load?", zh: 平移部分空载时的总质量是多少？}
  definition:
    en: The crane, trolley or car alone. It stops hardest when it is empty.
    zh: 起重机、小车或台车的自重；空载时制动最猛。
  typical: 10000
  aliases: [dead weight, self weight, tare, unladen mass, 自重, 空载质量, 空车质量]

- id: braked_share
  input: number
  unit: "%"
  from: 5
  up_to: 100
  default: 50
  ask: false
  title: {en: Share of the weight on braked wheels, zh: 制动车轮承受的重量比例}
  symbol: β
  question: {en: "What percentage of the weight rests on braked wheels?", zh: 制动车轮承受总重量的百分之几？}
  definition:
    en: It limits how hard the machine can brake before its wheels skid.
    zh: 它决定车轮不打滑时的最大制动力。
  typical: {value: 50, en: with two of four wheels braked, zh: 四个车轮中有两个制动}
  aliases: [driven share, 主动轮比例, 制动轮压比例]

- id: outdoor
  input: flag
  default: false
  ask: false
  title: {en: Rails in the open, zh: 露天轨道}
  question: {en: "Does it travel in the open?", zh: 是否在露天运行？}
  definition:
    en: Wet rails grip less, so the wheels skid sooner.
    zh: 露天轨道潮湿时黏着力较小，车轮更易打滑。
  typical: false
  aliases: [outdoors, wet rails, 露天, 室外, 户外]
