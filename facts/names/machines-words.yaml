# Words that go with any machine.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}

# A head that has no kind for one of these words gains the load class as a further reading.
heavier:
  - words: [light shock, slight shock, reversing, reversible, 轻微冲击, 轻度冲击, 轻微振动, 可逆, 正反转, 双向, light impact, mild shock,
      minor shock, slight vibration, 轻冲击, 小冲击, 冲击较小, 冲击不大, 轻微震动, 轻度振动, 稍有冲击]
    reads_as: [light_shock]
  - words: [shock, moderate shock, medium shock, heavy duty, reciprocating, piston, 中等冲击, 中度冲击, 冲击载荷, 有冲击, 重载, 重型, 往复,
      活塞, moderate impact, impact load, impact loading, pulsating, heavily loaded, 中等振动, 冲击负荷, 冲击负载, 脉动载荷]
    reads_as: [moderate_shock]
  - words: [heavy shock, vibrating, vibratory, 重冲击, 较大冲击, 强冲击, 振动, 震动, high shock, strong shock, heavy impact, high impact,
      大冲击, 冲击大, 冲击较大, 重度冲击]
    reads_as: [heavy_shock]
  - words: [very heavy shock, severe shock, extreme shock, 特重冲击, 严重冲击, 强烈冲击, severe impact, 剧烈冲击, 冲击很大, 冲击严重,
      冲击剧烈]
    reads_as: [very_heavy_shock]

# Drive parts, positions, words for any equipment, and words for an ordinary duty. None is a machine.
# A belt drive is listed so that it is not read as a belt conveyor.
# Phrases are matched from the end, so 机组 is listed as 机 and 组: whole, it would take the 机 of 发电机组.
fillers: [mtr, drive, driven, driver, motor, electric, engine, diesel, turbine, steam turbine, gearbox, gear box, gear unit, gearmotor, reducer,
  gear reducer, speed reducer, pinion, coupling, fluid coupling, brake, clutch, backstop, holdback, shaft, countershaft, pulley, drum,
  sprocket, roll, roller, rake, leg, cell, rotor, impeller, wheel, spindle, belt drive, belt driven, V belt, chain drive, VFD, VSD,
  inverter, frequency converter, torque converter, 电机, 电动机, 马达, 电动, 汽动, 柴油机, 汽轮机, 驱动, 传动, 减速机, 减速器, 减速箱,
  齿轮箱, 小齿轮, 联轴器, 联轴节, 对轮, 靠背轮, 偶合器, 耦合器, 液力偶合器, 液力耦合器, 制动器, 抱闸, 离合器, 逆止器, 轴, 滚筒, 卷筒, 链轮,
  头轮, 尾轮, 车轮, 辊, 动辊, 定辊, 轧辊, 转子, 叶轮, 皮带传动, 皮带轮, 三角带, 链传动, 变频, 工频, main, auxiliary, aux, standby, spare,
  duty, emergency, new, old, north, south, east, west, left, right, upper, lower, top, bottom, front, rear, head, tail, side, end, input,
  output, high speed, low speed, HS, LS, HSS, LSS, DE, NDE, stage, first, second, third, primary, secondary, tertiary, horizontal, vertical,
  inching, barring, 主, 副, 辅, 辅助, 备, 备用, 事故, 新, 旧, 东, 南, 西, 北, 左, 右, 上, 下, 前, 后, 侧, 端, 头部, 尾部, 头, 尾, 输入,
  输出, 高速, 低速, 慢速, 第, 级, 段, 期, 卧式, 立式, 本体, 主传, 辅传, machine, machinery, equipment, unit, set, system, package, skid,
  train, mechanism, motion, type, model, line, kW, hp, rpm, 机, 组, 构, 械, 设备, 装置, 系统, 生产线, 工作机, 耐磨, 设计, 千瓦,
  mm, cm, metre, inch, ft, foot, feet, ton, tonne, tph, gpm, cfm, 米, 毫米, 寸, 英寸, 吨, 方, load,
  loaded, fed, uniform, uniformly, steady, smooth, continuous, operation, service, light duty, fast, slow, single acting, oil free,
  air cooled, water cooled, 载荷, 负载, 负荷, 加载, 均匀, 平稳, 较, 有, 工作, 运转, 运行, 连续, 单向, 轻载, 空载启动, 空载起动, 单班制,
  两班制, 二班制, 三班制, intermediate, intermediate shaft, jackshaft, layshaft, gear, girth gear, bull gear, open gear, gearing, geared,
  worm, helical, bevel, planetary, cycloidal, transmission, spacer, hub, bearing, flywheel, sheave, bullwheel, barrel, mandrel, inboard,
  outboard, inlet, outlet, entry, exit, inner, outer, middle, centre, center, fixed, floating, movable, LH, RH, HT, LV, MV, HV, AC, DC, DOL,
  variable speed, soft starter, pony, creep, existing, replacement, common, series, size, tag, item, zone, bank, phase, position, 齿轮,
  大齿轮, 齿圈, 开式齿轮, 圆柱齿轮, 圆锥齿轮, 锥齿轮, 斜齿, 直齿, 圆柱, 蜗杆, 蜗轮, 行星, 摆线针轮, 展开式, 同轴式, 分流式, 变速箱, 变速器,
  中间, 中部, 浮动轴, 万向轴, 接轴, 轴伸, 轴承, 飞轮, 驱动轮, 主动, 从动, 被动, 固定辊, 活动辊, 入口, 出口, 内, 外, 之间, 处, 部位, 位置,
  连接, 联接, 配套, 调速, 永磁, 防爆, 单级, 两级, 双级, 总成, 系列, 课程, 毕业, 室内, 室外, gear coupling, disc coupling, chain coupling,
  diaphragm coupling, grid coupling, pin coupling, disc brake, drum brake, drum shaft, gear drive, 齿轮联轴器, 齿轮传动, 齿轮减速器,
  齿轮减速机, 顶辊, 底辊, 耙架, 架,
  barley, malt, grain, wheat, maize, flour, sugar, salt, coal, coke, ore, limestone, lime, clinker, gypsum, aggregate, sand, gravel, ash, slag,
  bark, chip, pellet, fertiliser, fertilizer, intake, assembly, assy, complete, 备用机, 甲, 乙, 丙, 丁, running, working, operating,
  installed, portable, mobile, temporary, lead, lag, assist, 在用, 临时, 移动式, 固定式, 东侧, 西侧, 南侧, 北侧]

places: [house, room, station, building, hall, shop, workshop, plant, area, bay, pit, gallery, 房, 室, 车间, 站, 厂, 厂房, 工段, 工区, 廊, 楼]
negations: [non, not, "no", without, 不, 非, 无]
links: [for, of, in, at, with, "on", to, from, under, via, driving, between, behind, near]

# For a list whose rows name no machine, and whose title does.
cues:
  document: [list, schedule, register, survey, data sheet, datasheet, data, summary, table, audit, inventory, report, record, log, inspection,
    spares, spare parts, specification, details, selection, 配置表, 配置, 一览表, 明细表, 汇总表, 统计表, 登记表, 参数表, 数据表, 特征表, 备件表,
    选型表, 选型, 清单, 台账, 台帐, 明细, 汇总, 统计, 登记, 记录, 技术, 参数, 易损, 备件, 部件, 检修, 点检, 年检, 年度, 主要, 一覧, 一覧表, リスト,
    仕様, 목록, Liste, Übersicht, Antriebsliste, Datenblatt, ведомость, перечень, список, listado, lista, relación, inventario, elenco]
  # In a title these more often name the works than a machine.
  site: [mill, mills, refinery, mine, quarry, terminal, moinho, molino, Mühle]
