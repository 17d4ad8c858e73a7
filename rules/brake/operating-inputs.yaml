# How often and how long the brake works, and its supply.

- id: frequent_braking
  topic: true
  title: {en: "A known duty factor, operating rate or supply", zh: 已知通电持续率、操作频率或电源}

- id: duty_factor
  input: number
  unit: "%"
  from: 5
  up_to: 100
  default: 100
  topic: frequent_braking
  for_order: true
  must_check: true
  symbol: JC
  title: {en: Duty factor, zh: 通电持续率}
  question: {en: "For what percentage of a ten-minute cycle is the brake released?", zh: 10 min 周期内制动器通电松闸的时间占百分之几？}
  definition:
    en: "The share of the time for which the magnet or thruster is energised: JC or ED on the motor's nameplate."
    zh: 电磁铁或推动器通电时间所占的比例，即电动机铭牌上的 JC 或 ED 值。
  typical: 40
  aliases: [JC, ED, duty cycle, 接电持续率, 负载持续率, JC值, CDF, cyclic duration factor, FC, 暂载率]

- id: coil
  input: choice
  default: shunt
  ask: false
  for_order: true
  title: {en: Coil, zh: 线圈接法}
  question: {en: "How is the coil of a DC brake connected?", zh: 直流制动器的线圈如何连接？}
  definition:
    en: A shunt coil has its own supply. A series coil carries the current of a DC motor. The order must say which.
    zh: 并联线圈单独供电；串联线圈通过直流电动机的电枢电流。订货时须注明。
  typical: shunt
  aliases: [线圈, 线圈种类]
  choices:
    shunt: {en: shunt, zh: 并联, aliases: [并联线圈]}
    series_60: {en: "in series, releasing at 60 % of rated current", zh: 串联（60% 额定电流）}
    series_40: {en: "in series, releasing at 40 % of rated current", zh: 串联（40% 额定电流）}

- id: duty_rating
  input: number
  unit: N·m
  above: 0
  audit_only: true
  title: {en: Maker's torque at the duty factor, zh: 制造厂给出的该通电持续率下的转矩}
  question: {en: "What torque does the maker give at this duty factor?", zh: 制造厂给出的该通电持续率下的制动转矩是多少？}
  note:
    en: It is used only where the catalogue has no figure.
    zh: 仅在目录中没有相应数值时采用。
  aliases: [厂家制动转矩]

- id: starts_per_hour
  input: shared
  also_typed_as: [range, upper_bound]
  ask: false
  aliases: [启动频率, 每小时起动次数]

- id: operations_per_hour
  input: number
  unit: 1/h
  default_from: starts_per_hour
  above: 0
  topic: frequent_braking
  must_check: true
  symbol: Z0
  title: {en: Operations per hour, zh: 每小时制动次数}
  question: {en: "How often does it brake in an hour?", zh: 每小时制动多少次？}
  definition:
    en: The number of times that the brake closes in the busiest hour.
    zh: 最繁忙的一小时内制动器上闸的次数。
  typical: 120
  aliases: [stops per hour, 制动次数, 操作频率, 每小时操作次数, stops, brakings per hour, cycles per hour, braking frequency, 制动频率, 制动频次, 动作频率, 每小时动作次数]

- id: supply
  input: choice
  topic: frequent_braking
  for_order: true
  must_check: true
  title: {en: Supply, zh: 电源}
  question: {en: "Is the supply AC or DC?", zh: 电源是交流还是直流？}
  definition:
    en: The current that is at hand to release the brake.
    zh: 可供制动器松闸使用的电源种类。
  typical: ac
  aliases: [供电电源, power supply, 电源类型, 电源种类]
  choices:
    ac: {en: AC, zh: 交流, aliases: [three phase, 380V, 400V, 380V AC, AC 380V, 交流电, 三相交流, 交流380V]}
    dc: {en: DC, zh: 直流, aliases: [110V DC, 220V DC, DC 110V, DC 220V, 直流电, 直流220V]}

- id: closing_speed
  input: number
  unit: r/min
  from: 0
  ask: false
  title: {en: Speed at which the brake closes, zh: 上闸转速}
  question: {en: "If the motor slows the machine first, at what speed does the brake close?", zh: 若先由电动机减速，制动器在多大转速时上闸？}
  definition:
    en: The speed of the brake's shaft after the inverter or other electric braking has slowed it.
    zh: 经变频器或其他电气制动减速后，上闸时制动轴的转速。
  typical: 100
  note:
    en: It lowers the heat by the hour. One stop from full speed, as when the power fails, is still checked.
    zh: 仅用于减小每小时的发热量；断电时从全速制动一次的发热仍须校核。
  aliases: [brake closing speed, 抱闸转速, 合闸转速]
