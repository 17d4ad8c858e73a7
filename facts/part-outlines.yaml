# Which catalogue field is which dimension, in the outline on a part's page. A row is drawn only from figures that the size holds.
#
# shape     body: the envelope. wheel: a drum, disc or pulley, whose place along the axis is not held.
#           hubs: a pair of hubs, drawn inside the body only where two lengths and the gap add up to the body's length.
#           bore, circle: seen from the end only. base: the mounting face, which lies `height` below the axis.
# A cell may list several fields, of which the first that is held counts. A bore may also name an input, such as the shaft that was picked.
vocabulary: outline
name: {en: Outlines of parts, zh: 零件外形图}
source: {ref: policy, at: {en: the outlines of parts, zh: 零件外形图}}
spelled_as_codes: true
fields:
  - {id: shape, field: text, title: {en: How it is drawn, zh: 画法}}
  - {id: components, field: text, title: {en: "Components that it is for, if not all", zh: 适用的部件种类（空白为全部）}}
  - {id: diameter, field: text, title: {en: Its diameter, zh: 直径}}
  - {id: length, field: text, title: {en: Its length along the axis, zh: 轴向长度}}
  - {id: bore, field: text, title: {en: The bore that runs right through it, zh: 通孔直径}}
  - {id: gap, field: text, title: {en: The gap between the two, zh: 两件之间的间隙}}
  - {id: height, field: text, title: {en: The height of the axis above it, zh: 中心高}}
