# Mixers, centrifuges, filters, water treatment, rubber and plastics, and food.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [agitator, stirrer, reactor, 搅拌器, 搅拌设备, 搅拌装置, 釜搅拌, 罐搅拌, 槽搅拌, 搅拌桨, 搅拌罐, 搅拌槽, 搅拌桶, 釜, 发酵罐,
      crystalliser, crystallizer, autoclave, mash tun, mash kettle, film evaporator, 助晶机, 结晶机, 结晶罐, 糖化锅, 糊化锅, 刮膜蒸发器,
      薄膜蒸发器, causticiser, causticizer, 苛化器, fermenter, fermentor, polymeriser, polymerizer, neutraliser, neutralizer,
      conditioning tank, 反应器, 反应罐, 种子罐, 调浆槽, 调浆桶, 浸出槽, 中和槽, 分解槽, 溶解槽, 化盐桶]
    reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous]
    kinds:
      - {words: [pure liquid, clear liquid, thin liquid, 纯液体, 清液], reads_as: [agitator_pure_liquid]}
      - words: [slurry, solids, liquid with solids, lime, leach, absorber, 固液, 液体加固体, 浆液, 矿浆, 石灰, 吸收塔]
        reads_as: [agitator_liquid_and_solids, agitator_viscous]
      - {words: [varying density, variable density, liquid of varying density, 可变密度], reads_as: [agitator_variable_density]}
      - words: [viscous, viscous liquid, high viscosity, paste, resin, stock, chest, 黏稠, 粘稠, 高粘度, 高黏度, 浆池, magma, massecuite,
          糖膏]
        reads_as: [agitator_viscous]
      - words: [sewage, flash, rapid, flocculation, submersible, 污水, 废水, 快慢, 絮凝, 潜水, 加药, anoxic, anaerobic, 缺氧池, 厌氧池]
        reads_as: [sewage_mixer]
        names: [flocculator, 推流器, flocculator paddle, clariflocculator]
      - words: [liquid, tank, digester, side entry, top entry, 液体, 罐, 池]
        reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous]
        fallback: true

  - words: [mixer, blender, mixing machine, 混合机, 混合器, 混料机, 拌和机, 拌合机]
    reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous, drum_mixer, concrete_mixer,
      kneader, rubber_internal_mixer]
    kinds:
      - {words: [pure liquid, clear liquid, thin liquid, 纯液体, 清液], reads_as: [agitator_pure_liquid]}
      - words: [slurry, solids, liquid with solids, lime, leach, absorber, 固液, 液体加固体, 浆液, 矿浆, 石灰, 吸收塔]
        reads_as: [agitator_liquid_and_solids, agitator_viscous]
      - {words: [varying density, variable density, liquid of varying density, 可变密度], reads_as: [agitator_variable_density]}
      - words: [viscous, viscous liquid, high viscosity, paste, resin, stock, chest, 黏稠, 粘稠, 高粘度, 高黏度, 浆池, magma, massecuite,
          糖膏]
        reads_as: [agitator_viscous]
      - words: [sewage, flash, rapid, flocculation, submersible, 污水, 废水, 快慢, 絮凝, 潜水, 加药, anoxic, anaerobic, 缺氧池, 厌氧池]
        reads_as: [sewage_mixer]
      - words: [liquid, tank, digester, side entry, top entry, 液体, 罐, 池]
        reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous]
        fallback: true
      # In Chinese the internal mixer has a name of its own, 密炼机.
      - words: [搅拌机, 搅拌]
        names: [搅拌机, 搅拌]
        reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous, drum_mixer,
          concrete_mixer, kneader]
        fallback: true
        kinds:
          - words: [液体, 罐, 池]
            reads_as: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous]
      - {words: [concrete, cement, mortar, 混凝土, 水泥, 砂浆, 砼], reads_as: [concrete_mixer]}
      - {words: [drum, rotary, 筒形, 滚筒, 圆筒, 烧结, 一次, 二次], reads_as: [drum_mixer, granulating_drum], names: [mixing drum, 混料筒]}
      - words: [ribbon, paddle, twin shaft, plough, powder, 螺带, 双轴, 桨叶, 犁刀, 加湿, 粉料, Nauta]
        reads_as: [concrete_mixer, sand_muller]
        names: [ash conditioner, dust conditioner, 加湿机, 调质器]
      - {words: [dough, 面团], reads_as: [dough_mixer], names: [和面机, 揉面机, 搅面机]}
      - {words: [internal, Banbury, rubber, 橡胶, 密闭式, 胶料, 炼胶], reads_as: [rubber_internal_mixer],
          names: [Banbury, 密炼机, 密闭式冷冻机]}
      - {words: [sand, 型砂], reads_as: [sand_muller], names: [muller, 混砂机, 碾砂机, 轮碾机]}

  - words: [slaker, 消化器, 化灰机, slaker mixer, slaker agitator, slaker rake, 消化机, 消化器搅拌, 消化器搅拌器]
    reads_as: [agitator_viscous, classifier]

  - {words: [kneader, 捏合机, 混捏机, conche, sigma mixer, 混捏锅, 捏炼机], reads_as: [kneader]}

  - words: [炼胶机]
    reads_as: [rubber_internal_mixer, rubber_mixing_mill]
    kinds:
      - {words: [密闭, 密闭式], reads_as: [rubber_internal_mixer]}
      - {words: [开放, 开放式], reads_as: [rubber_mixing_mill], names: [开炼机]}

  - words: [extruder, 挤出机, 挤压机, 押出机, 挤塑机, 膨化机]
    reads_as: [plastics_extruder, metal_extruder, rubber_extruder]
    kinds:
      - words: [plastic, film, sheet, pipe, PVC, polymer, compounding, twin screw, food, 塑料, 塑胶, 双螺杆, 薄膜]
        reads_as: [plastics_extruder]
        fallback: true
      - {words: [rubber, tread, 橡胶, 胎面], reads_as: [rubber_extruder], names: [滤胶机]}
      - {words: [metal, aluminium, aluminum, copper, 金属, 铝, 铜], reads_as: [metal_extruder]}
      - {words: [clay, brick, 砖, 粘土, 黏土], reads_as: [clay_working_machine, brick_press]}

  - words: [injection moulding machine, injection molding machine, blow moulder, blow molder, 注塑机, 吹塑机, 射出机]
    reads_as: [plastics_extruder, hydraulic_piston_pump]

  - words: [centrifuge, decanter, 离心机]
    reads_as: [centrifuge_light, centrifuge_heavy]
    kinds:
      - {words: [laboratory, disc stack, light duty, 实验室, 碟式, 管式, 轻载], reads_as: [centrifuge_light]}
      - words: [pusher, peeler, basket, sugar, heavy duty, 活塞推料, 刮刀, 重载]
        reads_as: [centrifuge_heavy]
        names: [sugar centrifugal, batch centrifugal, continuous centrifugal, 分蜜机]

  - words: [脱水机]
    reads_as: [dewatering_screw, sewage_vacuum_filter, centrifuge_heavy]
    kinds:
      - words: [螺旋, 叠螺, 带式]
        reads_as: [dewatering_screw]
        names: [dewatering screw, 叠螺机, screenings compactor, screw compactor, 挤浆机]
      - {words: [真空], reads_as: [sewage_vacuum_filter, dewatering_screw]}
      - {words: [离心], reads_as: [centrifuge_light, centrifuge_heavy]}

  - words: [filter, 过滤机, 压滤机, 真空过滤器]
    reads_as: [sewage_vacuum_filter, paraffin_filter_press, water_intake_screen, dewatering_screw]
    kinds:
      - {words: [vacuum, drum, disc, 真空, 转鼓, 圆盘, 陶瓷], reads_as: [sewage_vacuum_filter, paper_washer]}
      - {words: [paraffin, plate and frame, 石蜡, 石膏, 板框, 厢式], reads_as: [paraffin_filter_press]}

  - words: [thickener, clarifier, 浓缩机, 浓密机, 澄清池, 沉淀池, 二沉池, 初沉池, settling tank, settler, 耙机, 耙泥机, 澄清桶, 沉降槽,
      浓缩池, 浓密池, 道尔桶]
    reads_as: [sewage_thickener, sludge_collector, classifier]
    kinds:
      - {words: [sewage, sludge, primary, secondary, 废水处理, 污水, 污泥], reads_as: [sewage_thickener, sludge_collector]}

  - {words: [sewage chemical treatment plant, 化学处理设备], reads_as: [sewage_chemical_plant]}

  - {words: [circular collector, 环形除尘器, 环形集尘器, 圆形池刮泥机], reads_as: [sewage_circular_collector]}

  - words: [sludge scraper, 污泥收集器, 砂粒除尘器, 砂粒集尘器, clarifier scraper, sludge collector, grit collector, 刮泥机, 吸泥机, 除砂机,
      刮渣机, clarifier bridge, clariflocculator bridge, scraper bridge, scum skimmer, 撇渣机, 撇油机, grit paddle, 吸砂机]
    reads_as: [sludge_collector, sewage_grit_collector]

  - words: [aerator, 曝气机, 表曝机, 曝气转刷, 曝气转碟, 增氧机, brush rotor, aeration rotor, aeration brush, rotating biological contactor,
      RBC, 生物转盘, 转刷, 转碟]
    reads_as: [aerator]

  - {words: [air preheater, air heater, APH, GGH, 空气预热器, 空预器], reads_as: [air_preheater]}

  - words: [generator, alternator, dynamo, genset, hydrogenerator, 水轮发电机, 发电机, 励磁机, DG set, turbogenerator]
    reads_as: [generator]
    kinds:
      - {words: [welding, 焊接, 电焊], reads_as: [welding_generator]}

  - words: [propeller, thruster, 螺旋桨, 推进器, 侧推器]
    reads_as: [propeller]
    kinds:
      - {words: [chest, stock, 浆池], reads_as: [agitator_viscous]}

  - words: [packaging machine, packing machine, packer, wrapper, labeller, labeler, 包装机, 贴标机, 封口机, seamer, capper, cartoner,
      bagging machine, 封罐机, 旋盖机, 装箱机, bagger, case packer, case sealer, shrink wrapper, strapping machine, 封箱机, 套袋机, 缝包机,
      裹包机]
    reads_as: [packaging_machine]

  - words: [filling machine, bottling machine, canning machine, bottle filler, can filler, 灌装机, 装瓶机, 装罐机, 罐装机]
    reads_as: [food_filling_machine, brewery_bottling_machine, can_filling_machine]

  - words: [cane knife, cane knives, cane cutter, 甘蔗切割机, 切蔗机, cane leveller, cane kicker, cane chopper, 理平机]
    reads_as: [cane_knife]

  - {words: [lauter tub, lauter tun, 过滤桶], reads_as: [lauter_tub]}

  - {words: [beet slicer, 甜菜切割机, 切丝机], reads_as: [beet_slicer]}

  - {words: [rubber sheeter, 橡胶压片机], reads_as: [rubber_sheeter]}

  - {words: [cracker], reads_as: [rubber_cracker]}

  - {words: [steering gear, 转向机构, 舵机], reads_as: [steering_gear]}

  - {words: [oil expeller, 榨油机], reads_as: [dewatering_screw, plastics_extruder]}

  - {words: [thresher, 脱粒机], reads_as: [grain_thresher]}

  - {words: [mincer, meat grinder, 绞肉机, bowl cutter, bowl chopper, 斩拌机], reads_as: [meat_grinder]}

  - words: [washer, washing machine, 洗衣机, 清洗机, 水洗机, 洗瓶机]
    reads_as: [reversing_washing_machine, drum_washing_machine, paper_washer]
    kinds:
      - {words: [pulp, paper, brown stock, 造纸, 纸浆], reads_as: [paper_washer], names: [洗浆机]}

  - {words: [tractor, 拖拉机], reads_as: [tractor]}

  - {words: [line shaft, lineshaft, 传动总轴, 天轴], reads_as: [line_shaft]}

  - {words: [disperser, dissolver, emulsifier, 分散机, 乳化机], reads_as: [agitator_viscous]}

  - {words: [homogeniser, homogenizer, 均质机], reads_as: [agitator_viscous, piston_pump_multi_cylinder]}

  - {words: [atomiser, atomizer, 雾化器], reads_as: [centrifuge_light]}

  - {words: [palletiser, palletizer, depalletiser, depalletizer, 码垛机, 卸垛机], reads_as: [packaging_machine, light_shock]}

  - {words: [turbine turning gear, turbine barring gear, 汽轮机盘车, 汽机盘车], reads_as: [moderate_shock]}
