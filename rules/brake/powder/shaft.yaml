# What the shared rules for shafts and keys need to know of a brake. Only a hollow-shaft powder brake has a hub of its own.

- id: thinnest_shaft
  title: {en: Diameter of the brake's shaft, zh: 制动轴的直径}
  symbol: d
  source: {ref: mechanics}
  unit: mm
  formula: shaft

- id: braked_by_shaft
  defines: shaft_torque
  title: {en: Working torque in the brake's shaft, zh: 制动轴的工作转矩}
  source: {ref: mechanics, at: {en: the load that is held or else the torque of a stop, zh: 所支持的载荷，或制动所需的转矩}}
  unit: N·m
  cases:
    - {when: holds_load or load_is_held, formula: driving_load}
    - formula: design_torque

- id: most_braked_by_shaft
  defines: shaft_peak_torque
  title: {en: Highest torque in the brake's shaft, zh: 制动轴的最大转矩}
  source: {ref: mechanics, at: {en: the shaft carries all that the brake applies, zh: 制动器施加的转矩全部由轴承受}}
  unit: N·m
  formula: max(hardest_torque, first(peak_torque, 0))

- id: keyed_on_shaft
  defines: has_keys
  title: {en: The brake itself is keyed to the shaft, zh: 制动器自身与轴用键联接}
  source: {ref: zhang2000, at: tables 3-62 and 3-63}
  formula: series.family == 'magnetic_powder' and on_hollow_shaft

- id: shaft_in_hollow
  defines: keyed_shaft
  title: {en: Shaft in the hollow shaft, zh: 空心轴内的轴径}
  symbol: d
  source: {ref: mechanics}
  when: has_keys and given(shaft)
  unit: mm
  formula: shaft

- id: hollow_shaft_length
  defines: keyed_hub_length
  title: {en: Length of the keyed seat, zh: 键联接的配合长度}
  symbol: L
  source:
    ref: policy
    at:
      en: the hollow shaft of a powder brake runs through its body, so its key is taken to be twice as long as the shaft is thick
      zh: 磁粉制动器的空心轴贯穿整个机体，故键长按轴径的两倍计
  when: has_keys and given(shaft)
  unit: mm
  formula: 2 * shaft

- id: load_on_keys
  overrides: A powder brake takes up its torque smoothly, whatever the machine and its driver.
  title: {en: Kind of load on the keys, zh: 键联接的载荷性质}
  source: {ref: mechanics}
  cases:
    - {when: given(key_load), formula: key_load}
    - {value: steady}
