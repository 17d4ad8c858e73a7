# The XTSR71 has three sizes of hub. Unless one is stated, each end takes the smallest that its shaft fits.

- this_file:
    source: {ref: thomas, at: {en: XTSR71 table, zh: XTSR71 参数表}}
    for: series.code == 'XTSR71'
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: standard_hub_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the standard hub, zh: 标准轮毂的最大孔径}

- id: xl_hub_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the XL hub, zh: XL 轮毂的最大孔径}

- id: xxl_hub_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the XXL hub, zh: XXL 轮毂的最大孔径}

- id: <end>_hub_size
  input: choice
  ask: false
  of_part: true
  title: {en: Size of the <end> hub of an XTSR71, zh: XTSR71 <end>轮毂规格}
  question: {en: "Is the <end> hub of the XTSR71 standard, XL or XXL?", zh: XTSR71 的<end>轮毂是标准型、XL 型还是 XXL 型？}
  definition:
    en: The larger hubs take larger bores on the same size of coupling.
    zh: 同一规格的联轴器，加大轮毂可容纳更大的轴孔。
  typical: STD
  choices:
    STD: {en: standard, zh: 标准型}
    XL: {en: extra large (XL), zh: 加大型（XL）}
    XXL: {en: largest (XXL), zh: 特大型（XXL）}

- id: <end>_thomas_largest_bore
  defines: <end>_largest_bore
  title: {en: Largest bore of the <end> hub, zh: <end>轮毂的最大孔径}
  when: given(<end>_hub_size)
  unit: mm
  by: <end>_hub_size
  table:
    STD: {formula: size.standard_hub_bore_max}
    XL: {formula: size.xl_hub_bore_max}
    XXL: {formula: size.xxl_hub_bore_max}

- id: <end>_thomas_hub_code
  defines: <end>_hub_code
  title: {en: Code of the <end> hub, zh: <end>轮毂代号}
  when: both_shafts_given
  cases:
    - {when: given(<end>_hub_size), text: "{<end>_hub_size}"}
    - {when: <end>_shaft <= size.standard_hub_bore_max, value: STD}
    - {when: "<end>_shaft <= first(size.xl_hub_bore_max, 0)", value: XL}
    - {value: XXL}
