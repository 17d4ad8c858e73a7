# The bores, key and order code of a hub with a taper bush.

- this_file:
    source: {ref: renold, at: {en: tables of hubs and taper bushes, zh: 轮毂和锥套参数表}}
    for: series.takes_taper_bushes
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: <end>_bush
  title: {en: Taper bush of the <end> hub, zh: <end>锥套号}
  when: <end>_bushed
  formula: size.bush_f if <end>_hub_kind == 'F' else size.bush_h

- id: <end>_bush_smallest_bore
  defines: <end>_smallest_bore
  title: {en: Smallest bore of the <end> bush, zh: <end>锥套的最小孔径}
  when: <end>_bushed
  unit: mm
  formula: size.bush_f_bore_min if <end>_hub_kind == 'F' else size.bush_h_bore_min

- id: <end>_bush_largest_bore
  defines: <end>_largest_bore
  title: {en: Largest bore of the <end> bush, zh: <end>锥套的最大孔径}
  when: <end>_bushed
  unit: mm
  formula: size.bush_f_bore_max if <end>_hub_kind == 'F' else size.bush_h_bore_max

- id: <end>_bush_comes_bored
  defines: <end>_bore_to_order
  title: {en: The <end> hub is bored to order, zh: <end>轴孔按订货要求加工}
  formula: not <end>_bushed

- id: <end>_bush_length
  title: {en: Length of the <end> bush, zh: <end>锥套长度}
  symbol: Lb<end>
  source:
    ref: policy
    at:
      en: the last two figures of a bush's number are taken as its length in tenths of an inch; each of Rathi's RFC hubs is at least so long
      zh: 锥套号的后两位按其长度计（单位为 0.1 英寸）；Rathi RFC 的各锥套轮毂均不短于此值
  unit: mm
  cases:
    - when: known(<end>_bush)
      formula: (<end>_bush - 100 * floor(<end>_bush / 100)) * 2.54 [mm]
    - value: 20
      assume: {en: "its number is not known, so it is as short as the smallest bush", zh: 锥套号不详，按最短的锥套计}

- id: <end>_bush_key_stress
  title: {en: Stress in the key of the <end> bush, zh: <end>锥套键的应力}
  symbol: σb<end>
  source: {ref: renold, at: {en: key stress, zh: 键的应力校核}}
  unit: MPa
  formula: 2 * key_torque / (<end>_shaft * <end>_key_width * <end>_bush_length)

- id: <end>_bush_key
  reported_as: <end>_key
  covers: key_crushing
  title: {en: The key of the <end> bush carries the torque, zh: <end>锥套的键能传递转矩}
  source: {ref: renold, at: {en: key stress, zh: 键的应力校核}}
  note:
    en: A bush also clamps its shaft, so the maker's limit takes the place of the check on crushing.
    zh: 锥套同时夹紧轴，故以厂家的许用应力取代挤压校核。
  when: <end>_bushed and <end>_key_checked
  require: <end>_bush_key_stress <= 70 [MPa]

- id: <end>_bush_keyway
  covers: key_crushing
  title: {en: The <end> bush is made with the stated keyway, zh: <end>锥套有所填的键槽型式}
  when: <end>_bushed and <end>_stated_fit != 'open'
  require: <end>_stated_fit == 'A'

- id: <end>_bush_code
  defines: <end>_hub_code
  title: {en: Code of the <end> hub, zh: <end>轮毂代号}
  cases:
    - when: not given(<end>_hub_kind)
      value: B
      assume: {en: a plain bore; set `hub_kind` for a taper bush, zh: 按直孔计；若用锥套请设置 `hub_kind`}
    - when: not <end>_bushed
      value: B
    - when: known(<end>_bush)
      text: "{<end>_hub_kind} {<end>_bush}"
    - text: "{<end>_hub_kind}"
