# The pressure on one key is the force at the surface of the shaft, 2 T / d, over the flank that bears it, 0.4 h × l.

- this_file:
    source: {ref: electronic-handbook, at: {en: "keys, strength of the joint", zh: 键联接的强度计算}}
    placeholders:
      # The empty word is for a part with a single hub, whose names have no prefix.
      end: {driver: 主动端, driven: 从动端, "": ""}

- id: <end>_key_length
  title: {en: Length of the key in the <end> hub, zh: <end>键长}
  symbol: L<end>
  source: {ref: mechanics}
  unit: mm
  cases:
    - {when: given(keyed_length), formula: "min(keyed_length, <end>_keyed_hub_length)"}
    - {formula: <end>_keyed_hub_length}

- id: <end>_key_working_length
  title: {en: Working length of the key in the <end> hub, zh: <end>键的工作长度}
  symbol: l<end>
  note:
    en: Round ends bear nothing. A key too short to keep half its length is made with square ends, so half is always left.
    zh: 圆头部分不承载。键短到工作长度不足一半时应做成平头，故工作长度至少取键长的一半。
  fallback: true
  unit: mm
  by: key_ends
  table:
    round: {formula: "max(<end>_key_length - <end>_key_width, <end>_key_length / 2)"}
    one_round: {formula: "max(<end>_key_length - <end>_key_width / 2, <end>_key_length / 2)"}
    square: {formula: <end>_key_length}

- id: <end>_one_key_pressure
  title: {en: Pressure on a single key in the <end> hub, zh: <end>单键的挤压应力}
  symbol: σp<end>
  note: {en: The key bears on 0.4 of its height., zh: 键与轮毂的接触高度取键高的 0.4 倍。}
  unit: MPa
  formula: 2 * key_torque / (<end>_keyed_shaft * 0.4 * <end>_key_height * <end>_key_working_length)

- id: <end>_key_limit
  title: {en: Permitted key pressure in the <end> hub, zh: <end>键联接的许用挤压应力}
  symbol: "[σp]"
  source: {ref: pu-machine-design, at: {en: "keys, permitted pressures", zh: 键联接的许用挤压应力}}
  unit: MPa
  cases:
    - {when: given(permitted_key_pressure), formula: permitted_key_pressure}
    - {when: <end>_hub_slides, formula: sliding_key_limit}
    - {when: iron_hubs, formula: iron_key_limit}
    - {formula: steel_key_limit}

- id: <end>_key_pressure
  title: {en: Pressure on the keys in the <end> hub, zh: <end>键的挤压应力}
  symbol: σp<end>
  unit: MPa
  cases:
    - {when: "<end>_fit in ['B', 'B1']", formula: <end>_one_key_pressure / two_keys_count_as}
    - {formula: <end>_one_key_pressure}
