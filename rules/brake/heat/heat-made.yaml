# The heat that braking makes: the kinetic energy and the work of the load in one stop, times the stops in an hour.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3)", zh: 第 3 章第 3 节（3）}}

- id: stop_energy
  title: {en: Heat of one operation, zh: 每次制动的发热量}
  symbol: E
  note:
    en: >-
      The printed formulas in SI units, with the full load at every stop. A hoist's 1.2·GD²n²/3600 is twice the kinetic energy, and is kept.
      The travel formula prints the work of friction as Fx·v/(20t); it is Fx·v·t/20, or half of Tf·ω·t.
    zh: 原式改用国际单位，每次均按满载计。起升机构的 1.2·GD²n²/3600 为动能的两倍，予以保留。平移机构的摩擦功印作 Fx·v/(20t)，应为 Fx·v·t/20，即 Tf·ω·t 的一半。
  unit: kJ
  cases:
    # A travel drive: the kinetic energy, plus the work that the load does against friction during the stop.
    - when: braking == 'travel'
      formula: >-
        (1.2 * rotating_inertia + mass_inertia) * angular_speed ** 2 / 2
        + (driving_load - helping_friction) * angular_speed * longest_stop / 2
    # A hoist: the kinetic energy, plus the work of the load during the stop, plus its work while it is lowered.
    - formula: >-
        (2.4 * rotating_inertia + mass_inertia) * angular_speed ** 2 / 2
        + driving_load * angular_speed * longest_stop / 2
        + lowering_energy

- id: lowering_energy
  title: {en: Work of the lowered load, zh: 载荷下降所做的功}
  symbol: W
  unit: kJ
  cases:
    - {when: given(lowering_height), formula: rope_torque * efficiency * lowering_height * 2 * reeving / rope_drum_diameter}
    - {value: 0}

- id: service_energy
  title: {en: Heat of an ordinary operation, zh: 正常工作时每次制动的发热量}
  source: {ref: mechanics, at: {en: the heat of a stop goes with the square of the speed, zh: 制动发热量与转速的平方成正比}}
  unit: kJ
  cases:
    - {when: given(closing_speed), formula: "(stop_energy - lowering_energy) * (closing_speed / speed) ** 2 + lowering_energy"}
    - formula: stop_energy

- id: heat_made
  title: {en: Heat made in an hour, zh: 每小时发热量}
  symbol: Q
  unit: kJ/h
  formula: service_energy * operations_per_hour

- id: heat_is_known
  title: {en: The heat of a stop can be found, zh: 能算出制动的发热量}
  source: {ref: mechanics}
  formula: given(speed) and (given(inertia) or mass_on_wheels) and braking != 'tension'
