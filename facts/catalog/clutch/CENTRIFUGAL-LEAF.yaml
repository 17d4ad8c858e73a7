name: {en: 'Centrifugal clutch, leaf-spring shoes', zh: 带片弹簧闸块离心离合器}
source: {ref: zhang2000, at: table 2-45}
traits:
  family: centrifugal
  engagement: friction
  actuation: automatic
  purpose: soft_start
  torque_basis: power_at_speed
  shoe_springs: true
  one_bore: true
  has_order_code: false
common:
  max_slip_time: 90
  reference_speed: 1000
  shoe_count: 4
cited:
  max_slip_time: section 3.7
notes:
  - en: Sizes are named by outer diameter. Power follows the cube of speed; it about doubles without springs, and halves with two shoes.
    zh: 规格按外径命名。功率与转速的三次方成正比；去掉弹簧约增一倍，用两个闸块则减半。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
  - {en: 'Not for low or varying speeds, or for frequent starts.', zh: 不适于低速、变速或频繁启动的传动。}
