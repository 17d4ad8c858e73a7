names_of: driver
source: {ref: policy, at: {en: names matched to drivers by a language model, zh: 名称与动力机的对应关系由语言模型标注}}
heads:
  - words: [engine, diesel, ice, 内燃机, 发动机, 柴油机, 汽油机, 燃气机, 引擎]
    reads_as: [engine_4_plus, engine_2, engine_1]
    kinds:
      - words: [single cylinder, one cylinder, 1 cylinder, 1 cyl, 单缸, 一缸, 1缸]
        reads_as: [engine_1]
      - words: [twin cylinder, two cylinder, three cylinder, 2 cylinder, 3 cylinder, 2 cyl, 3 cyl, 双缸, 二缸, 两缸, 三缸, 2缸, 3缸]
        reads_as: [engine_2]
      - words: [multi cylinder, multicylinder, 多缸]
        reads_as: [engine_4_plus, engine_2]
      - words: [four cylinder, five cylinder, six cylinder, eight cylinder, twelve cylinder, 4 cylinder, 5 cylinder, 6 cylinder,
          8 cylinder, 10 cylinder, 12 cylinder, 16 cylinder, 4 cyl, 6 cyl, 8 cyl, 12 cyl, v6, v8, v12, v16,
          四缸, 五缸, 六缸, 八缸, 十二缸, 十六缸, 4缸, 5缸, 6缸, 8缸, 10缸, 12缸, 16缸]
        reads_as: [engine_4_plus]
  - words: [motor, gearmotor, electric, dol, direct on line, star delta, soft starter, soft start, vfd, vsd, inverter, variable frequency drive,
      variable speed drive, frequency converter, 电动机, 电机, 马达, 电动, 变频, 变频器, 变频调速, 软启动, 软启动器, 直接启动, 星三角]
    reads_as: [electric_motor]
    kinds:
      # In some languages every engine is a motor.
      - words: [diesel, petrol, gasoline, gas, combustion, 柴油, 汽油]
        reads_as: [engine_4_plus, engine_2, engine_1]
  # A reducer says nothing of what turns it, so it stands for the usual driver.
  - words: [gearbox, reducer, 减速机, 减速器]
    reads_as: [electric_motor]
    kinds:
      - words: [engine, diesel, petrol, gasoline, 内燃机, 发动机, 柴油, 汽油]
        reads_as: [engine_4_plus, engine_2, engine_1]
  - words: [turbine, 透平, 透平机, 汽轮机, 燃气轮机, 水轮机, 涡轮机, 小汽机]
    reads_as: [turbine]
fillers: [drive, driven, kw, hp, rpm, pole, 驱动, 拖动]
links: [with]
translations:
  - language: German, Russian, Spanish, French, Japanese and others
    head: first
    nouns:
      motor: [EM, E.M., induction, Elektromotor, Drehstrommotor, E-Motor, электродвигатель, двигатель, moteur, motore, モータ, モーター]
      diesel: [Dieselmotor, дизель-, diésel, ディーゼル, エンジン]
      turbine: [ST, GT, -turbine, -турбина, turbina, タービン]
    qualifiers:
      diesel: [дизель-, diésel, thermique]
