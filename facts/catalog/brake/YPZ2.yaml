name: {en: Disc brake with an Ed thruster, zh: YPZ2 电力液压推杆盘式制动器}
maker: {en: Jiaozuo, zh: 焦作}
source: {ref: electronic-handbook, at: {en: table of the YPZ2 brakes, zh: YPZ2 盘式制动器参数表}}
status: secondary
added_later: true
traits: {family: disc, actuation: thruster, supply: [ac], normally_closed: true, makers_lining: true}
common:
  temperature_min: -40
  temperature_max: 50
  humidity_max: 90
  disc_thickness: 30
  shoe_gap: 1
notes:
  - en: The key to the designation is lost, so a size is named by its type, disc and thruster. An Ed2 thruster gives the same torque.
    zh: 型号说明已缺失，故按型式、盘径和推动器命名。配 Ed2 推动器时转矩相同。
  - en: No pad area, lowest setting, operating rate or thermal rating is printed. Dimensions b1 and h1 are read as disc thickness and centre height.
    zh: 未给出衬垫面积、最小转矩、操作频率和热容量。尺寸 b1、h1 按盘厚和中心高理解。
  - en: Huawu's YP1, YP2 and YP3 have the mounting dimensions of types I, II and III. Their ratings were not seen.
    zh: 华伍的 YP1、YP2、YP3 与 I、II、III 型安装尺寸相同，但未见其额定值。
  - en: Type I with a 315 mm disc and an Ed80/6 stands 4 % above proportion to its friction diameter.
    zh: I 型、盘径 315 mm、配 Ed80/6 时的转矩，比按摩擦直径推算的值高 4%。
errata:
  - field: rated_torque
    status: corrected
    printed: {YPZ2-III-800-Ed201/6: 9710, YPZ2-III-900-Ed201/6: 10970, YPZ2-III-1000-Ed201/6: 8450}
    evidence:
      en: The three cells are shuffled. In rising order they are in proportion to the friction diameter, at 12.61 N·m a millimetre, as on the 630 and 710 mm discs.
      zh: 三格次序错乱。由小到大排列后与摩擦直径成正比（每毫米 12.61 N·m），与 630、710 mm 盘径一致。
  - field: rated_torque
    status: corrected
    printed: {YPZ2-I-315-Ed50/6: 645}
    evidence:
      en: The three larger discs with this thruster scale to about 580 by their friction diameters. The doubt remains, so the lower is used.
      zh: 按配同一推动器的三种较大盘径的摩擦直径推算，应约为 580。疑问未消除，取较小值。
exceptions:
  - rule: torque_rises
    sizes: [YPZ2-II-450-Ed50/6]
    reason: {en: Type II starts again with a weaker thruster on the last disc of type I., zh: II 型从 I 型最大的盘径起，配较小的推动器重新排列。}
