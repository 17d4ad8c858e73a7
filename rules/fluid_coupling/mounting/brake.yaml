# Whether the coupling carries the torque of a brake on its drum.

- this_file:
    source: {ref: zhang2000, at: table 1-231}

- id: carries_brake
  title: {en: A brake acts on it, zh: 其上作用有制动器}
  formula: series.output_form == 'brake_drum' or (series.stand_in and wanted_output == 'brake_drum')

- id: makers_brake_torque
  title: {en: The maker's limit for a brake, zh: 制造厂允许的制动转矩}
  unit: N·m
  refer: {en: no torque is listed for the drum; ask the maker, zh: 资料未给出制动轮的许用转矩，请咨询制造厂}

- id: permitted_brake_torque
  title: {en: Permitted brake torque, zh: 许用制动转矩}
  source: {ref: mechanics}
  unit: N·m
  cases:
    - {when: given(size.overload_factor_max), formula: "max(makers_brake_torque, full_stall_torque)"}
    - formula: max(makers_brake_torque, least_overload_ratio * 9550 [N·m·rpm/kW] * band_top / speed)

- id: brake_torque
  covers: brake_overload
  title: {en: The output hub bears the torque of the brake, zh: 输出端轮毂能承受制动转矩}
  source:
    ref: policy
    at:
      en: no torque is printed for the drum of a fluid coupling; its hub is trusted with the stall torque of the full coupling, which it must bear anyway
      zh: 资料未给出液力偶合器制动轮的许用转矩；其轮毂本须承受最大充液量时的制动工况转矩，故以此为限
  about: [brake_torque]
  when: carries_brake
  require: brake_torque <= permitted_brake_torque

- id: brake_unstated
  title:
    en: It is sized on the motor alone, and a brake may apply more. Give `brake_torque` to have that checked.
    zh: 仅按电动机选型，而制动器的转矩可能更大。给出 `brake_torque` 即可校核。
  source: {ref: mechanics}
  warn: carries_brake and not given(brake_torque)

- id: brake_elsewhere
  title:
    en: It has no drum, so the brake is taken to act elsewhere.
    zh: 该型不带制动轮，制动器按装在别处计。
  source: {ref: mechanics}
  warn: given(brake_torque) and not carries_brake
