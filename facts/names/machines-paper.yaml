# Pulp and paper, timber and textiles.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - {words: [paper machine, board machine, tissue machine, 造纸机, 纸机], reads_as: [paper_machine]}

  - {words: [refiner, deflaker, 磨浆机, 精浆机, 盘磨, 盘磨机, 疏解机, 热磨机], reads_as: [pulp_refiner]}

  - {words: [pulper, hydrapulper, repulper, beater, 碎浆机, 打浆机, 散浆机, knotter, 除节机], reads_as: [paper_beater_and_pulper]}

  - words: [couch, couch roll, wire section, wire drive roll, 伏辊, 网部, 驱网辊, 叠层机, wire turning roll, forming roll, fourdrinier,
      breast roll, felt roll, 胸辊]
    reads_as: [paper_couch]

  - {words: [paper cylinder, 造纸卷筒装置], reads_as: [paper_cylinder]}

  - {words: [suction roll, 吸入滚轧机, 喂入滚压机, 真空辊, 吸水辊, 吸移辊], reads_as: [paper_suction_roll]}

  - words: [calender, 压光机, 压延机, 轧光机, calender stack]
    reads_as: [textile_calender, textile_glazing_calender, paper_calender, rubber_calender, wire_drawing_machine]
    kinds:
      - {words: [paper, soft nip, 造纸, 纸机], reads_as: [paper_calender]}
      - {words: [super, 超级], reads_as: [supercalender], names: [supercalender]}
      - {words: [rubber, plastic, PVC, 橡胶, 塑料], reads_as: [rubber_calender]}
      - {words: [textile, 纺织], reads_as: [textile_calender, textile_glazing_calender]}

  - {words: [paper cutter, sheet cutter, 切纸机, 造纸切断机], reads_as: [paper_cutter]}

  - {words: [bleacher, 漂白机], reads_as: [paper_bleacher]}

  - words: [barker, debarker, barking drum, debarking drum, 剥皮机, 剥皮鼓, 压皮滚筒, 剥皮滚筒]
    reads_as: [hydraulic_barker, mechanical_barker, paper_barking_drum, timber_drum_barker]

  - words: [chipper, 削片机, 切片机, 刨片机]
    reads_as: [chipper]
    kinds:
      - {words: [甜菜], reads_as: [beet_slicer]}

  - {words: [log haul, 拖木机, 拖运机, 拉木机], reads_as: [log_haul_inclined, log_haul_vertical, paper_log_haul]}

  - {words: [timber sorter, 木材分料机], reads_as: [timber_sorter]}

  - {words: [planer feed, 刨床进给装置], reads_as: [timber_planer_feed]}

  - {words: [刨面传动装置, 侧面传动装置], reads_as: [timber_planer_drive]}

  - {words: [trimmer feed, 剪切机进给装置], reads_as: [timber_trimmer_feed]}

  - words: [edger, 修边机]
    reads_as: [timber_edger, continuous_rolling_mill]
    kinds:
      - {words: [timber, lumber, 木材], reads_as: [timber_edger]}

  - {words: [timber live rolls, 木材传动辊装置], reads_as: [timber_live_rolls]}

  - {words: [timber feed rolls, 木材送料辊装置], reads_as: [timber_feed_rolls]}

  - {words: [woodworking machine, 木工机械], reads_as: [woodworking_machine]}

  - words: [saw, sawing machine, 锯, 锯机, 锯床]
    reads_as: [sawing_machine, log_saw]
    kinds:
      - {words: [band, circular, panel, 带, 圆, 圆盘], reads_as: [sawing_machine]}
      - {words: [log, chain, drag, gang, hot, flying, 原木, 链, 排, 热, 飞], reads_as: [log_saw]}

  - {words: [textile machine, 纺织机], reads_as: [cotton_opener, slasher, textile_mangle, loom, carding_machine]}

  - {words: [cotton opener, cotton opener and cleaner, 开清棉机, 开棉机, 清棉机], reads_as: [cotton_opener]}

  - {words: [textile batcher], reads_as: [textile_batcher]}

  - {words: [textile printing machine, 印花机], reads_as: [textile_printing_machine]}

  - {words: [slasher, sizing machine, 浆纱机], reads_as: [slasher]}

  - {words: [napper, raising machine, 起毛机], reads_as: [napper]}

  - {words: [xanthating machine, 黄化机], reads_as: [xanthating_machine]}

  - {words: [kier decatiser, 罐蒸机], reads_as: [kier_decatiser]}

  - {words: [loom, weaving machine, 织机, 织布机], reads_as: [loom]}

  - words: [spinning frame, spinning machine, ring frame, stenter, tenter, tenter frame, cotton finishing machine, 棉花精整机, 细纱机,
      粗纱机, 纺纱机, 并条机, 定型机, 拉幅机]
    reads_as: [cotton_finishing_machine, carding_machine]

  - {words: [carding machine, 梳理机, 梳棉机], reads_as: [carding_machine]}

  - {words: [dyeing machine, 染色机], reads_as: [dyeing_machine]}

  - {words: [sheeter], reads_as: [paper_cutter, rubber_sheeter]}

  - {words: [coater, coating machine, corrugator, 涂布机, 瓦楞机], reads_as: [paper_calender, paper_press]}

  - {words: [rotary digester, 蒸球], reads_as: [rotary_dryer_and_cooler]}
