name: {en: 'Centrifugal clutch, coil-spring shoes', zh: 带螺旋压缩弹簧闸块离心离合器}
source: {ref: zhang2000, at: table 2-44}
traits:
  family: centrifugal
  engagement: friction
  actuation: automatic
  purpose: soft_start
  torque_basis: power_at_speed
  shoe_springs: true
  has_order_code: false
common:
  max_slip_time: 90
  reference_speed: 1000
cited:
  max_slip_time: section 3.7
  max_speed: table 2-43
  bore_max: table 2-43
  length: table 2-43
notes:
  - {en: Sizes are named by frame number and shoe count., zh: 规格按序号和闸块数命名。}
  - en: Between listed speeds the power follows the cube of speed from the reference power. At the top speed of some frames the listed power is
      lower than that; use the lower. Frames 10 to 12 may not run at the reference speed.
    zh: 中间转速的功率由基准功率按转速三次方换算。部分机座在最高转速下的表列功率低于换算值，应取较小者。10～12 号不得在基准转速下运转。
  - {en: 'Not for low or varying speeds, or for frequent starts.', zh: 不适于低速、变速或频繁启动的传动。}
errata:
  - field: power_by_speed
    status: corrected
    printed: {CENTRIFUGAL-COIL-3-2: '1600:1.55'}
    evidence:
      en: The cube law and half the four-shoe figure both give 3.0.
      zh: 按三次方规律及四闸块数值的一半均为 3.0。
  - field: power_by_speed
    status: corrected
    printed: {CENTRIFUGAL-COIL-4-2: starts at 700, CENTRIFUGAL-COIL-4-4: starts at 700, CENTRIFUGAL-COIL-5-2: starts at 700, CENTRIFUGAL-COIL-5-4: starts
        at 700, CENTRIFUGAL-COIL-6-2: starts at 700, CENTRIFUGAL-COIL-6-4: starts at 700, CENTRIFUGAL-COIL-7-3: starts at 700, CENTRIFUGAL-COIL-7-6: starts
        at 700, CENTRIFUGAL-COIL-8-4: starts at 700, CENTRIFUGAL-COIL-8-6: starts at 700, CENTRIFUGAL-COIL-9-4: starts at 700; last figure 121,
      CENTRIFUGAL-COIL-9-6: starts at 700, CENTRIFUGAL-COIL-10-6: starts at 700, CENTRIFUGAL-COIL-10-8: starts at 700, CENTRIFUGAL-COIL-11-6: starts
        at 700, CENTRIFUGAL-COIL-11-8: starts at 700, CENTRIFUGAL-COIL-12-6: starts at 700, CENTRIFUGAL-COIL-12-8: starts at 700}
    evidence:
      en: The rows slid right by one to four columns. Moved back, they follow the cube law from the reference power and end at the speed limit
        of table 2-43. Frame 9 with four shoes takes its reference power, 113, at 1000 r/min.
      zh: 各行右移了一至四列。移回后符合基准功率的三次方规律，且止于表 2-43 的最高转速。9 号四闸块在 1000 r/min 处取其基准功率 113。
  - field: reference_power
    status: corrected
    printed: {CENTRIFUGAL-COIL-7-6: '', CENTRIFUGAL-COIL-8-6: '', CENTRIFUGAL-COIL-9-6: ''}
    evidence:
      en: The cell is blank. The reference power is the power at 1000 r/min, which the same row lists.
      zh: 此格为空。基准功率即 1000 r/min 下的功率，同一行已列出。
  - field: reference_power
    status: lost
    sizes: [CENTRIFUGAL-COIL-10-8, CENTRIFUGAL-COIL-11-8, CENTRIFUGAL-COIL-12-8]
    evidence: {en: The cell is blank for the higher shoe count., zh: 闸块数较多的一行此格为空。}
