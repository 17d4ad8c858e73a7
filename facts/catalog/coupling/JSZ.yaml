name:
  en: Serpentine spring (grid) coupling with brake drum
  zh: 带制动轮型蛇形弹簧联轴器
standard: JB/T 8869-2000
edition: 2000
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8869-2000, type JSZ', zh: JB/T 8869-2000，JSZ 型}
status: secondary
added_later: true
traits:
  family: grid
  flexibility: metal_elastic
  lubricated: true
  own_method: js_brake
  form: brake_drum
common: {temperature_min: -30, temperature_max: 150}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The table rates the brake that it may carry, and gives no nominal torque, inertia or offsets.
    zh: 原表给出的是制动转矩，未给出公称转矩、转动惯量和补偿量。
  - en: The service factors are those of the 1999 edition.
    zh: 工况系数沿用 1999 年版。
  - en: The outer diameter is that of the drum.
    zh: 外径取制动轮直径。
  - en: The drum is on the driven side.
    zh: 制动轮位于从动端。
  - en: The two hubs have their own bore lists, and the copy does not show which hub carries the drum. The listed bores are those that both
      take.
    zh: 两个半联轴器各有轴孔系列，转引资料未表明哪一个带制动轮。“轴孔直径系列”为两者共有的轴孔。
errata:
  - field: rated_torque
    status: lost
    sizes: all
    evidence:
      en: Only a braking torque is printed. The grid must carry at least that much, so it serves as a lower bound.
      zh: 原表只给出制动转矩。蛇形弹簧至少须能传递该转矩，故以其作为下限。
