# A triangular jaw clutch whose printed rating is lost. Its shaft bounds the rating: up to the lower bound passes,
# above the upper bound fails, and the rest is undetermined.

- this_file:
    source:
      ref: policy
      at:
        en: triangular jaws are rated by their shaft, at 28 to 31 MPa in the sizes whose rating survives, so a lost rating lies between 25 and 40 MPa on the bore
        zh: 三角牙离合器的额定转矩由轴的强度决定，数值尚存的规格对应 28～31 MPa，故缺损的额定值按轴上 25～40 MPa 估计

- id: bore_modulus
  title: {en: Section modulus of a shaft that fills its bore, zh: 与轴孔同径的轴的抗扭截面系数}
  source: {ref: mechanics}
  unit: mm^3
  formula: pi * size.bore_max ** 3 / 16

- id: least_triangular_jaw_rating
  title: {en: Least that the lost rating can be, zh: 缺损的额定转矩的下限}
  for: series.code == 'JAW-TRIANGLE'
  unit: N·m
  formula: 25 [MPa] * bore_modulus

- id: greatest_triangular_jaw_rating
  title: {en: Most that the lost rating can be, zh: 缺损的额定转矩的上限}
  for: series.code == 'JAW-TRIANGLE'
  unit: N·m
  formula: 40 [MPa] * bore_modulus

- id: capacity_from_shaft
  defines: torque_capacity
  title: {en: Rated torque, zh: 额定转矩}
  for: series.code == 'JAW-TRIANGLE'
  when: not known(size.rated_torque)
  formula: max(least_triangular_jaw_rating, min(size.rated_torque, greatest_triangular_jaw_rating))

- id: torque_within_shaft
  reported_as: torque
  covers: too_little_torque
  title: {en: The estimated rating covers the design torque, zh: 计算转矩不超过估计的额定转矩}
  source: {ref: policy, at: {en: a triangular jaw clutch whose rating is lost is trusted with 25 MPa on a shaft that fills its bore, zh: 额定值缺损的三角牙离合器，按与轴孔同径的轴上 25 MPa 的切应力计}}
  for: series.code == 'JAW-TRIANGLE'
  when: not known(size.rated_torque)
  require: design_torque <= torque_capacity
