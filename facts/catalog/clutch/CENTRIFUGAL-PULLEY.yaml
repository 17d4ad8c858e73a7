name: {en: Springless centrifugal clutch in a V-belt pulley, zh: V 带轮内置无弹簧闸块离心离合器}
source: {ref: zhang2000, at: table 2-41}
traits:
  family: centrifugal
  engagement: friction
  actuation: automatic
  purpose: soft_start
  torque_basis: power_at_speed
  in_pulley: true
  has_order_code: false
common:
  max_slip_time: 90
  shoe_count: 4
  shoe_angle: 80
cited:
  max_slip_time: section 3.7
notes:
  - en: Sizes are named by drum diameter and speed. Each speed has its own shoes, so a rating does not carry over to another row.
    zh: 规格按鼓轮直径和转速命名。各转速所用闸块不同，额定值不能在各行之间套用。
  - en: The mass includes four shoes. Some listed run-up times exceed the general slip limit of 90 s.
    zh: 质量含四个闸块。部分表列加速时间超过 90 s 的一般打滑限制。
  - {en: 'Not for low or varying speeds, or for frequent starts.', zh: 不适于低速、变速或频繁启动的传动。}
errata:
  - field: shoe_radius
    status: lost
    sizes: [CENTRIFUGAL-PULLEY-300-1000]
    evidence:
      en: The printed 180 lies outside the drum, whose radius is 150.
      zh: 所印的 180 已超出半径为 150 的鼓轮。
  - field: shoe_radius
    status: lost
    sizes: [CENTRIFUGAL-PULLEY-240-1500]
    evidence:
      en: The printed 120 is the radius of the drum itself, and has probably slid up from the next size.
      zh: 所印的 120 即鼓轮半径本身，可能是由下一规格错位而来。
