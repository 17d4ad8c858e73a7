# Catalogue columns and series traits of fluid couplings. bore_min and bore_max are those of the input side.
# Power goes with the cube of speed, so a straight line between two points of power_max overstates it.

- id: power_min
  field: curve
  unit: kW
  by_unit: r/min
  safe: higher
  title: {en: Bottom of the power band by input speed, zh: 按输入转速的传递功率下限}
  symbol: Plo

- id: power_max
  field: curve
  unit: kW
  by_unit: r/min
  safe: lower
  title: {en: Top of the power band by input speed, zh: 按输入转速的传递功率上限}
  symbol: Phi

- id: circuit_diameter
  field: number
  unit: mm
  title: {en: Circuit diameter, zh: 循环圆有效直径}
  symbol: Da

- id: overload_factor_min
  field: number
  safe: lower
  title: {en: Lowest ratio of stall torque to rated torque, zh: 过载系数下限}
  symbol: λmin

- id: overload_factor_max
  field: number
  safe: higher
  title: {en: Highest ratio of stall torque to rated torque, zh: 过载系数上限}
  symbol: λmax

- id: full_load_efficiency
  field: number
  safe: lower
  title: {en: Lowest efficiency at rated load, zh: 额定工况最低效率}

- id: rated_slip_percent
  field: number
  safe: higher
  title: {en: Largest rated slip in per cent, zh: 最大额定转差率（%）}

- id: output_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest output bore, zh: 输出端最大轴孔}
  symbol: d2,max

- id: output_spline_diameter
  field: number
  unit: mm
  title: {en: Output spline diameter, zh: 输出端花键直径}

- id: stub_shaft_diameter
  field: number
  unit: mm
  title: {en: Diameter of its own input and output shafts, zh: 输入、输出轴伸直径}

- id: output_pulley_diameter
  field: number
  unit: mm
  title: {en: Belt pulley diameter, zh: 带轮直径}

- id: fluid_fill_min
  field: number
  unit: L
  title: {en: Least fill, zh: 最小充液量}
  symbol: Vmin

- id: fluid_fill_max
  field: number
  unit: L
  title: {en: Greatest fill, zh: 最大充液量}

- id: fluid_function
  trait: text
  choices: [torque_limiting, variable_speed]
  title: {en: What it is for, zh: 功能类别}

- id: working_fluid
  trait: text
  choices: [oil, water]
  default: oil
  title: {en: Working fluid, zh: 工作介质}

- id: output_form
  trait: text
  choices: [bore, brake_drum, pulley, spline, unstated]
  default: unstated
  title: {en: Form of the output, zh: 输出端型式}

- id: fill_control
  trait: text
  choices: [fixed, inlet, outlet]
  default: fixed
  title: {en: How the fill is controlled, zh: 充液量调节方式}

- id: twin_chamber
  trait: flag
  default: false
  title: {en: Has two working chambers, zh: 双工作腔}

- id: locks_up
  trait: flag
  default: false
  title: {en: Runs without slip once up to speed, zh: 可闭锁}

- id: engine_mounted
  trait: flag
  default: false
  title: {en: Fits only particular engines, zh: 仅与特定发动机联接}

- id: sizing_guide
  trait: flag
  default: false
  title: {en: A sizing table and not a product range, zh: 规格选用表而非产品系列}

- id: geared
  trait: flag
  default: false
  title: {en: Has gearing after the coupling, zh: 带后置齿轮}
