# Pumps.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [pump, pumpset, 泵, 帮浦, 泵浦, 抽水机, 抽水马达]
    reads_as: [centrifugal_pump, rotary_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
    kinds:
      - words: [centrifugal, volute, end suction, split case, split casing, double suction, multistage, axial flow, mixed flow,
          vertical turbine, inline, submersible, self priming, magnetic drive, canned, propeller, 离心, 双吸, 单吸, 中开, 多级, 单级, 轴流,
          混流, 斜流, 潜水, 自吸, 管道, 磁力, 屏蔽, 液下, 旋涡, 长轴, 深井, 沉水, API 610, OH1, OH2, BB1, BB2, BB3, BB5, VS1, VS4, VS6,
          centrif, mag drive, barrel casing, ring section, ISG, IH, 节段, 筒袋, OH3, OH5, BB4, VS2, VS3, VS5, ANSI, overhung,
          between bearings, vertical spindle, cantilever, torque flow, vortex, screw centrifugal, 悬臂, 蜗壳, 端吸, 立式长轴, 螺旋离心]
        reads_as: [centrifugal_pump]
        kinds:
          - {words: [slurry, 渣浆, 泥浆, 矿浆], reads_as: [slurry_pump]}
      - words: [cooling water, cooling tower, cooling, circulating water, circulating, circulation, recirculation, recirc, chilled water,
          condenser water, condenser, condensate, condensate extraction, hotwell, hot well, raw water, service water, river water,
          sea water, seawater, clean water, clear water, fresh water, potable water, drinking water, treated water, filtered water,
          process water, demin water, demineralised water, demineralized water, hot water, white water, fire water, firewater, fire, jockey,
          sprinkler, irrigation, makeup, make up, backwash, intake, high lift, low lift, deep well, borehole, heater drain,
          district heating, reflux, ballast, CW, CCW, ACW, 循环, 循环水, 冷却, 冷却水, 冷冻, 冷冻水, 冰水, 凝结水, 冷凝水, 凝水, 疏水, 清水,
          原水, 取水, 供水, 送水, 补水, 补给水, 除盐水, 脱盐水, 软水, 软化水, 工业水, 生活水, 消防, 稳压, 海水, 热水, 热网, 采暖, 闭式水,
          开式水, 闭冷水, 开冷水, 定冷水, 工艺水, 回用水, 中水, 白水, 净环, 浊环, 反冲洗, 反洗, 喷淋, 灌溉, 排涝, 回流, 前置, 射水, 贫液,
          富液, DMCW, DM water, quench water, reboiler, pumparound, pump around, overhead, 急冷水, 中段, 塔顶, 再沸器, stator water, DAF,
          胶球, 溶气, mill water, plant water, utility water, return water, reclaim water,
          recycle water, recycled water, clarified water, settled water, final effluent, town water, well water, warm water, cold water,
          tempered water, softened water, hydrant, 工业循环, 生产水, 新水,
          回水, 冷水, 温水, 井水, 江水, 河水, 清水池, 二级泵房, 一级泵房, 澄清水, 层流, 淡盐水]
        reads_as: [centrifugal_pump]
        names: [CWP, CEP, CCWP, 循泵, 凝泵]
        kinds:
          - {words: [slurry, absorber, FGD, 浆液, 脱硫, 矿浆], reads_as: [slurry_pump]}
          - {words: [vacuum, 真空], reads_as: [vacuum_pump]}
          - {words: [glycol, TEG, 甘醇], reads_as: [centrifugal_pump, rotary_pump, piston_pump_multi_cylinder, piston_pump_double_acting]}
          - {words: [oil, 油], reads_as: [centrifugal_pump, rotary_pump]}
      - words: [boiler feed, boiler feedwater, feedwater, feed water, BFW, 锅炉给水, 给水]
        reads_as: [boiler_feed_pump]
        names: [BFP, BFWP, MDBFP, TDBFP, 电泵, 汽泵]
      - words: [slurry, tailings, ash, sand, gravel, grinder, chopper, underflow, cyclone feed, mill discharge, froth, dense medium,
          absorber, FGD, gypsum, 渣浆, 矿浆, 灰浆, 灰渣, 冲渣, 砂, 砂浆, 尾矿, 精矿, 底流, 给矿, 旋流器, 料浆, 浆液, 脱硫, 石膏, 介质, 泡沫,
          煤泥, grit, heavy medium, magnetite, scale pit, 重介, 磁尾, 赤泥, 铁皮坑, 旋流井, tails, thickener underflow,
          mill sump, pyrite, bottom ash, fly ash, lime slurry, 中矿, 合介, 稀介, 浓介, 煤泥水, 排渣, 渣水, 石灰乳, 盐泥]
        reads_as: [slurry_pump]
        names: [Warman]
      - words: [sewage, wastewater, waste water, effluent, sump, drainage, dewatering, stormwater, storm water, lift, lift station, trash,
          non clog, influent, 污水, 废水, 排污, 潜污, 排水, 雨水, 地坑, 集水坑, 提升, 无堵塞, centrate]
        reads_as: [centrifugal_pump, slurry_pump]
      - words: [stock, pulp, liquor, fan, headbox, 浆, 纸浆, 冲浆, 黑液, 白液, 绿液, broke, MC, medium consistency, juice, imbibition, 中浓, 蔗汁,
          混合汁, thick stock, machine chest, blend chest, couch pit, cleaner feed, 上浆, 损纸, 成浆, 清汁, 母液]
        reads_as: [centrifugal_pump, slurry_pump]
      - {words: [sludge, RAS, WAS, 污泥, 排泥], reads_as: [centrifugal_pump, rotary_pump, slurry_pump]}
      - words: [mud, grout, 泥浆, 注浆, 灌浆, 钻井]
        reads_as: [slurry_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
      - words: [gear, screw, vane, lobe, rotary, progressive cavity, progressing cavity, mono, peristaltic, hose, 齿轮, 螺杆, 滑片, 叶片,
          叶形, 转子, 凸轮, 回转, 蠕动, 软管, API 676, eccentric screw, Moyno, 单螺杆, 双螺杆, 三螺杆]
        reads_as: [rotary_pump]
      - words: [lube, lube oil, lubricating oil, lubrication, seal oil, fuel oil, bitumen, asphalt, 润滑, 润滑油, 稀油, 密封油, 燃油, 重油,
          沥青, main oil, auxiliary oil, emergency oil, HFO, LDO, 主油, 辅助油, 事故油, governor oil, control oil, 调速油]
        reads_as: [centrifugal_pump, rotary_pump]
        kinds:
          - {words: [gear, screw, vane, 齿轮, 螺杆, 叶片], reads_as: [rotary_pump]}
      - {words: [molasses, massecuite, magma, syrup, melt, 糖蜜, 糖膏, 糖浆, 熔体], reads_as: [rotary_pump, slurry_pump], fallback: true}
      - words: [hydraulic, jacking oil, 液压, 液压站, 油压, 顶轴油, 抗燃油, EH oil, EH油]
        reads_as: [rotary_pump, hydraulic_piston_pump]
        names: [HPU, hydraulic power unit, hydraulic power pack, 液压站]
        kinds:
          - {words: [gear, vane, screw, 齿轮, 叶片, 螺杆], reads_as: [rotary_pump]}
          - {words: [piston, 柱塞], reads_as: [hydraulic_piston_pump]}
      - {words: [axial piston, radial piston, swashplate, 轴向柱塞, 径向柱塞], reads_as: [hydraulic_piston_pump]}
      - words: [piston, plunger, reciprocating, recip, ram, diaphragm, 活塞, 柱塞, 往复, 隔膜, API 674]
        reads_as: [piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
        kinds:
          - words: [triplex, quintuplex, three cylinder, three or more cylinders, multi cylinder, 三缸, 五缸, 多缸, 三柱塞, 五柱塞]
            reads_as: [piston_pump_multi_cylinder]
          - {words: [double acting, 双动, 双作用], reads_as: [piston_pump_double_acting]}
          - {words: [without flywheel, without a flywheel, no flywheel, 无飞轮], reads_as: [piston_pump_without_flywheel]}
      - {words: [triplex, quintuplex, 三缸, 五缸, 多缸, 三柱塞, 五柱塞, 乳化液], reads_as: [piston_pump_multi_cylinder]}
      - words: [simplex, duplex, single cylinder, one or two cylinders, 单缸, 双缸]
        reads_as: [piston_pump_double_acting, piston_pump_one_or_two_cylinders]
      - words: [metering, dosing, proportioning, 计量, 加药, 比例, 试压, API 675, chemical feed, chemical injection, inhibitor, additive,
          antiscalant, 注剂, 注硫, 注氨, 注碱, 加酸, 加碱, 加氨, 缓蚀剂, 阻垢剂, catalyst, 催化剂]
        reads_as: [piston_pump_multi_cylinder, piston_pump_one_or_two_cylinders]
      - words: [positive displacement, PD, 容积]
        reads_as: [rotary_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
      - words: [high pressure, descaling, injection, 高压, 除鳞, 除磷, 注水]
        reads_as: [centrifugal_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
        fallback: true
      - {words: [filter press, 压滤机], reads_as: [slurry_pump, rotary_pump, piston_pump_double_acting, piston_pump_one_or_two_cylinders]}
      - {words: [concrete, cement, 混凝土, 水泥, 砼, cake, 泥饼], reads_as: [piston_pump_one_or_two_cylinders, hydraulic_piston_pump]}
      - words: [vacuum, liquid ring, water ring, 真空, 水环, 液环, Nash, 瓦斯抽放, 瓦斯抽采]
        reads_as: [vacuum_pump]
        kinds:
          - {words: [Roots, lobe, 罗茨, 鲁氏], reads_as: [roots_blower]}
      - {words: [Roots, 罗茨, 鲁氏], reads_as: [roots_blower]}
      - words: [air, gas, 气]
        reads_as: [centrifugal_pump, roots_blower, reciprocating_compressor_multi_cylinder, piston_pump_one_or_two_cylinders]
        fallback: true
      - words: [heat, 热]
        reads_as: [centrifugal_pump, centrifugal_compressor, screw_compressor, piston_pump_multi_cylinder, piston_pump_double_acting,
          piston_pump_one_or_two_cylinders]
        fallback: true
      - {words: [booster, 增压, 加压, 升压], reads_as: [centrifugal_pump, booster_pump], fallback: true}
      - {words: [dredge, dredger, dredging, 挖泥, 挖泥机, 挖泥船, 疏浚], reads_as: [dredge_pump]}
      - {words: [oil well, beam, sucker rod, 油井], reads_as: [oil_well_pump], names: [pumping unit, pumpjack, pump jack, 抽油机, 磕头机]}
      - {words: [chemical, 化工], reads_as: [centrifugal_pump, rotary_pump], fallback: true}
      - words: [process, acid, caustic, brine, solvent, amine, crude, bottoms, hot oil, 塔底, 输油, 导热油, 流程, 酸, 碱,
          盐水, 溶剂, refinery, hydrotreater, hydrocracker, reformer, FCC, CDU, VDU, naphtha, kerosene, gasoline, gas oil, LPG, column,
          炼油, 加氢, 重整, 常减压, 催化, 原油, 石脑油, 汽油, 煤油, 蜡油, 渣油, 液化气, 精馏塔]
        reads_as: [centrifugal_pump, rotary_pump, piston_pump_multi_cylinder]
        fallback: true
      # These name a part of the drive, and leave the kind of machine open.
      - words: [gear coupling, gear box, gear unit, gear reducer, gear drive, diaphragm coupling, 齿轮箱, 齿轮联轴器, 齿轮传动, 齿轮减速,
          单级减速, 单级齿轮减速, 单级圆柱齿轮, 圆柱齿轮, 多级减速]
        reads_as: [centrifugal_pump, rotary_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
        fallback: true
      - words: [water, 水]
        reads_as: [centrifugal_pump, piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
        fallback: true
