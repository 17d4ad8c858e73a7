# The pressure and pv of the two shoes or pads, from the force that gives the braking torque and the area of the lining.

- id: lining_stated
  title: {en: The lining is to be checked, zh: 需要校核衬垫}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3); table 3-4", zh: 第 3 章第 3 节（3）；表 3-4}}
  formula: given(lining) or given(lowering_height)

- id: long_slip
  title: {en: The stop is a long slip, zh: 制动过程属于长时间滑摩}
  source:
    ref: policy
    at:
      en: a stop of more than 10 s takes the limits for sliding, since crane stops are shorter and the handbook draws no line
      zh: 制动历时超过 10 s 时按滑摩式取许用值；起重机的制动均短于此，而手册未给出界限
  formula: known(longest_stop > 10 [s]) and longest_stop > 10 [s]

- id: slides
  title: {en: The limits for sliding apply, zh: 按滑摩式取许用值}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3); table 3-4", zh: 第 3 章第 3 节（3）；表 3-4}}
  formula: given(lowering_height) or long_slip

- id: least_shoe_angle
  title: {en: Least wrap angle, zh: 包角的下限}
  source: {ref: policy, at: {en: shoes with no printed wrap angle are taken to span at least 60° where the standard linings span 70°, zh: 未给出包角的制动瓦按至少 60° 计；标准衬垫为 70°}}
  unit: °
  value: 60
  assume: {en: none is printed; the standard linings span 70°, zh: 资料未给出；标准衬垫为 70°}

- id: shoe_angle
  title: {en: Wrap angle, zh: 包角}
  symbol: α
  source: {ref: zhang2000, at: tables 3-9 and 3-19}
  for: series.family == 'drum'
  unit: °
  cases:
    - {when: given(size.wrap_angle) and not given(wrap_angle), formula: size.wrap_angle}
    - {when: given(size.wrap_angle), formula: "min(size.wrap_angle, wrap_angle)"}
    - {when: given(wrap_angle), formula: wrap_angle}
    - {formula: "max(least_shoe_angle, min(wrap_angle, 180 [°]))"}

- id: shoe_area
  defines: lining_area
  title: {en: Area of one lining, zh: 单块衬垫的面积}
  symbol: A
  source: {ref: mechanics, at: {en: width times arc, zh: 宽度乘以弧长}}
  for: series.family == 'drum'
  unit: cm²
  formula: size.shoe_width * pi * size.drum_diameter * shoe_angle / 360 [°]

- id: pad_area
  defines: lining_area
  title: {en: Area of one lining, zh: 单块衬垫的面积}
  symbol: A
  source: {ref: zhang2000, at: tables 3-53 and 3-54}
  for: series.family == 'disc'
  unit: cm²
  cases:
    - {when: given(size.pad_area), formula: size.pad_area}
    - {formula: "max(size.pad_area, least_pad_area)"}

- id: shoe_force
  title: {en: Force on each shoe, zh: 每个制动瓦的正压力}
  symbol: N
  source: {ref: mechanics, at: {en: two shoes act at the drum's radius, zh: 两个制动瓦均作用于制动轮半径处}}
  for: series.family == 'drum'
  unit: N
  formula: set_torque * grip / (friction * size.drum_diameter)

- id: least_pad_diameter
  title: {en: Least friction diameter, zh: 有效摩擦直径的下限}
  source: {ref: policy, at: {en: pads with no printed friction diameter act at three quarters of the disc or more since those of type I act at 0.79 to 0.84, zh: 未给出有效摩擦直径时按至少为制动盘直径的四分之三计；I 型为 0.79～0.84}}
  for: series.family == 'disc'
  unit: mm
  formula: 0.75 * size.disc_diameter

- id: pad_diameter
  title: {en: Friction diameter, zh: 有效摩擦直径}
  symbol: d1
  source: {ref: zhang2000, at: table 3-53}
  note:
    en: Table 3-54 gives none for type II. A stated one counts in full only for the disc that it belongs to.
    zh: 表 3-54 未给出 II 型的数值。所给数值只对其所属的制动盘才全额采用。
  for: series.family == 'disc'
  unit: mm
  cases:
    - {when: given(size.friction_diameter), formula: size.friction_diameter}
    - {when: given(friction_diameter) and (wheel_is_stated or friction_diameter <= least_pad_diameter), formula: "min(friction_diameter, size.disc_diameter)"}
    - {formula: "max(least_pad_diameter, min(friction_diameter, disc_diameter, size.disc_diameter))"}

- id: clamping_force
  title: {en: Clamping force, zh: 夹紧力}
  symbol: F
  source: {ref: zhang2000, at: table 3-52}
  note:
    en: >-
      The force on each of two pads, half of Fa = Sp·T/(μR). The table prints an undefined T2 for the torque.
      The applied torque already holds Sp, which is not applied again.
    zh: 两块衬垫中每块所受的力，即 Fa = Sp·T/(μR) 的一半。表中转矩印作未定义的 T2。实际制动转矩已含 Sp，不再重复计入。
  for: series.family == 'disc'
  unit: N
  formula: set_torque * grip / (friction * pad_diameter)

- id: lining_pressure
  title: {en: Lining pressure, zh: 比压}
  symbol: p
  source: {ref: zhang2000, at: table 3-52}
  note:
    en: For a spring-applied caliper the table divides by the piston's area; the lining's is meant.
    zh: 表中常闭钳盘式的比压误除以柱塞面积，应为衬垫面积。
  for: series.family in ['drum', 'disc']
  unit: MPa
  cases:
    - {when: series.family == 'drum', formula: shoe_force / lining_area}
    - {formula: clamping_force / lining_area}

- id: pv
  title: {en: pv value, zh: pv 值}
  symbol: p·v
  source: {ref: mechanics, at: {en: pressure times rubbing speed; the diameter cancels, zh: 比压乘以滑动速度，直径被约去}}
  for: series.family in ['drum', 'disc']
  unit: MPa·m/s
  formula: set_torque * grip * angular_speed / (2 * friction * lining_area)
