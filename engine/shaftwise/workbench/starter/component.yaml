# yaml-language-server: $schema=../../.schemas/rules.json
# A new kind of part, sized by torque and speed. Its factors are PLACEHOLDERS: replace them. / 新的部件种类，按转矩和转速选型。其中的系数是占位数据，请务必替换。
# Try it with / 试用：shaftwise select --pack <this pack> --component $id --torque 100 --speed 1450 --load shock

- id: "$id"
  title: {en: "$title", zh: "$title"}
  component:
    essential: [capacity]      # no part passes unless this check was made / 未做此项校核的零件不会合格
    lightest_by: size.mass
    headline: [design_torque]
    factors:                   # what a least factor or a multiplier of policy acts on / 企业规定的系数下限和倍数作用于此
      - {value: load_factor}
      - {value: design_torque, per: torque, multiplied: true}

# What the user states. Each becomes a duty key, an option, a column and a question. / 用户填写的项目，可用作工况键、命令选项、清单列和提问。
- id: torque
  input: number
  unit: N·m
  above: 0
  symbol: T
  title: {en: Running torque, zh: 工作转矩}
  question: {en: "What torque does it carry?", zh: 传递的转矩是多少？}

- id: speed
  input: number
  unit: r/min
  above: 0
  symbol: n
  title: {en: Speed, zh: 转速}
  question: {en: "How fast does it turn?", zh: 转速是多少？}

- id: load
  input: choice
  default: shock               # the safe side, shown as an assumption / 取偏安全的一项，结果中会列为假定
  title: {en: Kind of load, zh: 载荷性质}
  question: {en: "Is the load steady?", zh: 载荷是否平稳？}
  choices:
    steady: {en: steady, zh: 平稳}
    shock: {en: with shocks, zh: 有冲击}

# The columns of its catalogue. `safe` is the side on which a correction does no harm. / 目录的各列；`safe` 指更正时偏安全的方向。
- {id: rated_torque, field: number, unit: N·m, safe: lower, title: {en: Rated torque, zh: 额定转矩}}
- {id: max_speed, field: number, unit: r/min, safe: lower, title: {en: Speed limit, zh: 许用转速}}
- {id: mass, field: number, unit: kg, safe: higher, title: {en: Mass, zh: 质量}}

# What is worked out. / 计算值。
- id: load_factor
  title: {en: Load factor, zh: 载荷系数}
  symbol: K
  source: {ref: $source}
  by: load
  table: {steady: 1.25, shock: 2}

- id: design_torque
  title: {en: Design torque, zh: 计算转矩}
  symbol: Tc
  source: {ref: $source}
  unit: N·m
  formula: load_factor * torque

# What a size must meet. / 各规格须满足的条件。
- id: capacity
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  source: {ref: $source}
  require: design_torque <= size.rated_torque

- id: speed_limit
  title: {en: The speed is within the limit, zh: 转速不超过许用转速}
  source: {ref: $source}
  require: speed <= size.max_speed

# What finds a slip in the catalogue. / 用于发现目录中的笔误。
- id: torque_step
  title: {en: Rated torque rises less than fivefold from one size to the next, zh: 相邻规格的额定转矩之比小于 5}
  source: {ref: $source}
  plausible: previous.rated_torque <= size.rated_torque < 5 * previous.rated_torque
