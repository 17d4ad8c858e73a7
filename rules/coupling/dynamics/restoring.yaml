# What a misaligned coupling pushes back on the shafts with, equations 1-15 to 1-17.

- id: dynamics_<way>_stiffness
  each: &ways
    - {way: axial, zh: 轴向, stiffness: N/mm, load: force, load_zh: 力, unit: N, symbol: FX, equation: 1-15}
    - {way: radial, zh: 径向, stiffness: N/mm, load: force, load_zh: 力, unit: N, symbol: FY, equation: 1-16}
    - {way: angular, zh: 角向, stiffness: N·m/rad, load: moment, load_zh: 力矩, unit: N·m, symbol: Tα, equation: 1-17}
  input: number
  unit: <stiffness>
  above: 0
  ask: false
  topic: dynamics
  title: {en: Stated <way> stiffness, zh: 所填<zh>刚度}
  question: {en: "What <way> stiffness does the coupling's maker give?", zh: 制造厂给出的联轴器<zh>刚度是多少？}
  aliases: [<way> stiffness, <zh>刚度]

- id: restoring_<way>_<load>
  each: *ways
  title: {en: Restoring <way> <load>, zh: <zh>恢复<load_zh>}
  symbol: <symbol>
  source: &restoring {ref: jbt7511-1994, at: "Zhang 2000, equation <equation>"}
  for: &elastic series.flexibility in ['elastomer', 'metal_elastic']
  unit: <unit>
  cases:
    - when: known(size.<way>_stiffness) and given(dynamics_<way>_stiffness)
      formula: <way>_offset * max(size.<way>_stiffness, dynamics_<way>_stiffness)
    - formula: <way>_offset * first(size.<way>_stiffness, dynamics_<way>_stiffness)

- id: dynamics_<way>_bearing_load
  each: *ways
  title:
    en: "The <way> offset puts a restoring <load> of {restoring_<way>_<load>} <unit> on each shaft; check the shafts and bearings for it."
    zh: "<zh>位移对两轴各产生 {restoring_<way>_<load>} <unit> 的恢复<load_zh>，请校核轴和轴承。"
  source: *restoring
  for: *elastic
  warn: given(<way>_offset) and restoring_<way>_<load> > 0
