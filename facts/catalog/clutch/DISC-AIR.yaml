name: {en: 'Dry disc clutch, air piston', zh: 气动活塞压紧干式盘式摩擦离合器}
source: {ref: zhang2000, at: table 2-16}
traits:
  family: disc
  engagement: friction
  actuation: pneumatic
  purpose: switching
  lubrication: dry
  torque_basis: dynamic
  asbestos: true
  has_order_code: false
cited:
  rated_torque: table 2-12
  static_torque: table 2-11, note 4
  max_speed: table 2-12
  max_speed_split_disc: table 2-12
  max_friction_power: table 2-12
  max_engagement_energy: table 2-12
notes:
  - en: The rating is the engagement torque; the static torque is 1.2 times that. Linings are asbestos-based, on cast iron.
    zh: 额定值为接合转矩，静转矩为其 1.2 倍。摩擦副为石棉基材料对铸铁。
  - en: From size 161 one hub takes a larger bore (110 to 180 mm); the limit of the smaller hub is used for both.
    zh: 161 号起一侧轮毂可用更大的孔（110～180 mm），此处两侧均取较小者。
errata:
  - field: [rated_torque, static_torque, max_speed, max_speed_split_disc, max_friction_power, max_engagement_energy]
    status: secondary
    sizes: all
    evidence:
      en: Table 2-16 has dimensions only. The ratings are those of the same size numbers in table 2-12, and no air pressure is given.
      zh: 表 2-16 只有尺寸；性能取自表 2-12 的同号规格，且未给出气压。
exceptions:
  - rule: torque_rises
    sizes: [DISC-AIR-111, DISC-AIR-141, DISC-AIR-161, DISC-AIR-181, DISC-AIR-211, DISC-AIR-241]
    reason:
      en: Rows run by frame, then by number of discs; one disc in a larger frame carries less than several in a smaller one.
      zh: 各行先按机座、再按盘数排列；大机座单盘的转矩可低于小机座多盘。
