# Tests of the fluid coupling tables, run by `shaftwise rules check`.

- this_file:
    source: {ref: mechanics}

- id: speed_falls
  disable: The drum options of one size differ in speed, and the larger drum may be the faster.

- id: circuit_inside_housing
  title: {en: The housing is 1.05 to 1.4 times the circuit diameter, zh: 外径为有效直径的 1.05～1.4 倍}
  plausible: 1.05 < size.outer_diameter / size.circuit_diameter < 1.4

- id: circuit_rises
  title: {en: The circuit diameter does not fall as the size rises, zh: 有效直径不随规格增大而减小}
  plausible: size.circuit_diameter >= previous.circuit_diameter

- id: overload_order
  title: {en: The overload ratios are in order and between 1.5 and 4.5, zh: 过载系数上下限次序正确，且在 1.5～4.5 之间}
  source: {ref: zhang2000, at: tables 1-229 and 1-234 to 1-238}
  plausible: 1.5 <= first(size.overload_factor_min, 1.5) <= size.overload_factor_max <= 4.5

- id: fill_order
  title: {en: The least fill is 0.45 to 0.6 of the greatest, zh: 最小充液量为最大充液量的 0.45～0.6}
  source: {ref: zhang2000, at: tables 1-230 to 1-233}
  plausible: 0.45 < size.fluid_fill_min / size.fluid_fill_max < 0.6
