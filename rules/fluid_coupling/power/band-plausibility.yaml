# Tests of the printed bands, run by `shaftwise rules check`. Each is made at several speeds.
# `point_below(size.power_max, n)` is the nearest listed speed up to n, and `at` reads the band there.

- this_file:
    source: {ref: mechanics}

- id: band_at_500
  title: {en: The last band up to 500 r/min starts below its top and above a fifth of it, zh: 不高于 500 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 500 [r/min]))
    / at(size.power_max, point_below(size.power_max, 500 [r/min]))
    < 1

- id: band_at_600
  title: {en: The last band up to 600 r/min starts below its top and above a fifth of it, zh: 不高于 600 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 600 [r/min]))
    / at(size.power_max, point_below(size.power_max, 600 [r/min]))
    < 1

- id: band_at_750
  title: {en: The last band up to 750 r/min starts below its top and above a fifth of it, zh: 不高于 750 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 750 [r/min]))
    / at(size.power_max, point_below(size.power_max, 750 [r/min]))
    < 1

- id: band_at_1000
  title: {en: The last band up to 1000 r/min starts below its top and above a fifth of it, zh: 不高于 1000 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 1000 [r/min]))
    / at(size.power_max, point_below(size.power_max, 1000 [r/min]))
    < 1

- id: band_at_1500
  title: {en: The last band up to 1500 r/min starts below its top and above a fifth of it, zh: 不高于 1500 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 1500 [r/min]))
    / at(size.power_max, point_below(size.power_max, 1500 [r/min]))
    < 1

- id: band_at_6000
  title: {en: The last band up to 6000 r/min starts below its top and above a fifth of it, zh: 不高于 6000 r/min 的最后一个功率范围，其下限小于上限且大于上限的 1/5}
  plausible: >-
    0.2
    < at(size.power_min, point_below(size.power_max, 6000 [r/min]))
    / at(size.power_max, point_below(size.power_max, 6000 [r/min]))
    < 1

- id: circuit_carries_power_at_500
  title: {en: The last band up to 500 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 500 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 500 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 500 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: circuit_carries_power_at_600
  title: {en: The last band up to 600 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 600 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 600 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 600 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: circuit_carries_power_at_750
  title: {en: The last band up to 750 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 750 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 750 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 750 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: circuit_carries_power_at_1000
  title: {en: The last band up to 1000 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 1000 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 1000 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 1000 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: circuit_carries_power_at_1500
  title: {en: The last band up to 1500 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 1500 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 1500 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 1500 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: circuit_carries_power_at_6000
  title: {en: The last band up to 6000 r/min gives a coefficient of 13 to 19.5 in the diameter formula, zh: 按不高于 6000 r/min 的最后一个功率范围反算，直径公式的系数在 13～19.5 之间}
  source: {ref: policy, at: {en: "the formula has 14 to 15.7; twin chambers carry twice the power, and bands at 3000 r/min are cut", zh: 公式中的系数为 14～15.7；双腔式传递的功率加倍，3000 r/min 时的功率范围有所削减}}
  when: size.name not in ['CIRCUIT-D280', 'CIRCUIT-D360', 'CIRCUIT-D750']
  note: {en: The D sizes of table 1-229 have two chambers; they are checked as the YOXD sizes., zh: 表 1-229 中带 D 的规格为双腔式，按 YOXD 各规格检查。}
  plausible: >-
    13
    < size.circuit_diameter / 1 [m]
    / ((at(size.power_max, point_below(size.power_max, 6000 [r/min])) / (2 if series.twin_chamber else 1) / 1 [kW])
    / (point_below(size.power_max, 6000 [r/min]) / 1 [r/min]) ** 3) ** 0.2
    < 19.5

- id: cube_law_at_601
  title: {en: The tops of the bands on either side of 601 r/min follow the cube law within a factor of 1.5, zh: 601 r/min 两侧的功率上限与三次方关系相差不到 1.5 倍}
  plausible: >-
    1 / 1.5
    < at(size.power_max, point_below(size.power_max, 601 [r/min]))
    / at(size.power_max, point_above(size.power_max, 601 [r/min]))
    * (point_above(size.power_max, 601 [r/min]) / point_below(size.power_max, 601 [r/min])) ** 3
    < 1.5

- id: cube_law_at_751
  title: {en: The tops of the bands on either side of 751 r/min follow the cube law within a factor of 1.5, zh: 751 r/min 两侧的功率上限与三次方关系相差不到 1.5 倍}
  plausible: >-
    1 / 1.5
    < at(size.power_max, point_below(size.power_max, 751 [r/min]))
    / at(size.power_max, point_above(size.power_max, 751 [r/min]))
    * (point_above(size.power_max, 751 [r/min]) / point_below(size.power_max, 751 [r/min])) ** 3
    < 1.5

- id: cube_law_at_1001
  title: {en: The tops of the bands on either side of 1001 r/min follow the cube law within a factor of 1.5, zh: 1001 r/min 两侧的功率上限与三次方关系相差不到 1.5 倍}
  plausible: >-
    1 / 1.5
    < at(size.power_max, point_below(size.power_max, 1001 [r/min]))
    / at(size.power_max, point_above(size.power_max, 1001 [r/min]))
    * (point_above(size.power_max, 1001 [r/min]) / point_below(size.power_max, 1001 [r/min])) ** 3
    < 1.5
