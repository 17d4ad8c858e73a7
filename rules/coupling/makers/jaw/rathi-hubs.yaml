# Rathi makes a small hub (I) and a large one (II) in each size. The bore decides which is ordered.

- this_file:
    source: {ref: rathi-sheets, at: {en: RRJ sheet, zh: RRJ 产品页}}
    for: series.own_method == 'rathi_jaw'
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: small_hub_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of hub I, zh: I 型轮毂的最大孔径}

- id: large_hub_bore_min
  field: number
  unit: mm
  safe: higher
  title: {en: Smallest bore of hub II, zh: II 型轮毂的最小孔径}

- id: <end>_small_hub_largest_bore
  defines: <end>_largest_bore
  title: {en: Largest bore of the <end> hub, zh: <end>最大轴孔}
  when: given(<end>_hub_kind) and <end>_hub_kind == 'I'
  unit: mm
  formula: size.small_hub_bore_max

- id: <end>_large_hub_smallest_bore
  defines: <end>_smallest_bore
  title: {en: Smallest bore of the <end> hub, zh: <end>最小轴孔}
  when: given(<end>_hub_kind) and <end>_hub_kind == 'II'
  unit: mm
  formula: size.large_hub_bore_min

- id: <end>_jaw_hub_code
  defines: <end>_hub_code
  title: {en: Code of the <end> hub, zh: <end>轮毂代号}
  when: both_shafts_given
  cases:
    - {when: given(<end>_hub_kind) and <end>_hub_kind == 'II', value: II}
    - {when: <end>_shaft <= size.small_hub_bore_max, value: I}
    - {value: II}
