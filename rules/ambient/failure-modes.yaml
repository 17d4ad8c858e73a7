# The way of failing that the rules on temperature cover.

- id: surroundings
  failure_mode: true
  title: {en: surroundings, zh: 环境条件}
