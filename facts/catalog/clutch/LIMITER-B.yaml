name: {en: 'Single-disc friction torque limiter, nested springs', zh: 干式单盘摩擦式安全离合器（叠合式碟簧）}
source: {ref: zhang2000, at: table 2-51}
traits:
  family: disc
  engagement: friction
  actuation: automatic
  purpose: overload
  lubrication: dry
  asbestos: true
  has_order_code: false
notes:
  - en: Sizes are named by outer diameter. A nut sets the slip torque.
    zh: 规格按外径命名。打滑转矩由螺母调节。
  - en: 'Stiff springs: for low or medium speeds and rare overloads.'
    zh: 弹簧较硬，适于中、低速和不常过载的传动。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
