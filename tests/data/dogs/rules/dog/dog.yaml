- this_file:
    source: {ref: invented}

- id: dog
  title: {en: Drive dog, zh: 拨爪}
  component: {essential: [strength, peak], lightest_by: size.mass, headline: [demand]}

# Inputs

- {id: load, input: number, unit: N·m, above: 0, title: {en: Load, zh: 载荷}}
- {id: peak_load, input: number, unit: N·m, above: 0, title: {en: Peak load, zh: 峰值载荷}}
- {id: speed, input: number, unit: r/min, above: 0, also_typed_as: [range], title: {en: Speed, zh: 转速}}
- {id: shaft, input: number, unit: mm, above: 0, title: {en: Shaft, zh: 轴径}}
- {id: gap, input: number, unit: mm, from: 0, below: 50, also_typed_as: [range], title: {en: Gap, zh: 间隙}}
- {id: starts, input: number, unit: 1/h, from: 0, up_to: 900, default: 0, title: {en: Starts, zh: 启动次数}}
- {id: heat, input: number, unit: °C, default: 20, title: {en: Heat, zh: 温度}}
- {id: twist, input: number, unit: N·m, from: 0, title: {en: Twist, zh: 扭转载荷}}
- {id: spray, input: number, from: 0, must_check: true, title: {en: Spray, zh: 喷溅}}
- {id: wear, input: number, from: 0, title: {en: Wear, zh: 磨损}}
- {id: runout, input: number, unit: mm, from: 0, title: {en: Runout, zh: 跳动}}
- {id: dust, input: flag, must_check: true, title: {en: Dust, zh: 粉尘}}

- id: shock
  input: choice
  default: calm
  title: {en: Shock, zh: 冲击}
  choices:
    calm: {en: calm, zh: 平稳, aliases: [any]}
    damped: {en: damped, zh: 有缓冲}
    rough: {en: rough, zh: 剧烈, aliases: [any]}

- id: their_rating
  input: number
  unit: N·m
  above: 0
  audit_only: true
  states: size.rating
  tolerance: 0.02
  title: {en: Stated rating, zh: 所填额定值}

# The catalogue's columns

- {id: rating, field: number, unit: N·m, safe: lower, title: {en: Rating, zh: 额定载荷}}
- {id: top_speed, field: number, unit: r/min, safe: lower, title: {en: Top speed, zh: 最高转速}}
- {id: bore_min, field: number, unit: mm, title: {en: Smallest bore, zh: 最小轴孔}}
- {id: bore_max, field: number, unit: mm, title: {en: Largest bore, zh: 最大轴孔}}
- {id: least_gap, field: number, unit: mm, title: {en: Least gap, zh: 最小间隙}}
- {id: mass, field: number, unit: kg, title: {en: Mass, zh: 质量}}

# Values

- id: start_factor
  title: {en: Start factor, zh: 启动系数}
  by: starts
  bands:
    - {below: 100, value: 1}
    - {from: 100, up_to: 200, value: 2}
    - {above: 200, refer: {en: ask the maker, zh: 请咨询制造厂}, at_least: 3}

- id: shock_factor
  title: {en: Shock factor, zh: 冲击系数}
  by: shock
  table:
    calm: 1
    rough: 2
    damped: {refer: {en: ask the damper's maker, zh: 请咨询缓冲器制造厂}, at_most: 1}

- id: demand
  title: {en: Design load, zh: 计算载荷}
  unit: N·m
  formula: load * start_factor * shock_factor

- id: designation
  title: {en: Designation, zh: 标记}
  text: "{size.name}/{shaft}"

# Checks

- {id: breaking, failure_mode: true, title: {en: breaking, zh: 断裂}}
- {id: bursting, failure_mode: true, title: {en: bursting, zh: 飞裂}}

- id: strength
  title: {en: The rating covers the load, zh: 额定载荷足够}
  for: series.code not in ['N', 'U']
  covers: breaking
  require: demand <= size.rating

- id: unrated
  title: {en: It has a rating, zh: 有额定载荷}
  for: series.code == 'U'
  reported_as: strength
  undetermined: "true"
  refer: {en: "ask the maker to rate {size.name}", zh: "请向制造厂索取 {size.name} 的额定载荷"}

- id: peak
  title: {en: The peak is below twice the rating, zh: 峰值低于额定载荷的两倍}
  about: [peak_load]
  require: peak_load < 2 * size.rating

- id: overspeed
  title: {en: The speed is below the top speed, zh: 转速低于最高转速}
  about: [speed]
  covers: bursting
  require: speed < size.top_speed

- id: fit
  title: {en: The shaft fits, zh: 轴径合适}
  about: [shaft]
  require: size.bore_min <= shaft <= size.bore_max

- id: clearance
  title: {en: The gap is wide enough, zh: 间隙足够}
  about: [gap]
  require: gap > size.least_gap

- id: warmth
  title: {en: It is not too warm, zh: 温度不过高}
  require: heat <= 80 [°C]

- id: shaft_twist
  title: {en: The shaft carries the twist, zh: 轴能承受扭转}
  about: [twist]
  require: twist <= 1000 [N·m]

- id: balance
  title: {en: A fast shaft runs true, zh: 高速轴跳动不过大}
  about: [runout]
  when: speed > 1000 [r/min]
  require: runout <= 1 [mm]

# Two general limits, which give way to another rule: one by the duty, and one by the size.

- id: sealing
  title: {en: The plain seal holds, zh: 普通密封足够}
  about: [spray]
  fallback: true
  require: spray <= 10

- id: rough_sealing
  title: {en: The heavy seal holds, zh: 重型密封足够}
  reported_as: sealing
  about: [spray]
  when: shock == 'rough'
  require: spray <= 30

- id: life
  title: {en: A light dog lasts, zh: 轻型拨爪寿命足够}
  about: [wear]
  fallback: true
  require: wear <= 10

- id: heavy_life
  title: {en: A heavy dog lasts, zh: 重型拨爪寿命足够}
  reported_as: life
  about: [wear]
  when: size.mass > 5 [kg]
  require: wear <= 30

# Exclusions, ranking and remarks

- id: too_hot
  title: {en: B softens above 60 °C, zh: B 系列在 60 °C 以上软化}
  for: series.code == 'B'
  rule_out: heat > 60 [°C]

- id: for_rough_work
  title: {en: R is kept for rough work, zh: R 系列仅用于剧烈冲击}
  for: series.code == 'R'
  only_when: shock == 'rough'

- id: hardened
  title: {en: CX is the hardened form., zh: CX 为淬硬型。}
  warn: size.by_alias

- id: frost
  title: {en: It may freeze., zh: 可能结冰。}
  warn: heat < 0 [°C]

- id: warm
  title: {en: Inspect it often., zh: 请经常检查。}
  warn: heat >= 50 [°C]

- {id: in_stock, title: {en: in stock, zh: 有库存}, for: "series.code in ['C', 'OLD']", prefer: 2}
- {id: cheap, title: {en: cheap, zh: 价廉}, for: series.code == 'OLD', prefer: 1}

- id: oversized
  title: {en: It is rated for over three times the need., zh: 额定载荷超过所需的三倍。}
  finding: size.rating > 3 * demand
  if_smaller_passes: true
