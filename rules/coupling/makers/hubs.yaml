# The keys and bores of a maker's plain hubs.

- this_file:
    source: {ref: policy, at: {en: a maker's hubs are held to what its table lists, zh: 厂家系列的轮毂以其参数表所列为准}}
    for: series.maker != ''
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: makers_<end>_key_length
  defines: <end>_keyed_hub_length
  title: {en: Length of the <end> hub, zh: <end>轮毂长度}
  when: not known(<end>_hub_bore_length) and known(makers_hub_length)
  unit: mm
  formula: makers_hub_length

- id: makers_hub_length
  fallback: true
  title: {en: Length of a plain hub, zh: 直孔轮毂长度}
  unit: mm
  formula: size.hub_length

- id: <end>_key_needs_steel
  title: {en: The <end> key bears too hard for an iron hub, zh: <end>键的挤压应力超过铸铁轮毂的许用值}
  formula: <end>_key_checked and not <end>_bushed and <end>_key_pressure > iron_key_limit

- id: keys_need_steel
  title: {en: The keys need steel hubs, zh: 键联接要求钢制轮毂}
  formula: not iron_hubs and (driver_key_needs_steel or driven_key_needs_steel)

- id: usual_hubs_are_weaker
  title:
    en: The keys need steel hubs, and stock hubs of this type are often cast iron or aluminium. For those, set `hub_material` to iron.
    zh: 键联接要求钢制轮毂，而此类联轴器的现货轮毂多为铸铁或铝制；若为后者，请将 `hub_material` 设为铸铁。
  for: series.flexibility == 'elastomer'
  warn: keys_need_steel and not stated(hub_material)

- id: makers_<end>_taper_bore
  covers: bore_fit
  title: {en: The <end> hub is made for a tapered shaft, zh: <end>轮毂可用于圆锥形轴伸}
  when: <end>_bore_type in ['Z', 'Z1']
  undetermined: not use_confirmed
  refer:
    en: only cylindrical bores are listed; ask the maker, and in an audit set `maker_confirms_use`
    zh: 参数表只列有圆柱形轴孔；请咨询制造厂，审核时可设置 `maker_confirms_use`
