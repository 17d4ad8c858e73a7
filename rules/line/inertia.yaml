# Inertia is referred from shaft to shaft by the square of the ratio. That of the stages and parts themselves is left out.

- this_file:
    source: {ref: mechanics}

- id: inertia_is_of_another_shaft
  withholds: [driven_inertia]
  title: {en: The machine's inertia is of another shaft, zh: 工作机的转动惯量属于另一根轴}
  formula: geared_to_machine

- id: rotor_is_of_another_shaft
  withholds: [driver_inertia]
  title: {en: The motor's inertia is of another shaft, zh: 电动机的转动惯量属于另一根轴}
  formula: away_from_motor

- id: driven_inertia_in
  feeds: [driven_inertia]
  title: {en: The machine's inertia at this shaft, zh: 折算到此轴的工作机转动惯量}
  unit: kg·m²
  when: given(driven_inertia)
  formula: driven_inertia / after.ratio_to_machine ** 2

- id: rotor_out
  carried: number
  title: {en: The motor's inertia at this shaft, zh: 折算到此轴的电动机转动惯量}
  unit: kg·m²
  when: given(driver_inertia) or known(motor.inertia)
  formula: first(driver_inertia, motor.inertia) if is_motor else before.rotor_out * ratio ** 2

- id: driver_inertia_in
  feeds: [coupling.driver_inertia]
  title: {en: The motor's inertia at this shaft, zh: 折算到此轴的电动机转动惯量}
  note: {en: Beyond a part that slips the rotor takes no share of a shock., zh: 经过可打滑的元件之后，转子不再分担冲击。}
  unit: kg·m²
  when: away_from_motor and (given(driven_inertia) or given(own.driven_inertia) or given(driver_inertia)) and not before.slips_so_far
  formula: before.rotor_out

- id: braked_inertia
  feeds: [brake.inertia]
  title: {en: Inertia of the motor and the machine at the brake, zh: 折算到制动轴的电动机和工作机转动惯量}
  unit: kg·m²
  when: given(driven_inertia) and given(before.rotor_out)
  formula: before.rotor_out + driven_inertia_in

- id: brake_lacks_the_rotor
  title:
    en: The machine's inertia is not passed to it, since the motor's is not known. Give `driver_inertia`.
    zh: 电动机的转动惯量未知，故工作机的转动惯量未传给它。请给出 `driver_inertia`。
  warn: is_brake and given(driven_inertia) and not given(before.rotor_out) and not given(own.inertia)
