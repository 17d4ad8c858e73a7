# What a coupling series says about itself. These traits decide which rules apply to it.

- id: family
  trait: text
  title: {en: Kind of coupling, zh: 联轴器类型}
  note:
    en: "Bundled: sleeve, clamp, flange, slider, gear, chain, universal, barrel, parallel_link, grid, diaphragm, leaf_spring, flexible_link,
      sleeve_spring, pin_bush, nylon_pin, pin_gear, radial_pin, jaw, tyre, saddle_block, core, h_block, polygon_ring, rubber_ring, rubber_cup."
    zh: 同一类型的系列共用选型建议；规则包可以自定新的类型。

- id: flexibility
  trait: text
  choices: [rigid, sliding, metal_elastic, elastomer]
  title: {en: How it takes up misalignment, zh: 挠性类别}

- id: form
  trait: text
  choices: [plain, brake_drum, brake_disc, spacer, floating_shaft, vertical, flanged]
  default: plain
  title: {en: Form, zh: 结构型式}

- id: elastomers
  trait: texts
  choices: [natural_rubber, polyurethane, nitrile, nylon, other_rubber]
  default: []
  title: {en: Non-metal elements that it is made with, zh: 可选的非金属元件材料}

- id: lubricated
  trait: flag
  default: false
  title: {en: Needs lubricant, zh: 需要润滑}

- id: vertical_shaft
  trait: text
  choices: [suited, unsuited, unstated]
  default: unstated
  title: {en: Use on a vertical shaft, zh: 是否适用于垂直安装}

- id: overload_ratio
  trait: number
  title: {en: Momentary torque over rated torque, zh: 短时过载倍数}
  symbol: λ

- id: own_method
  trait: text
  default: none
  title: {en: The series' own sizing method, zh: 该系列专用的选型方法}

- id: legacy
  trait: flag
  default: false
  title: {en: Only for existing machines, zh: 仅用于老产品}
