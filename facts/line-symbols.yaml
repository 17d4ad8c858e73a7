# The symbols of a drive line's schematic. `stands_for` lists components and stages; any other gets a plain box.
# `outline` and `solid` are SVG paths, from -30 to 30 along the shaft and from -26 to 26 across it.
vocabulary: line_symbol
name: {en: Symbols of a schematic, zh: 传动简图的符号}
source: {ref: policy, at: {en: the symbols of a schematic, zh: 传动简图的符号}}
spelled_as_codes: true
fields:
  - {id: stands_for, field: text, title: {en: What it stands for, zh: 所表示的元件}}
  - {id: outline, field: text, title: {en: Its lines, zh: 轮廓线}}
  - {id: solid, field: text, title: {en: Its filled areas, zh: 涂黑部分}}
