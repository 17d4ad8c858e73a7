# What a rope drum adds to the duty: its gearbox, its crane class and its radial load.

- id: gear_ratio
  input: number
  from: 1
  up_to: 10000
  topic: arrangement
  must_check: true
  symbol: i
  title: {en: Gear ratio, zh: 传动比}
  question: {en: "If the speed and torques are the motor's, what is the ratio of the gearbox?", zh: 若所给转速和转矩是电动机的，减速器的传动比是多少？}
  definition:
    en: The motor's speed divided by the coupling's. Leave it out if your figures are already the coupling's.
    zh: 电动机转速与联轴器转速之比；所填数据已是联轴器处的，则不填。
  typical: 31.5
  note:
    en: With it, the speed and every torque are those of the motor shaft. Without it, they are the coupling's.
    zh: 给出传动比时，转速和各转矩均指电动机轴；否则均指联轴器所在的轴。
  aliases: [reduction ratio, 速比, 减速比, gearbox ratio, reducer ratio]

- id: barrel_radial_load
  input: number
  unit: kN
  from: 0
  topic: arrangement
  must_check: true
  title: {en: Radial load from the drum, zh: 卷筒径向力}
  question: {en: "What is the largest radial load on the coupling, from rope pull and drum weight?", zh: 钢丝绳拉力和卷筒自重作用在联轴器上的最大径向力是多少？}
  definition:
    en: The share of rope pull and drum weight that the gearbox end of the drum carries.
    zh: 钢丝绳拉力和卷筒自重中由减速器一端承受的部分。
  typical: 60
  aliases: [drum radial load, 卷筒径向载荷]

- id: barrel_crane_class
  input: choice
  topic: arrangement
  title: {en: Class of the hoist mechanism, zh: 起升机构工作级别}
  question: {en: "What is the class of the mechanism by GB 3811?", zh: 机构的工作级别（GB 3811）是哪一级？}
  definition:
    en: The class of the hoist mechanism on the crane's data sheet, not the A class of the whole crane.
    zh: 起重机技术参数中起升机构的工作级别，而非整机的 A 级别。
  typical: M5
  aliases: [crane class, 机构工作级别]
  choices:
    M3: {en: M3 or lighter, zh: M3 及以下, aliases: [M1, M2]}
    M4: {en: M4, zh: M4}
    M5: {en: M5, zh: M5}
    M6: {en: M6, zh: M6}
    M7: {en: M7, zh: M7}
    M8: {en: M8, zh: M8}
