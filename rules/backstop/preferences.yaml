# Points for the ranking: contact sprags on a slow shaft, and sprags that lift off on a fast one.

- id: contact_sprag
  title:
    en: Holds the low-speed shaft itself, and is lighter and frees more easily than a roller or ratchet type
    zh: 直接作用于低速轴，比滚柱式、棘轮式重量轻、易解脱
  source: {ref: jieke, at: {en: "DSN and NJ backstops, uses", zh: DSN 型和 NJ 型逆止器，用途}}
  for: series.family == 'contact_sprag'
  prefer: 2

- id: lift_off_sprag
  title: {en: "Small, as the torque on a high-speed shaft is low, and runs without wear", zh: 高速轴力矩小，因而体积小，且运转时无磨损}
  source: {ref: jieke, at: {en: "NF backstops, clauses 1 and 2", zh: NF 型逆止器，第 1、2 条}}
  for: series.family == 'lift_off_sprag'
  when: fast_shaft
  prefer: 2
