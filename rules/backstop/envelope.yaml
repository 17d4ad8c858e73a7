# The room that a backstop takes.

- id: diameter_without_the_arm
  defines: envelope_diameter
  title: {en: Largest diameter of the part, zh: 零件的最大直径}
  source: {ref: mechanics}
  formula: size.outer_diameter
  assume: {en: "the limit is on the body, and the torque arm has room of its own", zh: 限值针对本体，力臂另有安装空间}
