# Compressors, and the chillers that hold them.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
heads:
  - words: [compressor, 压缩机, 压气机, 空压机, 气压机, 氨压机, 氧压机, 氮压机, 氢压机, 煤压机, 增压机, 冰机, gas booster, biogas booster,
      加压机]
    reads_as: [centrifugal_compressor, axial_compressor, screw_compressor, rotary_compressor, reciprocating_compressor_multi_cylinder]
    kinds:
      - {words: [centrifugal, integrally geared, 离心, API 617], reads_as: [centrifugal_compressor]}
      - {words: [axial, axial flow, 轴流], reads_as: [axial_compressor]}
      - {words: [turbo, 透平, 涡轮], reads_as: [centrifugal_compressor, axial_compressor], names: [turbocompressor]}
      - {words: [screw, rotary screw, 螺杆, 螺旋], reads_as: [screw_compressor], names: [螺杆机]}
      - {words: [lobe, Roots, vane, scroll, liquid ring, 罗茨, 滑片, 涡旋, 液环, 水环], reads_as: [rotary_compressor]}
      - {words: [rotary, 回转], reads_as: [screw_compressor, rotary_compressor], fallback: true}
      - words: [reciprocating, recip, piston, diaphragm, 往复, 活塞, 隔膜, API 618]
        reads_as: [reciprocating_compressor_multi_cylinder, reciprocating_compressor_single_cylinder]
        names: [往复机]
        kinds:
          - words: [multi cylinder, multicylinder, two cylinder, three cylinder, four cylinder, six cylinder, 多缸, 双缸, 两缸, 三缸, 四缸,
              六缸, 对称平衡, 2 cylinder, 3 cylinder, 4 cylinder, 6 cylinder, 2 cyl, 3 cyl, 4 cyl, 6 cyl, twin cylinder, balanced opposed, 2缸, 3缸, 4缸, 6缸, 二缸]
            reads_as: [reciprocating_compressor_multi_cylinder]
          - {words: [single cylinder, one cylinder, 单缸, 1 cylinder, 1 cyl], reads_as: [reciprocating_compressor_single_cylinder]}
      - words: [multi cylinder, multicylinder, two cylinder, three cylinder, four cylinder, six cylinder, 多缸, 双缸, 两缸, 三缸, 四缸,
          六缸, 对称平衡, 2 cylinder, 3 cylinder, 4 cylinder, 6 cylinder, 2 cyl, 3 cyl, 4 cyl, 6 cyl, twin cylinder, balanced opposed, 2缸, 3缸, 4缸, 6缸, 二缸]
        reads_as: [reciprocating_compressor_multi_cylinder]
      - {words: [single cylinder, one cylinder, 单缸, 1 cylinder, 1 cyl], reads_as: [reciprocating_compressor_single_cylinder]}
      - words: [flywheel, with a flywheel, with flywheel, 飞轮, 有飞轮]
        reads_as: [compressor_with_flywheel, reciprocating_compressor_multi_cylinder]

  - words: [chiller, 冷水机, 冰水机, 制冷机, 冷冻机]
    reads_as: [centrifugal_compressor, screw_compressor, reciprocating_compressor_multi_cylinder]
    kinds:
      - {words: [centrifugal, 离心], reads_as: [centrifugal_compressor]}
      - {words: [screw, 螺杆], reads_as: [screw_compressor]}
      - {words: [oil industry, 石油], reads_as: [oil_industry_chiller], names: [石油机械冷却装置]}
