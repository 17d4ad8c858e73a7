# The metal that takes up the heat of a slip.

- id: heated_mass
  title: {en: Mass that takes up the heat, zh: 吸热质量}
  symbol: m
  source:
    ref: policy
    at:
      en: >-
        where no mass is printed, a part weighs at least 1500 kg for each m³ of its outline, or else 9 g for each N·m of its rating,
        as every friction clutch in the catalogue does
      zh: 未给出质量时，按外形体积每 m³ 不少于 1500 kg 计，外形也不明时按额定转矩每 N·m 不少于 9 g 计；目录中的摩擦离合器均不低于此值
  unit: kg
  cases:
    - {when: known(size.mass), formula: size.mass}
    - when: known(size.outer_diameter) and known(size.length)
      formula: 1500 [kg/m³] * pi * size.outer_diameter ** 2 / 4 * size.length
      assume: {en: no mass is printed; the least for its outline, zh: 资料未给出质量，按其外形取最小值}
    - when: known(size.rated_torque)
      formula: 0.009 [kg] * size.rated_torque / 1 [N·m]
      assume: {en: no mass is printed; the least for its rating, zh: 资料未给出质量，按其额定转矩取最小值}
    - when: known(size.outer_diameter)
      formula: 1500 [kg/m³] * pi * size.outer_diameter ** 3 / 12
      assume: {en: no mass or length is printed; the least for an outline a third as long as it is wide, zh: 资料未给出质量和长度，按长度为外径三分之一的外形取最小值}

- id: heat_capacity
  title: {en: Heat capacity, zh: 热容量}
  symbol: C
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3), for steel and iron", zh: 第 3 章第 3 节（3），钢和铸铁}}
  unit: kJ/K
  formula: 0.523 [kJ/(kg·K)] * heated_mass
