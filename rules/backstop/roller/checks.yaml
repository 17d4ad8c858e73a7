# Whether the rollers wedge without slipping, and hold the design torque within their contact stress.

- this_file:
    source: {ref: zhang2000, at: {en: "section 4.6, roller backstops", zh: 第 4.6 节，滚柱逆止器}}
    for: series.family in ['roller', 'other']

- id: wedge_locks
  covers: running_back
  title: {en: The rollers wedge without slipping, zh: 滚柱能可靠楔紧}
  when: roller_design
  require: wedge < wedge_limit

- id: roller_stress
  covers: running_back
  title: {en: The contact stress is within the limit, zh: 接触应力不超过许用值}
  when: roller_design
  require: contact_stress <= contact_limit

- id: roller_torque
  reported_as: torque
  covers: running_back
  title: {en: The rollers hold the design torque, zh: 滚柱能承受计算逆止力矩}
  when: roller_design
  require: design_torque <= roller_capacity

- id: roller_proportions_are_usual
  title: {en: The rollers have the usual proportions, zh: 滚柱的数量、楔角和尺寸比例在常用范围内}
  formula: >-
    4 <= roller_count <= 6
    and 4 [°] <= wedge <= 6 [°]
    and 7 <= race_diameter / roller_diameter <= 15

- id: roller_proportions
  title:
    en: The proportions are unusual. The handbook has 4 to 6 rollers, a wedge of 4° to 6°, and a ring of 7 to 15 roller diameters.
    zh: 结构参数不在常用范围内。手册推荐滚柱 4～6 个，楔角 4°～6°，外圈内径为滚柱直径的 7～15 倍。
  warn: roller_design and not roller_proportions_are_usual

- id: rollers_only
  title:
    en: Only the rollers are checked, not the outer ring, the hub, the springs or the fixings.
    zh: 仅校核了滚柱，未校核外圈、轮芯、弹簧和紧固件。
  warn: roller_design and not given(size.rated_torque)
