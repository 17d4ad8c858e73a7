# The lining, and its maker's limits.

- id: lining_and_heat
  topic: true
  title: {en: "A check of the lining or the heat, or a brake that lowers the load", zh: 校核衬垫或发热，或用制动器控制下降}

- id: lining
  input: choice
  topic: lining_and_heat
  must_check: true
  title: {en: Lining, zh: 摩擦材料}
  question: {en: "What is the lining made of?", zh: 制动衬垫用什么材料？}
  definition:
    en: The friction material on the shoes or pads. It sets the permitted pressure and temperature.
    zh: 制动瓦或制动块上的摩擦材料，据此确定许用比压和温度。
  typical: other
  aliases: [衬垫材料, 衬垫, lining material, friction material, 摩擦片材料, 刹车片材料, 闸瓦材料]
  choices:
    asbestos_resin: {en: asbestos and resin, zh: 石棉树脂, aliases: [石棉刹车带]}
    asbestos_rubber: {en: asbestos and rubber, zh: 石棉橡胶}
    asbestos_copper: {en: asbestos and copper wire, zh: 石棉铜丝}
    asbestos_oiled: {en: oiled asbestos, zh: 石棉浸油}
    asbestos_plastic: {en: asbestos and plastic, zh: 石棉塑料}
    cast_iron: {en: cast iron, zh: 铸铁}
    steel: {en: steel, zh: 钢}
    bronze: {en: bronze, zh: 青铜}
    other: {en: "another, with its maker's figures", zh: 其他（按制造厂数据）, aliases: [asbestos free, non-asbestos, organic, sintered, 其他, 无石棉, 非石棉, 半金属, 粉末冶金]}

- id: friction_coefficient
  input: number
  above: 0
  up_to: 0.7
  ask: false
  of_part: true
  must_check: true
  title: {en: Stated friction coefficient, zh: 所给摩擦系数}
  question: {en: "What is the lining's lowest friction coefficient?", zh: 衬垫的最小摩擦系数是多少？}
  definition:
    en: The least value, hot or worn, from the lining maker's data.
    zh: 高温或磨损后的最小值，见衬垫制造厂资料。
  typical: 0.35
  aliases: [摩擦系数, 摩擦因数, coefficient of friction, mu]

- id: allowable_pressure
  input: number
  unit: MPa
  above: 0
  up_to: 20
  ask: false
  of_part: true
  must_check: true
  title: {en: Maker's limit of lining pressure, zh: 制造厂的许用比压}
  question: {en: "What lining pressure does the lining's maker allow?", zh: 衬垫制造厂给出的许用比压是多少？}
  definition:
    en: The permitted force on each unit of lining area, from the maker's data.
    zh: 衬垫单位面积上允许的压力，见制造厂资料。
  typical: 0.6
  aliases: [许用比压]

- id: allowable_pv
  input: number
  unit: MPa·m/s
  above: 0
  up_to: 100
  ask: false
  of_part: true
  must_check: true
  title: {en: Maker's limit of pv value, zh: 制造厂的许用 pv 值}
  question: {en: "What pv value does the lining's maker allow?", zh: 衬垫制造厂给出的许用 pv 值是多少？}
  definition:
    en: The permitted product of lining pressure and rubbing speed, from the maker's data.
    zh: 衬垫比压与滑动速度乘积的许用值，见制造厂资料。
  typical: 5
  aliases: [许用pv值]

- id: allowable_lining_temperature
  input: number
  unit: °C
  above: 0
  up_to: 1000
  ask: false
  of_part: true
  title: {en: Maker's limit of lining temperature, zh: 制造厂的许用衬垫温度}
  question: {en: "What lining temperature does the lining's maker allow?", zh: 衬垫制造厂给出的许用衬垫温度是多少？}
  definition:
    en: The temperature that the lining bears without fading, from the maker's data.
    zh: 衬垫不发生热衰退的最高温度，见制造厂资料。
  typical: 250
  aliases: [许用衬垫温度]

- id: wrap_angle
  input: number
  unit: °
  from: 10
  up_to: 180
  ask: false
  of_part: true
  title: {en: Stated wrap angle, zh: 所给包角}
  question: {en: "What angle does one shoe span?", zh: 单个制动瓦的包角是多少？}
  definition:
    en: The angle that the lining of one shoe covers, seen from the drum's centre.
    zh: 一块制动瓦的衬垫所对的圆心角。
  typical: 70
  sketch: brake_shoes
  aliases: [包角]

- id: friction_diameter
  input: number
  unit: mm
  from: 50
  ask: false
  of_part: true
  title: {en: Stated friction diameter, zh: 所给有效摩擦直径}
  question: {en: "At what diameter do the pads act?", zh: 制动衬垫的有效摩擦直径是多少？}
  definition:
    en: Twice the distance from the axis to the middle of a pad.
    zh: 轴线到制动块中心距离的两倍。
  typical: 420
  sketch: brake_wheels
  aliases: [有效摩擦直径]
