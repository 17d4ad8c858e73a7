# Joins the folders `shafts` and `keys` to the two GB/T 3852 hubs of the folder `hubs`.

- this_file:
    source: {ref: mechanics}
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: thinnest_shaft
  title: {en: Diameter of the thinner shaft, zh: 较细一轴的直径}
  symbol: d
  fallback: true
  unit: mm
  formula: min(first(driver_shaft, driven_shaft), first(driven_shaft, driver_shaft))

- id: <end>_hub_is_keyed
  title: {en: The <end> end is a keyed hub, zh: <end>为键联接的轮毂}
  fallback: true
  value: true

- id: <end>_shaft_in_hub
  defines: <end>_keyed_shaft
  title: {en: Shaft in the <end> hub, zh: <end>键联接处的轴径}
  symbol: d<end>
  when: given(<end>_shaft) and <end>_hub_is_keyed
  unit: mm
  formula: <end>_shaft

- id: <end>_length_for_key
  defines: <end>_keyed_hub_length
  title: {en: Length of the <end> hub, zh: <end>轮毂长度}
  symbol: L<end>
  source: {ref: gbt3852-1997, at: "Zhang 2000, tables 1-16 and 1-17"}
  when: known(<end>_hub_bore_length)
  unit: mm
  formula: <end>_hub_bore_length

- id: <end>_hub_bore_length
  title: {en: Length of the <end> bore, zh: <end>轴孔长度}
  source: {ref: gbt3852-1997, at: "Zhang 2000, tables 1-16 and 1-17"}
  fallback: true
  unit: mm
  formula: <end>_ordered_length

- id: hubs_of_iron
  defines: iron_hubs
  title: {en: The hubs are of cast iron, zh: 轮毂为铸铁}
  formula: hub_material == 'iron'

- id: <end>_bore_to_order
  title: {en: The <end> bore is made in any form of GB/T 3852, zh: <end>轴孔可按 GB/T 3852 的各种型式加工}
  source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, forms of joint", zh: 张展 2000，第 4 节，联接型式}}
  fallback: true
  value: true

- id: <end>_two_keyways
  defines: <end>_takes_two_keys
  title: {en: Two keyways can be had in the <end> hub, zh: <end>轮毂可加工双键槽}
  source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, forms of joint", zh: 张展 2000，第 4 节，联接型式}}
  note: {en: A tapered bore has one keyway., zh: 圆锥形轴孔只有单键槽。}
  formula: <end>_bore_to_order and <end>_bore_type not in ['Z', 'Z1']

- id: <end>_interference_bore
  defines: <end>_takes_interference
  title: {en: An interference fit can be had in the <end> hub, zh: <end>轮毂可采用过盈配合}
  source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, forms of joint", zh: 张展 2000，第 4 节，联接型式}}
  formula: <end>_bore_to_order and not iron_hubs and (<end>_bore_type not in ['Z', 'Z1'] or <end>_stated_fit == 'U')

- id: <end>_keyway_stated
  defines: <end>_stated_fit
  title: {en: Keyway that is stated for the <end> hub, zh: <end>指定的键槽型式}
  when: given(<end>_keyway)
  formula: <end>_keyway

- id: <end>_fit_from_keys
  defines: <end>_ordered_fit
  title: {en: Fit of the <end> hub in an order, zh: <end>订货联接型式}
  source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, marking", zh: 张展 2000，第 4 节，标记}}
  when: <end>_key_checked or <end>_stated_fit != 'open'
  formula: <end>_fit
