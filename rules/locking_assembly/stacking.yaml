# Several assemblies in a row carry less than the sum of their ratings. The stacking factor says how much they do carry.

- this_file:
    source: {ref: zhang2000, at: table 1-224}

- id: listed_stacking_factor
  title: {en: Listed stacking factor, zh: 表列负荷系数}
  symbol: Kz
  note:
    en: Where no factor is listed, the row of assemblies still carries what one carries.
    zh: 未列出系数时，多个胀套的承载能力也不低于一个胀套。
  cases:
    - {when: assemblies == 1, value: 1}
    - when: series.code == 'Z1' and assemblies <= 4
      by: assemblies
      table: {2: 1.56, 3: 1.86, 4: 2.03}
    - when: series.code in ['Z2', 'Z3', 'Z4', 'Z5'] and assemblies <= 3
      by: assemblies
      table: {2: 1.8, 3: 2.5}
    - refer: {en: "no factor is listed for {assemblies} of this type in a row; ask the maker", zh: "未列出 {assemblies} 个该型胀套串联的负荷系数，请咨询制造厂"}
      at_least: 1

- id: stacking_factor
  title: {en: Stacking factor, zh: 负荷系数}
  symbol: m
  formula: min(listed_stacking_factor, assemblies)

- id: pair_would_carry
  title: {en: Two of these in a row in one hub would carry the load; set `assemblies` to 2., zh: 同一轮毂内串联两个该规格胀套即可承受此载荷，可将 `assemblies` 设为 2。}
  for: series.code in ['Z2', 'Z3', 'Z4', 'Z5']
  when: assemblies == 1
  warn: 1 < max(design_torque / size.rated_torque, resultant_force / size.rated_axial_force) <= 1.8
