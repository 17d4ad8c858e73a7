# Conveyors, feeders, elevators and the machines of a stockyard.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [conveyor, conveyer, 输送机, 运输机, 传送机, 输送线, 输运机, 运送机, 转载机, 输送装置, 输送设备, 输送系统, 运输装置, conv,
      传送设备, 传送装置, 运输设备]
    reads_as: [belt_conveyor_uniform, belt_conveyor_uneven, chain_conveyor_uneven, apron_conveyor_uneven, screw_conveyor_uneven,
      flight_conveyor, reciprocating_conveyor, shaker_conveyor]
    kinds:
      - words: [belt, troughed, pipe, 带式, 皮带, 胶带, 管带, 管状, DTII, TD75]
        reads_as: [belt_conveyor_uniform, belt_conveyor_uneven]
        names: [belt, belt conveyor, conveyor belt, 皮带, 皮带输送机, 皮带运输机, 皮带机, 胶带机, 管带机, 输送带, 运输带, 传送带, 带机,
          conveyor pulley, conveyor head pulley, conveyor drive pulley, conveyor tail pulley, 输送机滚筒, 输送机传动滚筒, 输送机驱动滚筒]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [belt_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [belt_conveyor_uneven]
      - words: [chain, overhead, 链式, 链条, 链条式, 悬挂]
        reads_as: [chain_conveyor_uniform, chain_conveyor_uneven]
        names: [悬挂链, 链条机, green chain, transfer chain]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [chain_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [chain_conveyor_uneven]
      - words: [apron, pan, deep pan, 板式, 鳞板, 裙板, 槽式]
        reads_as: [apron_conveyor_uniform, apron_conveyor_uneven]
        names: [cane carrier, 蔗带机, cane feeder table, cane feed table, 输蔗机, cane table, 喂蔗台]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [apron_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [apron_conveyor_uneven]
      - words: [slat, 链板, 链板式]
        reads_as: [slat_conveyor_uniform, slat_conveyor_uneven]
        names: [链板机]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [slat_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [slat_conveyor_uneven]
      - words: [bucket, 斗式, 链斗, 斗链]
        reads_as: [bucket_conveyor_uniform, bucket_conveyor_uneven]
        names: [链斗机]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [bucket_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [bucket_conveyor_uneven]
      - words: [screw, spiral, 螺旋, 螺旋式, 螺杆]
        reads_as: [screw_conveyor_uniform, screw_conveyor_uneven]
        names: [auger, sand screw, product screw, transfer screw, collecting screw, filter screw, hopper screw, incline screw,
          conveying screw, discharge screw, 绞龙, 搅龙, 铰龙, 螺运机, 螺旋机, sludge screw, chip screw, ash screw, dust screw,
          cake screw, grit screw, transfer screw, reclaim screw, collecting screw, shaftless screw, 输送螺旋, 出料螺旋, 排料螺旋,
          sawdust screw, bark screw, grain screw, cement screw, lime screw, outfeed screw, infeed screw,
          extraction screw, 卸料螺旋, return screw, bin screw, silo screw, meal screw, sugar screw, cooling screw, 回灰绞刀, 输送绞刀,
          螺旋绞刀, 输灰绞刀, 回料绞刀, 铰刀机]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [screw_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [screw_conveyor_uneven]
      - words: [assembly, 组装, 装配]
        reads_as: [assembly_conveyor_uniform, assembly_conveyor_uneven]
        names: [assembly line, 装配线, 流水线]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [assembly_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [assembly_conveyor_uneven]
      - words: [box, 箱式]
        reads_as: [box_conveyor_uniform, box_conveyor_uneven]
        kinds:
          - {words: [uniform, uniformly, steady, evenly, 均匀, 平稳], reads_as: [box_conveyor_uniform]}
          - words: [uneven, unevenly, non uniform, not uniformly, heavy duty, light shock, slight shock, 不均匀, 不平稳, 重载, 重型,
              轻微冲击, 轻度冲击, 轻微振动]
            reads_as: [box_conveyor_uneven]
      - words: [drag, drag chain, en masse, flight, redler, submerged, 埋刮板, 拉链]
        reads_as: [flight_conveyor]
        names: [pit drag, grain drag, drag chain, redler, bagasse carrier, 拉链机, 埋刮板机, 捞渣机, 除渣机, 出渣机, inter carrier, intercarrier, rake carrier,
          SSC, reclaimer harrow, reclaimer chain, 埋刮板, 链运机, 干渣机, 取料机刮板]
      - words: [scraper, 刮板]
        reads_as: [flight_conveyor, armoured_face_conveyor]
        names: [刮板机, 溜子]
        kinds:
          - {words: [submerged, bottom ash, reclaimer, 捞渣, 取料机], reads_as: [flight_conveyor]}
      - words: [armoured, armored, face, longwall, 工作面, 综采]
        reads_as: [armoured_face_conveyor]
        names: [AFC, stage loader, BSL, 顺槽转载机, 桥式转载机]
      - words: [reciprocating, walking beam, 往复, 步进]
        reads_as: [reciprocating_conveyor]
        names: [walking beam, 步进梁, walking beam furnace, 步进炉, 步进式加热炉]
      - {words: [shaker, shaking, oscillating, vibrating, vibratory, 摆动, 振动, 震动], reads_as: [shaker_conveyor], names: [grasshopper]}
      - {words: [roller, 辊道, 辊式, 辊子, 滚筒式, 辊筒], reads_as: [chain_conveyor_uneven, roller_table_non_reversing]}
      - words: [billet, slab, bloom, ingot, coil, 钢卷, 坯料, 钢坯, 板坯]
        reads_as: [billet_conveyor]
        names: [chain transfer, charging grid, 移钢机, 移送机, 上料台架]
      - {words: [timber slab, 木材板坯], reads_as: [timber_slab_conveyor]}
      - {words: [log, 原木, 圆木], reads_as: [log_haul_inclined, log_saw], names: [log deck, log deck chain, log chain]}
      - {words: [dredge, 挖泥机, 挖泥船], reads_as: [dredge_conveyor]}
      # These name a part of the drive, and leave the kind of machine open.
      - words: [chain drive, chain coupling, V belt]
        reads_as: [belt_conveyor_uniform, belt_conveyor_uneven, chain_conveyor_uneven, apron_conveyor_uneven, screw_conveyor_uneven,
          flight_conveyor, reciprocating_conveyor, shaker_conveyor]
        fallback: true
      - words: [overland, trunk, boom, tripper, shuttle, stacking, yard, incline, inclined, decline, downhill, uphill, 输煤, 上煤, 悬臂,
          下运, 上运, 大倾角, jetty, wharf, reclaim, drift, 码头, 栈桥, 顺槽, stockpile, surge pile, picking,
          shiploading, 大巷, 主斜井, 手选]
        reads_as: [belt_conveyor_uniform, belt_conveyor_uneven]
        fallback: true
      - words: [coal, ore, limestone, clinker, ash, grain, aggregate, gravel, sand, chip, bagasse, transfer, feed, discharge, quarry, 煤,
          矿石, 石灰石, 熟料, 粮食, 砂石, 蔗渣, 木片, 焦炭, 烧结矿]
        reads_as: [belt_conveyor_uniform, belt_conveyor_uneven, chain_conveyor_uneven, apron_conveyor_uneven, screw_conveyor_uneven,
          flight_conveyor]
        fallback: true

  - words: [feeder, 给料机, 喂料机, 给煤机, 给矿机, 送料机, 加料机, 供料机, 给料器, 给粉机, 喂煤机, 布料器, 布料机, 下料器, 放矿机, 给矿器,
      喂料器]
    reads_as: [apron_feeder, belt_feeder, disc_feeder, screw_feeder, flight_conveyor, reciprocating_feeder]
    kinds:
      - {words: [apron, plate, 板式, 重板, 链板], reads_as: [apron_feeder], names: [板喂机]}
      - words: [belt, weigh, gravimetric, 带式, 皮带, 胶带, 称重, 定量]
        reads_as: [belt_feeder]
        names: [belt feeder, weighfeeder, 皮带给料机, 皮带秤, 配料秤, 定量秤, belt weigher, weigh belt]
      - {words: [disc, disk, table, 圆盘], reads_as: [disc_feeder]}
      - {words: [plug screw, 料塞螺旋], reads_as: [dewatering_screw], names: [plug screw, 料塞螺旋]}
      - {words: [screw, 螺旋], reads_as: [screw_feeder], names: [feed screw, dosing screw, metering screw, 喂料螺旋, 给料螺旋, 螺旋秤]}
      - words: [rotary, vane, star, drum, 叶轮, 星形, 星型, 圆辊, 回转]
        reads_as: [rotary_valve]
        names: [rotary valve, rotary airlock, airlock, 卸料器, 卸灰阀, 锁风阀, 锁气器, 关风机, 旋转阀, 分格轮, star valve,
          rotor weighfeeder, 转子秤, 卸料阀, 给料阀]
      - {words: [paddle, plough, plow], reads_as: [rotary_valve, flight_conveyor]}
      - {words: [chain, drag chain, scraper, 刮板, 埋刮板], reads_as: [flight_conveyor]}
      - {words: [reciprocating, 往复, 槽式, 摆式], reads_as: [reciprocating_feeder]}
      - {words: [vibrating, vibratory, grizzly, 振动, 震动, 电振, 活化], reads_as: [reciprocating_feeder, vibrating_screen]}
      # These name a part of the drive, and leave the kind of machine open.
      - words: [belt drive, belt driven, V belt, chain drive, chain coupling, disc coupling, disc brake, drum brake, 皮带传动, 皮带轮]
        reads_as: [apron_feeder, belt_feeder, disc_feeder, screw_feeder, flight_conveyor, reciprocating_feeder]
        fallback: true
      - {words: [chemical, 加药], reads_as: [sewage_chemical_plant]}
      - {words: [textile, 纺织], reads_as: [textile_batcher]}

  - words: [elevator, lift, 升降机, 电梯, 升降台, 升降平台, 曳引机]
    reads_as: [automatic_lift, freight_elevator, gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator]
    kinds:
      - words: [bucket, grain, clinker, cement, raw meal, kiln feed, sugar, malt, wheat, meal, flour, bagasse, limestone, fertiliser,
          fertilizer, recirculation, mill discharge, silo feed, reject, rejects, 斗式]
        reads_as: [gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator]
        names: [斗提, 斗提机, 斗式机, bucket lift, grain leg, elevator leg, receiving leg, wet leg, dry leg, shipping leg, loadout leg]
      - {words: [freight, goods, cargo, service, construction, 载货, 货运, 施工], reads_as: [freight_elevator], names: [货梯]}
      - {words: [automatic, 自动], reads_as: [automatic_lift, freight_elevator]}
      - {words: [gravity discharge], reads_as: [gravity_discharge_elevator]}
      - {words: [centrifugal discharge], reads_as: [centrifugal_discharge_elevator]}

  - words: [B/E]
    reads_as: [gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator]
    kinds:
      # Mills and crushers are lettered, so this may be the machines B and E.
      - {words: [crusher], reads_as: [hopper_elevator, stone_crusher]}
      - words: [coal mill, pulveriser, pulverizer]
        reads_as: [gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator, ball_mill, vertical_roller_mill]

  - words: [提升机]
    reads_as: [automatic_lift, freight_elevator, gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator, mine_winder]
    kinds:
      - words: [斗式, 料斗, 板链, 环链, 钢丝胶带, 入窑, 入库, 入磨, 出磨, 生料, 熟料, 水泥, 粮食, NSE, 链斗, 皮带斗, 胶带斗, 循环, 成品,
          喂料, 回料, 返料, 矿粉, 矿渣, 石灰石, 粉煤灰, 原粮, 小麦, 玉米, 大豆]
        reads_as: [gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator]
      - {words: [重力卸料], reads_as: [gravity_discharge_elevator]}
      - {words: [离心式卸料, 离心卸料], reads_as: [centrifugal_discharge_elevator], names: [离心式卸料机]}
      - {words: [货车, 货物, 物料], reads_as: [freight_elevator, hopper_elevator]}
      - {words: [矿井, 矿用, 主井, 副井, 竖井, 立井, 斜井, 多绳, 单绳, 摩擦式, 缠绕式, 箕斗, 罐笼, JKM, JKMD], reads_as: [mine_winder]}
      - {words: [料车, 高炉, 翻斗, 单斗, 爬斗], reads_as: [skip_hoist]}

  - words: [stacker, reclaimer, ship loader, shiploader, 堆取料机, 堆料机, 取料机, 装船机, 排土机, truck loader, wagon loader, 装车机]
    reads_as: [belt_conveyor_uneven, flight_conveyor, bucket_wheel, crane_travel, crane_slewing]
    kinds:
      - {words: [dredge, 挖泥机, 挖泥船], reads_as: [dredge_stacker], names: [挖泥机堆积机]}

  - {words: [bucket wheel, bucketwheel, 斗轮, 斗轮机], reads_as: [bucket_wheel]}

  - {words: [tripper, tripper car, 卸料车, 布料车], reads_as: [belt_conveyor_uneven, crane_travel]}

  - {words: [dumper, tippler, tipper, 翻车机, 翻罐笼], reads_as: [car_dumper]}

  - words: [car puller, wagon puller, wagon positioner, train positioner, side arm charger, 调车机, 拨车机, 推车机, 迁车台, 爬车机]
    reads_as: [car_puller]

  - words: [unloader, 卸船机, 卸车机, 卸货机, 卸煤机, CSU, CSU bucket chain]
    reads_as: [drag_unloader, grab_crane, main_hoist, bucket_wheel]

  - words: [stoker, travelling grate, traveling grate, chain grate, 加煤机, 炉排]
    reads_as: [stoker, chain_conveyor_uneven]
    kinds:
      - {words: [reciprocating, 往复], reads_as: [reciprocating_conveyor]}
