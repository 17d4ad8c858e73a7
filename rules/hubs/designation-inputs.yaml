# The form of each bore and keyway, in the codes of GB/T 3852.

- this_file:
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: driver_bore_type
  input: choice
  ask: false
  default: Y
  title: {en: Driver bore type, zh: 主动端轴孔型式}
  choices:
    Y: {en: long cylindrical, zh: 长圆柱形}
    J: {en: "short cylindrical, counterbored", zh: 有沉孔的短圆柱形}
    J1: {en: short cylindrical, zh: 无沉孔的短圆柱形}
    Z: {en: "long tapered, counterbored", zh: 有沉孔的长圆锥形}
    Z1: {en: long tapered, zh: 无沉孔的长圆锥形}

- id: driven_bore_type
  input: shared
  ask: false

- id: <end>_keyway
  input: choice
  ask: false
  title: {en: <End> keyway, zh: <end>键槽型式}
  choices:
    A: {en: one key, zh: 平键单键槽}
    B: {en: two keys at 120°, zh: 120° 平键双键槽}
    B1: {en: two keys at 180°, zh: 180° 平键双键槽}
    C: {en: one key in a tapered bore, zh: 圆锥形轴孔平键单键槽}
    D: {en: tangential keys, zh: 切向键键槽}
    U: {en: interference fit, zh: 过盈配合}

- id: <end>_bore_length
  input: number
  unit: mm
  above: 0
  ask: false
  title: {en: <End> bore length, zh: <end>轴孔长度}
