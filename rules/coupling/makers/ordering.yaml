# The order code of a maker's part: `RFC18 B φ70 / F 2517 φ55 Rathi`. The files in facts/patterns let an audit read it back.

- this_file:
    source: {ref: policy, at: {en: "an order names the size, each hub with its bush and bore, and the maker", zh: 订货标记依次写明规格、各端轮毂及其锥套和孔径、制造厂}}
    for: series.maker != ''
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: both_shafts_given
  title: {en: Both shafts are given, zh: 两端轴径均已给出}
  formula: given(driver_shaft) and given(driven_shaft)

- id: <end>_hub_code
  fallback: true
  title: {en: Code of the <end> hub, zh: <end>轮毂代号}
  value: ""

- id: <end>_order_mark
  title: {en: Order mark of the <end> hub, zh: <end>订货标记}
  cases:
    - when: not both_shafts_given
      formula: <end>_hub_code
    - by: <end>_ordered_fit
      table:
        B: {text: {en: "{<end>_hub_code} φ{<end>_shaft} 2 keyways", zh: "{<end>_hub_code} φ{<end>_shaft} 双键槽"}}
        B1: {text: {en: "{<end>_hub_code} φ{<end>_shaft} 2 opposite keyways", zh: "{<end>_hub_code} φ{<end>_shaft} 对称双键槽"}}
        D: {text: {en: "{<end>_hub_code} φ{<end>_shaft} tangential keys", zh: "{<end>_hub_code} φ{<end>_shaft} 切向键"}}
        U: {text: {en: "{<end>_hub_code} φ{<end>_shaft} interference fit", zh: "{<end>_hub_code} φ{<end>_shaft} 过盈联接"}}
      otherwise: {text: "{<end>_hub_code} φ{<end>_shaft}"}

- id: hub_order_marks
  title: {en: Order marks of the hubs, zh: 轮毂的订货标记}
  cases:
    - when: not both_shafts_given and driver_hub_code == driven_hub_code
      formula: driver_hub_code
    - text: "{driver_order_mark} / {driven_order_mark}"

- id: makers_designation
  defines: designation
  title: {en: Designation, zh: 标记}
  cases:
    - when: hub_material == 'iron'
      text: {en: "{ordered_size} {hub_order_marks} cast iron {series.maker}", zh: "{ordered_size} {hub_order_marks} 铸铁 {series.maker}"}
    - when: stated(hub_material) or (known(keys_need_steel) and keys_need_steel)
      text: {en: "{ordered_size} {hub_order_marks} steel {series.maker}", zh: "{ordered_size} {hub_order_marks} 钢 {series.maker}"}
    - text: "{ordered_size} {hub_order_marks} {series.maker}"
