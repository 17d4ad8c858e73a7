# What joins a maker's row to the other makes of its pattern.

- id: pattern_size
  field: text
  title: {en: Size in its pattern, zh: 通用型式的规格号}
