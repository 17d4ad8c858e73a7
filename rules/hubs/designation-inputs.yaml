# The form of each bore and keyway, in the codes of GB/T 3852.

- this_file:
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: driver_bore_type
  input: choice
  ask: false
  default: Y
  title: {en: Driver bore type, zh: 主动端轴孔型式}
  definition:
    en: "The form of the bore by GB/T 3852: Y long, J short with a recess, J1 short, Z and Z1 tapered."
    zh: GB/T 3852 的轴孔型式：Y 长圆柱形，J 有沉孔的短圆柱形，J1 短圆柱形，Z、Z1 圆锥形。
  typical: "Y"
  sketch: bores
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
  definition:
    en: The keyway's letter by GB/T 3852, as it is to stand in the order code.
    zh: GB/T 3852 的键槽型式代号，将写入订货标记。
  typical: A
  sketch: keyways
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
  definition:
    en: The length of the bore that bears on the shaft, usually that of the shaft end.
    zh: 轴孔与轴配合部分的长度，通常等于轴伸长度。
  typical: 112
  sketch: bores
