# Catalogue columns and series traits of backstops. max_speed is that of the inner ring, running free.

- id: peak_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Momentary torque rating, zh: 短时许用力矩}

- id: lift_off_speed
  field: number
  unit: r/min
  safe: higher
  title: {en: Speed at which the sprags lift off, zh: 最小非接触转速}

- id: drag_torque
  field: number
  unit: N·m
  safe: higher
  title: {en: Drag when running free, zh: 空转阻力矩}

- id: torque_arm_lever
  field: number
  unit: mm
  safe: lower
  title: {en: Lever of the torque arm, zh: 力臂受力长度}

- id: torque_arm_force
  field: number
  unit: N
  safe: higher
  title: {en: Force that the arm stop must withstand, zh: 防转挡铁须承受的力}

- id: arm_dimension
  field: number
  unit: mm
  title: {en: Catalogue dimension H, zh: 样本尺寸 H}
  note:
    en: The drawings are lost. On DSN, H exceeds the lever, so a force worked from it is too low.
    zh: 图已缺失。DSN 的 H 大于力臂受力长度，按 H 算得的力偏小。

- id: shaft_length_min
  field: number
  unit: mm
  safe: higher
  title: {en: Shortest shaft seat, zh: 最小轴伸配合长度}

- id: shaft_length_max
  field: number
  unit: mm
  safe: lower
  title: {en: Longest shaft end, zh: 最大轴伸长度}

- id: size_code
  field: text
  title: {en: Size number in an order, zh: 订货标记中的规格号}

- id: suits_reducers
  field: text
  title: {en: Reducers that it is meant for, zh: 推荐配用的减速器}

- id: belt_width
  field: number
  unit: mm
  title: {en: Belt width, zh: 带宽}

- id: pulley_diameter
  field: number
  unit: mm
  title: {en: Drive pulley diameter, zh: 传动滚筒直径}

- id: incline_max
  field: number
  unit: °
  safe: lower
  title: {en: Steepest conveyor incline, zh: 输送机最大倾角}

- id: family
  trait: text
  title: {en: Kind of backstop, zh: 逆止器类型}
  note:
    en: 'Bundled: contact_sprag, lift_off_sprag, bearing_sprag, roller, belt_strap.'
    zh: 内置类型：contact_sprag（接触式楔块）、lift_off_sprag（非接触式）、bearing_sprag（带轴承的楔块式）、roller（滚柱）、belt_strap（带式）。

- id: mounted_on
  trait: text
  choices: [low_speed_shaft, high_speed_shaft, belt, unstated]
  default: unstated
  title: {en: Where it is fitted, zh: 安装位置}

- id: rolls_back
  trait: flag
  default: false
  title: {en: The load runs back before it holds, zh: 逆止前先倒转一段}

- id: torque_arm
  trait: flag
  default: true
  title: {en: Held by a torque arm or pin against a stop, zh: 由力臂或销轴靠在挡铁上防转}

- id: rated_at_maximum
  trait: flag
  default: false
  title: {en: Its torque is printed as a maximum, zh: 所列力矩为最大逆止力矩}

- id: order_form
  trait: text
  choices: [size_direction_bore, direction_in_name, size_bore, size_only, shared_with_clutch]
  default: size_only
  title: {en: Form of the ordering designation, zh: 订货标记形式}
  note:
    en: size_direction_bore reads NJ200-S-180, direction_in_name NFS25-65, size_bore CKF190x135-45 and shared_with_clutch Backstop CKZ19-155x102-60.
      Seen from the shaft end, S runs free clockwise and N anticlockwise.
    zh: size_direction_bore 如 NJ200-S-180，direction_in_name 如 NFS25-65，size_bore 如 CKF190x135-45，shared_with_clutch 如“逆止器 CKZ19-155x102-60”。面对轴端，内圈自由旋向顺时针为 S，逆时针为 N。
