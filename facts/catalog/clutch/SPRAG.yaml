name: {en: Sprag overrunning clutch, zh: 楔块式超越离合器}
source: {ref: zhang2000, at: table 2-39}
traits:
  family: sprag
  engagement: other
  actuation: automatic
  purpose: overrunning
  one_way: true
  stronger_than_shaft: true
  has_order_code: false
notes:
  - en: The rating is that of the sprags; it would stress the listed shafts heavily (159 MPa in size 1), so check the shaft and key.
    zh: 额定值为楔块的能力；按此转矩表列轴径的应力很高（1 号为 159 MPa），须另行校核轴和键。
  - en: The drag is approximate. The outer-ring speeds of sizes 1 and 4 are below the trend, and are kept as printed.
    zh: 超越阻力矩为近似值。1 号和 4 号的外环转速低于变化趋势，按原值保留。
