# One maker sells LX as "HL" and LZ as "ZL". The verdict stays that of the 1985 table, and the other rating is pointed out.

- this_file:
    source: {ref: jlbh, at: {en: tables of types HL and ZL, zh: HL 型和 ZL 型参数表}}
    for: series.code in ['HL', 'ZL']
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: namesake
  field: text
  title: {en: Later size that is also sold under this name, zh: 也以此名称销售的新版规格}

- id: namesake_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Rated torque of that later size, zh: 该新版规格的额定转矩}

- id: namesake_speed
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit of that later size, zh: 该新版规格的许用转速}

- id: beyond_own_rating
  title: {en: The torque or speed is above the rating of 1985, zh: 转矩或转速高于 1985 年版的额定值}
  formula: design_torque > size.rated_torque or (given(speed) and speed > size.max_speed)

- id: within_namesake_rating
  title: {en: The torque and speed are within those of the later size, zh: 转矩和转速不超过新版规格的额定值}
  formula: design_torque <= size.namesake_torque and (not given(speed) or speed <= size.namesake_speed)

- id: <end>_shaft_misfits
  title: {en: The <end> shaft is known not to fit, zh: 已知<end>轴不能装入}
  cases:
    - when: known(<end>_smallest_bore <= <end>_shaft <= <end>_largest_bore)
      formula: not (<end>_smallest_bore <= <end>_shaft <= <end>_largest_bore)
    - value: false

- id: sold_with_higher_rating
  title:
    en: >-
      It fails on the rating of 1985. One maker sells {size.namesake} under the name {size.name}, rated {size.namesake_torque} N·m and
      {size.namesake_speed} r/min, which would be enough. If that is your part, audit it as {size.namesake}.
    zh: 不合格的结论依据的是 1985 年版的额定值。有制造厂以 {size.name} 的名称销售 {size.namesake}，其额定值为 {size.namesake_torque} N·m、{size.namesake_speed} r/min，可以满足要求。若所用即为该产品，请按 {size.namesake} 审核。
  when: given(size.namesake) and not (driver_shaft_misfits or driven_shaft_misfits)
  finding: beyond_own_rating and within_namesake_rating

- id: sold_with_lower_speed
  title:
    en: The speed is within the limit of 1985, but one maker sells {size.namesake} as {size.name}, for only {size.namesake_speed} r/min. Check which this is.
    zh: 转速未超过 1985 年版的许用值，但有制造厂以 {size.name} 的名称销售 {size.namesake}，其许用转速仅为 {size.namesake_speed} r/min。请核实是哪一种。
  when: given(size.namesake) and given(speed)
  warn: size.namesake_speed < speed <= size.max_speed
