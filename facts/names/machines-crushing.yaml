# Crushers, grinding mills, screens, kilns, and the machines of mines and concentrators.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [crusher, breaker, sizer, impactor, crushing machine, 破碎机, 破, 碎石机, 碎矿机, 碎煤机, 碎渣机, 细碎机, 粗碎机, 制砂机, 轧石机,
      gyratory, VSI, clinker grinder, lump buster, 中碎圆锥, 细碎圆锥, 粗碎颚式, lump breaker, delumper, rotary breaker, 打散机, 碎石锤,
      齿辊机]
    reads_as: [ore_crusher, stone_crusher]
    kinds:
      - {words: [ore, 矿石], reads_as: [ore_crusher]}
      - {words: [stone, rock, limestone, 石灰石, 岩石], reads_as: [stone_crusher]}
      - {words: [hammer, ring hammer, 锤式, 环锤, 锤], reads_as: [hammer_mill, stone_crusher]}
      - {words: [scum, 废渣, 浮渣], reads_as: [sewage_scum_breaker, stone_crusher]}
      - {words: [paper, 造纸], reads_as: [paper_beater_and_pulper, stone_crusher]}

  - words: [mill]
    reads_as: [ball_mill, rod_mill, pebble_mill, tumbling_mill, vertical_roller_mill, hammer_mill, blooming_mill, plate_mill]
    kinds:
      - {words: [ball], reads_as: [ball_mill]}
      - {words: [tube], reads_as: [ball_mill, continuous_rolling_mill]}
      - {words: [rod], reads_as: [rod_mill]}
      - {words: [pebble], reads_as: [pebble_mill]}
      - {words: [tumbling], reads_as: [tumbling_mill]}
      - {words: [SAG, AG, autogenous], reads_as: [ball_mill, tumbling_barrel]}
      - {words: [vertical, roller, bowl, Raymond, pendulum, tower], reads_as: [vertical_roller_mill], names: [VRM, Vertimill]}
      - words: [cement, raw, raw meal, coal, slag, finish, grinding, regrind, limestone, ore]
        reads_as: [ball_mill, vertical_roller_mill]
        fallback: true
      - {words: [hammer], reads_as: [hammer_mill], names: [hammermill]}
      - {words: [impact, pin, cage, beater, attrition], reads_as: [impact_mill]}
      - {words: [bead, sand, colloid, stirred], reads_as: [agitator_viscous, impact_mill]}
      - {words: [flaking, cracking], reads_as: [vertical_roller_mill, roller_press], names: [轧胚机, 轧坯机]}
      - {words: [pug], reads_as: [clay_working_machine, sand_muller], names: [pugmill]}
      - {words: [pellet], reads_as: [briquetting_machine, roller_press]}
      - {words: [flour, feed, rice, grain, malt, grist, corn, maize, wheat], reads_as: [hammer_mill, vertical_roller_mill], fallback: true}
      - {words: [sugar, cane], reads_as: [cane_mill], names: [milling tandem, 压蔗机]}
      - {words: [crushing], reads_as: [cane_mill, hammer_mill, stone_crusher], fallback: true}
      - {words: [rubber, mixing, two roll, warming], reads_as: [rubber_mixing_mill]}
      - {words: [paper], reads_as: [paper_machine], fallback: true}
      - {words: [steel, strip, edger, edging], reads_as: [continuous_rolling_mill, blooming_mill, plate_mill]}
      - {words: [blooming, slabbing, cogging, roughing, breakdown, piercing, pilger, Steckel], reads_as: [blooming_mill]}
      - {words: [reversing], reads_as: [blooming_mill], fallback: true}
      - {words: [plate, hot strip], reads_as: [plate_mill]}
      - words: [bar, rebar, wire rod, section, merchant, continuous, finishing, sizing, pipe]
        reads_as: [continuous_rolling_mill]
        names: [intermediate mill, wire rod block, finishing block, no twist mill]
      - words: [cold, cold strip, temper, skin pass, foil, Sendzimir, tandem]
        reads_as: [cold_rolling_mill]
        kinds:
          - {words: [reversing], reads_as: [cold_rolling_mill]}

  - words: [磨机, 磨, 粉碎机, 磨粉机, 磨矿机, pulveriser, pulverizer, 磨煤机]
    reads_as: [ball_mill, rod_mill, pebble_mill, tumbling_mill, vertical_roller_mill, hammer_mill, impact_mill]
    kinds:
      - {words: [球, 钢球, 管, 双进双出], reads_as: [ball_mill]}
      - {words: [棒, 棒式], reads_as: [rod_mill]}
      - {words: [砾, 砂石], reads_as: [pebble_mill]}
      - {words: [滚筒式], reads_as: [tumbling_mill]}
      - {words: [自, 半自], reads_as: [ball_mill, tumbling_barrel], fallback: true}
      - {words: [立, 立式, 辊, 辊式, 中速, 碗式, 雷蒙, 摆式, 塔], reads_as: [vertical_roller_mill]}
      - {words: [coal, 水泥, 生料, 原料, 煤, 矿渣], reads_as: [ball_mill, vertical_roller_mill], fallback: true}
      - {words: [锤, 锤式, 锤片], reads_as: [hammer_mill]}
      - {words: [冲击, 冲击式, 风扇], reads_as: [impact_mill]}
      - {words: [高压辊], reads_as: [roller_press]}
      - {words: [胶料, 橡胶], reads_as: [rubber_cracker], names: [破胶机]}
      - {words: [甘蔗], reads_as: [cane_mill]}

  - {words: [roller press, roll press, HPGR, grinding rolls, 辊压机, 对辊机], reads_as: [roller_press]}

  - {words: [grinder], reads_as: [machine_tool_main_drive, hammer_mill, shredder]}

  - words: [shredder, granulator, hog, 撕碎机, 切碎机, 破袋机, fibrizer, fibriser, unigrator, macerator, comminutor, muncher, 撕解机,
      粉碎格栅, 粉碎型格栅, scrap chopper]
    reads_as: [shredder]
    kinds:
      - {words: [drum, rotary, disc, pan, fertiliser, fertilizer], reads_as: [granulating_drum]}

  - words: [screen, sieve, sifter, grizzly, 筛, 筛分机, 筛子, 筛机, 筛选机, plansifter]
    reads_as: [air_screen, sewage_screen, water_intake_screen, rotary_stone_screen, vibrating_screen]
    kinds:
      - words: [vibrating, vibratory, banana, linear, shaker, sizing, scalping, 振动, 震动, 直线, 圆振, 香蕉, 弛张, 高频, 脱介, 摇摆,
          flip flow, 高方]
        reads_as: [vibrating_screen]
        names: [shale shaker, exciter, vibrator, 激振器, 振动器]
      - words: [rotary, drum, trommel, roller, disc, 滚筒, 回转, 圆筒, 旋转式, 滚轴]
        reads_as: [rotary_stone_screen]
        names: [trommel, 筛石机]
      - words: [bar, sewage, step, 污水, 废水处理]
        reads_as: [sewage_screen]
        names: [screen rake, 格栅, 格栅机, 除污机, 清污机, trash rack cleaner, trash rake]
      - {words: [intake, travelling, traveling, band], reads_as: [water_intake_screen], names: [旋转滤网, 网滤器]}
      # These name a part of the drive, and leave the kind of machine open.
      - words: [disc coupling, disc brake, drum brake, roller bearing]
        reads_as: [air_screen, sewage_screen, water_intake_screen, rotary_stone_screen, vibrating_screen]
        fallback: true
      - {words: [pressure, 压力], reads_as: [paper_beater_and_pulper]}
      - {words: [air washing], reads_as: [air_screen], names: [air screen, 风筛]}
      - {words: [dewatering, 脱水], reads_as: [sewage_dewatering_screen, vibrating_screen]}
      - {words: [dredge, 挖泥机, 挖泥船], reads_as: [dredge_screen_drive]}

  - {words: [classifier, 分级机, 选粉机, 洗砂机, 洗矿机, log washer, sand washer, grit washer, sand wheel, coarse material washer,
      blade mill, 洗石机, 砂水分离器], reads_as: [classifier]}

  - words: [separator, 分离器, 分离机, 分选机]
    reads_as: [classifier, magnetic_separator, centrifuge_heavy]
    kinds:
      - {words: [magnetic, 磁], reads_as: [magnetic_separator], names: [磁选机, 除铁器]}
      - {words: [cream, milk, disc stack, 碟式], reads_as: [centrifuge_light, centrifuge_heavy]}
      - {words: [air, dynamic, cement, mill, 动态, 粗粉, Sepa], reads_as: [classifier]}

  - words: [flotation cell, flotation machine, float cell, flotation, 浮选机, 浮选槽, attrition scrubber, attrition cell, 擦洗机]
    reads_as: [flotation_cell]

  - {words: [jig, 跳汰机, 挖泥机夹具], reads_as: [dredge_jig_drive]}

  - {words: [shaking table, 摇床], reads_as: [shaker_conveyor]}

  - words: [kiln, calciner, 窑, 焙烧炉, 煅烧炉]
    reads_as: [cement_kiln, rotary_drying_kiln, oil_industry_rotary_kiln]
    kinds:
      - {words: [cement, clinker, 水泥], reads_as: [cement_kiln]}

  - words: [dryer, drier, 烘干机, 干燥机, 干燥器, 烘干筒, 干燥筒, dryer paddle, 干化机]
    reads_as: [rotary_dryer_and_cooler, rotary_drying_kiln, paper_dryer]
    kinds:
      - {words: [rotary, drum, 回转, 旋转式, 滚筒, 转筒], reads_as: [rotary_dryer_and_cooler, rotary_drying_kiln]}
      - words: [paper, Yankee, 造纸, 纸机]
        reads_as: [paper_dryer]
        names: [dryer section, dryer can, drying cylinder, Yankee, 烘缸, 干燥部, Yankee cylinder, dryer cylinder, dryer group]

  - words: [cooler, 冷却机, 冷渣机, 冷渣器]
    reads_as: [rotary_dryer_and_cooler, reciprocating_conveyor]
    kinds:
      - {words: [rotary, drum, 回转, 滚筒, 单筒], reads_as: [rotary_dryer_and_cooler]}
      - {words: [grate, clinker, 篦式], reads_as: [reciprocating_conveyor], names: [篦冷机, 篦床]}
      - {words: [sinter, annular, 烧结, 环式], reads_as: [sinter_machine], names: [环冷机, 带冷机]}

  - words: [pelletiser, pelletizer, pelletising disc, pelletizing disc, balling drum, balling disc, granulating drum,
      granulating drum or disc, 造粒滚筒, 造粒机, 制粒机, 造球机, 造球盘, 颗粒机, agglomeration drum, agglomerator, coating drum, 成球盘,
      成球机, 包膜机, 切粒机]
    reads_as: [granulating_drum, briquetting_machine, plastics_extruder, roller_press]
    kinds:
      - {words: [drum, disc, 圆盘, 滚筒, 转鼓, 圆筒, 盘], reads_as: [granulating_drum]}

  - {words: [briquetting machine, briquetter, 压球机, 球团机, 压块机, 压坯机械], reads_as: [briquetting_machine, brick_press]}

  - {words: [clay working machine, 粘土加工机械, 黏土加工机械, 练泥机], reads_as: [clay_working_machine]}

  - {words: [tumbler, tumbling barrel, 清理滚筒, 滚光机, scrubber drum, drum scrubber, rotary scrubber], reads_as: [tumbling_barrel]}

  - words: [shearer, roadheader, continuous miner, coal cutter, tunnel boring machine, TBM, 采煤机, 掘进机, 盾构机, 刨煤机, 截割部,
      采掘机械, shearer haulage, mucking machine, 装岩机, 扒渣机]
    reads_as: [mining_machine]

  - words: [drilling rig, drill rig, rotary table, top drive, 钻机, 顶驱, tap hole drill, taphole drill, 钻机转盘, 开口机, raise borer]
    reads_as: [drilling_rig]

  - words: [excavator, digger, shovel, dragline, 挖掘机, 挖土机, 电铲, 怪手, shovel crowd, dragline drag, 推压机构]
    reads_as: [excavator]
    kinds:
      - {words: [bucket wheel, 斗轮, 轮斗], reads_as: [bucket_wheel_excavator]}

  - {words: [dredge, dredger, 挖泥机, 挖泥船], reads_as: [dredge_conveyor, dredge_utility_winch, dredge_pump, dredge_cutter_head]}

  - words: [cutter head, cutterhead, 切割头, 绞刀, 刀盘, dredge cutter]
    reads_as: [dredge_cutter_head, mining_machine, screw_conveyor_uneven]
    kinds:
      - {words: [roadheader, TBM, shearer, 盾构, 盾构机, 掘进机], reads_as: [mining_machine]}
      - {words: [dredge, dredger, 挖泥机, 挖泥船, 绞吸船], reads_as: [dredge_cutter_head]}

  - {words: [huller, husker, rice polisher, 碾米机, 砻谷机, 脱壳机], reads_as: [hammer_mill, vertical_roller_mill]}

  - {words: [shot blast wheel, shot blaster, shot blasting machine, 抛丸机, 抛丸器], reads_as: [impact_mill]}
