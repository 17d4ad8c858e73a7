# What sets the safety factor of a hoist.

- id: special_hoist
  topic: true
  title: {en: "Several brakes, a mine hoist, molten metal or a given safety factor", zh: 多台制动器、矿井提升、熔化金属或指定安全系数}

- id: brake_count
  input: whole
  from: 1
  up_to: 32
  topic: special_hoist
  title: {en: Number of brakes, zh: 制动器台数}
  symbol: zb
  question: {en: "How many brakes act on this mechanism?", zh: 该机构装有几台制动器？}
  definition:
    en: The brakes that close together on the same drive.
    zh: 同一传动机构上同时上闸的制动器台数。
  typical: 1
  aliases: [brakes, 制动器数量, brake quantity, 制动器个数, 制动器数目]

- id: mine_hoist
  input: flag
  default: false
  topic: special_hoist
  must_check: true
  title: {en: Mine hoist, zh: 矿井提升机}
  question: {en: "Is it a mine hoist?", zh: 是否为矿井提升机？}
  definition:
    en: A winder in a mine shaft or incline, which needs a higher safety factor.
    zh: 指矿井立井或斜井的提升机，其安全系数要求更高。
  typical: false
  aliases: [矿井提升]

- id: molten_metal
  input: flag
  default: false
  topic: special_hoist
  must_check: true
  title: {en: Molten metal, zh: 吊运熔化金属}
  question: {en: "Does it carry molten metal?", zh: 是否吊运熔化金属？}
  definition:
    en: A ladle crane or the like, which must have two brakes.
    zh: 指铸造起重机等，须装两台制动器。
  typical: false
  aliases: [ladle, 熔化金属, 熔融金属, hot metal, ladle crane, 钢水, 铁水, 吊运熔融金属]

- id: service_factor
  input: number
  from: 1
  up_to: 20
  topic: special_hoist
  title: {en: Stated safety factor, zh: 指定安全系数}
  question: {en: "What safety factor is specified?", zh: 规定的制动安全系数是多少？}
  definition:
    en: The braking torque divided by the load's torque, if your specification sets it.
    zh: 制动转矩与负载转矩之比；技术要求有规定时填写。
  typical: {value: 1.75, en: for a hoist of medium duty, zh: 工作级别为中级的起升机构, source: {ref: zhang2000, at: table 3-2}}
  note:
    en: It can raise the factor of table 3-2, and never lowers it.
    zh: 只能提高表 3-2 的系数，不能降低。
  aliases: [Sp, K, SF, safety factor, 安全系数, 制动安全系数, 工况系数, brake factor, braking factor, brake safety factor, 制动系数, 制动器安全系数]

- id: machine
  input: shared
  ask: false
  note:
    en: It tells a hoist from a conveyor or a plain stop, and is handed on to the brake coupling.
    zh: 用于区分起升机构、输送机和单纯的惯性制动，并用于制动轮联轴器的选型。
  aliases: [driven equipment, application, 工作机]
