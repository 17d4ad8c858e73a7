# Rathi's HRC and tyre tables have one set of columns for motors and steam turbines, and one for engines and water turbines.

- id: takes_engine_columns
  title: {en: The driver takes the columns for engines, zh: 动力机按内燃机一栏取值}
  source: {ref: rathi-sheets, at: {en: service factors of the RFC and T series, zh: RFC 和 T 系列的工况系数表}}
  cases:
    - when: driver == 'turbine'
      value: true
      assume: {en: a water turbine; a steam turbine would count as a motor, zh: 按水轮机计；汽轮机可按电动机取值}
    - formula: engine_driven
