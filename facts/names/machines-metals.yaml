# Steelworks, rolling mills, presses and machine tools.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [rolling mill, 轧机, 轧钢机, 轧制机]
    reads_as: [continuous_rolling_mill, blooming_mill, plate_mill]
    kinds:
      - {words: [roughing, 初, 粗, 开坯, 炉卷], reads_as: [blooming_mill], names: [开坯机, 穿孔机]}
      - {words: [reversing, 可逆], reads_as: [blooming_mill], fallback: true}
      - {words: [plate, hot, 中厚板, 厚板, 中板, 热连, 热, 热轧], reads_as: [plate_mill]}
      - words: [bar, rebar, wire, rod, section, tube, continuous, 棒材, 线材, 高线, 型钢, 型材, 连, 连续, 精轧, 中轧, 钢管, 螺纹钢]
        reads_as: [continuous_rolling_mill]
        names: [轧管机, 定径机, 减径机]
      - words: [cold, foil, 冷, 冷轧, 冷连, 箔, 二十辊]
        reads_as: [cold_rolling_mill]
        names: [平整机]
        kinds:
          - {words: [reversing, 可逆], reads_as: [cold_rolling_mill]}

  - words: [mill stand, roll stand, roughing stand, finishing stand, intermediate stand, rougher, pinion stand, 立辊]
    reads_as: [continuous_rolling_mill, blooming_mill, plate_mill]
    kinds:
      - words: [cold, temper, skin pass, foil, Sendzimir]
        reads_as: [cold_rolling_mill]
        kinds:
          - {words: [reversing], reads_as: [cold_rolling_mill]}
      - {words: [bar, rebar, wire rod, merchant], reads_as: [continuous_rolling_mill]}

  - words: [roller table, roll table, table rolls, table rollers, runout table, run out table, approach table, 辊道, ROT, runout roller,
      run out roller, entry table, exit table, delay table, transfer table, furnace roll, hearth roll, 炉辊, 炉底辊, ROT section]
    reads_as: [roller_table_non_reversing, roller_table_reversing]
    kinds:
      - {words: [reversing, 可逆], reads_as: [roller_table_reversing]}
      - {words: [non reversing, 不可逆, 单向], reads_as: [roller_table_non_reversing]}
      - {words: [mill stand, 机架], reads_as: [mill_stand_rolls], names: [机架辊, mill stand feed rolls]}

  - words: [pinch roll, bridle, bridle roll, 夹送辊, 张力辊, 张紧辊, deflector roll, 转向辊, steering roll, sink roll, 纠偏辊, 沉没辊]
    reads_as: [roller_table_non_reversing, roller_table_reversing]

  - words: [converter, converter tilt, converter tilting, BOF, BOF tilting, furnace tilt, tilt drive, tilting drive, ladle turret, 转炉,
      倾动, 钢包回转台, 大包回转台, 混铁炉]
    reads_as: [converter_tilt]

  - words: [caster, casting machine, withdrawal unit, 连铸机, 拉矫机, 扇形段, 铸机, 铸轧机, 铸铁机, withdrawal straightener, caster segment]
    reads_as: [continuous_caster]

  - {words: [mould oscillator, mold oscillator, 结晶器振动], reads_as: [continuous_caster, heavy_shock]}

  - {words: [sinter machine, sintering machine, sinter strand, 烧结机, 链篦机, 带式焙烧机], reads_as: [sinter_machine]}

  - words: [straightener, straightening machine, leveller, leveler, 矫直机, 校直机, 矫平机, 校平机, 调直机]
    reads_as: [straightener]
    kinds:
      - {words: [paper, 造纸], reads_as: [paper_leveller]}

  - words: [coiler, uncoiler, decoiler, recoiler, payoff reel, pay off reel, tension reel, 开卷机, 吐丝机, laying head, scrap baller,
      废边卷取机]
    reads_as: [cold_coiler, hot_strip_coiler]
    kinds:
      - words: [cold, wire, 冷轧, 线材, pickle, pickling, galvanising, galvanizing, annealing, skin pass, slitting, 酸洗, 镀锌, 退火, 纵剪,
          temper mill, tinning, coating line, colour coating, color coating, recoiling line, foil, 镀锡, 彩涂, 重卷, 平整, 箔]
        reads_as: [cold_coiler]
      - {words: [hot, down, 热轧], reads_as: [hot_strip_coiler], names: [downcoiler, wrapper roll, 助卷辊]}

  - words: [winder, rewinder, unwinder, reel, 卷取机, 卷绕机, 收卷机, 放卷机]
    reads_as: [textile_winder, paper_reel, paper_winder, wire_winder, cold_coiler, hot_strip_coiler]
    kinds:
      - words: [paper, pope, 造纸, 纸机, two drum winder, reel drum]
        reads_as: [paper_reel, paper_winder]
        names: [复卷机, 卷纸机, reel drum, 卷纸缸]
      - {words: [textile, yarn, 纺织], reads_as: [textile_winder], names: [络筒机]}
      - {words: [wire, 线材], reads_as: [wire_winder], names: [绕线机, 收线机]}
      - {words: [strip, steel, 带钢], reads_as: [cold_coiler, hot_strip_coiler], fallback: true}
      - {words: [cold, 冷轧], reads_as: [cold_coiler]}
      - {words: [hot, 热轧, 地下], reads_as: [hot_strip_coiler]}
      - {words: [mine, friction, Koepe, cage, skip, stage, rock, sinking, shaft winder, drum winder], reads_as: [mine_winder]}
      - {words: [drum, shaft], reads_as: [mine_winder, paper_winder, hot_strip_coiler]}
      - {words: [cable, hose, 电缆], reads_as: [dredge_cable_reel, wire_winder], names: [电缆卷筒, 电缆卷盘]}
      - {words: [dredge, 挖泥机, 挖泥船], reads_as: [dredge_cable_reel], names: [挖泥机电缆盘]}

  - {words: [cooling bed, 冷床, 冷床步进], reads_as: [cooling_bed]}

  - {words: [pusher, 推钢机, 推焦机, 推焦车, 出钢机, 装钢机, 装料机, 推床, pusher ram, slab extractor], reads_as: [slab_pusher]}

  - {words: [plate turner, 翻板机, 翻钢机, coil tilter, upender, downender, 翻卷机], reads_as: [plate_turner, slab_pusher]}

  - {words: [looper, 活套, looper car, looper carriage, 活套车, strip accumulator], reads_as: [looper]}

  - {words: [roll adjusting drive, screwdown, screw down, 压下, 轧辊调整装置], reads_as: [roll_adjustment]}

  - words: [shear, guillotine, 剪切机, 剪板机, 剪, 剪床, 剪断机]
    reads_as: [slitter, sheet_shear, heavy_shear]
    kinds:
      - words: [slitting, rotary, trimming, side trimming, 纵, 圆盘, 切边]
        reads_as: [slitter, sheet_shear]
        names: [slitter, slitting line, side trimmer, 分条机, 分切机]
      - {words: [sheet, sheet metal, 薄板], reads_as: [sheet_shear]}
      - words: [flying, crop, billet, bloom, slab, plate, heavy, scrap, 飞, 切头, 钢坯, 厚板, 重型, 废钢, cold, hot, dividing, chopping, 冷,
          热, 碎边, 定尺, 倍尺]
        reads_as: [heavy_shear]

  - words: [draw bench, drawbench, drawing machine, wire drawing and flattening machine, 拉拔机, 冷拔机, 拉丝机, 拉线机, 拔丝机]
    reads_as: [draw_bench_main_drive, draw_bench_carriage, wire_drawing_machine]

  - words: [forming machine, roll former, 成型机]
    reads_as: [metal_forming_machine, tyre_building_machine]
    kinds:
      - {words: [roll, metal, 轧制, 冷弯, 辊压], reads_as: [metal_forming_machine]}
      - {words: [tyre, tire, 轮胎], reads_as: [tyre_building_machine], names: [tyre building machine, tire building machine]}

  - words: [press, 压力机, 冲床, 冲压机, 压机, 压榨机]
    reads_as: [paper_press, punch_press_geared, forging_press, heavy_press]
    kinds:
      - {words: [punch, punching, stamping, crank, eccentric, power, mechanical, 曲柄, 冲压], reads_as: [punch_press_geared, heavy_press]}
      - {words: [gear driven, geared, 齿轮驱动], reads_as: [punch_press_geared]}
      - {words: [heavy, 重型], reads_as: [heavy_press]}
      - {words: [forging, 锻造, 锻压, 模锻], reads_as: [forging_press], names: [锻压机, 锻造机]}
      - {words: [hydraulic, 液压], reads_as: [rotary_pump, hydraulic_piston_pump], names: [液压机, 油压机]}
      - words: [paper, wet, size, shoe, suction, 造纸, 纸机]
        reads_as: [paper_press]
        names: [press section, press roll, 压榨部, 压榨辊, 施胶机, 一压榨, 二压榨, 三压榨, 真空压榨, 靴式压榨]
      - {words: [printing, offset, gravure, flexo], reads_as: [printing_press], names: [printing machine, 印刷机, 印刷机械]}
      - {words: [filter], reads_as: [paraffin_filter_press, dewatering_screw]}
      - words: [screw, belt, sludge, dewatering, 螺旋, 带式, 污泥, pulp]
        reads_as: [dewatering_screw, forging_press]
        kinds:
          - {words: [sludge, dewatering, pulp, belt, 污泥, 带式, screenings], reads_as: [dewatering_screw]}
      - {words: [brick, tile, briquette, briquetting, pellet, 砖], reads_as: [brick_press], names: [压砖机, 制砖机, 砖机]}
      - {words: [baling, 打包], reads_as: [paper_baler, hydraulic_piston_pump], names: [baler, 打捆机, 打包机]}
      - {words: [sugar, cane, 甘蔗], reads_as: [cane_mill]}
      - {words: [压榨机], reads_as: [paper_press, cane_mill, dewatering_screw], fallback: true}
      - {words: [textile, 纺织], reads_as: [textile_mangle], names: [mangle, 纺织轧车]}

  - {words: [forging hammer, drop hammer, power hammer, 锻锤, 空气锤], reads_as: [forging_hammer]}

  - {words: [bending machine, bending roll, plate roll, bender, press brake, 弯曲机, 折弯机, 卷板机, 弯管机], reads_as: [bending_machine]}

  - words: [machine tool, 机床]
    reads_as: [machine_tool_main_drive, machine_tool_auxiliary_drive, metal_planer, bending_machine, punch_press_geared, tapping_machine]
    kinds:
      - {words: [main, main drive, spindle, CNC, 主传动, 主轴, 数控], reads_as: [machine_tool_main_drive]}
      - {words: [auxiliary, auxiliary drive, feed, 辅助, 辅助传动, 进给], reads_as: [machine_tool_auxiliary_drive]}
      - {words: [woodworking, 木工], reads_as: [woodworking_machine, timber_planer_drive]}

  - words: [lathe, milling machine, machining centre, machining center, drilling machine, drill press, boring machine, boring mill,
      grinding machine, hobbing machine, 车床, 铣床, 钻床, 镗床, 磨床, 滚齿机, 加工中心, 打磨机, 抛光机, 砂轮机]
    reads_as: [machine_tool_main_drive]

  - words: [ball screw, ballscrew, ball screw axis, ballscrew axis, feed axis, servo axis, positioning axis, 滚珠丝杠, 滚珠丝杆, 进给轴, 伺服轴, 定位轴, 伺服进给]
    reads_as: [servo_axis]

  - words: [lead screw, leadscrew, 丝杠, 丝杆, 进给机构, feed box,
      feed gearbox, 进给箱]
    reads_as: [machine_tool_auxiliary_drive]

  - {words: [tapping machine, 攻丝机, 攻牙机, threading machine, 套丝机, 车丝机], reads_as: [tapping_machine]}

  - words: [planer, shaper, 刨床, 插床]
    reads_as: [metal_planer, timber_planer_drive]
    kinds:
      - {words: [metal, 金属, 龙门, 牛头], reads_as: [metal_planer]}

  - {words: [manipulator, mud gun, clay gun, 泥炮, 操作机], reads_as: [slab_pusher, heavy_shock]}

  - {words: [stranding machine, strander, buncher, 绞线机, 成缆机, 捻股机, 合绳机], reads_as: [wire_winder, wire_drawing_machine]}

  - {words: [welding rotator, turning rolls, welding positioner, 滚轮架, 变位机], reads_as: [light_shock]}
