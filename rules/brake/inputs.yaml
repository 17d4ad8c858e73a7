# What the brake is for, and the load on it. `speed`, `power` and `torque` are those of the brake's own shaft.

- id: braking
  input: choice
  default: hoist
  title: {en: Braking duty, zh: 制动用途}
  question: {en: "What must the brake do?", zh: 制动器用来做什么？}
  definition:
    en: The brake's task decides how it is sized, and what is asked next.
    zh: 制动用途决定计算方法和后续的问题。
  typical: {value: hoist, en: for a crane's hook or a winch, zh: 如起重机主钩、卷扬机}
  aliases: [brake duty, brake function, brake use, mechanism, motion, 制动类型, 制动方式, 制动形式, 制动工况, 机构类型, 机构, 机构名称, 制动器用途]
  choices:
    hoist:
      en: stop and hold a suspended load
      zh: 起升（停止并支持悬吊载荷）
      aliases:
        [hoisting, lifting, vertical, lift, lowering, luffing, winch, main hoist, auxiliary hoist, suspended load,
         起升, 提升, 起升机构, 垂直制动, 提升机构, 主起升, 副起升, 主钩, 副钩, 卷扬, 升降, 变幅, 变幅机构, 起升制动]
    travel:
      en: stop a travelling or turning mass
      zh: 运行（停止平移或回转的质量）
      aliases:
        [travelling, horizontal, slewing, traveling, long travel, cross travel, crane travel, traverse, trolley, bridge, gantry, stop, stopping,
         inertia, inertia stop, dynamic, deceleration, 运行, 平移, 回转, 运行机构, 水平制动, 行走, 行走机构, 大车, 小车, 大车运行, 小车运行,
         大车运行机构, 小车运行机构, 大车行走, 小车行走, 回转机构, 停车, 停止, 停车制动, 惯性制动, 减速, 运行制动]
    holding:
      en: hold a shaft still
      zh: 保持（使轴静止不动）
      aliases: [hold, parking, static, holding brake, parking brake, 保持, 驻车, 支持, 保持制动, 支持制动, 驻车制动, 静态, 停车保持, 停机保持, 静态保持]
    tension:
      en: slip continuously at a controlled torque
      zh: 张力（以受控转矩连续滑差）
      aliases: [tensioning, loading, tension control, unwind, unwinding, unwinder, continuous slip, dynamometer, 张力, 张力控制, 加载, 放卷, 开卷, 放线, 测功]

- id: load_torque
  input: number
  unit: N·m
  above: 0
  ask: false
  must_check: true
  symbol: TL
  title: {en: Load torque on the load shaft, zh: 负载轴上的负载转矩}
  question: {en: "What torque does the load put on its own shaft, such as the rope drum's?", zh: 载荷作用在负载轴（如卷筒轴）上的转矩是多少？}
  definition:
    en: The static torque of the full load at its own shaft, before the gearing and any factor.
    zh: 满载时载荷作用在其自身轴上的静转矩，未经传动比折算，不乘系数。
  typical: 12000
  aliases: [载荷转矩, 负载扭矩, 负载力矩, 卷筒转矩, static torque, static load torque, drum torque, rope drum torque, overhauling torque, 静转矩, 静力矩, 载荷力矩, 卷筒力矩, 卷筒扭矩, 负载静力矩, 负载转矩]

- id: gear_ratio
  input: number
  above: 0
  up_to: 10000
  default: 1
  symbol: i
  title: {en: Gear ratio, zh: 传动比}
  question: {en: "How many turns does the brake make for one turn of the load shaft?", zh: 制动轴到负载轴的传动比是多少？}
  definition:
    en: The ratio of all the gearing between the brake and the drum or wheel. It is 1 for a brake on that shaft itself.
    zh: 制动器至卷筒或车轮之间的总传动比；制动器直接装在该轴上时为 1。
  typical: 40
  aliases: [ratio, 速比, 减速比, i, reduction, reduction ratio, gearbox ratio, reducer ratio, total ratio, 总传动比, 减速器速比, 减速器传动比, 减速机速比]

- id: efficiency
  input: number
  from: 0.2
  up_to: 1
  default: 1
  symbol: η
  title: {en: Efficiency, zh: 机械效率}
  question: {en: "What is the efficiency between the load and the brake?", zh: 负载到制动轴之间的机械效率是多少？}
  definition:
    en: That of gearbox, drum and sheaves together, as a fraction. Losses help the brake, so 1 is safe.
    zh: 减速器、卷筒和滑轮组的总效率，填小数。损耗有助于制动，取 1 偏于安全。
  typical: 0.9
  note:
    en: Losses help the brake, so 1 is the safe figure.
    zh: 损失有利于制动，故取 1 偏于安全。
  aliases: [效率, 传动效率, eta, η, mechanical efficiency, drive efficiency, overall efficiency, 总效率, 机构效率]

- id: hoist_duty
  input: choice
  must_check: true
  title: {en: Duty class, zh: 工作级别}
  question: {en: "What is the duty class of the mechanism?", zh: 该机构的工作级别是哪一级？}
  definition:
    en: How hard and how often the mechanism works, from the crane's data sheet. It sets the safety factor.
    zh: 反映机构的载荷轻重和使用频繁程度，见起重机技术参数；据此确定安全系数。
  typical: {value: M5, en: for a workshop crane in regular use, zh: 经常使用的车间起重机}
  note:
    en: M1 to M8 are the classes of the mechanism, not the A1 to A8 of the whole crane.
    zh: M1～M8 为机构的工作级别，不是整机的 A1～A8。
  aliases:
    [duty class, mechanism class, mechanism group, duty group, hoist class, FEM group, FEM class, ISO class, classification,
     工作制, 工作类型, 机构工作级别, 工作等级, 机构级别, 起升机构工作级别]
  choices:
    light: {en: light or manual, zh: 轻级或手动, aliases: [manual, light duty, 轻级, 手动, 轻, 轻型, 轻级工作制]}
    medium: {en: medium, zh: 中级, aliases: [medium duty, moderate, 中, 中型, 中等, 中级工作制]}
    heavy: {en: heavy, zh: 重级, aliases: [heavy duty, 重, 重型, 重级工作制]}
    very_heavy: {en: very heavy, zh: 特重级, aliases: [very heavy duty, extra heavy, severe, 特重, 特重型, 超重级, 特重级工作制]}
    M1: {en: M1, zh: M1, aliases: [M1级, ISO M1, FEM M1, 1Dm, FEM 1Dm]}
    M2: {en: M2, zh: M2, aliases: [M2级, ISO M2, FEM M2, 1Cm, FEM 1Cm]}
    M3: {en: M3, zh: M3, aliases: [M3级, ISO M3, FEM M3, 1Bm, FEM 1Bm]}
    M4: {en: M4, zh: M4, aliases: [M4级, ISO M4, FEM M4, 1Am, FEM 1Am]}
    M5: {en: M5, zh: M5, aliases: [M5级, ISO M5, FEM M5, 2m, FEM 2m]}
    M6: {en: M6, zh: M6, aliases: [M6级, ISO M6, FEM M6, 3m, FEM 3m]}
    M7: {en: M7, zh: M7, aliases: [M7级, ISO M7, FEM M7, 4m, FEM 4m]}
    M8: {en: M8, zh: M8, aliases: [M8级, ISO M8, FEM M8, 5m, FEM 5m]}

- id: load_mass
  input: number
  unit: kg
  above: 0
  instead_of: load_torque
  must_check: true
  symbol: m1
  title: {en: Lifted mass, zh: 起升质量}
  question: {en: "What mass is lifted, with the hook block and rope?", zh: 起升质量（含吊具和钢丝绳）是多少？}
  definition:
    en: The rated load, plus the hook block, any grab or beam, and the hanging rope.
    zh: 额定起重量加上吊钩组、抓斗或吊梁以及悬垂钢丝绳的质量。
  typical: {value: 10000, en: or type 10 t, zh: 也可填 10 t}
  sketch: hoist
  aliases: [起重量, 提升质量, lifted load, hook load, lifting capacity, SWL, WLL, safe working load, rated load, 额定起重量, 起升重量, 起吊重量, 提升重量, 吊重, 起升载荷]

- id: rope_drum_diameter
  input: number
  unit: mm
  from: 20
  symbol: D0
  title: {en: Rope drum diameter, zh: 卷筒直径}
  question: {en: "What is the rope drum's diameter, to the centre of the outermost rope?", zh: 卷筒直径（至最外层钢丝绳中心）是多少？}
  definition:
    en: The drum's diameter plus one rope diameter, and more for each further layer.
    zh: 卷筒直径加一个绳径；多层卷绕时计至最外层绳中心。
  typical: 400
  sketch: hoist
  aliases: [卷筒计算直径, rope drum, winch drum diameter, hoist drum diameter, barrel diameter, 卷筒名义直径, 卷筒卷绕直径]

- id: reeving
  input: number
  from: 1
  up_to: 50
  default: 1
  symbol: a
  title: {en: Reeving ratio, zh: 滑轮组倍率}
  question: {en: "What is the reeving ratio: the falls of rope, divided by the ropes that wind on the drum?", zh: 滑轮组倍率（承载绳分支数除以绕入卷筒的绳数）是多少？}
  definition:
    en: Count the falls that carry the hook block, and divide by the rope ends on the drum.
    zh: 承载吊钩组的钢丝绳分支数，除以绕上卷筒的绳头数。
  typical: {value: 2, en: for four falls with two ends on the drum, zh: 四分支、双联卷筒}
  sketch: hoist
  aliases: [倍率, rope ratio, pulley ratio, 滑轮倍率, 钢丝绳倍率]

- id: brake_torque
  input: shared
  ask: false
  title: {en: Stated braking torque, zh: 指定制动转矩}
  question:
    en: What torque is each brake to apply on its own shaft, with the safety factor included?
    zh: 每台制动器应在制动轴上施加的制动转矩（已含安全系数）是多少？
  definition:
    en: The braking torque that your specification asks for. No further safety factor is put on it.
    zh: 技术要求规定的制动转矩，不再另乘安全系数。
  typical: 630
  aliases: [制动转矩, required brake torque, required braking torque, brake setting, set torque, 制动扭矩, 所需制动力矩, 所需制动转矩, 整定力矩, 调定力矩, 刹车力矩]

- id: speed
  overrides: It is the speed of the brake's own shaft, which need not be the motor's.
  input: number
  unit: r/min
  above: 0
  symbol: n
  range_sets: speed_varies
  title: {en: Speed, zh: 转速}
  question: {en: "How fast does the brake's own shaft turn?", zh: 制动轴的转速是多少？}
  definition:
    en: The speed of the drum or disc as braking begins. On the motor's shaft it is the motor's speed.
    zh: 开始制动时制动轮或制动盘的转速；装在电动机轴上时即电动机转速。
  typical: {value: 720, en: for an eight-pole crane motor, zh: 八极起重电动机}
  aliases: [n, rpm, motor speed, shaft speed, 工作转速, 电机转速, 电动机转速, 制动轴转速, rated speed, brake speed, brake shaft speed, running speed, operating speed, 额定转速, 电机额定转速, 制动轮转速, 制动盘转速, 高速轴转速, 制动初转速]
