# What the shared rules for shafts and keys need to know of a backstop.

- id: on_a_shaft
  defines: sits_on_shaft
  title: {en: The backstop sits on a shaft, zh: 逆止器装在轴上}
  source: {ref: mechanics}
  formula: series.mounted_on != 'belt'

- id: thinnest_shaft
  title: {en: Diameter of the shaft, zh: 安装轴的直径}
  symbol: d
  source: {ref: mechanics}
  unit: mm
  formula: shaft

- id: held_by_shaft
  defines: shaft_torque
  title: {en: Torque that the shaft holds, zh: 安装轴承受的逆止力矩}
  symbol: Tsh
  source: {ref: mechanics}
  unit: N·m
  formula: holding_torque * share

- id: stated_peak_on_backstop
  title: {en: "Stated peak torque on one backstop, if any", zh: 所给峰值转矩中单台逆止器承受的部分（未给出时为 0）}
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  unit: N·m
  formula: peak_share if given(peak_torque) else 0

- id: most_held_by_key
  defines: key_torque
  title: {en: Torque on the keys, zh: 键联接的计算转矩}
  symbol: Tk
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  note:
    en: The key carries nothing while the machine runs. It must not yield under the torque that the backstop is sized for.
    zh: 设备运转时键不受力。键在逆止器选型所依据的力矩下不得屈服。
  unit: N·m
  formula: max(design_torque, stated_peak_on_backstop, stall_rating if stall_counts else 0)

- id: most_held_by_shaft
  defines: shaft_peak_torque
  title: {en: Highest torque that the shaft holds, zh: 安装轴承受的最大力矩}
  symbol: Tsp
  source: {ref: jieke, at: {en: "backstops, design of the shaft", zh: 逆止器，轴的设计}}
  unit: N·m
  formula: max(design_torque, stated_peak_on_backstop, stall_torque if stall_counts else 0)

- id: shaft_in_inner_ring
  defines: keyed_shaft
  title: {en: Shaft in the inner ring, zh: 内圈处的轴径}
  symbol: d
  source: {ref: mechanics}
  when: given(shaft)
  unit: mm
  formula: shaft

- id: ring_seat
  title: {en: Seat in the inner ring, zh: 内圈的配合长度}
  source:
    ref: policy
    at:
      en: where no seat is printed, a backstop's key is taken to bear on three quarters of its length, the least of any DSN size
      zh: 未给出配合长度时，键的承载长度按逆止器总长的四分之三计，即 DSN 各规格中的最小比例
  unit: mm
  formula: first(size.shaft_length_min, 0.75 * size.length)

- id: inner_ring_length
  defines: keyed_hub_length
  title: {en: Length of the keyed seat, zh: 键联接的配合长度}
  symbol: Lk
  source: {ref: jieke, at: {en: "backstops, table 6; NF backstops, note 1 to the rating table", zh: 逆止器，表 6；NF 型逆止器，性能参数表的注 1}}
  when: known(ring_seat)
  unit: mm
  formula: min(ring_seat, first(shaft_length, ring_seat))

- id: key_through_ring
  defines: key_working_length
  title: {en: Working length of the key, zh: 键的工作长度}
  symbol: l
  source:
    ref: policy
    at:
      en: a low-speed backstop is longer than the seat that is counted, so its key is taken to bear on the whole of that seat
      zh: 低速轴逆止器的总长大于计算所取的配合长度，故键按在该长度上全长承载计
  for: series.family == 'contact_sprag'
  when: not (stated(key_ends) or given(keyed_length))
  unit: mm
  cases:
    - formula: key_length
      assume: {en: the key bears on the whole seat, zh: 键在配合长度上全长承载}

- id: key_yield
  defines: steel_key_limit
  title: {en: Pressure at which key or keyway yields, zh: 键或键槽屈服时的挤压应力}
  source:
    ref: policy
    at:
      en: a backstop's key is loaded only at rest and in one direction, so at the highest torque it may bear the yield strength of normalised 45 steel, or of a weaker shaft
      zh: 逆止器的键只在停机时单向受载，故最大力矩下的挤压应力可达正火 45 钢的屈服强度；轴的材料更弱时按轴计
  when: load_on_keys == 'steady'
  unit: MPa
  formula: min(300 [MPa], shaft_steel_yield)

- id: load_on_keys
  overrides: The key of a backstop carries nothing while the machine runs, whatever the machine and its driver.
  title: {en: Kind of load on the keys, zh: 键联接的载荷性质}
  source: {ref: mechanics}
  cases:
    - {when: given(key_load), formula: key_load}
    - {value: steady}

- id: second_keyway
  defines: takes_two_keys
  title: {en: Two keyways can be had, zh: 可加工双键槽}
  source: {ref: jieke, at: {en: "backstops, ordering notes", zh: 逆止器，订货说明}}
  note: {en: "Keyways are cut as the buyer asks, by written agreement.", zh: 键槽可按用户要求加工，须书面确认。}
  value: true

- id: key_does_not_yield
  reported_as: key
  covers: key_crushing
  title: {en: The keys carry the torque, zh: 键联接的挤压强度足够}
  source:
    ref: policy
    at:
      en: a backstop's key is loaded only at rest and in one direction, so at the highest torque it may bear the yield strength of normalised 45 steel, or of a weaker shaft
      zh: 逆止器的键只在停机时单向受载，故最大力矩下的挤压应力可达正火 45 钢的屈服强度；轴的材料更弱时按轴计
  when: key_checked and load_on_keys == 'steady' and not given(permitted_key_pressure) and fit not in ['D', 'U']
  require: key_pressure <= key_limit
