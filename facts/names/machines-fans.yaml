# Fans and blowers.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [fan, ventilator, exhauster, 通风机, 风扇, 排风扇, 抽风机, 排风机, 扇风机]
    reads_as: [centrifugal_fan, axial_fan, induced_draught_fan, cooling_tower_fan, large_industrial_fan]
    kinds:
      - {words: [centrifugal, radial, 离心], reads_as: [centrifugal_fan], fallback: true}
      - {words: [axial, axial flow, propeller, mixed flow, 轴流, 混流, 斜流], reads_as: [axial_fan], fallback: true}
      - words: [induced draft, induced draught, ID, flue gas, 引风, 烟气, 排烟, 吸风]
        reads_as: [induced_draught_fan]
        names: [IDF, induced draught fan without damper control, 引风机, 吸风机]
      - words: [cooling tower, air cooled condenser, fin, 冷却塔, 凉水塔, 空冷, 空冷岛, cooling twr, CT, ACC]
        reads_as: [cooling_tower_fan]
        names: [air cooler, 空冷器, fin fan cooler, air cooled heat exchanger]
      - words: [forced draft, forced draught, FD, primary air, PA, secondary air, SA, combustion air, seal air, 送风, 一次, 二次, 密封,
          助燃, scanner air, gland steam, dilution air]
        reads_as: [centrifugal_blower, axial_blower]
        names: [FDF, PAF, 送风机]
      - words: [large, industrial, process, kiln, preheater, mill, raw mill, cooler, sinter, baghouse, bag filter, dust, dedusting, ESP,
          booster, hot gas, 大型, 高温, 窑头, 窑尾, 废气, 除尘, 收尘, 烧结, 主抽, 循环, 增压, 排粉, 煤磨, 篦冷机, bag house, GR,
          gas recirculation, waste gas, calciner, 脱硫, 环冷, 尾排, 头排]
        reads_as: [large_industrial_fan]
        names: [排粉机]
      - {words: [mine, main mine, 矿井, 矿用, 局部, 对旋], reads_as: [mine_fan], names: [主扇, 主通风机, 局扇]}
      - words: [main ventilation, main vent, underground, surface, upcast, 井下, 回风井, 风井]
        reads_as: [large_industrial_fan, mine_fan]
        names: [main fan]
      - {words: [small, 小型], reads_as: [centrifugal_fan, axial_fan], fallback: true}
      - words: [ventilation, supply, supply air, return air, roof, HVAC, AHU, 空调, 屋顶, 新风, 换气]
        reads_as: [centrifugal_fan, axial_fan]
        names: [air handling unit, AHU, 空调箱]
        fallback: true

  - words: [风机]
    reads_as: [centrifugal_fan, centrifugal_blower, axial_fan, axial_blower, induced_draught_fan, cooling_tower_fan, roots_blower]
    kinds:
      - {words: [离心], reads_as: [centrifugal_fan, centrifugal_blower], fallback: true}
      - {words: [轴流, 混流, 斜流, 动叶可调, 静叶可调], reads_as: [axial_fan, axial_blower], fallback: true}
      - {words: [磁悬浮, 空气悬浮, 单级高速, 多级离心], reads_as: [centrifugal_blower]}
      - {words: [罗茨, 鲁氏, 回转式, 三叶], reads_as: [roots_blower]}
      - {words: [螺杆], reads_as: [screw_compressor]}
      - {words: [氧化, 曝气, 流化, 气化, 输灰, 反洗], reads_as: [centrifugal_blower, roots_blower], fallback: true}
      - {words: [高炉], reads_as: [centrifugal_blower, axial_blower, large_industrial_fan], fallback: true}
      - {words: [引风, 烟气, 排烟], reads_as: [induced_draught_fan]}
      - {words: [冷却塔, 凉水塔, 空冷, 空冷岛], reads_as: [cooling_tower_fan]}
      - {words: [一次, 二次, 密封, 助燃, 轴加, 火检], reads_as: [centrifugal_blower, axial_blower]}
      - {words: [大型, 高温, 窑头, 窑尾, 废气, 除尘, 收尘, 烧结, 主抽, 循环, 增压, 排粉, 煤磨, 篦冷机], reads_as: [large_industrial_fan]}
      - {words: [矿井, 矿用, 局部, 对旋], reads_as: [mine_fan]}
      - {words: [井下, 回风井, 风井], reads_as: [large_industrial_fan, mine_fan]}
      - {words: [小型], reads_as: [centrifugal_fan, axial_fan], fallback: true}
      - {words: [空调, 屋顶, 新风, 换气], reads_as: [centrifugal_fan, axial_fan], fallback: true}

  - words: [blower, 鼓风机, 煤气加压机]
    reads_as: [centrifugal_blower, axial_blower, roots_blower]
    kinds:
      - words: [centrifugal, turbo, multistage, side channel, regenerative, 离心, 透平, 涡轮, 多级, 磁悬浮, 空气悬浮, 旋涡,
          integrally geared, maglev, air bearing, 单级高速]
        reads_as: [centrifugal_blower]
        names: [turboblower]
      - {words: [axial, axial flow, 轴流], reads_as: [axial_blower]}
      - words: [Roots, "Root's", lobe, rotary, vane, positive displacement, PD, 罗茨, 鲁氏, 鲁式, 回转, 三叶, 滑片]
        reads_as: [roots_blower]
      - {words: [screw, 螺杆], reads_as: [screw_compressor]}
      - words: [blast furnace, combustion air, forced draft, forced draught, boiler, BF, 高炉, 助燃, 锅炉]
        reads_as: [centrifugal_blower, axial_blower]
        fallback: true
      - {words: [induced draft, induced draught, ID], reads_as: [induced_draught_fan]}

  - {words: [cooling tower, 冷却塔, 凉水塔, 冷却水塔], reads_as: [cooling_tower_fan]}
