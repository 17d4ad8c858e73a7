# Friction in the teeth bends both shafts. The moment is given in a warning.

- this_file:
    source: {ref: zhang2000, at: {en: "section 2.2, last paragraph", zh: 第 2.2 节末段}}
    for: series.own_method == 'gear'

- id: gear_friction_moment
  title: {en: Bending moment from tooth friction, zh: 齿面摩擦引起的附加弯矩}
  note:
    en: A tenth of the highest lasting torque, for which the design torque is taken; rounded up.
    zh: 约为长期作用的最大转矩的十分之一，此处按计算转矩计，向上取整。
  unit: N·m
  formula: ceil(0.1 * design_torque / 1 [N·m]) * 1 [N·m]

- id: gear_shaft_bending
  title:
    en: "Tooth friction bends each shaft with about {gear_friction_moment} N·m; allow for it in the shafts and bearings."
    zh: "齿面摩擦对两轴各产生约 {gear_friction_moment} N·m 的附加弯矩，设计轴和轴承时应计入。"
  warn: (gear_offset_stated or given(driver_shaft) or given(driven_shaft)) and known(gear_friction_moment)
