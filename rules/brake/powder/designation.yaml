# The ordering designation of a magnetic powder brake, with the codes for its cooling and its use.

- this_file:
    source: {ref: zhang2000, at: table 3-59}
    for: series.family == 'magnetic_powder'

- id: cooling_mark
  title: {en: Cooling code, zh: 冷却方式代号}
  by: cooling
  table: {natural: {value: ""}, forced_air: {value: /F}, liquid: {value: /Y}, fan: {value: /S}}

- id: use_mark
  title: {en: Code of the class of use, zh: 应用类别代号}
  cases:
    - {when: given(powder_use), by: powder_use, table: {general: {value: ""}, regulating: {value: -A}, fast: {value: -G}}}
    - {formula: "'-A' if braking == 'tension' else ''"}

- id: powder_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  cases:
    - {when: given(marked_mounting), text: "{size.name}.{marked_mounting}{cooling_mark}{use_mark} {series.standard}"}
    - {when: hollow_shaft, text: "{size.name}.K{cooling_mark}{use_mark} {series.standard}"}
    - {text: "{size.name}{cooling_mark}{use_mark} {series.standard}"}
