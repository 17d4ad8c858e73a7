# The hub sits on the gearbox shaft, and the drum bolts to the flange.

- id: barrel_drum_end
  reported_as: bore.driven
  covers: bore_fit
  title: {en: The drum bolts to the flange and needs no bore, zh: 卷筒与法兰用螺栓联接，无需轴孔}
  source: {ref: zhang2000, at: table 1-154}
  for: series.own_method == 'wj'
  when: given(driver_shaft)
  require: "true"

- id: barrel_wrong_end
  reported_as: bore.driven
  covers: bore_fit
  title: {en: The stated shaft is the gearbox's, zh: 所给轴径是减速器轴的}
  source: {ref: zhang2000, at: table 1-154}
  for: series.own_method == 'wj'
  when: given(driven_shaft) and not given(driver_shaft)
  undetermined: "true"
  refer: {en: the drum end has no bore; give the gearbox shaft as `driver_shaft`, zh: 卷筒端没有轴孔；请以 `driver_shaft` 给出减速器轴径}

- id: barrel_spline
  reported_as: bore.driver
  covers: bore_fit
  title: {en: The spline fits the gearbox shaft, zh: 花键与减速器轴相配}
  source: {ref: zhang2000, at: table 1-149}
  for: series.code == 'WJ'
  when: given(driver_shaft)
  undetermined: "true"
  refer: {en: "the hub is splined, and the table's splines cannot be tied to sizes; ask the maker", zh: 轮毂为内花键，而表中的花键无法与规格对应；请咨询制造厂}

- id: barrel_spline_order
  title: {en: "The hub is splined: agree the spline with the maker, and add it to the designation.", zh: 轮毂为内花键：请与制造厂商定花键参数并写入标记。}
  source: {ref: zhang2000, at: table 1-149}
  for: series.code == 'WJ'
  warn: "true"

- id: barrel_bore_known
  title: {en: The diameter and length of the bore are known, zh: 轴孔直径和长度均已知}
  source: {ref: zhang2000, at: {en: "table 1-150, marking example", zh: 表 1-150，标记示例}}
  for: series.code == 'WJA'
  formula: given(driver_shaft) and known(pl_driver_length)

- id: barrel_bore_marks
  defines: bore_marks
  title: {en: Mark of the bore, zh: 轴孔标记}
  source: {ref: zhang2000, at: {en: "table 1-150, marking example", zh: 表 1-150，标记示例}}
  for: series.code == 'WJA'
  cases:
    - when: barrel_bore_known and known(driver_keyway_code) and driver_keyway_code != 'A'
      text: "{driver_keyway_code} {driver_shaft}×{pl_driver_length}"
    - {when: barrel_bore_known, text: "{driver_shaft}×{pl_driver_length}"}
    - value: ""

- id: barrel_shaft_torque
  title: {en: Design torque in the gearbox shaft, zh: 减速器轴上的计算转矩}
  source: {ref: mechanics}
  for: series.code == 'WJA'
  unit: N·m
  formula: design_torque if method == 'auto' else barrel_geared_torque

- id: barrel_shaft_stress
  title: {en: Shear stress in the gearbox shaft, zh: 减速器轴的切应力}
  source: {ref: mechanics}
  for: series.code == 'WJA'
  unit: MPa
  formula: 16 * barrel_shaft_torque / (pi * driver_shaft ** 3)

- id: barrel_thin_shaft
  title:
    en: The design torque puts {barrel_shaft_stress} MPa of shear in a {driver_shaft} mm shaft, before bending; check the shaft and its key.
    zh: 计算转矩在 {driver_shaft} mm 的轴上产生 {barrel_shaft_stress} MPa 切应力（未计弯曲）；请校核轴和键。
  source: {ref: policy, at: {en: the smaller bores of a size are too thin a shaft for its full rating, zh: 同一规格中较小的轴孔所配的轴过细，不能传递全部额定转矩}}
  for: series.code == 'WJA'
  warn: barrel_shaft_stress > 100 [MPa]

- id: barrel_keyed
  title: {en: Fits a plain keyed gearbox shaft, zh: 可配普通的带键减速器轴}
  source: {ref: policy, at: {en: a splined hub needs a gearbox shaft made to match, zh: 花键轴套须配专门加工的减速器轴}}
  for: series.code == 'WJA'
  prefer: 1
