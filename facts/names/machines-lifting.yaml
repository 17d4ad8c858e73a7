# Cranes, their motions, hoists and winches.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [crane, 起重机, 吊车, 天车, 行车, 航车, 桥机, 门机, 塔机, 岸桥, 场桥, 吊机, 吊, grab, 抓斗, EOT, RTG, RMG, derrick, 轨道吊, 轮胎吊]
    reads_as: [bridge_crane, hook_crane, grab_crane, main_hoist, crane_travel]
    kinds:
      # Alone, LT may be a low-tension motor and CT a cooling tower.
      - {words: [LT, CT], reads_as: [crane_travel]}
      - {words: [回转, 旋转], reads_as: [crane_slewing]}

  - words: [travel, travelling gear, traveling gear, traverse, trolley, crane bridge, end carriage, transfer car, ladle car, 大车, 小车,
      行走, 走行, 运行机构, 台车, 钢包车, 平车, 过跨车, LT motion, CT motion, LT wheel, CT wheel, quenching car, coke guide car,
      charging car, coil car, slag pot car, scale car, ship loader shuttle, 拦焦车, 熄焦车, 装煤车, 渣罐车, 铁水车, 运卷车, 横移车,
      tundish car, shuttle car, trolley rope drive, 中间包车, 梭车, 小车牵引]
    reads_as: [crane_travel]
    kinds:
      - {words: [crawler, track, excavator, 履带, 挖掘机], reads_as: [crawler_travel]}
      - {words: [draw bench, 拉拔机], reads_as: [draw_bench_carriage], names: [draw bench carriage, 拉拔机小车架]}
      - {words: [sinter, 烧结, 烧结机], reads_as: [sinter_machine]}

  - words: [slew, slewing, slewing gear, swing drive, 回转机构, 旋转机构, 回转驱动, 回转减速机, yaw drive, dragline swing, shovel swing,
      偏航, roof swing, 炉盖旋转]
    reads_as: [crane_slewing]
    kinds:
      - {words: [excavator, shovel, 挖掘机, 电铲, dragline], reads_as: [excavator]}

  - {words: [luffing, luffing gear, 变幅, 俯仰], reads_as: [crane_luffing, main_hoist]}

  - words: [hoist, hoisting, hoisting gear, lifting mechanism, 卷扬机, 卷扬, 起升, 提升机构, 升降机构, 主钩, 副钩, 葫芦, 启闭机, 氧枪,
      氧枪升降, 开闭机构, 升船机, ship lift]
    reads_as: [main_hoist, slope_hoist, reversing_hoist]
    kinds:
      - {words: [main, auxiliary, aux, crane, 主, 副, 起重机, 天车, 行车], reads_as: [main_hoist], fallback: true}
      - {words: [shovel, dragline, excavator, 电铲, 挖掘机], reads_as: [main_hoist, excavator]}
      # These name a part of the drive, and leave the kind of machine open.
      - words: [drum shaft, motor shaft, input shaft, output shaft, speed shaft, intermediate shaft, floating shaft, drive shaft,
          gearbox shaft]
        reads_as: [main_hoist, slope_hoist, reversing_hoist]
        fallback: true
      - {words: [slope, 斜坡], reads_as: [slope_hoist]}
      - {words: [reversing, 可逆], reads_as: [reversing_hoist]}
      - {words: [skip, blast furnace, 料车, 高炉], reads_as: [skip_hoist], names: [kiln skip, furnace skip, 料车, 上料车]}
      - {words: [mine, shaft, friction, Koepe, cage, 矿井, 矿用, 竖井, 主井, 副井], reads_as: [mine_winder]}

  - words: [winch, windlass, capstan, 绞车, 绞盘, 绞磨, 锚机, 绞缆机, 稳车, 卡轨车]
    reads_as: [windlass, slope_hoist, reversing_hoist]
    kinds:
      - {words: [mine, shaft sinking, 矿井, 矿用, 主井, 副井, 斜井, 提升, 凿井], reads_as: [reversing_hoist, mine_winder]}
      - {words: [dredge, 挖泥机, 挖泥船], reads_as: [dredge_utility_winch, dredge_powered_winch]}

  - {words: [drawworks, draw works], reads_as: [mine_winder]}

  - words: [ropeway, cableway, chairlift, chair lift, ski lift, rope haulage, 索道, 猴车, 架空乘人装置]
    reads_as: [reversing_hoist, mine_winder]

  - {words: [escalator, moving walk, travelator, 扶梯, 自动人行道], reads_as: [chain_conveyor_uneven, freight_elevator]}

  - {words: [stacker crane, 堆垛机], reads_as: [main_hoist, crane_travel]}

  - {words: [lock gate, sluice gate, radial gate, penstock actuator, gate actuator, 闸门, 人字门], reads_as: [reversing_hoist]}
