# Catalogue columns and traits of safety couplings. Where a size has a setting range, its rated torque is the top of that range.

- id: slip_min
  field: number
  unit: N·m
  safe: higher
  title: {en: Lowest slip torque setting, zh: 滑动转矩调整下限}
  symbol: Tn,min

- id: slip_max
  field: number
  unit: N·m
  safe: lower
  title: {en: Highest slip torque setting, zh: 滑动转矩调整上限}
  symbol: Tn,max

- id: rated_power
  field: curve
  unit: kW
  by_unit: r/min
  safe: lower
  title: {en: Power that it can transmit at each speed, zh: 各转速下所能传递的功率}
  note:
    en: The power rises up to the cube of the speed, so a straight line between two points overstates it.
    zh: 功率最多随转速的三次方增长，在两点间线性插值会高估。

- id: forged_steel_speed
  field: number
  unit: r/min
  safe: lower
  title: {en: Lowest listed speed whose power needs forged steel, zh: 须用锻钢制造的最低表列转速}

- id: pulley_diameter
  field: number
  unit: mm
  title: {en: Diameter of the built-in pulley, zh: 自带带轮直径}

- id: sleeve_diameter
  field: number
  unit: mm
  title: {en: Outside diameter of the sleeve, zh: 联接套外径}
  symbol: D

- id: slip_diameter
  field: number
  unit: mm
  title: {en: Diameter of the slipping surface, zh: 滑动面直径}
  symbol: ds

- id: slip_length
  field: number
  unit: mm
  safe: lower
  title: {en: Contact length of the slipping surface, zh: 滑动面接触长度}
  symbol: l

- id: family
  trait: text
  title: {en: Kind of safety coupling, zh: 安全联轴器类型}
  note:
    en: "Bundled: hydraulic, gear, steel_ball, steel_shot, friction_shoe, grid_friction."
    zh: 同一类型的系列共用选型建议；规则包可以自定新的类型。

- id: form
  trait: text
  choices: [plain, brake_drum, pulley]
  default: plain
  title: {en: Form, zh: 结构型式}

- id: connection
  trait: text
  choices: [keyed, plain_shaft, flange, face_teeth]
  default: keyed
  title: {en: How it joins the drive, zh: 联接方式}

- id: bored_halves
  trait: number
  default: 2
  title: {en: Number of shafts that it is bored for, zh: 带轴孔的端数}

- id: mountings
  trait: texts
  choices: [shaft, gear, pulley, flange, face_teeth, gear_coupling]
  default: [shaft]
  title: {en: What it can join a shaft to, zh: 可联接的对象}

- id: takes_hub
  trait: flag
  default: false
  title: {en: Fits inside a hub bored to its sleeve, zh: 装在按联接套外径加工的轮毂内}

- id: speed_class
  trait: text
  choices: [low, high, unstated]
  default: unstated
  title: {en: Low-speed or high-speed form, zh: 低速式或高速式}

- id: soft_start
  trait: flag
  default: false
  title: {en: Lets the motor start unloaded, zh: 可使电动机空载启动}

- id: slip_tolerance
  trait: number
  title: {en: "Error of the slip torque, as a fraction of the setting", zh: 滑动转矩相对于设定值的误差}
  symbol: δ

- id: elastomers
  trait: texts
  choices: [natural_rubber, polyurethane, nitrile, nylon, other_rubber]
  default: []
  title: {en: Non-metal elements that it is made with, zh: 可选的非金属元件材料}

- id: lubricated
  trait: flag
  default: false
  title: {en: Needs lubricant, zh: 需要润滑}

- id: own_method
  trait: text
  default: none
  title: {en: The series' own sizing method, zh: 该系列专用的选型方法}
