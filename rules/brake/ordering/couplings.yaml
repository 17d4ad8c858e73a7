# The brake couplings whose drum or disc a brake can grip, and the duty to size them on.

- id: strongest_torque
  title: {en: Highest torque that the brake can apply, zh: 制动器可能施加的最大转矩}
  source: {ref: policy, at: {en: the coupling must survive the brake at its highest setting, zh: 联轴器须能承受制动器调至最大时的制动转矩}}
  unit: N·m
  cases:
    - {when: series.rated_by_duty_factor and stated(duty_factor) and not rating_in_doubt, formula: brake_rating}
    - {formula: size.rated_torque}

- id: driving_torque
  title: {en: Torque that drives the load, zh: 驱动载荷的转矩}
  source: {ref: mechanics, at: {en: "while lifting, the losses add to the torque", zh: 起升时，传动损失使转矩增大}}
  note: {en: "With nothing known of the drive, the coupling is sized on the brake alone.", zh: 对驱动装置一无所知时，联轴器仅按制动器选型。}
  unit: N·m
  cases:
    - {when: given(torque), formula: torque}
    - {when: holds_load and load_stated and not given(power), formula: load_shaft_torque / (gear_ratio * efficiency)}
    - {when: not given(power), formula: strongest_torque}

- id: coupling_machine
  title: {en: Machine to size the coupling for, zh: 联轴器选型所用的工作机}
  source: {ref: policy, at: {en: no hoist of table 1-6 has a higher factor than the main hoist, zh: 表 1-6 中各起升机构的系数均不高于主起升机构}}
  note: {en: A travel drive with no named machine is taken to be a bridge crane's., zh: 未指明工作机的运行机构按桥式起重机计。}
  cases:
    - {when: given(machine), formula: machine}
    - {when: holds_load, value: main_hoist}
    - {when: braking == 'travel', value: bridge_crane}

- id: coupling_temperature
  title: {en: Temperature to size the coupling for, zh: 联轴器选型所用的温度}
  source: {ref: policy, at: {en: the coupling must survive the brake at its highest setting, zh: 联轴器须能承受制动器调至最大时的制动转矩}}
  when: stated(temperature)
  unit: °C
  formula: temperature

- id: drum_has_no_coupling
  title: {en: No coupling carries a drum of this diameter, zh: 没有带此直径制动轮的联轴器}
  source: {ref: zhang2000, at: {en: the tables of the brake couplings, zh: 各带制动轮联轴器的参数表}}
  for: series.family == 'drum'
  formula: size.drum_diameter in [100 [mm], 150 [mm], 300 [mm], 600 [mm], 700 [mm]]

- id: separate_drum
  title: {en: No listed coupling carries its drum; fit a separate drum., zh: 目录中没有带此制动轮的联轴器，须另配制动轮。}
  source: {ref: zhang2000, at: {en: the tables of the brake couplings, zh: 各带制动轮联轴器的参数表}}
  for: series.family == 'drum'
  warn: drum_has_no_coupling

- id: drum_couplings
  title:
    en: "Couplings with a {size.drum_diameter} mm drum, which must be wider than the {size.shoe_width} mm shoes"
    zh: "带 {size.drum_diameter} mm 制动轮的联轴器（轮宽须大于瓦宽 {size.shoe_width} mm）"
  source: {ref: zhang2000, at: table 1-3}
  for: series.family == 'drum'
  when: known(strongest_torque) and not drum_has_no_coupling
  companion:
    component: coupling
    match: {drum_diameter: size.drum_diameter}
    duty:
      drum_diameter: size.drum_diameter
      brake_torque: strongest_torque
      speed: speed
      power: power
      torque: driving_torque
      machine: coupling_machine
      driven_shaft: shaft
      starts_per_hour: operations_per_hour
      temperature: coupling_temperature

- id: disc_couplings
  title: {en: "Couplings with a {size.disc_diameter} mm disc", zh: "带 {size.disc_diameter} mm 制动盘的联轴器"}
  source: {ref: zhang2000, at: table 1-3}
  for: series.family == 'disc'
  companion:
    component: coupling
    match: {disc_diameter: size.disc_diameter}
    duty:
      disc_diameter: size.disc_diameter
      brake_torque: strongest_torque
      speed: speed
      power: power
      torque: driving_torque
      machine: coupling_machine
      driven_shaft: shaft
      starts_per_hour: operations_per_hour
      temperature: coupling_temperature

- id: no_bore
  title: {en: "No bore is checked; the drum, disc or coupling must fit the {shaft} mm shaft.", zh: "未校核轴孔；制动轮、制动盘或联轴器须与 {shaft} mm 的轴相配。"}
  source: {ref: zhang2000, at: tables 3-51 and 3-61}
  warn: given(shaft) and not has_own_bore

- id: wide_shoes
  title: {en: Its shoes are wider than the standard drum of JB/ZQ 4389-86. Order a drum to suit., zh: 制动瓦比 JB/ZQ 4389-86 的标准制动轮宽，须另配制动轮。}
  source: {ref: zhang2000, at: table 3-51}
  for: series.family == 'drum'
  warn: >-
    (size.drum_diameter == 300 [mm] and size.shoe_width > 135 [mm])
    or (size.drum_diameter == 400 [mm] and size.shoe_width > 170 [mm])
