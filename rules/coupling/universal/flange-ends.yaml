# Most universal shafts end in flanges. They have no bore to check, and the companion flanges are the user's.

- this_file:
    source: {ref: zhang2000, at: "tables 1-54, 1-67, 1-69 and 1-81"}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: cardan_flange_ended
  title: {en: It ends in flanges, zh: 两端为法兰}
  for: series.own_method in ['swp', 'swz', 'swc']
  formula: not given(size.bore_max) or flange_connection

- id: cardan_<end>_flange
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is no wider than the flange, zh: <end>轴直径不大于法兰直径}
  source: {ref: policy, at: {en: "there is no bore to check, and the companion flange is the user's", zh: 没有轴孔可供校核，配对法兰由用户自备}}
  for: series.own_method in ['swp', 'swz', 'swc']
  when: cardan_flange_ended
  about: [<end>_shaft]
  require: <end>_shaft <= size.outer_diameter

- id: cardan_companion_flange
  title:
    en: It ends in flanges and has no bores. The companion flanges on your shafts, with their hubs and keys, are yours to design.
    zh: 两端为法兰，没有轴孔；装在两轴上的相配法兰及其轮毂和键须自行设计。
  for: series.own_method in ['swp', 'swz', 'swc']
  warn: (given(driver_shaft) or given(driven_shaft)) and cardan_flange_ended

- id: swz_bored_hubs
  title:
    en: The designation is for flange ends; add the kind, diameter and length of each bore to order bored hubs.
    zh: 所列标记为法兰联接；订轴孔联接时须加注轴孔型式、直径和长度。
  source: {ref: zhang2000, at: table 1-69}
  for: series.own_method == 'swz'
  warn: (given(driver_shaft) or given(driven_shaft)) and not cardan_flange_ended

- id: cardan_iron_hubs
  covers: arrangement_fit
  title: {en: It is made in the stated material, zh: 可用指定的材料制造}
  source: {ref: policy, at: {en: no rating is printed for cast iron, zh: 资料未给出铸铁件的额定值}}
  for: series.family in ['universal', 'barrel']
  when: stated(hub_material)
  undetermined: hub_material == 'iron'
  refer: {en: its ratings are for steel; ask the maker, zh: 其额定值适用于钢件，请咨询制造厂}
