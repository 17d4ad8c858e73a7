name: {en: 'Springless centrifugal clutch, form II', zh: 无弹簧闸块离心离合器（结构 II）}
source: {ref: zhang2000, at: table 2-42}
traits:
  family: centrifugal
  engagement: friction
  actuation: automatic
  purpose: soft_start
  torque_basis: power_at_speed
  one_bore: true
  has_order_code: false
common:
  max_slip_time: 90
cited:
  max_slip_time: section 3.7
notes:
  - en: The table names no sizes. The number is the row of the table, and a letter marks one of several powers in that row. Ratings for the other
      form only are left out.
    zh: 原表无型号。数字为表中行次，字母表示该行几种功率之一。仅适用于另一结构的数值未列入。
  - en: Frames are told apart by their merged cells and by the restart of the heat figures. The lengths are too scattered to use.
    zh: 机座按合并单元格及发热量的重新起算划分。长度尺寸错乱，未采用。
  - {en: 'Not for low or varying speeds, or for frequent starts.', zh: 不适于低速、变速或频繁启动的传动。}
errata:
  - field: [reference_power, power_by_speed]
    status: lost
    sizes: [CENTRIFUGAL-FREE-II-28, CENTRIFUGAL-FREE-II-29, CENTRIFUGAL-FREE-II-30, CENTRIFUGAL-FREE-II-31, CENTRIFUGAL-FREE-II-35, CENTRIFUGAL-FREE-II-36,
      CENTRIFUGAL-FREE-II-37]
    evidence: {en: 'These rows show a heat figure, and dashes for every power.', zh: 这些行只有发热量，功率均为短横线。}
  - field: [bores, outer_diameter]
    status: lost
    sizes: [CENTRIFUGAL-FREE-II-31]
    evidence:
      en: Its dimensions are those of the largest frame, but its heat figure continues the frame before.
      zh: 其尺寸属最大机座，发热量却延续前一机座。
